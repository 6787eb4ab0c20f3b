#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"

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

/// Switches between address lines and data lines: a keyboard or a joystick. Each low address line
/// selects a row, and a closed switch in any selected row pulls its data line low.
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
    void serialize(Archive& archive) override { archive.field("down", down_); }

private:
    static constexpr int max_rows = 16;
    static constexpr int idle_row = max_rows;

    struct Place {
        int row;
        u8 column; // as a mask
    };

    void read_row(const Value& keys, int row);
    void read_meanings(const PartContext& context);
    void read_layout(const Value& rows);
    Chord known_chord(std::string_view text) const;
    u8 with_ghosts(u8 columns) const;

    std::multimap<std::string, Place, std::less<>> places_;
    KeyMap map_;
    std::array<u8, max_rows + 1> down_{};
    u32 row_lines_ = 0;
    u8 inversion_;
    bool ghosting_;
    bool always_selected_;
};

} // namespace wirewrap
