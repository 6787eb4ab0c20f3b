#include "components/media/file_system/host_file.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/file_system/vz_file_system.hpp"
#include "components/media/program/listing_text.hpp"
#include "components/media/program/sam_basic.hpp"
#include "components/media/program/sam_listing.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/vz_tape.hpp"

#include <algorithm>

namespace wirewrap {
namespace {

constexpr std::string_view screen_extension = ".scr";

bool is_vz_disk(const FileSystem& files) {
    return dynamic_cast<const VzFileSystem*>(&files) != nullptr;
}

std::string dos_name_for(std::string_view host_name, std::size_t longest) {
    host_name.remove_prefix(host_name.rfind('/') + 1);
    host_name.remove_suffix(extension_of(host_name).size());
    std::string name = printable_name(as_bytes(trim_spaces(host_name).substr(0, longest)));
    // BASIC cannot quote a quote, and the rest are wildcards.
    std::ranges::replace_if(
        name, [](char c) { return c == '"' || c == '?' || c == '*'; }, '_');
    return name;
}

std::optional<VzProgram> vz_program_in(ByteView contents, std::string_view name) {
    const std::string extension = extension_of(name);
    // Plain code may have F0 or F1 where a .vz has its type, and a table may start with numbers.
    if (extension == ".bin" || extension == ".dat") {
        return std::nullopt;
    }
    if (!is_cas(contents)) {
        const bool is_listing = resembles_vz_listing(contents, name);
        if (!is_listing && (resembles_vz_program(contents) || extension == ".vz")) {
            return decode_vz_program(contents, name);
        }
        if (is_listing || extension == ".bas") {
            return decode_vz_listing(contents, name);
        }
        return std::nullopt;
    }
    auto programs = naming_file(name, [&] { return cas_to_programs(contents); });
    if (programs.size() != 1) {
        throw Error("{}: the tape holds {} programs, not one", name, programs.size());
    }
    return std::move(programs[0]);
}

/// The DOS loads the first file named "auto..." as it boots, so that one is made to run.
void take_as_sam_listing(NewFile& file, std::string_view name) {
    file.contents = naming_text_file(
        name, [&] { return tokenise_sam_listing(file.contents, name, file.warnings).image(); });
    file.type = "basic";
    if (lower_case(file.name).starts_with("auto")) {
        file.execute = make_word(file.contents[0], file.contents[1]);
    }
}

} // namespace

NewFile file_for_disk(const FileSystem& files, std::string_view host_name, Bytes contents,
                      bool raw) {
    NewFile file{dos_name_for(host_name, files.longest_name()), std::move(contents)};
    if (raw) {
        return file;
    }
    if (!is_vz_disk(files)) {
        const std::string extension = extension_of(host_name);
        file.type = extension == screen_extension ? "screen" : extension == ".basic" ? "basic" : "";
        if (extension == ".bas" ? is_text(file.contents)
                                : extension == ".txt" && uses_sam_keywords(file.contents) &&
                                      resembles_listing(file.contents, {})) {
            take_as_sam_listing(file, host_name);
        }
    } else if (auto program = vz_program_in(file.contents, host_name)) {
        file.type = program->type == VzProgram::Type::basic ? "basic" : "code";
        file.warnings = std::move(program->warnings);
        file.load_address = program->start;
        file.contents = std::move(program->data);
        // The DOS loads BASIC without rebuilding its links.
        if (program->type == VzProgram::Type::basic && program->runnable()) {
            relink_basic(file.contents, program->start);
        }
    }
    return file;
}

HostFile file_for_host(const FileSystem& files, const DirectoryEntry& entry, bool raw) {
    const std::string stem = safe_file_name(entry.name);
    Bytes contents = files.extract(entry);
    const bool is_basic = entry.type == "basic";
    if (is_vz_disk(files) && !raw && (is_basic || entry.type == "code")) {
        const auto type = is_basic ? VzProgram::Type::basic : VzProgram::Type::machine_code;
        const auto start = static_cast<u16>(entry.load_address.value_or(0));
        return {stem + ".vz",
                encode_vz_program({entry.name, type, start, std::move(contents), {}})};
    }
    const std::string_view extension = entry.type == "screen"           ? screen_extension
                                       : entry.type == "data"           ? ".dat"
                                       : is_basic && !is_vz_disk(files) ? ".basic"
                                                                        : ".bin";
    return {stem + std::string(extension), std::move(contents)};
}

std::string listing_of(const FileSystem& files, const DirectoryEntry& entry) {
    if (entry.type != "basic") {
        throw Error("'{}' is {}, not BASIC, so it has no listing", entry.name, entry.type);
    }
    Bytes contents = files.extract(entry);
    if (!is_vz_disk(files)) {
        return encode_sam_listing(sam_basic_program(entry.name, std::move(contents)));
    }
    return encode_vz_listing({entry.name, VzProgram::Type::basic,
                              static_cast<u16>(entry.load_address.value_or(0)),
                              std::move(contents)});
}

} // namespace wirewrap
