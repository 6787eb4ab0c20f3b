#include "components/video/mc6847_sources.hpp"

#include "components/core/error.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace wirewrap {

Mc6847Sources::Mc6847Sources() {
    sources_[inv] = {Kind::data, 6};
    sources_[as] = {Kind::data, 7};
}

Mc6847Sources::Source Mc6847Sources::parse(std::string_view text) {
    if (text == "pin")
        return {};
    const bool inverted = text.starts_with('!');
    for (int number = 0; number < 8; ++number)
        for (const auto& [kind, name] :
             {std::pair{Kind::data, "d"}, {Kind::attribute, "attribute"}})
            if (text.substr(inverted ? 1 : 0) == fmt::format("{}{}", name, number))
                return {kind, number, inverted};
    throw Error("'{}' is no source; write pin, d0 to d7, or attribute0 to attribute7", text);
}

void Mc6847Sources::read(const Value::Table& entries) {
    constexpr std::array<std::string_view, line_count> names = {"inv", "as",  "css", "int_ext",
                                                                "ag",  "gm0", "gm1", "gm2"};
    for (const auto& [name, entry] : entries) {
        const auto line = static_cast<Line>(std::ranges::find(names, name) - names.begin());
        if (line == line_count)
            throw Error("there is no line '{}'; choose from {}", name, fmt::join(names, ", "));
        sources_[line] = parse(entry.text());
        given_[line] = true;
        if (line >= ag && sources_[line].kind == Kind::data)
            throw Error("'{}' decides which byte is fetched, so it cannot come from that", name);
    }
    for (const Line line : {gm0, gm1, gm2})
        if (sources_[line].kind == Kind::attribute && !attributes_choose_graphics())
            throw Error("'{}' can come from an attribute only if 'ag' does", names[line]);
}

void Mc6847Sources::prefer_pin(Line line) {
    if (!given_[line])
        sources_[line] = {};
}

bool Mc6847Sources::uses_attributes() const {
    return std::ranges::count(sources_, Kind::attribute, &Source::kind) != 0;
}

Mc6847Mode Mc6847Sources::mode(Mc6847Mode pins, u8 data, u8 attribute) const {
    const auto level = [&](Line line, bool pin) {
        const Source& source = sources_[line];
        return source.kind == Kind::pin ? pin
                                        : bit(source.kind == Kind::data ? data : attribute,
                                              source.bit) != source.inverted;
    };
    const u8 gm = pins.graphics_mode;
    return {.graphics = level(ag, pins.graphics),
            .second_colours = level(css, pins.second_colours),
            .graphics_mode = low_byte(level(gm2, bit(gm, 2)) << 2 | level(gm1, bit(gm, 1)) << 1 |
                                      int{level(gm0, bit(gm, 0))}),
            .six_blocks = level(int_ext, pins.six_blocks),
            .inverse = level(inv, pins.inverse),
            .blocks = level(as, pins.blocks)};
}

} // namespace wirewrap
