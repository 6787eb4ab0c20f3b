#include "frontend/safety/saving_rig.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/media/formats/media_file.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "frontend/session/rewind.hpp"
#include "machines/media/backups.hpp"
#include "support/sample_media.hpp"

#include <numeric>

namespace wirewrap::test {

namespace {

FileNames files_on_disk(const Disk& disk) {
    const auto files = open_file_system(disk);
    FileNames names;
    std::map<std::string, Bytes> contents;
    for (const DirectoryEntry& entry : files->list()) {
        names.insert(entry.name);
        contents[entry.name] = files->extract(entry);
    }
    // A file whose sectors are not booked as used would be overwritten by the next.
    files->add({"FILLER", Bytes(std::min<std::size_t>(files->free_bytes() / 2, 20'000), 0xEE),
                "code", 0x8000});
    for (const auto& [name, bytes] : contents)
        if (files->extract(*files->find(name)) != bytes)
            throw Error("the sectors of {} count as free", name);
    return names;
}

FileNames files_on_sam_tape(ByteView tap) {
    FileNames names;
    for (ByteReader reader(tap); !reader.at_end();) {
        const ByteView header = reader.take(reader.word());
        const ByteView data = reader.take(reader.word());
        for (const ByteView block : {header, data})
            if (std::accumulate(block.begin(), block.end(), 0, std::bit_xor()) != 0)
                throw Error("a block has a bad checksum");
        names.emplace(as_text(header.subspan(2, 2)));
    }
    return names;
}

FileNames files_on_tape(const Tape& tape) {
    if (const Bytes tap = tape_to_tap(tape); !tap.empty())
        return files_on_sam_tape(tap);
    FileNames names;
    for (const TapeFile& file : FormatRegistry::standard().listen(tape)) {
        if (!file.fault.empty())
            throw Error("{} {}", file.name, file.fault);
        names.insert(file.name);
    }
    return names;
}

FileNames files_on_hard_disk(const HardDisk& disk) {
    hdf::Sector directory{};
    disk.read(0, directory);
    if (directory[0] != 0)
        throw Error("its directory is in the middle of a save");
    FileNames names;
    for (u8 file = 1; file < 16; ++file) {
        if (directory[file] == 0)
            continue;
        names.insert({'F', static_cast<char>('@' + file)});
        for (u32 index = 0; index < 4; ++index) {
            hdf::Sector sector{};
            disk.read(16 * file + index, sector);
            if (std::ranges::count(sector, file) != std::ssize(sector))
                throw Error("file {} has a wrong sector", file);
        }
    }
    return names;
}

} // namespace

FileNames files_on(const std::string& image) {
    const MediaFile file = read_media_file(image, FormatRegistry::standard());
    switch (file.format().holds) {
    case FileFormat::Holds::disk: return files_on_disk(file.disk());
    case FileFormat::Holds::hard_disk: return files_on_hard_disk(HdfFile::open(image)->disk());
    default: return files_on_tape(*file.tape());
    }
}

std::vector<std::string> backups_of(const std::string& image) {
    std::vector<std::string> files;
    for (const Backup& backup : list_backups(full_path(image)))
        files.push_back(backup.file);
    return files;
}

std::string make_disk(const ScratchFolder& folder, const std::string& name,
                      const std::string& family) {
    std::string image = folder / name;
    EXPECT_THAT(run({"image", "new", image, "--for", family}), Succeeds());
    EXPECT_THAT(run({"image", "add", image, folder.write("KEEP.bin", random_bytes(1500)), "--name",
                     "KEEP", "--load", "0x8000"}),
                Succeeds());
    return image;
}

std::string make_hard_disk(const ScratchFolder& folder, const std::string& name) {
    HdfFile::save(folder / name, HardDisk(hdf::Header(2048)));
    return folder / name;
}

MachineRequest hard_disk_saver(const ScratchFolder& folder, const std::string& machine) {
    const std::string addon = folder.write("ide.toml", R"(format = 1
name = "IDE"
socket = "ide"
[parts.hdd1]
type = "ata_disk"
[parts.ide]
type = "ide_adapter"
words = "low_byte"
master = "hdd1"
[ports]
"F5" = { write = "ide.latch" }
"F6-F7" = "ide"
)");
    return {machine,
            {machine == "sam" ? "sam-atom-lite" : addon},
            {},
            {{"rom", build_path("probes/saving/hard_disk.rom")}}};
}

OwnDataFolder::OwnDataFolder() : earlier_(std::getenv("XDG_DATA_HOME")) {
    ::setenv("XDG_DATA_HOME", folder_.path().c_str(), 1);
}

OwnDataFolder::~OwnDataFolder() {
    ::setenv("XDG_DATA_HOME", earlier_.c_str(), 1);
}

void SessionTest::start(const MachineRequest& request, const Options& options) {
    quit();
    session = std::make_unique<Session>(options, out);
    keep_history(*session);
    session->start(request);
}

void SessionTest::quit() {
    if (const auto ending = std::move(session))
        ending->close();
}

std::string SessionTest::execute(const std::vector<std::string>& commands) {
    out.str("");
    for (const std::string& command : commands)
        session->execute(command);
    return out.str();
}

} // namespace wirewrap::test
