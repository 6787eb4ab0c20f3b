#include "components/media/tape/sam_tape.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/program/sam_basic.hpp"
#include "components/media/tape/sam_signal.hpp"

#include <algorithm>
#include <utility>

namespace wirewrap {
namespace {
namespace sam_header {

/// A block is a flag, the data and a checksum. These are places in a header block.
constexpr std::size_t block_size = 82;
constexpr std::size_t type_at = 1;
constexpr std::size_t name_at = 2;
constexpr std::size_t name_size = 10;
constexpr std::size_t basic_parts_at = 17;
constexpr std::size_t start_at = 32;
constexpr std::size_t length_at = 35;
constexpr std::size_t execute_at = 38;

constexpr u8 header_flag = 0x01;
constexpr u8 data_flag = 0xFF;
constexpr u8 basic_type = 16;
constexpr std::size_t page_size = 0x4000;

/// A number of 16K pages, and the rest as an address from 8000.
void set_paged(std::span<u8> block, std::size_t at, std::size_t number) {
    block[at] = low_byte(number / page_size);
    set_word_at(block, at + 1, 0x8000 + number % page_size);
}

std::size_t stated_length(ByteView header) {
    return header.size() == block_size
               ? header[length_at] * page_size + word_at(header, length_at + 1) % page_size
               : 0;
}

/// The Spectrum's headers start with 0 and are shorter.
bool is_header(ByteView block) {
    return block[0] <= header_flag && block.size() > name_at + name_size;
}

void take_data(TapeFile& file, ByteView header, ByteView block) {
    const ByteView data = block.subspan(1, block.size() - 2);
    file.size = data.size();
    if (data.size() < stated_length(header)) {
        file.fault = "is cut short";
    }
    if (header.size() == block_size && header[type_at] == basic_type && file.fault.empty()) {
        file.program = sam_basic_program(file.name, to_bytes(data));
    }
}

void append_tap_block(Bytes& tap, Bytes block) {
    block.push_back(block_parity(block));
    if (block.size() > 0xFFFF) {
        throw Error("it is too large for one block of a tape");
    }
    append_little_endian(tap, block.size(), 2);
    append_bytes(tap, block);
}

} // namespace sam_header
} // namespace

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
    using namespace sam_header;
    const DecodedSignal signal = decode_sam_signal(tape);
    std::vector<TapeFile> files;
    PulseClock clock(tape);
    ByteView header;
    for (std::size_t index = 0; index < signal.leaders.size(); ++index) {
        const auto [offset, pulse] = signal.leaders[index];
        const ByteView block =
            ByteView(signal.file).subspan(offset + 2, word_at(signal.file, offset));
        if (is_header(block) || header.empty()) {
            files.push_back({.type = "block", .position = clock.start_of(pulse)});
        }
        TapeFile& file = files.back();
        file.end = clock.start_of(signal.runs[index].second + 1);
        if (block_parity(block) != 0) {
            file.fault = "has a bad checksum";
        }
        if (is_header(block)) {
            file.name = printable_name(block.subspan(name_at, name_size));
            header = block;
        } else {
            take_data(file, std::exchange(header, {}), block);
        }
    }
    return files;
}

Bytes sam_basic_to_tap(const Program& program) {
    using namespace sam_header;
    const Bytes saved = program.image();
    const std::optional<SamBasicParts> parts = find_sam_basic_parts(saved);
    if (!parts) {
        throw Error("it is not a BASIC program as the SAM saves one");
    }
    Bytes header{header_flag, basic_type};
    append_bytes(header, as_bytes(fmt::format("{:<14.10}", program.name)));
    header.resize(block_size - 1);
    set_paged(header, basic_parts_at, parts->numbers);
    set_paged(header, basic_parts_at + 3, parts->gap);
    set_paged(header, basic_parts_at + 6, parts->strings);
    set_paged(header, start_at, program.start() - page_size);
    set_paged(header, length_at, saved.size());
    std::fill_n(&header[execute_at], 3, 0xFF);

    Bytes data{data_flag};
    append_bytes(data, saved);
    Bytes tap;
    append_tap_block(tap, std::move(header));
    append_tap_block(tap, std::move(data));
    return tap;
}

} // namespace wirewrap
