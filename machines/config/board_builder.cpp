#include "machines/config/board_builder.hpp"

#include "components/core/picture.hpp"
#include "machines/config/config_file.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Stands in for a faulty CPU clock, so that the other parts can still be checked.
constexpr Frequency stand_in_timeline{4'000'000, 1};

/// Null if the part could not be built.
template <typename T>
T* built_terminal(const Board& board, const Endpoint& endpoint,
                  std::vector<Terminal<T>> PartType::*terminals) {
    Part* part = board.find(endpoint.part);
    return part != nullptr ? &find_terminal(part->type().*terminals, endpoint.terminal)->of(*part)
                           : nullptr;
}

bool can_be_built(const Board& board, const PartConfig& part) {
    return !part.faulty && std::ranges::all_of(part.parameters, [&](const auto& entry) {
        return part.type->find_parameter(entry.first)->kind != Parameter::Kind::part ||
               board.find(entry.second.text()) != nullptr;
    });
}

void check_part_files(const PartConfig& part) {
    // A socket's file may give way to --rom, so it is checked when it is read.
    if (part.type->name == "rom")
        return;
    for (const auto& [key, value] : part.parameters) {
        try {
            if (part.type->find_parameter(key)->kind == Parameter::Kind::file)
                require_ordinary_file(value.text());
        } catch (const Error& error) {
            throw ParameterError(key, error.what());
        }
    }
}

void build_part(Board& board, const PartConfig& part, const ConfigNode& node) {
    try {
        check_part_files(part);
        board.add(*part.type, part.name, part.parameters);
    } catch (const ParameterError& error) {
        const ConfigNode* parameter = node.find(error.key());
        throw ConfigFault(parameter != nullptr ? parameter->at : node.key_at, "{}.{}", part.name,
                          error.what());
    } catch (const Error& error) {
        throw ConfigFault(node.key_at, "{}: {}", part.name, error.what());
    }
}

void check_mapping_options(const MappingConfig& entry, const BusPort& port, bool in_ports) {
    const u32 offset = entry.mapping.offset;
    if (port.size() == 0 && offset != 0)
        throw ConfigFault(entry.at, "'{}' is not a memory, so it has no offset; remove that",
                          entry.target.text());
    if (port.size() != 0 && offset >= port.size())
        throw ConfigFault(entry.at, "offset {} is out of range for '{}'; use 0 to {}", offset,
                          entry.target.text(), port.size() - 1);
    if (port.size() != 0 && entry.mapping.shift != 0 && !in_ports)
        throw ConfigFault(entry.at, "'{}' is a memory, so it has no shift; remove that",
                          entry.target.text());
}

/// Null if the mapping is always there.
PinCondition* build_condition(Board& board, const MappingConfig& entry) {
    PinCondition* condition = entry.when.empty() ? nullptr : &board.add_condition();
    for (const PinTerm& term : entry.when)
        if (Output* pin = built_terminal(board, term.pin, &PartType::outputs))
            condition->require(*pin, term.first_line, term.width, term.value);
    return condition;
}

/// Nothing if it is faulty.
std::optional<Mapping> build_mapping(Board& board, const MappingConfig& entry, bool in_ports,
                                     ConfigFaults& faults) {
    Mapping mapping = entry.mapping;
    mapping.port = built_terminal(board, entry.target, &PartType::ports);
    if (mapping.port == nullptr ||
        !faults.attempt([&] { check_mapping_options(entry, *mapping.port, in_ports); }))
        return std::nullopt;
    mapping.when = build_condition(board, entry);
    // By priority, so that the targets of one entry do not hide one another.
    mapping.priority = static_cast<u8>(entry.priority());
    mapping.covers = false;
    // A8 to A15 carry A or B. They reach only a memory that is too large to do without them.
    constexpr u32 low_byte_reach = 0x100;
    if (in_ports && mapping.decode.mask < low_byte_reach && mapping.shift == 0 &&
        mapping.port->size() <= low_byte_reach)
        mapping.lines = low_byte_reach - 1;
    return mapping;
}

template <typename Space>
void map_space(Board& board, const SpaceConfig& config, Space& space, ConfigFaults& faults) {
    for (const MappingConfig& entry : config.mappings)
        if (auto mapping = build_mapping(board, entry, std::is_same_v<Space, PortSpace>, faults))
            space.map(entry.direction, *mapping);
    if (config.unmapped)
        if (BusPort* port = built_terminal(board, *config.unmapped, &PartType::ports))
            space.map_unclaimed(*port);
}

void connect_pins(Board& board, const MachineConfig& config) {
    for (const WireConfig& wire : config.wires) {
        Output* from = built_terminal(board, wire.from, &PartType::outputs);
        Input* to = built_terminal(board, wire.to, &PartType::inputs);
        if (from != nullptr && to != nullptr)
            from->connect(*to, wire.wire);
    }
    for (const TieConfig& tie : config.ties)
        if (Input* to = built_terminal(board, tie.to, &PartType::inputs))
            board.add_constant(tie.levels).connect(*to, tie.wire);
}

void check_display_part(const MachineConfig& config, const Board& board, ConfigFaults& faults) {
    const Part* display = board.find(config.display);
    if (display != nullptr && dynamic_cast<const VideoSource*>(display) == nullptr)
        faults.add(config.document.get("display").at, "'{}' makes no picture; name a video chip",
                   config.display);
}

std::unique_ptr<Board> empty_board(const MachineConfig& config, ConfigFaults& faults) {
    try {
        return std::make_unique<Board>(config.cpu_clock.value_or(stand_in_timeline));
    } catch (const Error& error) {
        faults.add(config.document.get("parts").get("cpu").get("clock").at, "{}", error.what());
        return std::make_unique<Board>(stand_in_timeline);
    }
}

} // namespace

std::unique_ptr<Board> build_board(const MachineConfig& config, ConfigFaults& faults) {
    std::unique_ptr<Board> board = empty_board(config, faults);
    for (const PartConfig& part : config.parts)
        if (can_be_built(*board, part))
            faults.attempt(
                [&] { build_part(*board, part, config.document.get("parts").get(part.name)); });
    map_space(*board, config.memory, board->memory(), faults);
    map_space(*board, config.ports, board->ports(), faults);
    for (const MappingConfig& entry : config.ports.acknowledge)
        if (const auto mapping = build_mapping(*board, entry, true, faults))
            board->ports().map_acknowledge(*mapping);
    connect_pins(*board, config);
    for (const AudioConfig& audio : config.audio)
        if (SoundOutput* source = built_terminal(*board, audio.source, &PartType::sounds))
            source->connect(board->mixer(), audio.left, audio.right);
    check_display_part(config, *board, faults);
    return board;
}

void check_wire_loops(const MachineConfig& config, const Board& board, ConfigFaults& faults) {
    const Output* reported = nullptr;
    for (const WireConfig& wire : config.wires) {
        const Output* from = built_terminal(board, wire.from, &PartType::outputs);
        if (from != nullptr && from->oscillating() && std::exchange(reported, from) != from)
            faults.add(wire.at,
                       "'{}' is in a loop of wires that never settles; break the loop, or invert "
                       "one of its wires",
                       wire.from_text);
    }
}

} // namespace wirewrap
