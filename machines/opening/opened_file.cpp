#include "machines/opening/opened_file.hpp"

#include "components/media/disk/disk_image.hpp"
#include "components/media/file_system/sam_file_system.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "machines/media/member_choice.hpp"
#include "machines/opening/dos_loan.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

void take_as_program(OpenedFile& opened, VzProgram program) {
    for (const std::string& warning : program.warnings)
        spdlog::warn("{}: {}", opened.file.name, warning);
    if (program.type == VzProgram::Type::machine_code) {
        opened.kinds = {Openable::vz_code};
    } else if (program.runnable()) {
        opened.kinds = {Openable::vz_basic};
        relink_basic(program.data, program.start);
    } else {
        opened.kinds = {Openable::vz_data};
    }
    opened.programs.push_back(std::move(program));
}

void take_as_vz_tape(OpenedFile& opened, ByteView cas) {
    opened.kinds = {Openable::vz_tape};
    try {
        opened.programs = cas_to_programs(cas);
    } catch (const Error& error) {
        spdlog::warn("{}: {}, so it may not load", opened.file.name, error.what());
    }
}

void take_as_recording(OpenedFile& opened) {
    const Tape tape = decode_tape(opened.file.contents, opened.file.name);
    if (const Bytes cas = tape_to_cas(tape); !cas.empty()) {
        take_as_vz_tape(opened, cas);
    } else if (!tape_to_tap(tape).empty()) {
        opened.kinds = {Openable::sam_tape};
    } else {
        spdlog::warn("{}: no program in a known format can be heard on it", opened.file.name);
        opened.kinds = {Openable::vz_tape, Openable::sam_tape};
    }
}

void take_as_vz_disk(OpenedFile& opened) {
    const auto files = open_file_system(decode_disk(opened.file.contents, opened.file.name));
    opened.kinds = {Openable::vz_disk};
    try {
        for (const DirectoryEntry& entry : files->list())
            if (const u32 start = entry.load_address.value_or(0);
                start >= VzProgram::basic_start && start + entry.size <= 0x10000)
                opened.programs.push_back(
                    {.start = static_cast<u16>(start), .data = Bytes(entry.size)});
    } catch (const Error&) {
        opened.holds_files = false; // the DOS will say what is wrong with it
    }
}

void take_as_sam_disk(OpenedFile& opened) {
    const SamFileSystem files(decode_disk(opened.file.contents, opened.file.name));
    opened.kinds = {Openable::sam_disk};
    opened.lacks_dos = !carries_dos(files.disk());
    try {
        opened.holds_files = !files.list().empty();
    } catch (const Error&) {
        opened.holds_files = false; // it is unformatted, or has a layout of its own
    }
}

} // namespace

OpenedFile OpenedFile::read(const std::filesystem::path& path) {
    OpenedFile opened{path, only_member(path, read_usable_media_files(path))};
    const auto& [name, contents, identity, archived] = opened.file;
    switch (identity.kind.value_or(MediaKind::archive)) {
    case MediaKind::vz_program: take_as_program(opened, decode_vz_program(contents, name)); break;
    case MediaKind::vz_listing: take_as_program(opened, decode_vz_listing(contents, name)); break;
    case MediaKind::vz_tape: take_as_vz_tape(opened, contents); break;
    case MediaKind::wav: take_as_recording(opened); break;
    case MediaKind::sam_disk: take_as_sam_disk(opened); break;
    case MediaKind::vz_disk: take_as_vz_disk(opened); break;
    case MediaKind::tap:
    case MediaKind::tzx: opened.kinds = {Openable::sam_tape}; break;
    case MediaKind::hdf: opened.kinds = {Openable::hard_disk}; break;
    case MediaKind::midi: opened.kinds = {Openable::midi}; break;
    case MediaKind::archive: throw Error("{}: it holds nothing that can be opened", name);
    }
    return opened;
}

const Recipe* OpenedFile::recipe_in(const Recipes& recipes) const {
    for (const Openable kind : kinds)
        if (const Recipe* recipe = recipes.find(kind))
            return recipe;
    return nullptr;
}

} // namespace wirewrap
