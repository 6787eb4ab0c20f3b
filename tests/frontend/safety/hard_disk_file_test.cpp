#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "components/storage/ata_disk.hpp"
#include "frontend/safety/saving_rig.hpp"
#include "machines/media/limits.hpp"
#include "machines/user_folders.hpp"
#include "support/sample_media.hpp"

#include <csignal>
#include <fstream>
#include <sys/resource.h>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// While it lives, writing beyond that offset in any file fails, as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        ::getrlimit(RLIMIT_FSIZE, &earlier_);
        const rlimit limit{bytes, earlier_.rlim_max};
        ::setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit() {
        ::setrlimit(RLIMIT_FSIZE, &earlier_);
        std::signal(SIGXFSZ, handler_);
    }
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;

private:
    rlimit earlier_{};
    sighandler_t handler_;
};

class HardDiskFile : public SessionTest {
protected:
    static constexpr u32 near = 1;
    static constexpr u32 far = 2000;

    /// Fills both sectors with `value`, but dies between them.
    void commit_half(const std::shared_ptr<HdfFile>& file, HardDisk& disk, u8 value) {
        disk.write(near, {value});
        disk.write(far, {value});
        const FileSizeLimit limit(100'000);
        EXPECT_THAT(error_from([&] { file->commit(disk); }), HasSubstr("file too large"));
    }

    std::vector<int> sectors_as_opened() {
        const HardDisk disk = HdfFile::open(image)->disk();
        std::vector<int> values;
        for (hdf::Sector sector{}; const u32 number : {near, far}) {
            disk.read(number, sector);
            values.push_back(sector[0]);
        }
        return values;
    }

    const std::string image = make_hard_disk(folder);
};

TEST_F(HardDiskFile, AWriteThatFailedIsCompletedByItsJournalOrByTheNextWrite) {
    const auto file = HdfFile::open(image);
    HardDisk disk = file->disk();
    commit_half(file, disk, 1);
    EXPECT_THAT(sectors_as_opened(), ElementsAre(1, 1));

    const ScratchFolder elsewhere;
    elsewhere.copy(image + ".journal");
    hdf::Sector sector{};
    HdfFile::open(elsewhere.copy(image))->disk().read(far, sector);
    EXPECT_EQ(sector[0], 1) << "a copy of both files is as good";

    file->commit(disk); // with no talk of another program
    EXPECT_FALSE(std::filesystem::exists(image + ".journal"));
    EXPECT_THAT(sectors_as_opened(), ElementsAre(1, 1));
}

TEST_F(HardDiskFile, AJournalFitsOnlyItsOwnImage) {
    const Bytes as_before = read_file(image);
    Bytes older = as_before;
    older[534 + near * 512] = 7;
    for (const Bytes& backup : {as_before, older}) {
        make_hard_disk(folder);
        const auto modified = time_written(image);
        auto file = HdfFile::open(image);
        HardDisk disk = file->disk();
        commit_half(file, disk, 1);
        // As `cp -p` would put it back.
        std::ofstream(image, std::ios::binary) << as_text(backup);
        std::filesystem::last_write_time(image, modified);

        EXPECT_THAT(sectors_as_opened(), ElementsAre(backup[534 + near * 512], 0));
        file = HdfFile::open(image);
        file->commit(file->disk());
        EXPECT_TRUE(read_file(image) == backup);
    }
    EXPECT_THAT(log.str(), HasSubstr("disk.hdf.journal: it belongs to another image"));
    EXPECT_TRUE(std::filesystem::exists(image + ".journal.unused"));
}

TEST_F(HardDiskFile, AJournalOfRelease1IsNotLaidOverAnImageThatIsMuchNewer) {
    Bytes journal = to_bytes(as_bytes("wirewrap journal 1\n"));
    append_block_record(journal, 0, Bytes(HardDisk::block_size, 9));
    const std::string file = folder.write("disk.hdf.journal", journal);
    EXPECT_THAT(sectors_as_opened(), ElementsAre(9, 0));
    std::filesystem::last_write_time(file, time_written(image) - std::chrono::hours(1));
    EXPECT_THAT(sectors_as_opened(), ElementsAre(0, 0));
}

TEST_F(HardDiskFile, JournalFormat2IsAsTheManualSays) {
    HdfFile::save(image, HardDisk(hdf::Header(2)));
    Bytes half_written = read_file(image);
    std::fill_n(&half_written[534], 512, 5);
    write_file(image, half_written);
    const Bytes zeros_checksum{0x78, 0x75, 0xAA, 0xB2};
    folder.write(
        "disk.hdf.journal",
        joined({as_bytes("wirewrap journal 2\n"), Bytes(12), Bytes{2, 0, 0, 0, 8, 0, 0, 0},
                zeros_checksum, zeros_checksum, Bytes{0, 0, 0, 0, 0, 4, 0, 0}, Bytes(1024, 5)}));
    EXPECT_EQ(HdfFile::open(image)->disk().encode().back(), 5);
}

TEST_F(HardDiskFile, WhenNothingCanBeWrittenBesideItTheChangesGoToTheDataFolderWithTheTrueCause) {
    // With so long a name there is no room for ".journal", nor for the number of a copy.
    const std::string name = std::string(251, 'x') + ".hdf";
    std::filesystem::rename(image, folder / name);
    start(hard_disk_saver(folder, "vz300"));
    execute({"insert hdd1 " + folder / name, "wait 2", "poke 0x9000 1", "wait 100"});
    EXPECT_THAT(log.str(), HasSubstr("file name too long; the changes are kept in"));
    EXPECT_THAT(log.str(), testing::Not(HasSubstr("another program")));
    EXPECT_THAT(files_on(files_in(user_data_folder() / "media").at(0)), ElementsAre("FA"));
}

TEST_F(HardDiskFile, SaveAsKeepsTheModeAndLeavesTheOriginalFreeToChange) {
    using enum std::filesystem::perms;
    const std::string other = make_hard_disk(folder, "other.hdf");
    std::filesystem::permissions(other, owner_read | owner_write);
    start(hard_disk_saver(folder, "sam"));
    execute(
        {"insert hdd1 " + image, "save-as hdd1 " + other, "save-as hdd1 " + folder / "new.hdf"});
    for (const std::string& file : {other, folder / "new.hdf"})
        EXPECT_EQ(std::filesystem::status(file).permissions(), owner_read | owner_write);

    const auto original = HdfFile::open(image);
    HardDisk disk = original->disk();
    disk.write(0, {0xFF});
    original->commit(disk);
    execute(
        {"wait 2", "poke 0x9000 1", "wait 1", "save-as hdd1 " + folder / "last.hdf", "wait 100"});
    EXPECT_THAT(files_on(folder / "last.hdf"), ElementsAre("FA"));
}

TEST_F(HardDiskFile, OneFromAStateIsProtectedWhenItHasTakenItsLimit) {
    const std::string state = folder / "s.wws";
    {
        const OwnDataFolder someone_elses;
        HdfFile::save(image, HardDisk(hdf::Header(1 << 20)));
        start(hard_disk_saver(folder, "vz300"));
        execute({"insert hdd1 " + image, "save-state " + state});
    }
    start({"vz200"});
    execute({"load-state " + state});
    auto& drive = dynamic_cast<AtaDisk&>(session->media().slot("hdd1"));
    // In the program's place: one sector in each block.
    u32 block = 0;
    for (; !drive.write_protected() && block < 1 << 15; ++block) {
        const u32 sector = block * HardDisk::block_sectors;
        const u32 values[] = {1, sector, sector >> 8, sector >> 16, 0xE0, 0x30};
        for (int index = 0; index < 6; ++index)
            drive.write(static_cast<AtaDisk::Register>(AtaDisk::count + index),
                        low_byte(values[index]), true);
        for (int word = 0; word < 256; ++word)
            drive.write(AtaDisk::data, 0xFFFF, true);
        if (block % 256 == 255)
            session->run_frame();
    }
    EXPECT_LE(block, limits::written_to_saved_media / HardDisk::block_size + 256);
    EXPECT_THAT(
        log.str(),
        HasSubstr("hdd1 is write-protected now: the machine has written the limit of 64 MB"));
}

} // namespace
} // namespace wirewrap::test
