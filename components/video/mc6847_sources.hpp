#pragma once

#include "components/core/value.hpp"
#include "components/video/mc6847_painter.hpp"

namespace wirewrap {

/// Where each of an MC6847's mode lines comes from: its pin, a bit of the byte that is being
/// fetched, or a bit of that cell's attribute.
class Mc6847Sources {
public:
    enum Line : u8 { inv, as, css, int_ext, ag, gm0, gm1, gm2, line_count };

    /// D6 drives INV and D7 drives A/S, as is usual; the rest are pins.
    Mc6847Sources();

    /// Takes entries such as `inv = "d7"`, `as = "!attribute1"` and `css = "pin"`. Throws Error.
    void read(const Value::Table& entries);
    /// Takes a line from its pin, unless `read` has said otherwise.
    void prefer_pin(Line line);

    bool is_usual() const { return sources_ == Mc6847Sources().sources_; }
    bool uses_attributes() const;
    /// If so, attributes count in graphics too. Otherwise graphics take every line from the pins.
    bool attributes_choose_graphics() const { return sources_[ag].kind == Kind::attribute; }

    Mc6847Mode mode(Mc6847Mode pins, u8 data, u8 attribute) const;

private:
    enum class Kind : u8 { pin, data, attribute };

    struct Source {
        Kind kind = Kind::pin;
        int bit = 0;
        bool inverted = false;

        bool operator==(const Source&) const = default;
    };

    static Source parse(std::string_view text);

    std::array<Source, line_count> sources_;
    std::array<bool, line_count> given_{};
};

} // namespace wirewrap
