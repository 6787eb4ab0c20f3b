#include "frontend/window/host/fonts.hpp"

#include "components/core/utf8.hpp"

#include <fontconfig/fontconfig.h>
#include <imgui.h>
#include <memory>
#include <span>
#include <utility>

namespace wirewrap {

namespace {

/// Latin, Greek, Cyrillic, punctuation, arrows, and blocks and shapes.
constexpr ImWchar usual_glyphs[] = {0x20,   0x17F,  0x370,  0x45F,  0x2010, 0x2026,
                                    0x2190, 0x2195, 0x2580, 0x25CF, 0};

bool is_usual_glyph(char32_t character) {
    for (const ImWchar* range = usual_glyphs; *range != 0; range += 2)
        if (character >= range[0] && character <= range[1])
            return true;
    return false;
}

/// The host's fonts that ImGui can read, those most like a family first.
class HostFonts {
public:
    explicit HostFonts(const char* family) {
        const std::unique_ptr<FcPattern, void (*)(FcPattern*)> wanted(
            FcNameParse(reinterpret_cast<const FcChar8*>(family)), FcPatternDestroy);
        FcConfigSubstitute(nullptr, wanted.get(), FcMatchPattern);
        FcDefaultSubstitute(wanted.get());
        FcResult result{};
        sorted_.reset(FcFontSort(nullptr, wanted.get(), FcFalse, nullptr, &result));
    }

    /// Null if none has the character.
    const FcPattern* with(char32_t character) const {
        if (!sorted_)
            return nullptr;
        for (const FcPattern* font : std::span(sorted_->fonts, sorted_->nfont)) {
            FcCharSet* characters = nullptr;
            if (FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
                FcCharSetHasChar(characters, character) != 0 && is_readable(font))
                return font;
        }
        return nullptr;
    }

    static std::string text(const FcPattern* font, const char* property) {
        FcChar8* value = nullptr;
        FcPatternGetString(font, property, 0, &value);
        return value != nullptr ? reinterpret_cast<const char*>(value) : "";
    }

    static int index(const FcPattern* font) {
        int value = 0;
        FcPatternGetInteger(font, FC_INDEX, 0, &value);
        return value;
    }

private:
    /// Plain outlines only: no bitmaps, colours, web wrappers or instances of a variable font.
    static bool is_readable(const FcPattern* font) {
        constexpr int first_named_instance = 1 << 16;
        const auto is = [&](const char* property) {
            FcBool value = FcFalse;
            FcPatternGetBool(font, property, 0, &value);
            return value != FcFalse;
        };
        const std::string file = text(font, FC_FILE);
        return is(FC_OUTLINE) && !is(FC_COLOR) && !is(FC_VARIABLE) &&
               index(font) < first_named_instance && file.find("-VF") == std::string::npos &&
               (file.ends_with(".ttf") || file.ends_with(".ttc") || file.ends_with(".otf"));
    }

    std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> sorted_{nullptr, FcFontSetDestroy};
};

constexpr const char* text_family = "DejaVu Sans,sans-serif";
constexpr const char* fixed_family = "DejaVu Sans Mono,monospace";

} // namespace

void Fonts::set_size(int pixels) {
    stale_ |= std::exchange(pixels_, pixels) != pixels;
}

void Fonts::require(std::string_view text) {
    for (const char32_t character : decode_utf8(text))
        if (character > U'~' && character <= IM_UNICODE_CODEPOINT_MAX &&
            !is_usual_glyph(character) && asked_for_.insert(character).second)
            unplaced_.push_back(character);
}

void Fonts::find_faces() {
    const HostFonts fonts(text_family);
    for (const char32_t character : std::exchange(unplaced_, {})) {
        const FcPattern* font = fonts.with(character);
        if (font == nullptr)
            continue;
        Ranges& ranges = fallbacks_[{HostFonts::text(font, FC_FILE), HostFonts::index(font)}];
        if (ranges.empty())
            ranges.push_back(0);
        ranges.insert(ranges.end() - 1, 2, static_cast<ImWchar>(character));
        stale_ = true;
    }
}

void Fonts::add_font(const char* family) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.SizePixels = static_cast<float>(pixels_);
    config.OversampleH = 2;
    const HostFonts fonts(family);
    if (const FcPattern* font = fonts.with(U'a')) {
        config.FontNo = HostFonts::index(font);
        atlas.AddFontFromFileTTF(HostFonts::text(font, FC_FILE).c_str(), config.SizePixels, &config,
                                 usual_glyphs);
    } else {
        atlas.AddFontDefault(&config);
    }
    config.MergeMode = true;
    config.OversampleH = 1;
    for (const auto& [face, ranges] : fallbacks_) {
        config.FontNo = face.index;
        atlas.AddFontFromFileTTF(face.file.c_str(), config.SizePixels, &config, ranges.data());
    }
}

bool Fonts::update() {
    if (!unplaced_.empty())
        find_faces();
    if (!std::exchange(stale_, false))
        return false;
    ImGui::GetIO().Fonts->Clear();
    add_font(text_family);
    add_font(fixed_family);
    return true;
}

} // namespace wirewrap
