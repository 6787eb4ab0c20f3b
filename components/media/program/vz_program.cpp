#include "components/media/program/vz_program.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/program/basic_lines.hpp"

#include <algorithm>

namespace wirewrap {
namespace {
namespace vz_file {

using namespace std::string_view_literals;

constexpr std::string_view usual_magic = "VZF0";
constexpr std::string_view known_magics[] = {usual_magic, "VZFO", "VCF0", "  \0\0"sv};
/// What the commonest magic becomes when a copy turns 00 into a line end.
constexpr std::string_view wrecked_magic = "  \r\n";

constexpr std::size_t name_at = 4;
constexpr std::size_t name_size = 17;
constexpr std::size_t type_at = 21;
constexpr std::size_t start_at = 22;
constexpr std::size_t header_size = 24;
constexpr u32 address_space = 0x10000;

bool is_known_type(u8 type) {
    return type == static_cast<u8>(VzProgram::Type::basic) ||
           type == static_cast<u8>(VzProgram::Type::machine_code);
}

bool has_end_mark(ByteView program, std::span<const BasicLine> lines) {
    const std::size_t end = lines.empty() ? 0 : lines.back().end();
    return end + 2 <= program.size() && word_at(program, end) == 0;
}

std::size_t count_bad_links(std::span<const BasicLine> lines, u16 start) {
    return std::ranges::count_if(
        lines, [start](const BasicLine& line) { return line.link != start + line.end(); });
}

bool is_sound_basic(const VzProgram& program) {
    const auto lines = split_basic_lines(program.data);
    return !lines.empty() && count_bad_links(lines, program.start) == 0 &&
           has_end_mark(program.data, lines);
}

void note_basic_oddities(VzProgram& program) {
    const auto lines = split_basic_lines(program.data);
    const std::size_t bad_links = count_bad_links(lines, program.start);
    if (!program.runnable()) {
        program.warnings.emplace_back("it is typed as BASIC but holds a picture or other data");
    } else if (!has_end_mark(program.data, lines)) {
        program.warnings.emplace_back("the BASIC program is cut off before its end");
    } else if (bad_links > 0 && bad_links < lines.size()) {
        program.warnings.emplace_back("some of its line links are wrong, so it may be damaged");
    }
}

VzProgram decode(ByteView contents) {
    if (has_signature(contents, wrecked_magic)) {
        throw Error("it was wrecked by a copy in text mode; find another copy");
    }
    if (contents.size() < header_size) {
        throw Error("it is shorter than the {} bytes of a .vz header", header_size);
    }
    if (contents.size() == header_size) {
        throw Error("it is a .vz header with no program after it");
    }
    const u16 start = word_at(contents, start_at);
    const ByteView data = contents.subspan(header_size);
    if (start + data.size() > address_space) {
        throw Error("its {} bytes from {:04X} would run past address FFFF", data.size(), start);
    }

    const u8 type = contents[type_at];
    VzProgram program{printable_name(contents.subspan(name_at, name_size)),
                      VzProgram::Type::basic,
                      start,
                      to_bytes(data),
                      {}};
    if (is_known_type(type)) {
        program.type = static_cast<VzProgram::Type>(type);
    } else if (is_sound_basic(program)) {
        program.warnings.push_back(
            fmt::format("its type byte is {:02X}, but it holds BASIC and is taken as that", type));
    } else {
        throw Error("its type byte is {:02X}, neither BASIC (F0) nor machine code (F1)", type);
    }
    if (program.type == VzProgram::Type::basic) {
        note_basic_oddities(program);
    }
    return program;
}

} // namespace vz_file
} // namespace

bool VzProgram::runnable() const {
    if (type == Type::machine_code || start == basic_start) {
        return true;
    }
    const auto lines = split_basic_lines(data);
    if (lines.empty() || lines[0].number > BasicLine::highest_number) {
        return false;
    }
    // Links that belong to another address are still the right distance apart.
    const bool links_agree =
        lines.size() > 1 && lines[1].link == lines[0].link + lines[1].end() - lines[1].offset;
    return links_agree || (lines[0].link > start && lines[0].link < end());
}

Program VzProgram::neutral() const {
    const bool basic = type == Type::basic;
    return {.name = name,
            .type = basic ? "basic" : "code",
            .blocks = {{start, data}},
            .dialect = basic ? "vz" : ""};
}

VzProgram VzProgram::of(const Program& program) {
    if (!program.dialect.empty() && program.dialect != "vz")
        throw Error("it is not in the VZ's BASIC");
    if (program.movable)
        throw Error("it names no address; give one with --load");
    if (program.end() > vz_file::address_space)
        throw Error("it would run past address FFFF");
    if (program.entry.value_or(program.start()) != program.start())
        throw Error("a VZ program starts at its first byte, and this one at {:04X}",
                    *program.entry);
    return {program.name, program.type == "basic" ? Type::basic : Type::machine_code,
            static_cast<u16>(program.start()), program.image()};
}

bool has_vz_magic(ByteView contents) {
    return std::ranges::any_of(vz_file::known_magics, [&](std::string_view magic) {
        return has_signature(contents, magic);
    });
}

std::string vz_program_fault(ByteView contents) {
    try {
        vz_file::decode(contents);
        return {};
    } catch (const Error& error) {
        return error.what();
    }
}

VzProgram decode_vz_program(ByteView contents) {
    return vz_file::decode(contents);
}

std::optional<VzProgram> decode_vz_tape_part(ByteView contents) {
    using namespace vz_file;
    constexpr auto type = VzProgram::Type::tape_part;
    if (!has_vz_magic(contents) || contents.size() <= header_size ||
        contents[type_at] != static_cast<u8>(type))
        return std::nullopt;
    VzProgram part{printable_name(contents.subspan(name_at, name_size)), type,
                   word_at(contents, start_at), to_bytes(contents.subspan(header_size))};
    // Sound BASIC with a wrong type byte is a program all the same.
    if (part.end() > address_space || is_sound_basic(part))
        return std::nullopt;
    return part;
}

bool resembles_vz_program(ByteView contents) {
    using namespace vz_file;
    const bool typed = contents.size() > header_size &&
                       contents.size() <= header_size + address_space &&
                       is_known_type(contents[type_at]);
    return typed || has_vz_magic(contents);
}

VzProgram decode_vz_program(ByteView contents, std::string_view name) {
    return naming_file(name, [&] { return vz_file::decode(contents); });
}

Bytes encode_vz_program(const VzProgram& program) {
    using namespace vz_file;
    Bytes file = to_bytes(as_bytes(usual_magic));
    append_bytes(file, as_bytes(std::string_view(program.name).substr(0, name_size - 1)));
    file.resize(type_at);
    file.push_back(static_cast<u8>(program.type));
    append_little_endian(file, program.start, 2);
    append_bytes(file, program.data);
    return file;
}

void relink_basic(std::span<u8> program, u16 start) {
    for (const BasicLine& line : split_basic_lines(program)) {
        set_word_at(program, line.offset, start + line.end());
    }
}

} // namespace wirewrap
