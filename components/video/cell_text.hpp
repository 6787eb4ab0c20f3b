#pragma once

#include "components/core/memory.hpp"
#include "components/core/text_screen.hpp"

namespace wirewrap {

/// Reads a screen that keeps one byte for each character.
class CellText : public Part, public TextScreen {
public:
    static PartType declare();
    explicit CellText(const PartContext& context);

    std::vector<std::string> rows() const override;
    void serialize(Archive& /*archive*/) override {}

private:
    ByteView cells_;
    std::size_t columns_;
    std::u32string characters_;
};

} // namespace wirewrap
