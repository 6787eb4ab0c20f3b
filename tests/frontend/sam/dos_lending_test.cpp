#include "components/core/memory.hpp"
#include "frontend/firmware/firmware_rig.hpp"
#include "frontend/sam/sam_at_prompt.hpp"

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

/// A boot file whose only work is to store 42 at 4100h and stay there.
Bytes marking_boot_file() {
    Bytes file{0x3E, 42, 0x32, 0x00, 0x41, 0x18, 0xFE};
    file.resize(247);
    for (const char letter : std::string_view("BOOT"))
        file.push_back(static_cast<u8>(letter));
    file.resize(1000);
    return file;
}

class SamDosLending : public SamOnEitherFirmware {
protected:
    /// The original ROM, if that is under test, in a folder with no DOS file.
    Words with_only_the_rom(const Words& arguments) const {
        if (!is_original())
            return arguments;
        const std::string store = folder / "only";
        std::filesystem::create_directories(store);
        const auto sam = start();
        const auto& rom = dynamic_cast<const Memory&>(*sam->session.machine().board().find("rom"));
        write_file(store + "/sam.rom", rom.bytes());
        return joined({{"--firmware", "original", "--rom-dir", store}, arguments});
    }

    TestDisk disk{"sam"};
};

TEST_P(SamDosLending, ANewcomerSavesOnANewDiskAndFindsItNextTime) {
    const std::string path = folder / "mine.mgt";
    (*start())({"type 10 PRINT 6*7\\n", "new drive1 " + path, "type SAVE \"prog\"\\n",
                "expect 300 0 OK", "eject drive1"});
    EXPECT_THAT(
        run_headless(with_only_the_rom({path}), {"wait 200", "press ESC", "wait 20",
                                                 "type LOAD \"prog\": RUN\\n", "expect 300 42"}),
        Succeeds());
}

TEST_P(SamDosLending, TheNewDiskMayComeBeforeThePrompt) {
    const std::string path = folder / "early.mgt";
    EXPECT_THAT(play({"-m", "sam256"}, {"new drive1 " + path, "wait 200", "press RETURN", "wait 20",
                                        "type 10 REM\\nSAVE \"prog\"\\n", "expect 300 0 OK"}),
                Succeeds());
    EXPECT_THAT(run({"image", "list", path}).out, HasSubstr("prog"));
}

TEST_P(SamDosLending, ADiskThatBootsStillDoesAfterANewOne) {
    disk.add_bytes("program", marking_boot_file(), {"--raw"});
    EXPECT_EQ((*start())({"new drive1 " + folder / "new.mgt", "insert drive1 " + disk.path(),
                          "press F9", "wait 150", "peek 0x4100 1"}),
              "2A");
}

TEST_P(SamDosLending, ADiskWithNoDosRunsItsAutoFileAndDoesNotChange) {
    disk.add_bytes("auto", Bytes{0x3E, 43, 0x32, 0x00, 0x41, 0x18, 0xFE},
                   {"--load", "32768", "--execute", "32768"});
    const Bytes before = read_file(disk.path());
    EXPECT_EQ(run_headless(with_only_the_rom({disk.path()}), {"wait 200", "peek 0x4100 1"}).out,
              "2B\n");
    EXPECT_EQ(read_file(disk.path()), before);
}

TEST_P(SamDosLending, BdosIsNeverLent) {
    COPY_OR_SKIP(bdos, "B-DOS15a");
    EXPECT_THAT(run_headless(with_only_the_rom({"--rom-dir", bdos, disk.path()}),
                             {"wait 200", "press ESC", "wait 20", "type DIR\\n",
                              "expect 200 K-Bytes = 780"}),
                Succeeds());
}

ON_EITHER_FIRMWARE(SamDosLending);

/// How the built-in ROM comes by its DOS.
class SamFirmwareDos : public testing::Test {
protected:
    SamFirmwareDos() { disk.add_bytes("marker", Bytes{1}); }

    const Words lists{"type CLS: DIR\\n", "expect 200 marker"};
    ScratchFolder folder;
    TestDisk disk{"sam"};
};

TEST_F(SamFirmwareDos, IsAbsentUntilADiskNeedsIt) {
    const auto sam = sam_at_prompt(Firmware::builtin, folder.path());
    EXPECT_EQ((*sam)({"peek 0x5BC2 1", "peek 0x511D 1", "peek 0x5A06 2"}), "00\n00\n54 70");
    EXPECT_EQ((*sam)(joined({{"insert drive1 " + disk.path()},
                             lists,
                             {"wait 40", "peek 0x5BC2 1", "peek 0x511D 1", "peek 0x5A06 2"}})),
              "1D\n60\n44 01");
}

TEST_F(SamFirmwareDos, ComesBackAfterAProgramHasUsedItsPage) {
    const auto sam = sam_at_prompt(Firmware::builtin, folder.path());
    EXPECT_NO_THROW((*sam)(joined({{"insert drive1 " + disk.path()},
                                   lists,
                                   {"wait 40", "type POKE 493000,STRING$(500,\"v\")\\n"},
                                   lists})));
}

TEST_F(SamFirmwareDos, IsThereAfterAResetARestartAndAState) {
    const std::string state = folder / "title.wws";
    const Words menu{"wait 100", "expect 200 A marker"};
    EXPECT_THAT(
        run_headless({"-m", "sam"},
                     joined({{"wait 10", "save-state " + state, "insert drive1 " + disk.path()},
                             menu,
                             {"reset"},
                             menu,
                             {"restart"},
                             menu,
                             {"load-state " + state, "insert drive1 " + disk.path()},
                             menu})),
        Succeeds());
}

TEST_F(SamFirmwareDos, StandsInForADosOfAnyNameAndRunsAnyOtherBootFile) {
    // Every DOS has the jumps and the address of its reports that the ROM expects at offset 200h.
    Bytes dos = marking_boot_file();
    for (const std::size_t entry : {0x200, 0x203, 0x206}) {
        dos[entry - 9] = 0xC3;
        dos[entry - 9 + 2] = 0x42;
    }
    dos[0x211 - 9] = 0x90;
    const auto mark_after_booting = [](const std::string& name, const Bytes& file) {
        TestDisk booted("sam");
        booted.add_bytes(name, file, {"--raw"});
        return run_headless({booted.path()}, {"wait 100", "peek 0x4100 1"}).out;
    };
    EXPECT_EQ(mark_after_booting("F9 to LOAD", dos), "00\n");
    EXPECT_EQ(mark_after_booting("samdos2", marking_boot_file()), "2A\n");
}

TEST_F(SamFirmwareDos, ItsPortIsUnusedBesideAnyOtherRom) {
    // Asks for block 0, and keeps what port 5757h then gives.
    const Bytes rom{0x01, 0x57, 0x57, 0xAF, 0xED, 0x79, 0xED, 0x78, 0x76};
    EXPECT_EQ(run_headless({"-m", "sam", "--rom", "rom=" + folder.write("other.rom", rom)},
                           {"wait 1", "print a"})
                  .out,
              "255 (0xFF)\n");
}

TEST_F(SamFirmwareDos, IsAddedToAConfigThatDoesNotKnowOfIt) {
    std::string config = text_of_file(source_path("configs/sam.toml"));
    const auto erase = [&](std::string_view from, std::string_view to) {
        const std::size_t start = config.find(from);
        config.erase(start, config.find(to, start + 1) - start);
    };
    erase("[parts.builtin_dos]", "[parts.");
    erase("\"5757\"", "\n");
    EXPECT_THAT(run_headless({"-m", folder.write("older.toml", config)},
                             {"insert drive1 " + disk.path(), "wait 100", "expect 200 A marker"}),
                Succeeds());
}

} // namespace
} // namespace wirewrap::test
