#pragma once

#include "components/core/memory_view.hpp"
#include "components/core/signal.hpp"
#include "components/core/text_screen.hpp"
#include "components/video/character_set.hpp"

namespace wirewrap {

/// Reads a screen that keeps one byte for each character.
class CellText : public Part, public TextScreen {
public:
    static PartType declare();
    explicit CellText(const PartContext& context);

    std::vector<std::string> rows() const override;
    void serialize(Archive& /*archive*/) override {}
    void restored() override { memory_.refresh(); }

private:
    MemoryView memory_;
    std::size_t offset_;
    std::size_t columns_;
    std::size_t rows_;
    std::size_t stride_;
    Input start_;
    CharacterSet characters_;
};

} // namespace wirewrap
