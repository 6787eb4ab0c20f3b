#include "components/media/program/sam_listing.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/program/listing_text.hpp"
#include "components/media/program/sam_basic.hpp"
#include "components/media/program/sam_tokens.hpp"
#include "components/media/program/typography.hpp"

#include <charconv>
#include <map>

namespace wirewrap {
namespace {
namespace sam_listing {

constexpr u16 highest_number = 0xFEFF;
constexpr std::size_t longest_line = 0x3EFF;
constexpr std::size_t largest_program = 480 * 1024;
constexpr u8 line_end = 0x0D;
constexpr std::string_view digits = "0123456789";

/// What follows the number, and the cursor that LIST may show after it.
std::string_view statements_of(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(digits), line.size()));
    line.remove_prefix(line.starts_with('>') ? 1 : 0);
    return trim_spaces(line);
}

u16 number_of(std::string_view line) {
    const std::string_view text = line.substr(0, line.find_first_not_of(digits));
    if (text.empty())
        throw Error("the line does not start with a line number");
    u16 number = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc{} ||
        number > highest_number)
        throw Error("line number {:.20} is above {}", text, highest_number);
    return number;
}

} // namespace sam_listing
} // namespace

bool uses_sam_keywords(ByteView listing) {
    constexpr std::size_t enough_to_judge = 16'384;
    const std::string text =
        plain_listing_text(ByteReader(listing).take_up_to(enough_to_judge), false);
    return std::ranges::any_of(split_lines(text), [](std::string_view line) {
        line = trim_spaces(line);
        return line.find_first_of(sam_listing::digits) == 0 &&
               count_sam_statements(sam_listing::statements_of(line)) > 0;
    });
}

Program tokenise_sam_listing(ByteView contents, std::string_view name,
                             std::vector<std::string>& warnings) {
    using namespace sam_listing;
    std::map<u16, Bytes> lines;
    bool told_of_repeat = false;
    for (const ListingLine& line : read_listing(contents, {}, warnings)) {
        naming_file(std::to_string(line.row), [&] {
            const u16 number = number_of(line.text);
            Bytes text = naming_file(fmt::format("line {}", number),
                                     [&] { return tokenise_sam_line(statements_of(line.text)); });
            if (text.size() >= longest_line)
                throw Error("line {} is longer than the SAM allows", number);
            if (lines.erase(number) > 0 && !std::exchange(told_of_repeat, true))
                warnings.push_back(fmt::format(
                    "line {} appears more than once; the last counts, as if typed", number));
            if (!text.empty())
                lines[number] = std::move(text);
        });
    }
    Bytes stored;
    for (const auto& [number, text] : lines) {
        stored.insert(stored.end(), {high_byte(number), low_byte(number)});
        append_little_endian(stored, text.size() + 1, 2);
        append_bytes(stored, text);
        stored.push_back(line_end);
    }
    if (stored.empty())
        throw Error("it has no BASIC lines");
    if (stored.size() > largest_program)
        throw Error("its {} bytes are more than a SAM can hold", stored.size());
    constexpr std::size_t longest_name = 10;
    return sam_basic_program(program_name_from(name, longest_name), with_fresh_variables(stored));
}

std::string encode_sam_listing(const Program& program) {
    if (program.type != "basic")
        throw Error("machine code has no BASIC listing");
    if (program.dialect != sam_dialect)
        throw Error("it is not in the SAM's BASIC");
    const Bytes saved = program.image();
    std::string text;
    for (ByteReader reader(sam_basic_lines(saved)); !reader.at_end();) {
        const ByteView number = reader.take(2);
        ByteView line = reader.take(reader.word());
        if (!line.empty() && line.back() == sam_listing::line_end)
            line = line.first(line.size() - 1);
        // A bare number would delete the line.
        const std::string listed = detokenise_sam_line(line);
        text += fmt::format("{} {}\n", make_word(number[0], number[1]),
                            listed.empty() ? "{20}" : listed);
    }
    return text;
}

} // namespace wirewrap
