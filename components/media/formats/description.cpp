#include "components/media/formats/description.hpp"

#include "components/core/error.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/disk/vz_track.hpp"

namespace wirewrap {
namespace {
namespace description {

using Fields = std::vector<std::pair<std::string, std::string>>;

std::string counted(u64 count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

void add_disk(Fields& fields, const MediaFile& file) {
    const Disk& disk = file.disk();
    std::size_t sectors = 0;
    for (int cylinder = 0; cylinder < disk.cylinders(); ++cylinder) {
        for (int side = 0; side < disk.sides(); ++side) {
            const Track& track = disk.track(cylinder, side);
            sectors += mfm::find_sectors(track).size() + vz_track::find_sectors(track).size();
        }
    }
    fields.emplace_back("format", file.format().title);
    fields.emplace_back("layout", fmt::format("{}, {}, {} in all", counted(disk.sides(), "side"),
                                              counted(disk.cylinders(), "track"),
                                              counted(sectors, "sector")));
    if (!file.format().file_system)
        return;
    const auto files = file_system_of(file);
    try {
        fields.emplace_back("files", fmt::format("{}: {}", files->name(), summary_of(*files)));
    } catch (const Error& error) {
        fields.emplace_back("files",
                            fmt::format("none that {} can list: {}", files->name(), error.what()));
    }
}

void add_program(Fields& fields, const Program& program) {
    if (!program.name.empty())
        fields.emplace_back("name", program.name);
    fields.emplace_back("type", program.type);
    if (program.movable)
        fields.emplace_back("size", counted(program.end(), "byte"));
    else
        for (const MemoryBlock& block : program.blocks)
            fields.emplace_back("memory",
                                fmt::format("0x{:04X} to 0x{:04X}, {}", block.address,
                                            block.end() - 1, counted(block.data.size(), "byte")));
    if (program.entry)
        fields.emplace_back("entry", fmt::format("0x{:04X}", *program.entry));
}

void add_tape(Fields& fields, const Tape& tape, const FormatRegistry& formats) {
    const std::vector<TapeFile> files = formats.listen(tape);
    fields.emplace_back(
        "length", fmt::format("{:.1f} s", std::chrono::duration<double>(tape.length()).count()));
    fields.emplace_back("files", std::to_string(files.size()));
    for (const TapeFile& file : files)
        if (!file.fault.empty())
            fields.emplace_back("warning",
                                fmt::format("the program '{}' {}", file.name, file.fault));
}

} // namespace description
} // namespace

std::unique_ptr<FileSystem> file_system_of(const MediaFile& file) {
    const Disk& disk = file.disk();
    if (!file.format().file_system)
        throw Error("{}: the files on a {} disk cannot be listed", file.name, file.format().title);
    return file.format().file_system(disk);
}

std::string summary_of(const FileSystem& files) {
    return fmt::format("{}, {} bytes free", description::counted(files.list().size(), "file"),
                       files.free_bytes());
}

std::vector<std::pair<std::string, std::string>> describe_file(const MediaFile& file,
                                                               const FormatRegistry& formats) {
    using namespace description;
    const Contents& contents = file.decoded();
    Fields fields{{"kind", std::string(file.format().label())}};
    if (std::holds_alternative<Disk>(contents.medium))
        add_disk(fields, file);
    else if (const auto* program = std::get_if<Program>(&contents.medium))
        add_program(fields, *program);
    else if (std::holds_alternative<Tape>(contents.medium))
        add_tape(fields, *file.tape(), formats);
    else
        fields.emplace_back("size", counted(file.size(), "byte"));
    fields.insert(fields.end(), contents.details.begin(), contents.details.end());
    for (const std::string& warning : contents.warnings)
        fields.emplace_back("warning", warning);
    return fields;
}

std::string describe_entry(const DirectoryEntry& entry) {
    std::string line = fmt::format("{:<16} {:<8} {:>6}", entry.name, entry.type, entry.size);
    if (entry.load_address)
        line += fmt::format("  load 0x{:04X}", *entry.load_address);
    if (entry.execute)
        line += entry.type == "basic" ? fmt::format("  line {}", *entry.execute)
                                      : fmt::format("  execute 0x{:04X}", *entry.execute);
    if (entry.screen_mode)
        line += fmt::format("  mode {}", *entry.screen_mode);
    return line;
}

std::string describe_entry(const TapeFile& file) {
    DirectoryEntry entry{0, file.name, file.type, file.size};
    if (file.program)
        entry.load_address = file.program->start();
    const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(file.position).count();
    return fmt::format("{}  at {}:{:02}{}", describe_entry(entry), seconds / 60, seconds % 60,
                       file.fault.empty() ? "" : "  " + file.fault);
}

} // namespace wirewrap
