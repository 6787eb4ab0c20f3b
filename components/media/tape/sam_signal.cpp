#include "components/media/tape/sam_signal.hpp"

#include "components/core/byte_io.hpp"

#include <algorithm>
#include <numeric>

namespace wirewrap {
namespace {
namespace sam_signal {

constexpr std::size_t least_pilot_pulses = 256;
constexpr std::size_t longest_tap_block = 0xFFFF;

struct Pilot {
    std::size_t end = 0;
    /// The width of a pulse.
    double width = 0;
};

/// Follows a steady tone. Pulses are judged in pairs, since an offset lengthens every other one.
Pilot follow_tone(const PulseWidths& widths, std::size_t first) {
    Pilot pilot{first + 2, widths.sum(first, 2) / 2.0};
    for (; pilot.end < widths.size(); ++pilot.end) {
        const double width = widths.sum(pilot.end - 1, 2) / 2.0;
        if (widths[pilot.end] < 0.6 * pilot.width || width < 0.7 * pilot.width ||
            width > 1.3 * pilot.width) {
            break;
        }
        pilot.width += (width - pilot.width) / 16;
    }
    return pilot;
}

/// A 0 has pulses of 0.39 of the pilot's, and a 1 of 0.79. Moves `pulse` past the whole bytes.
Bytes read_block(const PulseWidths& widths, std::size_t& pulse, double pilot) {
    Bytes block;
    while (true) {
        u8 byte = 0;
        bool fell_silent = false;
        for (std::size_t at = pulse; at < pulse + 16; at += 2) {
            // The last pulse of a block runs on into the pause.
            const bool closing = widths[at + 1] > 1.5 * pilot;
            const double width = closing ? widths[at] : widths.sum(at, 2) / 2.0;
            if (fell_silent || width < 0.15 * pilot || width > 0.96 * pilot) {
                return block;
            }
            byte = byte << 1 | (width > 0.59 * pilot ? 1 : 0);
            fell_silent = closing;
        }
        block.push_back(byte);
        pulse += 16;
        if (fell_silent) {
            return block;
        }
    }
}

} // namespace sam_signal
} // namespace

BlockTiming BlockTiming::standard(ByteView block) {
    constexpr int header_pilot_pulses = 8063;
    return !block.empty() && !bit(block[0], 7) ? BlockTiming{.pilot_pulses = header_pilot_pulses}
                                               : BlockTiming{};
}

u8 block_parity(ByteView block) {
    return std::accumulate(block.begin(), block.end(), u8{0}, std::bit_xor<u8>{});
}

void append_block(Tape& tape, ByteView block, const BlockTiming& timing) {
    for (int i = 0; i < timing.pilot_pulses; ++i) {
        tape.append_pulse(spectrum_clocks(timing.pilot));
    }
    tape.append_pulse(spectrum_clocks(timing.first_sync));
    tape.append_pulse(spectrum_clocks(timing.second_sync));
    append_block_bits(tape, block, timing);
}

void append_block_bits(Tape& tape, ByteView block, const BlockTiming& timing) {
    for (std::size_t i = 0; i < block.size(); ++i) {
        const int bits = i + 1 < block.size() ? 8 : std::min(timing.bits_in_last_byte, 8);
        for (int place = 7; place >= 8 - bits; --place) {
            const TapeTime length =
                spectrum_clocks(bit(block[i], place) ? timing.one : timing.zero);
            tape.append_pulse(length);
            tape.append_pulse(length);
        }
    }
}

void append_pause(Tape& tape, TapeTime length) {
    constexpr TapeTime closing_pulse = std::chrono::milliseconds(1);
    if (length >= closing_pulse) {
        tape.append_pulse(closing_pulse);
        tape.append(false, length - closing_pulse);
    }
}

DecodedSignal decode_sam_signal(const Tape& tape) {
    using namespace sam_signal;
    const PulseWidths widths(tape);
    DecodedSignal decoded{{}, widths.size()};
    for (std::size_t pulse = 0; pulse < widths.size();) {
        const std::size_t first = pulse;
        const Pilot pilot = follow_tone(widths, first);
        pulse = pilot.end;
        const bool has_sync = widths.sum(pulse, 2) < 1.2 * pilot.width;
        if (pulse - first < least_pilot_pulses || !has_sync) {
            continue;
        }
        pulse += 2;
        Bytes block = read_block(widths, pulse, pilot.width);
        // The SAM's ROM runs on for a byte after the checksum.
        if (!block.empty() && block_parity(block) == block.back() && block.back() != 0) {
            block.pop_back();
        }
        // The least is a flag and a checksum.
        if (block.size() >= 2 && block.size() <= longest_tap_block) {
            decoded.runs.emplace_back(decoded.file.size(), pulse);
            decoded.leaders.emplace_back(decoded.file.size(), first);
            append_little_endian(decoded.file, block.size(), 2);
            append_bytes(decoded.file, block);
            // The edge that closes a block is no stray either.
            decoded.stray_pulses -= std::min(decoded.stray_pulses, pulse - first + 2);
        }
    }
    return decoded;
}

} // namespace wirewrap
