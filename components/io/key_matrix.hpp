#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

#include <optional>

namespace wirewrap {

/// Keys that are held together, by name, modifiers first.
using Chord = std::vector<std::string>;

/// Splits "SHIFT+A". A '+' where a name should start is the key of that name.
Chord parse_chord(std::string_view text);

/// What a keyboard means to its user, as the config describes it.
struct KeyMap {
    struct Cap {
        std::string key; ///< empty for a gap
        double width = 1;
    };

    std::map<char32_t, Chord> characters;
    std::map<std::string, Chord> host_keys; ///< by the host's name for a key or joystick control
    std::map<std::string, std::vector<std::string>> legends;
    std::vector<std::vector<Cap>> layout;
    int hold_frames = 0;
    int gap_frames = 0;
    int return_frames = 0;
};

/// Switches between rows and columns: a keyboard or a joystick. A closed switch in any selected
/// row pulls its column low.
///
///   rows     the address lines, or the pins row0-15 if any is wired; a line each, or one number
///   columns  the data lines of a read, and the pins column0-7
class KeyMatrix : public Part, public BusPort {
public:
    static PartType declare();
    explicit KeyMatrix(const PartContext& context);

    const KeyMap& map() const { return map_; }
    std::vector<std::string> key_names() const;
    bool has_key(std::string_view key) const { return places_.contains(key); }
    bool is_down(std::string_view key) const;
    /// Does nothing if there is no such key.
    void set_key(std::string_view key, bool down);
    void release_all();

    u8 peek(u32 address) const override;
    void power_on() override { drive_columns(); }
    void serialize(Archive& archive) override;

protected:
    /// For a part with a keyboard of its own, which `keys` describes as a key_matrix's parameters.
    KeyMatrix(const PartContext& context, const PartContext& keys);

private:
    enum class Select : u8 { low, high, number, always };

    static constexpr std::size_t row_line_count = 16;
    static constexpr std::size_t most_numbered_rows = 256;

    struct Place {
        int row;
        u8 column; // as a mask
    };

    void read_row(const Value& keys, int row);
    void read_meanings(const PartContext& context);
    void read_layout(const Value& rows);
    Chord known_chord(std::string_view text) const;
    u8 closed_columns(u32 lines) const;
    u8 with_ghosts(u8 columns) const;
    void drive_columns();

    std::multimap<std::string, Place, std::less<>> places_;
    KeyMap map_;
    Bytes down_; // the rows, the idle row, and the common row if there is one
    std::size_t row_count_ = 0;
    std::size_t idle_row_ = row_line_count;
    u32 row_lines_ = 0;
    u8 inversion_;
    bool ghosting_;
    Select select_;
    Input row_{select_ == Select::low ? 0xFFFFU : 0, [this] { drive_columns(); }};
    Output column_{inversion_};
};

} // namespace wirewrap
