#include "components/media/disk/disk_image.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "frontend/sam/sam_support.hpp"

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

/// Makes `variable` the path of a copy of a real program, or skips the test.
#define COPY_OR_SKIP(variable, file_name)                                                          \
    const auto variable##_found = real_software(file_name);                                        \
    if (!variable##_found)                                                                         \
        GTEST_SKIP() << "WIREWRAP_SOFTWARE does not hold " << (file_name);                         \
    const std::string variable = folder.copy(*variable##_found)

class SamSoftwareTest : public testing::Test {
protected:
    /// Far above silence, which is exactly 0, and well below any of these tunes.
    static constexpr double audible = 0.01;

    void SetUp() override { SKIP_WITHOUT_ROMS(); }

    /// At BASIC's prompt.
    std::unique_ptr<RunningSam> start(std::vector<std::string> addons = {},
                                      std::vector<std::string> settings = {}) const {
        Options options;
        options.rom_folders = {*original_roms(), folder.path()};
        auto sam = std::make_unique<RunningSam>(
            MachineRequest{"sam", std::move(addons), std::move(settings), {}, Firmware::original},
            options);
        (*sam)({"expect 200 MILES GORDON", "wait 10", "press RETURN", "wait 10"});
        return sam;
    }

    double loudness(RunningSam& sam, int frames = 100) const {
        const std::string sound = folder / "sound.wav";
        sam({"record " + sound, fmt::format("wait {}", frames), "record stop"});
        return loudness_of_file(sound, 0) + loudness_of_file(sound, 1);
    }

    static void press(RunningSam& sam, const std::string& key, int times = 1) {
        for (int time = 0; time < times; ++time)
            sam({"press " + key, "wait 6"});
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

TEST_F(SamSoftwareTest, BasicSavesToTapeAndLoadsItBack) {
    for (const std::string& tape : {folder / "saved.tap", folder / "saved.wav"}) {
        (*start())({"new tape " + tape, "type 10 PRINT 6*7\\nSAVE \"answer\"\\n",
                    "expect 50 Start tape", "press SPACE", "expect 1500 0 OK", "eject tape"});
        EXPECT_THAT((*start())({"insert tape " + tape, "type LOAD \"\"\\n", "expect 1500 0 OK",
                                "type RUN\\n", "screen"}),
                    HasSubstr("42"))
            << tape;
    }
}

TEST_F(SamSoftwareTest, XmouseFollowsTheMouseOnceTheDriverIsLoaded) {
    const auto sam = start({"sam-mouse"});
    const std::string show = R"(type CLS: PRINT XMOUSE;",";YMOUSE;",";BUTTON 1;BUTTON 3\n)";
    (*sam)({"open " + folder.copy(build_path("samples/sam-mouse.mgt")), "expect 300 0 OK"});
    EXPECT_THAT((*sam)({"pointer by 50 -30 1", show, "screen"}), HasSubstr("50,30,10"));
    EXPECT_THAT((*sam)({"pointer by 500 10 4", show, "screen"}), HasSubstr("255,20,01"));
    EXPECT_THAT((*sam)({"pointer by -5 100", show, "screen"}), HasSubstr("250,0,00"));
}

TEST_F(SamSoftwareTest, LprintReachesThePrinter) {
    (*start({"sam-printer"}))({"link printer to " + folder / "paper", "type LPRINT 6*7\\n"});
    EXPECT_EQ(text_of_file(folder / "paper"), "42\r\n");
}

TEST_F(SamSoftwareTest, AProgramCrossesTheNetwork) {
    const auto receiver = start();
    const auto sender = start();
    const std::string link = (*receiver)({"link midi net 0", "type DEVICE N\\nLOAD \"answer\"\\n"});
    (*sender)({"link " + link, "type 10 PRINT 6*7\\nDEVICE N\\nSAVE \"answer\""});
    sender->session.machine().send(KeyInput{"RETURN", true});
    // In uneven turns, as two processes would run.
    for (int turn = 0; turn < 40; ++turn) {
        (*sender)({fmt::format("wait {}", turn % 3 + 1)});
        sender->session.machine().send(KeyInput{"RETURN", turn < 2});
        (*receiver)({"wait 2"});
    }
    EXPECT_THAT((*receiver)({"expect 200 0 OK", "type RUN\\n", "screen"}), HasSubstr("42"));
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

TEST_F(SamSoftwareTest, ETrackerLoadsAndPlaysAModule) {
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

TEST_F(SamSoftwareTest, TheDemoPlaysItsMusicAndMovesOn) {
    COPY_OR_SKIP(disk, "danscdemo.mgt");
    const auto sam = start();
    (*sam)({"open " + disk, "wait 1200", "press SPACE 10", "wait 700"});
    const Bytes before = sam->session.machine().picture().pixels;
    EXPECT_GT(loudness(*sam), audible);
    EXPECT_TRUE(sam->session.machine().picture().pixels != before);
}

TEST_F(SamSoftwareTest, TheSoundChipTestsSoundOrAreSilentAsTheySay) {
    COPY_OR_SKIP(disk, "testcases.dsk.gz");
    const auto running = [&](const std::string& name) {
        const auto sam = start();
        (*sam)({"open " + disk, "expect 600 0 OK", "type LOAD \"" + name + "\"\\n", "wait 100",
                "type RUN\\n"});
        return loudness(*sam);
    };
    EXPECT_GT(running("sweep"), audible);
    EXPECT_GT(running("BLINKsampl"), audible);
    EXPECT_EQ(running("sync test"), 0);
}

TEST_F(SamSoftwareTest, BeeperMusicPlaysFromADiskWithNoDos) {
    COPY_OR_SKIP(dos, "samdos2.sbt");
    COPY_OR_SKIP(disk, "music.dsk");
    const auto sam = start();
    (*sam)({"open " + disk, "expect 400 AUTO", "type LOAD 1\\n", "wait 300"});
    EXPECT_GT(loudness(*sam), audible);
}

#undef COPY_OR_SKIP

} // namespace
} // namespace wirewrap::test
