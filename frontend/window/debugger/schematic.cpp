#include "frontend/window/debugger/schematic.hpp"

#include "machines/config/machine_config.hpp"

#include <algorithm>
#include <set>

namespace wirewrap {

namespace {

using SchematicBox = Schematic::Box;
using SchematicConnection = Schematic::Connection;

constexpr float lane_width = 1;
constexpr float lane_height = 0.45F;

u32 low_bits(u32 value, int width) {
    return static_cast<u32>(value & ((u64{1} << width) - 1));
}

void note_mappings(SchematicBox& box, const SpaceConfig& space, std::string_view bus) {
    constexpr std::size_t most_shown = 2;
    std::set<std::string> keys;
    for (const MappingConfig& mapping : space.mappings)
        if (mapping.target.part == box.part->name())
            keys.insert(mapping.key);
    std::size_t shown = 0;
    for (const std::string& key : keys)
        if (++shown <= most_shown)
            box.notes.push_back(fmt::format(
                "{} {}{}", bus, key, shown == most_shown && keys.size() > shown ? ", ..." : ""));
}

/// Inputs and outputs share rows, on the left and the right.
SchematicBox box_for(Part& part, const MachineConfig* config) {
    SchematicBox box{&part, {part.type().name}};
    if (config != nullptr) {
        note_mappings(box, config->memory, "memory");
        note_mappings(box, config->ports, "port");
        if (std::ranges::any_of(config->audio,
                                [&](const auto& mix) { return mix.source.part == part.name(); }))
            box.notes.emplace_back("to the mixer");
    }
    const int first_row = static_cast<int>(box.notes.size()) + 1;
    std::map<int, std::size_t> row_widths{{0, part.name().size()}};
    for (std::size_t i = 0; i < box.notes.size(); ++i)
        row_widths[static_cast<int>(i) + 1] = box.notes[i].size();
    int row = first_row;
    for (const Terminal<Input>& pin : part.type().inputs)
        box.pins.push_back(
            {pin.name, pin.help, pin.width, row++, pin.of(part).wired(), &pin.of(part)});
    row = first_row;
    for (const Terminal<Output>& pin : part.type().outputs)
        box.pins.push_back(
            {pin.name, pin.help, pin.width, row++, pin.of(part).wired(), nullptr, &pin.of(part)});
    for (const Schematic::Pin& pin : box.pins)
        row_widths[pin.row] += pin.label().size() + 1;
    for (const auto& [number, width] : row_widths)
        box.size = {std::max(box.size.x, static_cast<float>(width) + 1.5F),
                    static_cast<float>(number) + 1};
    return box;
}

std::vector<SchematicConnection> connections_in(const MachineConfig& config,
                                                const std::vector<SchematicBox>& boxes) {
    std::map<std::string_view, std::size_t> index_of;
    for (std::size_t i = 0; i < boxes.size(); ++i)
        index_of[boxes[i].part->name()] = i;
    const auto pin_at = [&](const Endpoint& end, bool output) -> const Schematic::Pin* {
        for (const Schematic::Pin& pin : index_of.contains(end.part)
                                             ? std::span(boxes[index_of[end.part]].pins)
                                             : std::span<const Schematic::Pin>())
            if (pin.name == end.terminal && (pin.output != nullptr) == output)
                return &pin;
        return nullptr;
    };
    std::vector<SchematicConnection> connections;
    for (const WireConfig& wire : config.wires) {
        const Schematic::Pin* from = pin_at(wire.from, true);
        const Schematic::Pin* to = pin_at(wire.to, false);
        if (from != nullptr && to != nullptr)
            connections.push_back({index_of[wire.from.part], index_of[wire.to.part], from->row,
                                   to->row,
                                   fmt::format("{} to {}{}", wire.from_text, wire.to_text,
                                               wire.wire.inverted ? ", inverted" : ""),
                                   from->output, wire.wire});
    }
    for (const PartConfig& part : config.parts) {
        const auto user = index_of.find(part.name);
        for (const auto& [key, value] : part.parameters) {
            const Parameter* declared = user != index_of.end()
                                            ? boxes[user->second].part->type().find_parameter(key)
                                            : nullptr;
            if (declared != nullptr && declared->kind == Parameter::Kind::part &&
                index_of.contains(value.text()))
                connections.push_back(
                    {index_of[value.text()], user->second, 0, 0,
                     fmt::format("{} is the {} of {}", value.text(), key, part.name)});
        }
    }
    return connections;
}

/// Each box goes to the right of those that drive it, but for the one wire that closes a loop.
void assign_columns(Schematic& schematic) {
    std::vector<bool> visited(schematic.boxes.size());
    std::vector<bool> placed(schematic.boxes.size());
    const std::function<void(std::size_t)> place = [&](std::size_t index) {
        visited[index] = true;
        for (const SchematicConnection& connection : schematic.connections) {
            if (connection.to == index && !visited[connection.from])
                place(connection.from);
            if (connection.to == index && placed[connection.from])
                schematic.boxes[index].column = std::max(
                    schematic.boxes[index].column, schematic.boxes[connection.from].column + 1);
        }
        placed[index] = true;
    };
    for (std::size_t index = 0; index < schematic.boxes.size(); ++index)
        if (!visited[index])
            place(index);

    // A box that nothing drives goes just before the first that it drives.
    for (std::size_t index = 0; index < schematic.boxes.size(); ++index) {
        std::optional<std::size_t> first_driven;
        bool driven = false;
        for (const SchematicConnection& connection : schematic.connections) {
            driven = driven || connection.to == index;
            if (const std::size_t column = schematic.boxes[connection.to].column;
                connection.from == index)
                first_driven = std::min(first_driven.value_or(column), column);
        }
        if (!driven && first_driven > 0U)
            schematic.boxes[index].column = first_driven.value_or(1) - 1;
    }
}

/// Stacks each column's boxes, level with their drivers as far as may be. Those with no connection
/// fill up the shortest columns.
void stack_boxes(Schematic& schematic, std::size_t columns) {
    constexpr float gap = 1;
    std::vector<float> heights(columns);
    // Half a row out of step, wires that leave one column cannot run into those of the next.
    for (std::size_t column = 1; column < columns; column += 2)
        heights[column] = 0.5F;
    std::vector<SchematicBox*> loose;
    for (std::size_t column = 0; column < columns; ++column) {
        std::multimap<float, SchematicBox*> by_height;
        for (std::size_t index = 0; index < schematic.boxes.size(); ++index) {
            SchematicBox& box = schematic.boxes[index];
            std::optional<float> wanted;
            for (const SchematicConnection& connection : schematic.connections)
                if (connection.to == index)
                    wanted = schematic.boxes[connection.from].corner.y +
                             static_cast<float>(connection.from_row);
                else if (connection.from == index && !wanted)
                    wanted = static_cast<float>(connection.to * 100 + connection.to_row);
            if (box.column == column && wanted)
                by_height.emplace(*wanted, &box);
            else if (box.column == column)
                loose.push_back(&box);
        }
        for (const auto& [wanted, box] : by_height)
            box->corner.y = std::exchange(heights[column], heights[column] + box->size.y + gap);
    }
    for (SchematicBox* box : loose) {
        box->column = static_cast<std::size_t>(std::ranges::min_element(heights) - heights.begin());
        box->corner.y =
            std::exchange(heights[box->column], heights[box->column] + box->size.y + gap);
    }
    schematic.size.y = std::ranges::max(heights);
}

/// Wires run down lanes between the columns. One that does not end in the next column crosses
/// over above all the boxes. Wires that carry the same lines share their lanes.
class WireRouter {
public:
    WireRouter(Schematic& schematic, std::size_t columns)
        : schematic_(schematic), gutters_(columns + 1) {}

    void route() {
        for (const SchematicConnection& connection : schematic_.connections)
            path_of(connection); // which claims its lanes
        place_columns();
        for (SchematicConnection& connection : schematic_.connections)
            connection.path = path_of(connection);
    }

private:
    using Signal = std::tuple<std::size_t, int, int>; // a box, a row, and the first line
    using Lanes = std::map<Signal, float>;

    struct Gutter {
        Lanes lanes;
        float left = 0;
    };

    static float lane_in(Lanes& lanes, const Signal& signal) {
        return lanes.try_emplace(signal, static_cast<float>(lanes.size() + 1)).first->second;
    }

    void place_columns() {
        const float top = static_cast<float>(overhead_.size() + 1) * lane_height;
        float x = 0;
        for (std::size_t column = 0; column < gutters_.size(); ++column) {
            gutters_[column].left = x;
            x += static_cast<float>(gutters_[column].lanes.size() + 2) * lane_width;
            float width = 0;
            for (const SchematicBox& box : schematic_.boxes)
                width = std::max(width, box.column == column ? box.size.x : 0);
            for (SchematicBox& box : schematic_.boxes) {
                if (box.column == column) {
                    box.corner = {x, box.corner.y + top};
                    box.size.x = width;
                }
            }
            x += width;
        }
        schematic_.size = {x, schematic_.size.y + top};
    }

    std::vector<Schematic::Point> path_of(const SchematicConnection& connection) {
        const SchematicBox& from = schematic_.boxes[connection.from];
        const SchematicBox& to = schematic_.boxes[connection.to];
        const Signal signal{connection.from, connection.from_row, connection.wire.from_line};
        const auto lane_x = [&](std::size_t gutter) {
            return gutters_[gutter].left + lane_in(gutters_[gutter].lanes, signal) * lane_width;
        };
        const float start_y = from.corner.y + static_cast<float>(connection.from_row) + 0.5F;
        const float end_y = to.corner.y + static_cast<float>(connection.to_row) + 0.5F;
        std::vector<Schematic::Point> path{{from.corner.x + from.size.x, start_y},
                                           {lane_x(from.column + 1), start_y}};
        if (to.column != from.column + 1) {
            const float y = (lane_in(overhead_, signal) - 0.5F) * lane_height;
            path.push_back({lane_x(from.column + 1), y});
            path.push_back({lane_x(to.column), y});
        }
        path.push_back({lane_x(to.column), end_y});
        path.push_back({to.corner.x, end_y});
        return path;
    }

    Schematic& schematic_;
    std::vector<Gutter> gutters_; // to the left of each column, and after the last
    Lanes overhead_;
};

} // namespace

u32 Schematic::Pin::level() const {
    return low_bits(input != nullptr ? input->value() : output->value(), width);
}

std::string Schematic::Pin::label() const {
    const std::string digits = fmt::format("{:0{}X}", level(), (width + 3) / 4);
    return input != nullptr ? digits + ' ' + name : name + ' ' + digits;
}

u32 Schematic::Connection::level() const {
    return source != nullptr ? low_bits(source->value() >> wire.from_line, wire.width) : 0;
}

Schematic lay_out_schematic(const Machine& machine) {
    const MachineConfig* config = machine.info().config.get();
    Schematic schematic;
    for (const auto& part : machine.board().parts())
        schematic.boxes.push_back(box_for(*part, config));
    if (config != nullptr)
        schematic.connections = connections_in(*config, schematic.boxes);
    assign_columns(schematic);
    const std::size_t columns =
        std::ranges::max(schematic.boxes, {}, &SchematicBox::column).column + 1;
    stack_boxes(schematic, columns);
    WireRouter(schematic, columns).route();
    return schematic;
}

} // namespace wirewrap
