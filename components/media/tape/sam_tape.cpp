#include "components/media/tape/sam_tape.hpp"

#include "components/media/byte_io.hpp"
#include "components/media/tape/sam_signal.hpp"

namespace wirewrap {

bool has_tap_layout(ByteView contents) {
    std::size_t position = 0;
    while (position + 2 <= contents.size()) {
        position += 2 + word_at(contents, position);
    }
    return position == contents.size() && !contents.empty();
}

bool is_tap(ByteView contents) {
    constexpr std::size_t least_block = 2;
    return has_tap_layout(contents) && word_at(contents, 0) >= least_block &&
           block_parity(contents.subspan(2, word_at(contents, 0))) == 0;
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
