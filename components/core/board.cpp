#include "components/core/board.hpp"

namespace wirewrap {

namespace {

constexpr u32 board_state_version = 1;

void serialize_with_terminals(Part& part, Archive& archive) {
    part.serialize(archive);
    Archive pins = archive.group("pin");
    for (const auto& pin : part.type().outputs) {
        // A pin that is newer than the state is left to the part's `restored`.
        if (archive.version() < part.type().state_version && !pins.has(pin.name))
            continue;
        Output& output = pin.of(part);
        u32 level = output.value();
        pins.field(pin.name, level);
        output.restore(level);
    }
    for (const auto& sound : part.type().sounds) {
        Archive levels = archive.group(sound.name.empty() ? "sound" : "sound." + sound.name);
        sound.of(part).serialize(levels);
    }
}

} // namespace

Board::Board(Frequency cpu_clock) : scheduler_(cpu_clock), mixer_(cpu_clock) {}

Board::~Board() {
    // A part may refer to any that was added before it.
    while (!parts_.empty())
        parts_.pop_back();
}

Part& Board::add(PartType type, std::string name, Value::Table parameters) {
    const PartType& kept = types_.emplace_back(std::move(type));
    auto part = kept.create(PartContext(*this, kept, std::move(name), std::move(parameters)));
    return *parts_.emplace_back(std::move(part));
}

Part* Board::find(std::string_view name) const {
    for (const auto& part : parts_)
        if (part->name() == name)
            return part.get();
    return nullptr;
}

void Board::power_on() {
    for (const auto& part : parts_)
        for (const auto& pin : part->type().inputs)
            pin.of(*part).settle();
    for (const auto& part : parts_)
        part->power_on();
    for (const auto& part : parts_)
        part->release_reset();
    memory_.refresh();
}

void Board::reset() {
    scheduler_.disturb();
    for (const auto& part : parts_)
        part->reset();
    for (const auto& part : parts_)
        part->release_reset();
}

void Board::finish_frame() {
    for (const auto& part : parts_)
        part->finish_frame();
    mixer_.flush(scheduler_.now());
}

MachineState Board::save() {
    MachineState state;
    Time now = scheduler_.now();
    Archive::saving(state["@timeline"], now).field("now", now);
    Archive mixer = Archive::saving(state["@mixer"], now);
    mixer_.serialize(mixer);
    for (const auto& part : parts_) {
        PartState& entry = state[part->name()];
        entry.version = part->type().state_version;
        Archive archive = Archive::saving(entry, now);
        serialize_with_terminals(*part, archive);
    }
    return state;
}

void Board::load(const MachineState& state) {
    // More than a year at 6 MHz, yet small enough to convert to the finest.
    constexpr i64 latest_time = i64{1} << 48;
    Time now;
    load_state_entry(state, "@timeline", board_state_version, now,
                     [&](Archive& archive) { archive.field("now", now.count, 0, latest_time); });
    scheduler_.restore(now);
    load_state_entry(state, "@mixer", board_state_version, now,
                     [&](Archive& archive) { mixer_.serialize(archive); });
    for (const auto& part : parts_)
        load_state_entry(state, part->name(), part->type().state_version, now,
                         [&](Archive& archive) { serialize_with_terminals(*part, archive); });
    for (const auto& part : parts_)
        for (const auto& pin : part->type().inputs)
            pin.of(*part).restore();
    for (PinCondition& condition : conditions_)
        condition.restore();
    for (const auto& part : parts_)
        part->restored();
    memory_.refresh();
}

void load_state_entry(const MachineState& state, const std::string& name, u32 newest_version,
                      Time now, const std::function<void(Archive&)>& serialize) {
    const auto entry = state.find(name);
    if (entry == state.end())
        throw Error("it holds nothing for '{}'", name);
    if (entry->second.version > newest_version)
        throw Error("'{}' was saved by a newer wirewrap; upgrade to load it", name);
    try {
        Archive archive = Archive::loading(entry->second, now);
        serialize(archive);
    } catch (const Error& error) {
        throw Error("in '{}', {}", name, error.what());
    }
}

} // namespace wirewrap
