#include "components/media/tape/sam_tape.hpp"

#include "components/media/byte_io.hpp"
#include "components/media/tape/sam_signal.hpp"

#include <numeric>

namespace wirewrap {

bool is_tap(ByteView contents) {
    constexpr std::size_t least_block = 2;
    ByteReader reader(contents);
    for (bool first = true; reader.remaining() >= 2; first = false) {
        const std::size_t size = reader.word();
        if (size < least_block || size > reader.remaining()) {
            return false;
        }
        const ByteView block = reader.take(size);
        if (first && std::accumulate(block.begin(), block.end(), 0, std::bit_xor{}) != 0) {
            return false;
        }
    }
    return reader.at_end() && !contents.empty();
}

Tape tap_to_tape(ByteView contents) {
    Tape tape;
    for (ByteReader reader(contents); !reader.at_end();) {
        const ByteView block = reader.take(reader.word());
        append_block(tape, block, BlockTiming::standard(block));
        append_pause(tape, std::chrono::seconds(1));
    }
    return tape;
}

Bytes tape_to_tap(const Tape& tape) {
    return decode_sam_signal(tape).file;
}

} // namespace wirewrap
