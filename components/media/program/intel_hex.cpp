// A record is a colon and then, in hex: a count, an address, a type, the data and a checksum.

#include "components/media/program/intel_hex.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/host/text.hpp"

#include <algorithm>
#include <boost/algorithm/hex.hpp>
#include <numeric>

namespace wirewrap {
namespace {
namespace intel_hex {

enum RecordType : u8 { data, end, segment, segment_start, upper_address, linear_start };

constexpr std::size_t overhead = 5;
/// No memory of ours is larger.
constexpr u32 address_space = 16 * limits::megabyte;
constexpr std::string_view hex_digits = "0123456789ABCDEFabcdef";

u32 big_endian(ByteView bytes) {
    return std::accumulate(bytes.begin(), bytes.end(), u32{0},
                           [](u32 value, u8 byte) { return value << 8 | byte; });
}

u8 sum_of(ByteView bytes) {
    return low_byte(std::accumulate(bytes.begin(), bytes.end(), 0U));
}

bool looks_like_record(std::string_view line) {
    return line.size() > 2 * overhead && line[0] == ':' &&
           line.find_first_not_of(hex_digits, 1) == std::string_view::npos;
}

Bytes bytes_of_record(std::string_view line) {
    if (!looks_like_record(line) || line.size() % 2 == 0)
        throw Error("a record must be a colon and at least {} pairs of hex digits", overhead);
    Bytes record;
    boost::algorithm::unhex(line.substr(1), std::back_inserter(record));
    if (record.size() != record[0] + overhead)
        throw Error("the record should have {} bytes of data, and has {}", record[0],
                    record.size() - overhead);
    if (const u8 sum = sum_of(record); sum != 0)
        throw Error("the record's checksum is {:02X}, and should be {:02X}", record.back(),
                    low_byte(record.back() - sum));
    return record;
}

class Reader {
public:
    /// False after the end record.
    bool take(ByteView record) {
        const ByteView value = record.subspan(overhead - 1, record[0]);
        const u32 address = big_endian(record.subspan(1, 2));
        switch (record[3]) {
        case data: store(u64{base_} + address, value); break;
        case end:
            // The tools of the 8080's day put the entry here.
            if (address != 0 && !program_.entry)
                program_.entry = address;
            return false;
        case segment: base_ = big_endian(sized(value, 2)) << 4; break;
        case upper_address: base_ = big_endian(sized(value, 2)) << 16; break;
        case segment_start:
            program_.entry =
                (big_endian(sized(value, 4).first(2)) << 4) + big_endian(value.last(2));
            break;
        case linear_start: program_.entry = big_endian(sized(value, 4)); break;
        default: throw Error("there is no record of type {:02X}", record[3]);
        }
        return true;
    }

    /// Records come in any order. Where they overlap, the later one counts.
    Program finish() && {
        if (pieces_.empty())
            throw Error("it has no data records");
        std::vector<std::pair<u32, u32>> ranges;
        ranges.reserve(pieces_.size());
        for (const MemoryBlock& piece : pieces_)
            ranges.emplace_back(piece.address, piece.end());
        std::ranges::sort(ranges);
        auto& blocks = program_.blocks;
        for (const auto& [first, last] : ranges) {
            if (blocks.empty() || first > blocks.back().end())
                blocks.push_back({first, {}});
            blocks.back().data.resize(std::max(last, blocks.back().end()) - blocks.back().address);
        }
        for (const MemoryBlock& piece : pieces_) {
            MemoryBlock& block =
                *(std::ranges::upper_bound(blocks, piece.address, {}, &MemoryBlock::address) - 1);
            std::ranges::copy(piece.data, &block.data[piece.address - block.address]);
        }
        return std::move(program_);
    }

private:
    static ByteView sized(ByteView value, std::size_t size) {
        if (value.size() != size)
            throw Error("a record of this type has {} bytes of data, not {}", size, value.size());
        return value;
    }

    void store(u64 address, ByteView bytes) {
        if (address + bytes.size() > address_space)
            throw Error("address {:X} is beyond any memory", address);
        if (!bytes.empty())
            pieces_.push_back({static_cast<u32>(address), to_bytes(bytes)});
    }

    Program program_;
    std::vector<MemoryBlock> pieces_;
    u32 base_ = 0;
};

void append_record(std::string& text, RecordType type, u32 address, ByteView value) {
    Bytes record{low_byte(value.size()), high_byte(address), low_byte(address), type};
    append_bytes(record, value);
    record.push_back(low_byte(0x100 - sum_of(record)));
    text += ':';
    boost::algorithm::hex(record, std::back_inserter(text));
    text += '\n';
}

} // namespace intel_hex
} // namespace

bool is_intel_hex(ByteView contents) {
    constexpr std::size_t enough_to_judge = 4096;
    const std::string text = decode_text(ByteReader(contents).take_up_to(enough_to_judge));
    // A title or comments may come first, but a program with a record in it is not one.
    for (const std::string_view line : split_lines(text)) {
        if (intel_hex::looks_like_record(trim_spaces(line)))
            return true;
        if (line.find('\0') != std::string_view::npos ||
            (!line.empty() && line[0] >= '0' && line[0] <= '9'))
            break;
    }
    return false;
}

Program decode_intel_hex(ByteView contents, std::vector<std::string>& warnings) {
    if (contents.size() > limits::text_size)
        throw Error("too large; the limit for Intel HEX is {} MB",
                    limits::text_size / limits::megabyte);
    const std::string text = decode_text(contents);
    intel_hex::Reader reader;
    bool ended = false;
    bool started = false;
    int row = 0;
    for (std::string_view line : split_lines(text)) {
        ++row;
        line = trim_spaces(line);
        started = started || line.starts_with(':');
        if (!started || line.empty() || line.starts_with(';') || line.starts_with('#'))
            continue;
        naming_file(std::to_string(row), [&] {
            const Bytes record = intel_hex::bytes_of_record(line);
            // CP/M's assembler ends with an empty data record.
            ended = !reader.take(record) || (record[0] == 0 && record[3] == intel_hex::data);
        });
        if (ended)
            break;
    }
    if (!ended)
        warnings.emplace_back("it has no end record, so it may be cut short");
    return std::move(reader).finish();
}

std::string encode_intel_hex(const Program& program) {
    using namespace intel_hex;
    constexpr u32 record_size = 16;
    if (program.movable)
        throw Error("it names no address; give one with --load");
    std::string text;
    u32 upper = 0;
    for (const MemoryBlock& block : program.blocks) {
        for (u32 address = block.address; address < block.end();) {
            if (address >> 16 != upper) {
                upper = address >> 16;
                append_record(text, upper_address, 0, Bytes{high_byte(upper), low_byte(upper)});
            }
            const u32 size = std::min(record_size - address % record_size, block.end() - address);
            append_record(text, data, address,
                          ByteView(block.data).subspan(address - block.address, size));
            address += size;
        }
    }
    if (const std::optional<u32> entry = program.entry)
        append_record(text, linear_start, 0,
                      Bytes{high_byte(*entry >> 16), low_byte(*entry >> 16), high_byte(*entry),
                            low_byte(*entry)});
    append_record(text, end, 0, {});
    return text;
}

} // namespace wirewrap
