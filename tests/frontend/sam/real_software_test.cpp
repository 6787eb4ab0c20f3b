#include "components/media/disk/disk_image.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "frontend/sam/sam_at_prompt.hpp"

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

class SamSoftwareTest : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT_ROMS(); }

    /// At BASIC's prompt.
    std::unique_ptr<RunningSam> start(std::vector<std::string> addons = {},
                                      std::vector<std::string> settings = {}) const {
        return sam_at_prompt(Firmware::original, folder.path(), std::move(addons),
                             std::move(settings));
    }

    void format_save_list_and_load(const std::string& dos, const std::string& consent) const {
        const std::string disk = folder.write("new.dsk", encode_disk(Disk{}, DiskFormat::edsk));
        const auto boot = [&] {
            auto sam = start();
            (*sam)({"insert drive1 " + dos, "type BOOT 1\\n", "expect 400 0 OK",
                    "insert drive1 " + disk});
            return sam;
        };
        EXPECT_THAT((*boot())({"type FORMAT \"d1:\"\\n", "wait 100", consent, "wait 6000",
                               "expect 1000 0 OK", "type 10 PRINT 6*7\\nSAVE \"answer\"\\n",
                               "expect 300 0 OK", "type DIR\\n", "expect 300 0 OK", "screen",
                               "eject drive1"}),
                    testing::AllOf(HasSubstr("answer"), HasSubstr("Free K-Bytes = 779")));
        EXPECT_THAT(
            (*boot())({"type LOAD \"answer\"\\n", "expect 300 0 OK", "type RUN\\n", "screen"}),
            HasSubstr("42"));
        EXPECT_EQ(encode_disk(decode_disk(read_file(disk), disk), DiskFormat::mgt).size(), 819'200);
    }

    const ScratchFolder folder;
};

TEST_F(SamSoftwareTest, SamdosFormatsSavesListsAndLoads) {
    COPY_OR_SKIP(dos, "samdos2.sbt");
    format_save_list_and_load(dos, "type y");
}

TEST_F(SamSoftwareTest, MasterDosFormatsSavesListsAndLoads) {
    COPY_OR_SKIP(dos, "master_dos_v2-3.mgt");
    format_save_list_and_load(dos, ""); // it does not ask about an unformatted disk
}

TEST_F(SamSoftwareTest, MasterDosReadsTheClockAndTheSecondDrive) {
    COPY_OR_SKIP(dos, "master_dos_v2-3.mgt");
    COPY_OR_SKIP(other, "ETrackerv1.2.mgt");
    const auto sam = start({"sam-sambus"}, {"clock.time=1991-03-25 14:07:00"});
    EXPECT_THAT((*sam)({"insert drive1 " + dos, "insert drive2 " + other, "type BOOT 1\\n",
                        "expect 400 0 OK", "type PRINT DATE$;\" \";TIME$\\n", "screen"}),
                HasSubstr("25/03/91 14:07:"));
    EXPECT_NO_THROW((*sam)({"type DIR 2\\n", "expect 400 ETRACKER"}));
}

class SamHardDiskSoftwareTest : public SamSoftwareTest {
protected:
    /// B-DOS takes a record for formatted if it finds its name in the directory's first sector.
    void save_and_load(const std::string& addon, const std::string& dos, std::string_view mark) {
        HardDisk disk(hdf::Header(65536));
        hdf::Sector directory{};
        std::ranges::copy(mark, &directory[232]);
        disk.write(3, directory);
        const std::string image = folder / "card.hdf";
        HdfFile::save(image, disk);
        const auto boot = [&] {
            auto sam = start({addon});
            (*sam)({"insert hdd1 " + image,
                    "insert drive1 " + folder.write("dos.sbt", read_file(dos)), "type BOOT 1\\n",
                    "expect 600 41 Records", "expect 600 0 OK", "type RECORD 1\\n"});
            return sam;
        };
        (*boot())({"type 10 PRINT 6*7\\nSAVE \"answer\"\\n", "expect 100 0 OK", "eject hdd1"});
        EXPECT_THAT(
            (*boot())({"type LOAD \"answer\"\\n", "expect 100 0 OK", "type RUN\\n", "screen"}),
            HasSubstr("42"));
    }
};

TEST_F(SamHardDiskSoftwareTest, BdosKeepsAProgramOnTheAtomLite) {
    COPY_OR_SKIP(dos, "AL-BDOS15a");
    save_and_load("sam-atom-lite", dos, "BDOS");
}

TEST_F(SamHardDiskSoftwareTest, BdosKeepsAProgramOnTheAtom) {
    COPY_OR_SKIP(dos, "B-DOS15a");
    save_and_load("sam-atom", dos, "DBSO"); // it sends the high byte first
}

class SamSoftwareOnEitherRom : public SamOnEitherFirmware {
protected:
    /// Far above silence, which is exactly 0, and well below any of these tunes.
    static constexpr double audible = 0.01;

    double loudness(RunningSam& sam, int frames = 100) const {
        const std::string sound = folder / "sound.wav";
        sam({"record " + sound, fmt::format("wait {}", frames), "record stop"});
        return loudness_of_file(sound, 0) + loudness_of_file(sound, 1);
    }

    static void press(RunningSam& sam, const std::string& key, int times = 1) {
        for (int time = 0; time < times; ++time)
            sam({"press " + key, "wait 6"});
    }
};

TEST_P(SamSoftwareOnEitherRom, ETrackerLoadsAndPlaysAModule) {
    COPY_OR_SKIP(disk, "ETrackerv1.2.mgt");
    const auto sam = start();
    (*sam)({"open " + disk, "expect 600 2. ETRACKER COMPILER", "wait 50", "type 1", "wait 600"});
    press(*sam, "DOWN", 13);
    (*sam)({"press RETURN", "expect 200 MODULE", "wait 50", "press RETURN", "expect 500 CHERISH",
            "wait 20", "press RETURN", "wait 700"});
    press(*sam, "UP", 5);
    EXPECT_EQ(loudness(*sam, 10), 0);
    press(*sam, "RETURN");
    EXPECT_GT(loudness(*sam), audible);
}

TEST_P(SamSoftwareOnEitherRom, TheDemoPlaysItsMusicAndMovesOn) {
    COPY_OR_SKIP(disk, "danscdemo.mgt");
    const auto sam = start();
    (*sam)({"open " + disk, "wait 1200", "press SPACE 10", "wait 700"});
    const Bytes before = sam->session.machine().picture().pixels;
    EXPECT_GT(loudness(*sam), audible);
    EXPECT_TRUE(sam->session.machine().picture().pixels != before);
}

TEST_P(SamSoftwareOnEitherRom, TheSoundChipTestsSoundOrAreSilentAsTheySay) {
    COPY_OR_SKIP(disk, "testcases.dsk.gz");
    const auto running = [&](const std::string& name) {
        const auto sam = start();
        (*sam)({"open " + disk, "wait 300", "press ESC", "expect 300 0 OK",
                "type LOAD \"" + name + "\"\\n", "wait 100", "type RUN\\n"});
        return loudness(*sam);
    };
    EXPECT_GT(running("sweep"), audible);
    EXPECT_GT(running("BLINKsampl"), audible);
    EXPECT_EQ(running("sync test"), 0);
}

TEST_P(SamSoftwareOnEitherRom, BeeperMusicPlaysFromADiskWithNoDos) {
    COPY_OR_SKIP(disk, "music.dsk");
    const auto sam = start();
    (*sam)({"open " + disk, "wait 300", "press ESC", "wait 20", "type LOAD 1\\n", "wait 300"});
    EXPECT_GT(loudness(*sam), audible);
}

ON_EITHER_FIRMWARE(SamSoftwareOnEitherRom);

} // namespace
} // namespace wirewrap::test
