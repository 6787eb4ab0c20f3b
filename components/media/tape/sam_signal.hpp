#pragma once

#include "components/media/tape/pulse_widths.hpp"

namespace wirewrap {

/// How the SAM and the Spectrum put a block on tape. Lengths are in clocks of 3.5 MHz.
struct BlockTiming {
    int pilot = 2168;
    int pilot_pulses = 3223;
    int first_sync = 667;
    int second_sync = 735;
    int zero = 855;
    int one = 1710;
    int bits_in_last_byte = 8;

    /// The ROM's timing for a block: a header, with bit 7 of its flag clear, has a longer pilot.
    static BlockTiming standard(ByteView block);
};

constexpr TapeTime spectrum_clocks(i64 count) {
    return TapeTime{count * 2000 / 7};
}

/// Zero for a sound block, with its flag and checksum.
u8 block_parity(ByteView block);

void append_block(Tape& tape, ByteView block, const BlockTiming& timing);

/// The bits alone, with no pilot or sync.
void append_block_bits(Tape& tape, ByteView block, const BlockTiming& timing);

/// Ends the last pulse with an edge, and falls silent.
void append_pause(Tape& tape, TapeTime length);

/// The blocks on a tape, saved at any speed, as a TAP file. A block too long for that is stray.
DecodedSignal decode_sam_signal(const Tape& tape);

} // namespace wirewrap
