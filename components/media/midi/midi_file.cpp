#include "components/media/midi/midi_file.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/midi/midi_message.hpp"

#include <algorithm>

namespace wirewrap::midi {

namespace {

constexpr u8 meta_event = 0xFF;
constexpr u8 meta_tempo = 0x51;
constexpr u8 meta_end_of_track = 0x2F;
constexpr u32 default_tempo = 500'000; // microseconds a beat
constexpr u32 written_tick = 100;      // microseconds
constexpr u32 longest_delta = 0x0FFF'FFFF;
constexpr std::size_t largest_midi_file = 4 * limits::megabyte;

/// A message, or with none a change of tempo.
struct TrackEvent {
    i64 tick = 0;
    Bytes bytes;
    u32 tempo = 0;
};

u32 big_endian(ByteView bytes) {
    u32 value = 0;
    for (const u8 byte : bytes)
        value = value << 8 | byte;
    return value;
}

void append_big_endian(Bytes& bytes, u32 value, int size) {
    while (size-- > 0)
        bytes.push_back(low_byte(value >> (8 * size)));
}

/// Seven bits a byte, with bit 7 set in all but the last.
u32 read_quantity(ByteReader& reader) {
    u32 value = 0;
    for (int length = 0; length < 4; ++length) {
        const u8 byte = reader.byte();
        value = value << 7 | (byte & 0x7F);
        if (!bit(byte, 7))
            return value;
    }
    throw Error("a number in it is too long; the MIDI file is damaged");
}

void append_quantity(Bytes& bytes, u32 value) {
    for (int shift = 21; shift > 0; shift -= 7)
        if (value >> shift != 0)
            bytes.push_back(low_byte(value >> shift | 0x80));
    bytes.push_back(value & 0x7F);
}

Bytes read_channel_message(ByteReader& track, u8 first, u8& running_status) {
    if (bit(first, 7))
        running_status = first;
    if (running_status == 0 || running_status >= system_exclusive)
        throw Error("a track has data with no status byte; the MIDI file is damaged");
    Bytes message{running_status, bit(first, 7) ? track.byte() : first};
    append_bytes(message, track.take(data_length(running_status) - 1));
    return message;
}

void read_track(ByteReader track, std::vector<TrackEvent>& events) {
    u8 running_status = 0;
    for (i64 tick = 0; !track.at_end();) {
        tick += read_quantity(track);
        const u8 first = track.byte();
        if (first == meta_event) {
            const u8 kind = track.byte();
            const ByteView data = track.take(read_quantity(track));
            if (kind == meta_end_of_track)
                return;
            if (kind == meta_tempo && data.size() == 3)
                events.push_back({tick, {}, big_endian(data)});
        } else if (first == system_exclusive || first == end_of_exclusive) {
            // The second stands for any bytes at all.
            Bytes bytes = first == system_exclusive ? Bytes{first} : Bytes{};
            append_bytes(bytes, track.take(read_quantity(track)));
            if (!bytes.empty())
                events.push_back({tick, std::move(bytes)});
        } else {
            events.push_back({tick, read_channel_message(track, first, running_status)});
        }
    }
}

/// `division` is ticks a beat or, if negative, frames a second and ticks a frame.
std::vector<TimedMessage> in_microseconds(std::vector<TrackEvent> events, u16 division) {
    constexpr double latest = 1e15;
    const bool by_frames = bit(division, 15);
    const int frames = 256 - high_byte(division);
    const double ticks =
        !by_frames ? division : (frames == 29 ? 29.97 : frames) * low_byte(division);
    if (ticks == 0)
        throw Error("its ticks have no length; the MIDI file is damaged");
    double tick_length = (by_frames ? 1e6 : default_tempo) / ticks;
    double time = 0;
    i64 tick = 0;
    std::vector<TimedMessage> messages;
    std::ranges::stable_sort(events, {}, &TrackEvent::tick);
    for (TrackEvent& event : events) {
        time = std::min(time + static_cast<double>(event.tick - tick) * tick_length, latest);
        tick = event.tick;
        if (!event.bytes.empty())
            messages.push_back({static_cast<i64>(time), std::move(event.bytes)});
        else if (!by_frames)
            tick_length = event.tempo / ticks;
    }
    return messages;
}

void append_message(Bytes& track, ByteView message) {
    if (message.front() >= system_exclusive) {
        const bool exclusive = message.front() == system_exclusive;
        message = message.subspan(exclusive ? 1 : 0);
        track.push_back(exclusive ? system_exclusive : end_of_exclusive);
        append_quantity(track, static_cast<u32>(message.size()));
    }
    append_bytes(track, message);
}

} // namespace

std::vector<TimedMessage> decode_file(ByteView contents) {
    if (!has_signature(contents, "MThd"))
        throw Error("it is not a Standard MIDI File");
    if (contents.size() > largest_midi_file)
        throw LimitError("a MIDI file may have up to {} MB", largest_midi_file / limits::megabyte);
    u16 division = 0;
    std::vector<TrackEvent> events;
    for (ByteReader file(contents); file.remaining() >= 8;) {
        const std::string_view kind = as_text(file.take(4));
        ByteReader chunk(file.take(big_endian(file.take(4))));
        if (kind == "MThd")
            division = big_endian(chunk.take(6).last(2));
        else if (kind == "MTrk")
            read_track(chunk, events);
    }
    return in_microseconds(std::move(events), division);
}

Bytes encode_file(std::span<const TimedMessage> messages) {
    Bytes track;
    i64 tick = 0;
    for (const TimedMessage& message : messages) {
        const i64 delta = (message.microseconds + written_tick / 2) / written_tick - tick;
        tick += delta;
        append_quantity(track, static_cast<u32>(std::min<i64>(delta, longest_delta)));
        append_message(track, message.bytes);
    }
    track.insert(track.end(), {0, meta_event, meta_end_of_track, 0});

    Bytes file = to_bytes(as_bytes("MThd"));
    append_big_endian(file, 6, 4);
    file.insert(file.end(), {0, 0, 0, 1}); // format 0, one track
    append_big_endian(file, default_tempo / written_tick, 2);
    append_bytes(file, as_bytes("MTrk"));
    append_big_endian(file, static_cast<u32>(track.size()), 4);
    append_bytes(file, track);
    return file;
}

} // namespace wirewrap::midi
