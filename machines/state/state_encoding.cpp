#include "machines/state/state_encoding.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

/// Entries and fields together. A fully fitted SAM has fewer than a thousand.
constexpr std::size_t max_state_items = 50'000;
constexpr int state_number_size = 4;

void append_counted(Bytes& bytes, ByteView data) {
    append_little_endian(bytes, static_cast<u32>(data.size()), state_number_size);
    append_bytes(bytes, data);
}

ByteView take_counted(ByteReader& reader) {
    return reader.take(reader.number(state_number_size));
}

/// Names are shown in messages, so they must be fit for a terminal.
std::string take_state_name(ByteReader& reader) {
    const ByteView name = take_counted(reader);
    if (std::ranges::any_of(name, [](u8 character) { return character < ' '; }))
        throw Error("a name in it holds a control code");
    return std::string(as_text(name));
}

u32 take_item_count(ByteReader& reader, std::size_t& total) {
    const u32 count = reader.number(state_number_size);
    total += count;
    if (total > max_state_items)
        throw LimitError("it has more than the limit of {} fields", max_state_items);
    return count;
}

StateField take_state_field(ByteReader& reader) {
    StateField field{take_state_name(reader), reader.byte(), to_bytes(take_counted(reader))};
    if (!std::has_single_bit(field.element_size) || field.element_size > sizeof(u64) ||
        field.data.size() % field.element_size != 0)
        throw Error("field '{}' has an impossible size", field.name);
    return field;
}

} // namespace

Bytes encode_entries(const MachineState& state) {
    Bytes bytes;
    append_little_endian(bytes, static_cast<u32>(state.size()), state_number_size);
    for (const auto& [name, entry] : state) {
        append_counted(bytes, as_bytes(name));
        append_little_endian(bytes, entry.version, state_number_size);
        append_little_endian(bytes, static_cast<u32>(entry.fields.size()), state_number_size);
        for (const StateField& field : entry.fields) {
            append_counted(bytes, as_bytes(field.name));
            bytes.push_back(field.element_size);
            append_counted(bytes, field.data);
        }
    }
    return bytes;
}

MachineState decode_entries(ByteView bytes) {
    ByteReader reader(bytes);
    MachineState state;
    std::size_t items = 0;
    for (u32 entries = take_item_count(reader, items); entries > 0; --entries) {
        const auto [place, is_new] = state.try_emplace(take_state_name(reader));
        if (!is_new)
            throw Error("it holds '{}' twice", place->first);
        place->second.version = reader.number(state_number_size);
        for (u32 fields = take_item_count(reader, items); fields > 0; --fields)
            place->second.fields.push_back(take_state_field(reader));
    }
    if (!reader.at_end())
        throw Error("it has bytes after its last entry");
    return state;
}

} // namespace wirewrap
