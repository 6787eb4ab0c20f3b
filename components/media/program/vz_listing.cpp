#include "components/media/program/vz_listing.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/program/basic_lines.hpp"
#include "components/media/program/listing_text.hpp"
#include "components/media/program/vz_tokens.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <optional>

namespace wirewrap {
namespace {
namespace vz_listing {

/// Lines without a number, for what no one could type: docs/files.md describes them.
constexpr std::string_view start_directive = "{START ";
constexpr std::string_view verbatim_directive = "{VERBATIM}";
constexpr std::string_view tail_directive = "{TAIL";

constexpr std::string_view digits = "0123456789";
constexpr std::size_t address_space = 0x10000;

bool is_directive(std::string_view line) {
    const std::string capitals = upper_case(line.substr(0, verbatim_directive.size()));
    return capitals.starts_with(start_directive) || capitals.starts_with(verbatim_directive) ||
           capitals.starts_with(tail_directive);
}

ListingRules rules() {
    return {is_directive, true};
}

template <typename Number>
bool parse_number(std::string_view text, Number& number, int base) {
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number, base);
    return fault == std::errc{} && end == text.data() + text.size();
}

/// Takes a listing's lines one by one, as the VZ would from its keyboard.
class Typist {
public:
    void enter(std::string_view line) {
        if (is_directive(line)) {
            obey(upper_case(line));
            return;
        }
        const std::string_view number_text = line.substr(0, line.find_first_not_of(digits));
        const u16 highest = verbatim_ ? 0xFFFF : BasicLine::highest_number;
        u16 number = 0;
        if (number_text.empty()) {
            throw Error("the line does not start with a line number");
        }
        if (!parse_number(number_text, number, 10) || number > highest) {
            throw Error("line number {:.20} is above {}", number_text, highest);
        }
        line.remove_prefix(number_text.size());
        line.remove_prefix(line.starts_with(' ') || line.starts_with('\t') ? 1 : 0);
        store(number,
              naming_file(fmt::format("line {}", number), [&] { return tokenise_vz_line(line); }));
    }

    VzProgram finish() && {
        for (const auto& [place, line] : lines_) {
            append_bytes(program_.data, line);
        }
        if (program_.data.empty() && !tail_) {
            throw Error("it has no BASIC lines");
        }
        relink_basic(program_.data, program_.start);
        append_bytes(program_.data, tail_.value_or(Bytes{0, 0}));
        if (program_.end() > address_space) {
            throw Error("its {} bytes from {:04X} would run past address FFFF",
                        program_.data.size(), program_.start);
        }
        return std::move(program_);
    }

private:
    void store(u16 number, ByteView text) {
        // Any link but zero will do until the lines are in order.
        Bytes line{0xFF, 0xFF, low_byte(number), high_byte(number)};
        append_bytes(line, text);
        line.push_back(0);
        if (lines_.size() > address_space / BasicLine::header_size) {
            throw Error("there are more lines than a VZ can hold");
        }
        if (verbatim_) {
            lines_[address_space + lines_.size()] = line;
            return;
        }
        if (lines_.erase(number) > 0 && program_.warnings.empty()) {
            program_.warnings.push_back(fmt::format(
                "line {} appears more than once; the last counts, as if typed", number));
        }
        if (!text.empty()) {
            lines_[number] = line;
        }
    }

    void obey(std::string_view line) {
        if (line == verbatim_directive) {
            verbatim_ = true;
            return;
        }
        const bool is_start = line.starts_with(start_directive);
        std::string_view value = line.substr((is_start ? start_directive : tail_directive).size());
        const bool closed = value.ends_with('}');
        value = trim_spaces(value.substr(0, value.size() - 1));
        if (!closed || !(is_start ? parse_number(value, program_.start, 16) : extend_tail(value))) {
            throw Error("write {{START 7AE9}}, {{VERBATIM}} or {{TAIL 0000C9}}, in hexadecimal");
        }
    }

    bool extend_tail(std::string_view hex) {
        Bytes& tail = tail_ ? *tail_ : tail_.emplace();
        for (u8 byte = 0; hex.size() >= 2 && parse_number(hex.substr(0, 2), byte, 16);) {
            tail.push_back(byte);
            hex.remove_prefix(2);
        }
        return hex.empty();
    }

    VzProgram program_;
    std::map<std::size_t, Bytes> lines_;
    std::optional<Bytes> tail_;
    bool verbatim_ = false;
};

bool could_be_typed(std::span<const BasicLine> lines) {
    const auto untypeable = [](const BasicLine& line) {
        return line.text.empty() || line.number > BasicLine::highest_number;
    };
    return std::ranges::none_of(lines, untypeable) &&
           std::ranges::adjacent_find(lines, std::greater_equal{}, &BasicLine::number) ==
               lines.end();
}

std::string describe_tail(ByteView tail) {
    constexpr std::size_t bytes_per_line = 32;
    std::string text;
    ByteReader reader(tail);
    do {
        text += fmt::format("{} ", tail_directive);
        for (const u8 byte : reader.take_up_to(bytes_per_line)) {
            text += fmt::format("{:02X}", byte);
        }
        text += "}\n";
    } while (!reader.at_end());
    return text;
}

} // namespace vz_listing
} // namespace

bool resembles_vz_listing(ByteView contents) {
    return resembles_vz_listing(contents, {});
}

bool resembles_vz_listing(ByteView contents, std::string_view name) {
    return resembles_listing(contents, vz_listing::rules(), extension_of(name) == ".bas");
}

VzProgram decode_vz_listing(ByteView contents, std::string_view name) {
    return naming_text_file(name, [&] { return tokenise_vz_listing(contents, name); });
}

VzProgram tokenise_vz_listing(ByteView contents, std::string_view name) {
    constexpr std::size_t longest_name = 16;
    std::vector<std::string> warnings;
    vz_listing::Typist typist;
    for (const ListingLine& line : read_listing(contents, vz_listing::rules(), warnings)) {
        naming_file(std::to_string(line.row), [&] { typist.enter(line.text); });
    }
    VzProgram program = std::move(typist).finish();
    program.name = upper_case(program_name_from(name, longest_name));
    program.warnings.insert(program.warnings.begin(), warnings.begin(), warnings.end());
    return program;
}

std::string encode_vz_listing(const VzProgram& program) {
    using namespace vz_listing;
    if (program.type != VzProgram::Type::basic) {
        throw Error("machine code has no BASIC listing; save it as .vz");
    }
    const auto lines = split_basic_lines(program.data);
    std::string text;
    if (program.start != VzProgram::basic_start) {
        text += fmt::format("{}{:04X}}}\n", start_directive, program.start);
    }
    if (!could_be_typed(lines)) {
        text += fmt::format("{}\n", verbatim_directive);
    }
    for (const BasicLine& line : lines) {
        text += fmt::format("{} {}\n", line.number, detokenise_vz_line(line.text));
    }
    const ByteView tail = ByteView(program.data).subspan(lines.empty() ? 0 : lines.back().end());
    if (lines.empty() || tail.size() != 2 || word_at(tail, 0) != 0) {
        text += describe_tail(tail);
    }
    return text;
}

} // namespace wirewrap
