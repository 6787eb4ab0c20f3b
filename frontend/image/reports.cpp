#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "frontend/image/actions.hpp"

#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap::image {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

void print_entry(const DirectoryEntry& entry, std::ostream& out) {
    std::string line = fmt::format("{:<16} {:<8} {:>6}", entry.name, entry.type, entry.size);
    if (entry.load_address) {
        line += fmt::format("  load 0x{:04X}", *entry.load_address);
    }
    if (entry.execute) {
        line += entry.type == "basic" ? fmt::format("  line {}", *entry.execute)
                                      : fmt::format("  execute 0x{:04X}", *entry.execute);
    }
    if (entry.screen_mode) {
        line += fmt::format("  mode {}", *entry.screen_mode);
    }
    out << line << '\n';
}

DirectoryEntry entry_for(const VzProgram& program) {
    return {0, program.name, program.type == VzProgram::Type::basic ? "basic" : "code",
            program.data.size(), program.start};
}

/// A header block names the data block that follows it.
std::vector<DirectoryEntry> entries_in_tap(ByteView tap) {
    constexpr std::size_t name_at = 2;
    constexpr std::size_t name_size = 10;
    std::vector<DirectoryEntry> entries;
    std::string name;
    for (ByteReader reader(tap); !reader.at_end();) {
        const ByteView block = reader.take(reader.word());
        if (block[0] <= 1 && block.size() > name_at + name_size) {
            name = printable_name(block.subspan(name_at, name_size));
        } else {
            entries.push_back({0, std::exchange(name, {}), "block", block.size() - 2});
        }
    }
    return entries;
}

std::vector<DirectoryEntry> entries_on_tape(const Tape& tape) {
    std::vector<DirectoryEntry> entries = entries_in_tap(tape_to_tap(tape));
    for (const VzProgram& program : cas_to_programs(tape_to_cas(tape))) {
        entries.push_back(entry_for(program));
    }
    return entries;
}

std::string summary_of(const FileSystem& files) {
    return fmt::format("{}, {} bytes free", counted(files.list().size(), "file"),
                       files.free_bytes());
}

void list_disk(const MediaFile& file, std::ostream& out) {
    const auto files = open_file_system(decode_disk(file.contents, file.name));
    for (const DirectoryEntry& entry : naming_file(file.name, [&] { return files->list(); })) {
        print_entry(entry, out);
    }
    out << naming_file(file.name, [&] { return summary_of(*files); }) << '\n';
}

void print_field(std::string_view name, std::string_view value, std::ostream& out) {
    out << fmt::format("  {:<9} {}\n", name, value);
}

void describe_disk(const MediaFile& file, std::ostream& out) {
    const Disk disk = decode_disk(file.contents, file.name);
    std::size_t sectors = 0;
    for (int cylinder = 0; cylinder < disk.cylinders(); ++cylinder) {
        for (int side = 0; side < disk.sides(); ++side) {
            const Track& track = disk.track(cylinder, side);
            sectors += mfm::find_sectors(track).size() + vz_track::find_sectors(track).size();
        }
    }
    const auto format = detect_disk_format(file.contents, file.name).value_or(DiskFormat::sbt);
    print_field("format", disk_format_name(format), out);
    print_field("layout",
                fmt::format("{}, {}, {} in all", counted(disk.sides(), "side"),
                            counted(disk.cylinders(), "track"), counted(sectors, "sector")),
                out);
    const auto files = open_file_system(disk);
    try {
        print_field("files", fmt::format("{}: {}", files->name(), summary_of(*files)), out);
    } catch (const Error& error) {
        print_field("files", fmt::format("none that {} can list: {}", files->name(), error.what()),
                    out);
    }
}

void describe_program(const VzProgram& program, std::ostream& out) {
    print_field("name", program.name, out);
    print_field("type", entry_for(program).type, out);
    print_field("memory",
                fmt::format("0x{:04X} to 0x{:04X}, {}", program.start, program.end() - 1,
                            counted(program.data.size(), "byte")),
                out);
    for (const std::string& warning : program.warnings) {
        print_field("warning", warning, out);
    }
}

void describe_tape(const MediaFile& file, std::ostream& out) {
    const Tape tape = decode_tape(file.contents, file.name);
    print_field("length",
                fmt::format("{:.1f} s", std::chrono::duration<double>(tape.length()).count()), out);
    try {
        print_field("files", std::to_string(entries_on_tape(tape).size()), out);
    } catch (const Error& error) {
        print_field("warning", error.what(), out);
    }
}

void describe_file(const MediaFile& file, std::ostream& out) {
    out << file.name << '\n';
    print_field("kind", media_kind_name(*file.identity.kind), out);
    switch (*file.identity.kind) {
    case MediaKind::vz_program:
        describe_program(decode_vz_program(file.contents, file.name), out);
        break;
    case MediaKind::vz_listing:
        describe_program(decode_vz_listing(file.contents, file.name), out);
        break;
    case MediaKind::vz_disk:
    case MediaKind::sam_disk: describe_disk(file, out); break;
    case MediaKind::vz_tape:
    case MediaKind::tap:
    case MediaKind::tzx:
    case MediaKind::wav: describe_tape(file, out); break;
    default: print_field("size", counted(file.contents.size(), "byte"), out);
    }
}

} // namespace

void describe_files(const Request& request, std::ostream& out) {
    std::size_t failures = 0;
    for (const std::string& path : request.operands) {
        try {
            for (const MediaFile& file : read_usable_media_files(path)) {
                describe_file(file, out);
            }
        } catch (const Error& error) {
            if (request.operands.size() == 1) {
                throw;
            }
            spdlog::error("{}", error.what());
            ++failures;
        }
    }
    if (failures > 0) {
        throw Error("{} of the {} files could not be read", failures, request.operands.size());
    }
}

void list_contents(const Request& request, std::ostream& out) {
    const std::vector<MediaFile> files = read_usable_media_files(request.operands[0]);
    if (files.size() > 1) {
        for (const MediaFile& file : files) {
            out << fmt::format("{:<10} {}\n", media_kind_name(*file.identity.kind), file.name);
        }
    } else if (const MediaFile& file = files[0]; is_disk(file)) {
        list_disk(file, out);
    } else {
        const Tape tape = decode_tape(file.contents, file.name);
        for (const DirectoryEntry& entry :
             naming_file(file.name, [&] { return entries_on_tape(tape); })) {
            print_entry(entry, out);
        }
    }
}

} // namespace wirewrap::image
