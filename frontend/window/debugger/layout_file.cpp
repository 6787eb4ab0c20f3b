#include "frontend/window/debugger/layout_file.hpp"

#include "components/core/error.hpp"
#include "components/host/files.hpp"

#include <spdlog/spdlog.h>
#include <sstream>
#include <toml++/toml.h>

namespace wirewrap {

namespace {

constexpr i64 layout_format = 1;
constexpr i64 largest_layout_number = 20'000;

int layout_number(const toml::node* node, std::string_view key, i64 least) {
    const std::optional<i64> number = node != nullptr ? node->value<i64>() : std::nullopt;
    if (!number || *number < least || *number > largest_layout_number)
        throw Error("{} needs numbers from {} to {}", key, least, largest_layout_number);
    return static_cast<int>(*number);
}

void read_weights(const toml::table& table, std::string_view key, std::span<int> weights) {
    for (std::size_t i = 0; i < weights.size(); ++i)
        weights[i] = layout_number(table[key][i].node(), key, 1);
}

Tile tile_named(std::string_view name) {
    for (std::size_t tile = 1; tile < tile_count; ++tile)
        if (tile_name(static_cast<Tile>(tile)) == name)
            return static_cast<Tile>(tile);
    throw Error("there is no tile '{}'", name);
}

WorkbenchLayout layout_from(const toml::table& table) {
    if (const i64 format = table["format"].value_or(i64{0}); format != layout_format)
        throw Error("{}", format > layout_format ? "it is from a newer wirewrap"
                                                 : "it does not give its format");
    WorkbenchLayout layout;
    layout.width = layout_number(table.get("width"), "width", 0);
    layout.height = layout_number(table.get("height"), "height", 0);
    read_weights(table, "columns", layout.column_weights);
    read_weights(table, "tiles", layout.tile_weights);
    if (const toml::array* closed = table["closed"].as_array())
        for (const toml::node& panel : *closed)
            layout.closed.insert(panel.value_or(std::string()));
    if (const toml::table* moved = table["moved"].as_table())
        for (const auto& [panel, tile] : *moved)
            layout.moved[std::string(panel.str())] = tile_named(tile.value_or(std::string()));
    if (const toml::table* front = table["front"].as_table())
        for (const auto& [tile, panel] : *front)
            layout.front[tile_named(tile.str())] = panel.value_or(std::string());
    return layout;
}

toml::array toml_array_of(const auto& values) {
    toml::array array;
    for (const auto& value : values)
        array.push_back(value);
    return array;
}

std::string layout_text(const WorkbenchLayout& layout) {
    toml::table moved;
    for (const auto& [panel, tile] : layout.moved)
        moved.insert(panel, tile_name(tile));
    toml::table front;
    for (const auto& [tile, panel] : layout.front)
        front.insert(tile_name(tile), panel);
    std::ostringstream text;
    text << "format = " << layout_format << "\n\n"
         << toml::table{{"width", layout.width},
                        {"height", layout.height},
                        {"columns", toml_array_of(layout.column_weights)},
                        {"tiles", toml_array_of(layout.tile_weights)},
                        {"closed", toml_array_of(layout.closed)},
                        {"moved", std::move(moved)},
                        {"front", std::move(front)}}
         << '\n';
    return text.str();
}

} // namespace

LayoutFile::LayoutFile(std::filesystem::path path) : path_(std::move(path)) {
    if (std::error_code unreadable; !std::filesystem::exists(path_, unreadable))
        return;
    try {
        layout_ = layout_from(toml::parse(read_text_file(path_)));
    } catch (const std::runtime_error& error) {
        may_write_ = false;
        spdlog::warn("{} cannot be used ({}); until it is mended or deleted, the debugger's layout "
                     "is not kept",
                     path_.native(), error.what());
    }
}

void LayoutFile::save(const WorkbenchLayout& layout) {
    if (!may_write_ || layout == layout_)
        return;
    layout_ = layout;
    try {
        std::filesystem::create_directories(path_.parent_path());
        write_file(path_, as_bytes(layout_text(layout)));
    } catch (const std::runtime_error& error) {
        may_write_ = false;
        spdlog::warn("the debugger's layout will not be kept: {}", error.what());
    }
}

} // namespace wirewrap
