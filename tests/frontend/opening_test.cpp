#include "components/host/files.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "support/either_firmware.hpp"
#include "support/sample_media.hpp"

#include <fmt/core.h>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr std::string_view answer_listing = "10 print \"answer\";6*7\n";

/// Machine code that stores the USR vector's high byte at 7200, and returns.
Bytes code_file(u16 start, std::size_t size = 7) {
    Bytes code{0x3A, 0x8F, 0x78, 0x32, 0x00, 0x72, 0xC9};
    code.resize(size);
    return encode_vz_program({"CODE", VzProgram::Type::machine_code, start, code});
}

class Opening : public EitherFirmware {
protected:
    std::string listing = folder.write("answer.txt", answer_listing);
    VzProgram answer = decode_vz_listing(as_bytes(answer_listing), "ANSWER");
};

ON_EITHER_FIRMWARE(Opening);

TEST_P(Opening, RunsBasicFromAListingAProgramAnArchiveOrATape) {
    const Bytes program = encode_vz_program(answer);
    for (const std::string& file :
         {listing, folder.write("misnamed.DSK", program),
          folder.write("a.7z", make_archive(ArchiveKind::seven_zip, {{"a.vz", program}})),
          folder.write("a.cvz", program_to_cas(answer))}) {
        const Outcome outcome = play({file}, {"expect 400 ANSWER 42"});
        EXPECT_THAT(outcome, Succeeds()) << file;
        EXPECT_THAT(outcome.log, HasSubstr("using vz300, and adding vz-64k"));
    }
}

TEST_P(Opening, RelinksBasicAndKeepsWhatFollowsIt) {
    VzProgram moved = decode_vz_listing(as_bytes("10 GOTO 30\n20 END\n30 PRINT 6*7\n"), "MOVED");
    moved.start = 0x88FC;
    moved.data.insert(moved.data.end(), {0xAB, 0xCD});
    const Outcome outcome =
        play({folder.write("moved.vz", encode_vz_program(moved))},
             {"expect 50 42", fmt::format("peek {} 2", moved.end() - 2), "peek 0x78F9 2"});
    EXPECT_EQ(outcome.out, fmt::format("AB CD\n{:02X} 89\n", low_byte(moved.end()))) << outcome;
}

TEST_P(Opening, StartsMachineCodeThatCanReturnToBasic) {
    const Outcome outcome =
        play({"-m", "vz200", folder.write("code.vz", code_file(0x8000))},
             {"status", "wait 10", "peek 0x7200 1", "type PRINT 6*7\\n", "expect 50 42"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.out, HasSubstr("\"pc\": 32768"));
    EXPECT_THAT(outcome.out, HasSubstr("\n80\n"));
    EXPECT_THAT(outcome.log, Not(HasSubstr("adding")));
}

TEST_P(Opening, KeysAreNotEchoedOverMachineCode) {
    const Bytes spin =
        encode_vz_program({"SPIN", VzProgram::Type::machine_code, 0x8000, {0x18, 0xFE}});
    const Outcome outcome = play({folder.write("spin.vz", spin)}, {"type QQQ", "screen"});
    EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("READY"), Not(HasSubstr("Q"))));
}

TEST_P(Opening, AProgramsBytesWinOverTheLoadersPointers) {
    const Bytes file =
        encode_vz_program({"LOW", VzProgram::Type::machine_code, 0x788C, {1, 2, 3, 4}});
    EXPECT_EQ(play({folder.write("low.vz", file)}, {"peek 0x788C 4"}).out, "01 02 03 04\n");
}

TEST_P(Opening, AProgramAtTheTopOfMemoryIsNotOverwrittenByTheStack) {
    Bytes code(0x1000, 0xAA);
    std::ranges::copy(Bytes{0xFB, 0x18, 0xFE}, code.begin());
    const Bytes file = encode_vz_program({"TOP", VzProgram::Type::machine_code, 0xF000, code});
    const Outcome outcome = play({folder.write("top.vz", file)}, {"wait 5", "peek 0xFF00 256"});
    EXPECT_EQ(std::ranges::count(outcome.out, 'A'), 512) << outcome;
}

TEST_P(Opening, PutsDisksInBothDrivesBeforeAProgramStarts) {
    const Bytes blank = encode_disk(blank_vz_disk(), DiskFormat::vz);
    const Outcome outcome = play(
        {"-m", "vz200", listing, folder.write("one.dsk", blank), folder.write("two.dvz", blank)},
        {"expect 50 ANSWER 42", "media"});
    EXPECT_THAT(outcome.out, testing::ContainsRegex("drive1: .*one.dsk.*drive2: .*two.dvz"));
    EXPECT_THAT(outcome.log, HasSubstr("adding vz-disk"));
}

TEST_P(Opening, ADiskOrAnAwaitedTapeGoesIntoTheRunningMachine) {
    const std::string disk = folder.write("a.dsk", encode_disk(blank_vz_disk(), DiskFormat::vz));
    const VzProgram first = decode_vz_listing(as_bytes("10 POKE 29184,77:CRUN\n"), "FIRST");
    const Outcome outcome =
        play({"--with", "vz-disk", folder.write("1.cas", program_to_cas(first))},
             {"wait 400", "open " + disk, "open " + folder.write("2.cas", program_to_cas(answer)),
              "expect 400 ANSWER 42", "peek 29184 1"});
    EXPECT_EQ(outcome.out, "4D\n") << outcome;
}

TEST_P(Opening, SavesTheProgramInMemory) {
    ASSERT_THAT(play({listing}, {"type 20 END\\n", "save-program " + folder / "out.bas",
                                 "save-program " + folder / "out.vz"}),
                Succeeds());
    EXPECT_EQ(read_text_file(folder / "out.bas"), "10 PRINT \"ANSWER\";6*7\n20 END\n");
    EXPECT_EQ(decode_vz_program(read_file(folder / "out.vz"), "").data,
              decode_vz_listing(read_file(folder / "out.bas"), "").data);
    EXPECT_THAT(play({"-m", "vz200"}, {"wait 50", "save-program " + folder / "none.vz"}),
                FailsWith(2, "no BASIC program"));
}

TEST_P(Opening, BootsASamDisk) {
    // The boot sector stores 2A in the unused top of the system page, and waits.
    Bytes boot_file{0x3E, 0x2A, 0x32, 0x00, 0x4F, 0x18, 0xFE};
    boot_file.resize(247);
    boot_file.insert(boot_file.end(), {'B', 'O', 'O', 'T'});
    const Outcome outcome =
        play({folder.write("boot.sbt", boot_file)}, {"wait 200", "peek 0x4F00 1"});
    EXPECT_EQ(outcome.out, "2A\n") << outcome;
    EXPECT_THAT(outcome.log, HasSubstr("using sam"));
}

class OpeningChoice : public testing::Test {
protected:
    std::string addons_for(const char* machine, u16 start, std::size_t size) {
        const std::string out =
            run_headless({"-m", machine, folder.write("p.vz", code_file(start, size))}, {"status"})
                .out;
        const std::size_t first = out.find('[');
        return out.substr(first, out.find(']') - first + 1);
    }

    std::string disk_with_no_dos() {
        const auto files = open_file_system(blank_sam_disk());
        files->add({"auto", {0x3E, 0x2A, 0x32, 0x00, 0x90, 0x18, 0xFE}, "code", 0x8000, 0x8000});
        return folder.write("plain.mgt", encode_disk(files->disk(), DiskFormat::mgt));
    }

    ScratchFolder folder;
};

TEST_F(OpeningChoice, AddsTheSmallestMemoryPackThatHoldsTheProgram) {
    EXPECT_EQ(addons_for("laser110", 0x8000, 100), R"(["laser200-16k"])");
    EXPECT_EQ(addons_for("vz200", 0x8000, 0xE00), "[]");
    EXPECT_EQ(addons_for("vz200", 0x8000, 0xFF0), R"(["vz200-16k"])") << "it reaches the stack";
    EXPECT_EQ(addons_for("laser310", 0xB000, 0x2000), R"(["vz300-16k"])");
    EXPECT_EQ(addons_for("vz200", 0xE000, 100), R"(["vz-64k"])");
}

TEST_F(OpeningChoice, AddsEnoughMemoryForTheDosAndTheFilesOnADisk) {
    const auto files = open_file_system(blank_vz_disk());
    const auto log_for = [&](const char* machine) {
        const std::string disk = folder.write("a.dsk", encode_disk(files->disk(), DiskFormat::vz));
        return run_headless({"-m", machine, disk}, {}).log;
    };
    EXPECT_THAT(log_for("vz200"), HasSubstr("adding vz-disk\n"));
    EXPECT_THAT(log_for("laser200"), HasSubstr("adding vz-disk and laser200-16k\n"));
    files->add({"BIG", Bytes(0x2000), "code", 0x8000});
    EXPECT_THAT(log_for("vz200"), HasSubstr("adding vz-disk and vz200-16k\n"));
}

TEST_F(OpeningChoice, RefusesWhatTheMachineCannotTake) {
    const std::string cartridge = folder.write("low.vz", code_file(0x6000));
    EXPECT_THAT(run_headless({cartridge}, {}), FailsWith(2, "needs RAM from 6000"));
    EXPECT_THAT(run_headless({"-m", "sam", cartridge}, {}), FailsWith(2, "sam cannot open"));
    EXPECT_THAT(run_headless({folder / "absent.vz"}, {}), FailsWith(2, "absent.vz"));
}

TEST_F(OpeningChoice, ListsAnArchivesMembersAndOpensTheOneNamed) {
    const std::string zip =
        folder.write("two.zip", make_archive(ArchiveKind::zip, {{"a.vz", code_file(0x8000)},
                                                                {"deep/b.vz", code_file(0x9000)}}));
    EXPECT_THAT(run_headless({zip}, {}), FailsWith(2, zip + "/a.vz\n  " + zip + "/deep/b.vz"));
    EXPECT_EQ(run_headless({zip + "/deep/b.vz"}, {"wait 1", "peek 0x7200 1"}).out, "90\n");
}

TEST_F(OpeningChoice, GoesBackToTheLatestMachineThatSuits) {
    const Outcome outcome =
        run_headless({"-m", "laser210"},
                     {"switch sam", "open " + folder.write("p.vz", code_file(0x8000)), "status"});
    EXPECT_THAT(outcome.out, HasSubstr(R"("machine": "laser210")"));
}

TEST_F(OpeningChoice, ADiskWithNoDosStartsThroughTheBuiltInFirmware) {
    const std::string disk = disk_with_no_dos();
    std::vector<std::string> arguments{disk};
    if (original_roms())
        arguments.push_back("--rom-dir=" + original_roms()->native());
    EXPECT_EQ(run_headless(arguments, {"wait 300", "peek 0x9000 1"}).out, "2A\n");
}

TEST_F(OpeningChoice, ADiskWithNoDosBootsWithTheUsersAndDoesNotChange) {
    SKIP_WITHOUT_ROMS();
    const auto dos = real_software("samdos2.sbt");
    if (!dos)
        GTEST_SKIP() << "WIREWRAP_SOFTWARE has no samdos2.sbt";
    folder.copy(*dos);
    const std::string disk = disk_with_no_dos();
    const Bytes before = read_file(disk);
    const Outcome outcome = run_headless(on_original_roms({"--rom-dir", folder.path(), disk}),
                                         {"wait 300", "peek 0x9000 1"});
    EXPECT_EQ(outcome.out, "2A\n") << outcome;
    EXPECT_EQ(read_file(disk), before);
}

TEST_F(OpeningChoice, FollowsAUsersRecipeAndPointsAtItsFaults) {
    const auto machine_with = [&](std::string_view opens) {
        return folder.write("own.toml", "format = 1\nextends = \"vz200\"\n" + std::string(opens));
    };
    const std::string own = machine_with(R"([opens.vz-code]
steps = ["load", "poke-word 0x7300, [start + 1] + end - start - 1"])");
    EXPECT_EQ(
        run_headless({"-m", own, folder.write("p.vz", code_file(0x8000))}, {"peek 0x7300 2"}).out,
        "95 78\n");

    for (const auto& [opens, fault] : std::map<std::string, std::string>{
             {"[opens.vz-code]\nsteps = [\"laod\"]",
              "own.toml:4:10: unknown step 'laod'; did you mean 'load'?"},
             {"[opens.vz-cdoe]", "did you mean 'vz-code'?"},
             {"[opens]\nstack = \"[0x78E8\"", "own.toml:4:9: a ']' is missing"},
             {"[opens]\nprompt = [\"load\"]", "no file yet"},
             {"[opens.vz-tape]\nsteps = [\"load\"]", "only a program can be loaded"},
             {"[opens.vz-code]\nsteps = [\"insert\"]", "needs 'slots'"}})
        EXPECT_THAT(run_headless({"-m", machine_with(opens)}, {}), FailsWith(2, fault));
}

} // namespace
} // namespace wirewrap::test
