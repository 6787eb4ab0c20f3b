#pragma once

#include "components/core/picture.hpp"

#include <bitset>
#include <map>
#include <optional>
#include <set>
#include <string>

namespace wirewrap {

/// The workbench has three columns of tiles. Each but the picture's holds panels, as tabs.
enum class Tile : u8 {
    picture,
    below_picture,
    centre,
    below_centre,
    right_top,
    right_middle,
    right_bottom
};
inline constexpr std::size_t tile_count = 7;

/// As the layout's file spells it: "below-picture".
std::string_view tile_name(Tile tile);

/// What the workbench remembers between runs.
struct WorkbenchLayout {
    /// Shares of the room, among those columns and tiles that are in use.
    std::array<int, 3> column_weights{300, 410, 290};
    std::array<int, tile_count> tile_weights{440, 560, 690, 310, 360, 240, 400};

    std::map<std::string, Tile> moved; ///< panels that are not in their usual tile
    std::set<std::string> closed;      ///< panels that do not open with the debugger
    std::map<Tile, std::string> front; ///< the tab that is showing
    int width = 0;                     ///< of the window; 0 follows the desktop
    int height = 0;

    bool operator==(const WorkbenchLayout&) const = default;
};

/// The gap between two columns or tiles, which the user can drag.
struct Divider {
    Rectangle bar;
    bool between_columns = false;
    std::size_t before = 0; ///< indexes into the weights
    std::size_t after = 0;
    double weight_per_pixel = 1;

    /// Neither side shrinks to nothing.
    void move(WorkbenchLayout& layout, double pixels) const;
};

struct Tiling {
    std::array<std::optional<Rectangle>, tile_count> tiles;
    std::vector<Divider> dividers;
};

/// Shares out `room`, with `gap` pixels between. The picture always has a tile.
Tiling place_tiles(const WorkbenchLayout& layout, std::bitset<tile_count> in_use, Rectangle room,
                   int gap);

} // namespace wirewrap
