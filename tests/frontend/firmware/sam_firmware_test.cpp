#include "frontend/firmware/firmware_rig.hpp"

namespace wirewrap::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class SamFirmware : public testing::Test {
protected:
    static Words code_at(unsigned address) {
        return {"--load", std::to_string(address), "--execute", std::to_string(address)};
    }

    /// The mark that ends the lines, then an empty chain of variables for each letter.
    static Bytes empty_basic_program() { return Bytes(93, 0xFF); }

    void add_probe(const std::string& name, std::string_view probe) {
        disk.add_file(name, firmware_probe(probe), joined({{"--raw"}, code_at(0x8000)}));
    }

    std::string output(const Words& commands, const std::string& machine = "sam") {
        const Outcome outcome =
            run_headless({"-m", machine, "--firmware", "builtin"},
                         joined({{"insert drive1 " + disk.path(), start_up}, commands}));
        EXPECT_THAT(outcome, Succeeds());
        return outcome.out;
    }

    std::string menu_output(const Words& commands, const std::string& machine = "sam") {
        return output(joined({{"expect 400 Press a letter"}, commands}), machine);
    }

    /// Frames run much faster under `wait` than under `expect`, which reads the screen in each.
    const std::string start_up = "wait 120";
    TestDisk disk{"sam"};
    const Bytes endless_loop{0x18, 0xFE};
};

TEST_F(SamFirmware, NamesItselfAndStartsADiskThatComesLater) {
    disk.add_bytes("late", endless_loop);
    const Outcome outcome = run_headless({"-m", "sam256", "--firmware", "builtin"},
                                         {"expect 200 Ready for a disk", "press F9", "screen",
                                          "insert drive1 " + disk.path(), "expect 300 late"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.out, ContainsRegex("wirewrap SAM firmware +256K"));
}

TEST_F(SamFirmware, ListsNamesTypesAndLengthsAPageAtATime) {
    disk.add_bytes("big", counting_bytes(100'000));
    disk.add_bytes("program", empty_basic_program(), {"--type", "basic"});
    for (int number = 3; number <= 13; ++number) {
        disk.add_bytes(fmt::format("file{}", number), endless_loop);
    }
    EXPECT_THAT(menu_output({"screen"}),
                AllOf(HasSubstr("Files in drive 1: 13"), ContainsRegex("A big +CODE +100000"),
                      ContainsRegex("B program +BASIC +93"), HasSubstr("L file12"),
                      Not(HasSubstr("file13"))));
    EXPECT_THAT(menu_output({"press RIGHT", "wait 50", "screen"}),
                AllOf(HasSubstr("A file13"), Not(HasSubstr("file12"))));
}

TEST_F(SamFirmware, RunsAnAutoFileInTheStateThatProgramsExpect) {
    disk.add_bytes("other", endless_loop, code_at(0x8000));
    add_probe("AutoGo", "sam_state");
    const Words commands{"expect 400 DONE", "peek 0x9000 11"};
    EXPECT_EQ(output(commands), "1F 01 7E 4E 0A 0A 1F 12 03 12 34\n");
    EXPECT_EQ(output(commands, "sam256"), "1F 01 6E 4E 0A 0A 0F 12 03 12 34\n");
}

TEST_F(SamFirmware, RunsTheFileChosenByLetterOrByArrows) {
    disk.add_bytes("other", endless_loop, code_at(0x8000));
    add_probe("state", "sam_state");
    menu_output({"type b", "expect 200 DONE"});
    menu_output({"press DOWN", "wait 10", "type \\n", "expect 200 DONE"});
}

TEST_F(SamFirmware, LoadsAcrossPagesAndRunsFromTheLastOne) {
    constexpr unsigned start = 0x8123;
    constexpr std::size_t data_size = 40'000;
    Bytes contents = counting_bytes(data_size);
    contents.insert(contents.end(), endless_loop.begin(), endless_loop.end());
    disk.add_bytes(
        "auto", contents,
        {"--load", std::to_string(start), "--execute", std::to_string(start + data_size)});
    constexpr std::size_t before_last_page = 0x10000 - start;
    EXPECT_EQ(
        output({"wait 500", fmt::format("peek 0x8000 {}", contents.size() - before_last_page)}),
        as_peeked(ByteView(contents).subspan(before_last_page)));
}

TEST_F(SamFirmware, OffersToRunCodeThatHasNoStartAddress) {
    disk.add_file("state", firmware_probe("sam_state"), {"--raw", "--load", "0x8000"});
    menu_output({"type a", "expect 200 press R to run", "type r", "expect 200 DONE"});
}

TEST_F(SamFirmware, RefusesCodeThatDoesNotFit) {
    constexpr unsigned last_page_of_256k = 0x40000;
    disk.add_bytes("over", counting_bytes(0x4001), code_at(last_page_of_256k));
    disk.add_bytes("stack", counting_bytes(0x100), code_at(0x4E80));
    menu_output({"type a", "expect 200 does not fit", "type b", "expect 200 original ROM"},
                "sam256");
}

TEST_F(SamFirmware, OpensBasicFromTheMenuAndLeavesItForThePrompt) {
    disk.add_bytes("other", endless_loop);
    menu_output({"press ESC", "wait 10", "type 10 PRINT 6*7\\nSAVE \"answer\"\\n",
                 "expect 300 0 OK", "reset", start_up, "expect 200 Press a letter", "type b",
                 "expect 200 42", "press ESC", "wait 10", "type DIR\\n", "expect 200 K-Bytes"});
}

TEST_F(SamFirmware, SaysSoWhenCodeCallsARoutineThatOnlyTheOriginalHas) {
    add_probe("auto", "sam_console");
    output({"expect 400 keys:", "type x", "expect 300 Needs the original ROM"});
}

TEST_F(SamFirmware, SaysThatMasterBasicNeedsTheOriginal) {
    // A DOS has jumps and the address of its reports at offset 200h of its page.
    Bytes long_dos(30'000);
    std::ranges::copy(std::string_view("BOOT"), &long_dos[0x100 - 9]);
    std::ranges::copy(Bytes{0xC3, 0, 0x42, 0xC3, 0, 0x42, 0xC3, 0, 0x42}, &long_dos[0x200 - 9]);
    long_dos[0x211 - 9] = 0x90;
    disk.add_bytes("MD+MBAS", long_dos, {"--raw"});
    EXPECT_THAT(menu_output({"screen"}), HasSubstr("MasterBASIC and B-DOS need the"));
}

TEST_F(SamFirmware, ReturnsToTheMenuAfterAProgramOrTheBreakButton) {
    add_probe("auto", "sam_console");
    output({"expect 400 keys:", "type q", "wait 20", "press SPACE", "expect 300 Press a letter",
            "type a", "expect 200 keys:", "nmi", "expect 300 Stopped"});
}

TEST_F(SamFirmware, TakesBasicAfterAnAutoFileHasReturned) {
    add_probe("auto", "sam_console");
    output({"expect 400 keys:", "type q", "expect 20 0 OK", "type PRINT 6*7\\n", "expect 20 42"});
}

TEST_F(SamFirmware, PrintsAndReadsKeysInEveryMode) {
    add_probe("auto", "sam_console");
    for (const char mode : {'1', '2', '3', '4'}) {
        SCOPED_TRACE(mode);
        EXPECT_THAT(output({"expect 400 keys:", fmt::format("type {}", mode), "wait 30", "type aB?",
                            "wait 5", "screen"}),
                    AllOf(HasSubstr("first"), HasSubstr("second          field"),
                          HasSubstr("gone      tab"), HasSubstr("colour"),
                          HasSubstr(std::string(20, ' ') + "at"), HasSubstr("keys:aB?")));
    }
}

TEST_F(SamFirmware, ScrollsAtTheBottomOfTheWindow) {
    add_probe("auto", "sam_console");
    const std::string screen = output({"expect 400 keys:", "type s", "wait 100", "screen"});
    // As on the original, the last CR takes effect only when something follows it.
    EXPECT_THAT(screen, AllOf(ContainsRegex("^ +at\nkeys:"), Not(HasSubstr("colour"))));
}

TEST_F(SamFirmware, ServesDosHooksWithNoDosOnTheDisk) {
    add_probe("auto", "sam_hooks");
    disk.add_bytes("data", counting_bytes(5000));
    // The file's ends, error 107, then the first directory entry.
    EXPECT_EQ(output({"expect 500 DONE", "peek 0x9000 9", "peek 0x9200 5"}),
              "00 01 02 03 E3 E4 E5 E6 6B\n13 61 75 74 6F\n");
}

TEST_F(SamFirmware, ServesByteBlockAndSectorHooksAndCallsFromOtherPages) {
    add_probe("auto", "sam_services");
    disk.add_bytes("data", counting_bytes(5000));
    // Bytes 1, 1002, 1001 and 9 of the file, the heap's growth, then the caller's LMPR.
    EXPECT_EQ(output({"wait 150", "expect 500 DONE", "peek 0x9000 7"}), "01 F9 F8 09 0A 00 05\n");
}

TEST_F(SamFirmware, IgnoresTheKeysThatBootADiskOnTheOriginal) {
    add_probe("state", "sam_state");
    EXPECT_THAT(run_headless({"--firmware", "builtin", disk.path()},
                             {"wait 200", "expect 1 Press a letter"}),
                Succeeds());
}

TEST_F(SamFirmware, ShowsAScreenWithItsPaletteAndLineChanges) {
    const std::array<std::size_t, 4> sizes{0x1B00, 0x3800, 0x6000, 0x6000};
    const Bytes palettes = counting_bytes(40);
    const Bytes line_changes{100, 0, 0x22, 0x22, 0xFF};
    for (std::size_t mode = 0; mode < sizes.size(); ++mode) {
        Bytes picture = counting_bytes(sizes[mode]);
        picture.insert(picture.end(), palettes.begin(), palettes.end());
        picture.insert(picture.end(), line_changes.begin(), line_changes.end());
        disk.add_bytes(fmt::format("mode{}", mode + 1), picture,
                       {"--type", "screen", "--mode", std::to_string(mode + 1)});
        EXPECT_EQ(menu_output({fmt::format("type {:c}", 'a' + mode), "wait 200", "press F9",
                               fmt::format("peek 0x8000 {}", sizes[mode]), "peek 0x55D8 45",
                               "peek 0x5A40 1", "press SPACE", "expect 300 Press a letter"}),
                  as_peeked(counting_bytes(sizes[mode])) +
                      as_peeked(ByteView(picture).subspan(sizes[mode])) +
                      fmt::format("{:02}\n", mode));
    }
}

TEST_F(SamFirmware, NoticesThatTheDiskHasBeenChanged) {
    disk.add_bytes("old", endless_loop, code_at(0x8000));
    TestDisk other("sam");
    other.add_bytes("new", endless_loop, code_at(0x8000));
    menu_output({"insert drive1 " + other.path(), "type a", "expect 300 has been changed",
                 "expect 1 A new"});
}

TEST_F(SamFirmware, GivesProgramsWhatTheOriginalRomAndSamdosDo) {
    SKIP_WITHOUT_ROMS();
    const auto dos = real_software("samdos2.sbt");
    if (!dos) {
        GTEST_SKIP() << "WIREWRAP_SOFTWARE does not hold samdos2.sbt";
    }
    const std::vector<std::pair<std::string, Words>> probes{
        {"sam_state", {"expect 900 DONE", "peek 0x9000 11"}},
        {"sam_hooks", {"expect 900 DONE", "peek 0x9000 9", "peek 0x9200 512"}},
        {"sam_console", {"expect 900 keys:", "type aB?", "wait 5", "screen"}}};
    for (const auto& [probe, commands] : probes) {
        SCOPED_TRACE(probe);
        TestDisk with_dos("sam");
        with_dos.add_file("samdos2", *dos, {"--raw"});
        with_dos.add_file("auto", firmware_probe(probe), joined({{"--raw"}, code_at(0x8000)}));
        with_dos.add_bytes("data", counting_bytes(5000));
        const Outcome original = run_headless(on_original_roms({with_dos.path()}), commands);
        ASSERT_THAT(original, Succeeds());
        EXPECT_EQ(run_headless({"--firmware", "builtin", with_dos.path()}, commands).out,
                  original.out);
    }
}

} // namespace
} // namespace wirewrap::test
