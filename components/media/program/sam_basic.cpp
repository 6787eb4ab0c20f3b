#include "components/media/program/sam_basic.hpp"

#include "components/core/byte_io.hpp"

namespace wirewrap {
namespace {
namespace sam_basic {

constexpr u8 end_mark = 0xFF;
constexpr u8 name_size_bits = 0x1F;

std::size_t end_of_lines(ByteView file) {
    constexpr std::size_t line_header = 4;
    std::size_t position = 0;
    while (position + line_header <= file.size() && file[position] != end_mark) {
        position += line_header + word_at(file, position + 2);
    }
    return position + 1;
}

/// Each initial letter has a chain. A variable is a type byte, a link, the rest of its name and its
/// value; a link counts from its own second byte.
std::optional<std::size_t> end_of_numbers(ByteView file, std::size_t table) {
    constexpr std::size_t table_size = std::size_t{26} * 2;
    constexpr int controls_loop = 6;
    constexpr std::size_t value_size = 5;
    constexpr std::size_t loop_value_size = 19;
    std::size_t end = table + table_size;
    for (std::size_t first = table; first < table + table_size; first += 2) {
        for (std::size_t link = first; end <= file.size() && file[link + 1] != end_mark;) {
            const std::size_t variable = link + 1 + word_at(file, link);
            const u8 type = variable < file.size() ? file[variable] : 0;
            link = variable + 1;
            end = std::max(end, link + 2 + (type & name_size_bits) +
                                    (bit(type, controls_loop) ? loop_value_size : value_size));
        }
    }
    return end <= file.size() ? std::optional(end) : std::nullopt;
}

/// The first place from which strings and arrays fill the rest of the file exactly.
std::size_t start_of_strings(ByteView file, std::size_t earliest) {
    constexpr std::size_t variable_header = 14;
    constexpr std::size_t longest_name = 10;
    constexpr std::size_t page_size = 0x4000;
    std::vector<bool> reaches_end(file.size() + 1);
    std::size_t start = file.size();
    reaches_end[start] = true;
    for (std::size_t at = file.size() - variable_header; at >= earliest; --at) {
        const std::size_t name_size = file[at] & name_size_bits;
        const u8 initial = file[at + 1] | 0x20;
        const std::size_t next =
            at + variable_header + file[at + 11] * page_size + word_at(file, at + 12);
        if (name_size >= 1 && name_size <= longest_name && initial >= 'a' && initial <= 'z' &&
            next <= file.size() && reaches_end[next]) {
            reaches_end[at] = true;
            start = at;
        }
    }
    return start;
}

} // namespace sam_basic
} // namespace

std::optional<SamBasicParts> find_sam_basic_parts(ByteView file) {
    const std::size_t numbers = sam_basic::end_of_lines(file);
    const auto gap = sam_basic::end_of_numbers(file, numbers);
    if (!gap) {
        return std::nullopt;
    }
    return SamBasicParts{numbers, *gap, sam_basic::start_of_strings(file, *gap)};
}

Program sam_basic_program(std::string name, Bytes saved) {
    constexpr u32 usual_start = 0x5CD5;
    return {.name = std::move(name),
            .type = "basic",
            .blocks = {{usual_start, std::move(saved)}},
            .dialect = sam_dialect};
}

ByteView sam_basic_lines(ByteView saved) {
    constexpr std::size_t line_header = 4;
    std::size_t end = 0;
    while (end + line_header <= saved.size() && saved[end] != sam_basic::end_mark &&
           end + line_header + word_at(saved, end + 2) <= saved.size()) {
        end += line_header + word_at(saved, end + 2);
    }
    return saved.first(end);
}

Bytes with_fresh_variables(ByteView lines) {
    constexpr std::size_t gap_size = 512;
    constexpr u8 none = sam_basic::end_mark;
    Bytes saved = to_bytes(lines);
    saved.push_back(sam_basic::end_mark);
    // No chain starts at A to W. Those of X and Y lead to the origin and the range of graphics.
    saved.insert(saved.end(), std::size_t{2} * ('X' - 'A'), none);
    saved.insert(saved.end(), {25, 0, 3, 0, none, none});
    for (const unsigned range : {192, 256}) {
        saved.insert(saved.end(), {2, 8, 0, 'o', 's', 0, 0, 0, 0, 0});
        saved.insert(saved.end(),
                     {2, none, none, 'r', 'g', 0, 0, low_byte(range), high_byte(range), 0});
    }
    saved.resize(saved.size() + gap_size);
    return saved;
}

} // namespace wirewrap
