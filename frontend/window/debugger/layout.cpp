#include "frontend/window/debugger/layout.hpp"

#include <algorithm>
#include <cmath>

namespace wirewrap {

namespace {

constexpr std::array<std::size_t, tile_count> column_of_tile{0, 0, 1, 1, 2, 2, 2};

/// Cuts `room` into one piece for each of `members`, and notes the dividers between them.
std::vector<Rectangle> share_out(Rectangle room, bool in_columns, std::span<const int> weights,
                                 const std::vector<std::size_t>& members, int gap,
                                 std::vector<Divider>& dividers) {
    const auto position = in_columns ? &Rectangle::x : &Rectangle::y;
    const auto length = in_columns ? &Rectangle::width : &Rectangle::height;
    const int pixels = std::max(room.*length - gap * (static_cast<int>(members.size()) - 1), 1);
    int total = 0;
    for (const std::size_t member : members)
        total += weights[member];

    std::vector<Rectangle> pieces;
    Rectangle piece = room;
    int weight_so_far = 0;
    for (std::size_t i = 0; i < members.size(); ++i) {
        const int start = pixels * weight_so_far / total;
        weight_so_far += weights[members[i]];
        piece.*length = pixels * weight_so_far / total - start;
        pieces.push_back(piece);
        piece.*position += piece.*length;
        piece.*length = gap;
        if (i + 1 < members.size())
            dividers.push_back({piece, in_columns, members[i], members[i + 1],
                                static_cast<double>(total) / pixels});
        piece.*position += gap;
    }
    return pieces;
}

} // namespace

std::string_view tile_name(Tile tile) {
    constexpr std::array<std::string_view, tile_count> names{
        "picture",   "below-picture", "centre",      "below-centre",
        "right-top", "right-middle",  "right-bottom"};
    return names.at(static_cast<std::size_t>(tile));
}

void Divider::move(WorkbenchLayout& layout, double pixels) const {
    constexpr int least_weight = 100;
    const std::span<int> weights = between_columns ? std::span<int>(layout.column_weights)
                                                   : std::span<int>(layout.tile_weights);
    const int change = std::clamp(static_cast<int>(std::lround(pixels * weight_per_pixel)),
                                  std::min(least_weight - weights[before], 0),
                                  std::max(weights[after] - least_weight, 0));
    weights[before] += change;
    weights[after] -= change;
}

Tiling place_tiles(const WorkbenchLayout& layout, std::bitset<tile_count> in_use, Rectangle room,
                   int gap) {
    in_use.set(static_cast<std::size_t>(Tile::picture));
    std::vector<std::size_t> columns;
    std::map<std::size_t, std::vector<std::size_t>> tiles_in_column;
    for (std::size_t tile = 0; tile < tile_count; ++tile) {
        if (!in_use[tile])
            continue;
        if (!tiles_in_column.contains(column_of_tile[tile]))
            columns.push_back(column_of_tile[tile]);
        tiles_in_column[column_of_tile[tile]].push_back(tile);
    }
    Tiling tiling;
    const auto column_rooms =
        share_out(room, true, layout.column_weights, columns, gap, tiling.dividers);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const std::vector<std::size_t>& tiles = tiles_in_column[columns[i]];
        const auto rooms =
            share_out(column_rooms[i], false, layout.tile_weights, tiles, gap, tiling.dividers);
        for (std::size_t j = 0; j < tiles.size(); ++j)
            tiling.tiles[tiles[j]] = rooms[j];
    }
    return tiling;
}

} // namespace wirewrap
