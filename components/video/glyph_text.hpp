#pragma once

#include "components/core/memory.hpp"
#include "components/core/picture.hpp"
#include "components/core/text_screen.hpp"

namespace wirewrap {

/// Reads the text on a bitmap screen, by matching its pixels against the font in the machine's RAM.
class GlyphText : public Part, public TextScreen {
public:
    static PartType declare();
    explicit GlyphText(const PartContext& context);

    std::vector<std::string> rows() const override;
    void serialize(Archive& /*archive*/) override {}

private:
    struct Reading {
        std::vector<std::string> rows;
        Bytes pixels;
        Bytes font;
    };

    Bytes font_in_use() const;
    std::vector<std::string> read(const Picture& picture, ByteView glyphs) const;

    const VideoSource& video_;
    ByteView memory_;
    std::size_t pointer_;
    int base_;
    std::map<int, char32_t> characters_; // by code
    mutable Reading last_; // `expect` asks after every frame, and most frames are alike
};

} // namespace wirewrap
