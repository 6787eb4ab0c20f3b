#include "components/media/tape/sam_tape.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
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

std::vector<TapeFile> find_sam_tape_files(const Tape& tape) {
    constexpr std::size_t name_at = 2;
    constexpr std::size_t name_size = 10;
    const DecodedSignal signal = decode_sam_signal(tape);
    std::vector<TapeFile> files;
    PulseClock clock(tape);
    bool awaits_data = false;
    for (const auto& [offset, pulse] : signal.leaders) {
        const ByteView block =
            ByteView(signal.file).subspan(offset + 2, word_at(signal.file, offset));
        const bool is_header = block[0] <= 1 && block.size() > name_at + name_size;
        if (is_header || !awaits_data) {
            files.push_back({.type = "block", .position = clock.start_of(pulse)});
        }
        TapeFile& file = files.back();
        if (is_header) {
            file.name = printable_name(block.subspan(name_at, name_size));
        } else {
            file.size = block.size() - 2;
        }
        if (block_parity(block) != 0) {
            file.fault = "has a bad checksum";
        }
        awaits_data = is_header;
    }
    return files;
}

} // namespace wirewrap
