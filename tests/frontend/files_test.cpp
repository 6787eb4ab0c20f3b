// Binaries, Intel HEX, cartridges, SAM listings and tapes of many programs, as a user opens them.

#include "components/core/byte_io.hpp"
#include "components/host/child_process.hpp"
#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/media/hard_disk/hdf.hpp"
#include "components/media/midi/midi_file.hpp"
#include "components/media/program/intel_hex.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/recording.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "support/either_firmware.hpp"
#include "support/sam_lines.hpp"
#include "support/sample_media.hpp"

#include <sstream>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

/// ld a,VALUE; ld (9000h),a; jr $
Bytes code_storing(u8 value) {
    return {0x3E, value, 0x32, 0x00, 0x90, 0x18, 0xFE};
}

class Binaries : public testing::Test {
protected:
    std::string hex_file(const Program& program) const {
        return folder.write("a.hex", encode_intel_hex(program));
    }

    const ScratchFolder folder;
    const std::string binary = folder.write("a.bin", code_storing(0x42));
    const std::vector<std::string> look{"wait 2", "peek 0x9000 1"};
};

TEST_F(Binaries, RunWhereTheMachineSaysAndNeedAMachine) {
    for (const char* machine : {"bare", "vz300", "sam"})
        EXPECT_EQ(run_headless({"-m", machine, binary}, look).out, "42\n") << machine;
    EXPECT_THAT(run_headless({binary}, {}), FailsWith(2, "choose one with -m"));
    EXPECT_THAT(
        run_headless(
            {"-m", source_path("docs/tutorial/step3.toml"), "--rom", "rom=" + binary, binary}, {}),
        FailsWith(2, "give its config an [opens.binary]"));
}

TEST_F(Binaries, IntelHexStartsAtItsEntryOrElseItsLowestAddress) {
    Program program{.blocks = {{0x8100, code_storing(1)}, {0xA000, code_storing(2)}}};
    EXPECT_EQ(run_headless({"-m", "bare", hex_file(program)}, look).out, "01\n");
    program.entry = 0xA000;
    for (const char* machine : {"bare", "vz200", "sam"})
        EXPECT_EQ(
            run_headless({"-m", machine}, {"open " + hex_file(program), look[0], look[1]}).out,
            "02\n")
            << machine;
    EXPECT_THAT(run_headless({"-m", "bare", hex_file({.blocks = {{0, {1}}}})}, {}),
                FailsWith(2, "give it to --rom"));
}

TEST_F(Binaries, ARomMayBeIntelHexForAnyAddress) {
    for (const u32 base : {0x0000, 0xF800}) {
        const std::string rom =
            hex_file({.blocks = {{base, code_storing(7)}, {base + 0x100, {0x55}}}});
        EXPECT_EQ(
            run_headless({"-m", "bare", "--rom", "rom=" + rom}, {look[0], look[1], "peek 0xFF 2"})
                .out,
            "07\nFF 55\n");
    }
    const std::string too_wide = hex_file({.blocks = {{0, {1}}, {0x800, {1}}}});
    EXPECT_THAT(run_headless({"-m", "bare", "--rom", "rom=" + too_wide}, {}),
                FailsWith(2, "from 0000 to 0800"));
}

TEST_F(Binaries, LoadCopiesBytesToAnyPlaceThatHoldsThem) {
    EXPECT_EQ(run_headless({"-m", "bare"}, {"load 0xFFF9 " + binary, "peek 0xFFF9 2",
                                            "load vram:0x700 " + binary, "peek 0x4701 1"})
                  .out,
              "3E 42\n42\n");
    EXPECT_THAT(run_headless({"-m", "bare"}, {"load 0xFFFA " + binary}),
                FailsWith(2, "past address"));
    EXPECT_THAT(run_headless({"-m", "bare"}, {"load 0x5FFE " + binary}),
                FailsWith(2, "no RAM at 0x6000"));
}

TEST_F(Binaries, ACartridgeGoesInTheSocketThatTheRecipeNames) {
    const std::string machine = folder.write(
        "own.toml", "format = 1\nextends = \"bare\"\n[opens.cartridge]\nsocket = \"rom\"\n");
    const Bytes zip = make_archive(ArchiveKind::zip, {{"game.rom", code_storing(9)}});
    for (const std::string& file :
         {folder.write("a.rom", code_storing(9)), folder.write("a.zip", zip)})
        EXPECT_EQ(run_headless({"-m", machine, file}, look).out, "09\n") << file;
}

TEST(OpenedFiles, AnyTapeGoesInAMachineThatAsksForThatKind) {
    const ScratchFolder folder;
    const std::string machine = folder.write("own.toml", R"(format = 1
extends = "bare"
parts.deck = { type = "tape_deck", cpu = "cpu" }
opens.tape = { slots = ["deck"], steps = ["insert"] })");
    const std::string tape = folder.write("a.tap", tap_block(0xFF, Bytes(3)));
    EXPECT_THAT(run_headless({"-m", machine, tape}, {"media"}).out, HasSubstr("deck: " + tape));
}

TEST(OpenedFiles, ASongChoosesAMachineWithMidi) {
    const ScratchFolder folder;
    const midi::TimedMessage note[] = {{0, {0x90, 60, 100}}};
    const std::string song = folder.write("song.mid", midi::encode_file(note));
    EXPECT_THAT(run_headless({song}, {"status"}).out, HasSubstr(R"("machine": "sam")"));
    EXPECT_THAT(run_headless({"-m", "vz300", song}, {}), FailsWith(2, "use it with sam"));
}

TEST(OpenedFiles, ANameThatEndsInGzIsGzipped) {
    const ScratchFolder folder;
    ASSERT_THAT(run_headless({"-m", "sam"}, {"new drive1 " + folder / "a.sad.gz",
                                             "save-as drive1 " + folder / "b.dsk.gz"}),
                Succeeds());
    EXPECT_TRUE(has_signature(gunzip(read_file(folder / "a.sad.gz")), "Aley's disk backup"));
    EXPECT_EQ(gunzip(read_file(folder / "b.dsk.gz")).size(), 819'200U);
}

TEST(OpenedFiles, AStateOpensFromInsideAnArchive) {
    const ScratchFolder folder;
    ASSERT_THAT(run_headless({"-m", "bare"}, {"poke 0x9000 77", "save-state " + folder / "a.wws"}),
                Succeeds());
    const std::string zip = folder.write(
        "a.zip", make_archive(ArchiveKind::zip, {{"in/a.wws", read_file(folder / "a.wws")}}));
    EXPECT_EQ(run_headless({zip}, {"peek 0x9000 1"}).out, "4D\n");
    EXPECT_EQ(
        run_headless({"-m", "bare"}, {"load-state " + zip + "/in/a.wws", "peek 0x9000 1"}).out,
        "4D\n");
}

TEST(OpenedFiles, M4aIsReadThroughFfmpeg) {
    const ScratchFolder folder;
    const std::string wav =
        folder.write("a.wav", tape_to_wav(cas_to_tape(program_to_cas(sample_code_program(20)))));
    ASSERT_TRUE(ChildProcess("ffmpeg", {"-nostdin", "-i", wav, folder / "a.m4a"}).finish());
    EXPECT_THAT(run({"image", "list", folder / "a.m4a"}).out, HasSubstr("20  load 0x8000"));
}

TEST(OpenedFiles, ARawCardGoesInTheHardDiskSlotAndConvertsEitherWay) {
    const ScratchFolder folder;
    const Bytes sectors = random_bytes(64 * hdf::sector_size);
    const std::string card = folder.write("card.img", sectors);
    const Outcome outcome = run_headless(
        {card}, {"media", "save-state " + folder / "a.wws", "save-as hdd1 " + folder / "b.hdf",
                 "save-as hdd1 " + folder / "c.img", "load-state " + folder / "a.wws"});
    ASSERT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.out, HasSubstr("hdd1: " + card));
    EXPECT_EQ(read_file(folder / "b.hdf"), joined({hdf::Header(64).bytes(), sectors}));
    EXPECT_EQ(read_file(folder / "c.img"), sectors);
}

TEST(OpenedFiles, ARawCardIsWrittenInPlaceAndACardSaysThatItIsOne) {
    const ScratchFolder folder;
    const std::string machine = folder.write("own.toml", R"(format = 1
extends = "bare"
parts.hdd1 = { type = "ata_disk", card = true, megabytes = 1 }
ports.10-17 = "hdd1")");
    const std::string code =
        folder.write("a.bin",
                     Bytes{0x3E, 1,    0xD3, 0x11, 0x3E, 0xEF, 0xD3, 0x17, // eight bits at a time
                           0x3E, 0xEC, 0xD3, 0x17, 0x21, 0x00, 0x90, 0x01,
                           0x10, 0,    0xED, 0xB2, 0xED, 0xB2, // identify
                           0x3E, 0x30, 0xD3, 0x17, 0x21, 0x00, 0x90, 0xED,
                           0xB3, 0xED, 0xB3, 0x76}); // write that
    const std::string card = folder.write("card.img", Bytes(4 * hdf::sector_size));
    for (const std::string& mount : {"insert hdd1 " + card, "new hdd1 " + folder / "new.hdf"})
        EXPECT_EQ(
            run_headless({"-m", machine}, {mount, "load 0x8000 " + code, "set-register pc 0x8000",
                                           "wait 3", "peek 0x9000 2"})
                .out,
            "8A 84\n");
    EXPECT_EQ(read_file(card).size(), 4 * hdf::sector_size);
    EXPECT_EQ(word_at(read_file(card), 0), 0x848A);
}

TEST(OpenedFiles, InfoGivesAHardDisksWholeSize) {
    const ScratchFolder folder;
    const hdf::Header header(65'536);
    const std::string path = folder.write("a.hdf", header.bytes());
    std::filesystem::resize_file(path, header.file_size());
    EXPECT_THAT(run({"image", "info", path}).out, HasSubstr("33554966 bytes"));
}

class ManyPrograms : public EitherFirmware {};

ON_EITHER_FIRMWARE(ManyPrograms);

TEST_P(ManyPrograms, AreListedAndTheTapeWindsToOne) {
    Bytes cas;
    for (const std::string name : {"ONE", "TWO", "SIX"})
        append_bytes(cas, program_to_cas(decode_vz_listing(as_bytes("1 ?\"I AM " + name), name)));
    const std::vector<std::string> start{"wait 150",
                                         "insert tape " + folder.write("side.cas", cas)};
    const Outcome outcome = play({"-m", "vz300"}, {start[0], start[1], "tape list", "tape wind six",
                                                   "type CRUN\\n", "expect 300 I AM SIX",
                                                   "tape wind 2", "tape position", "tape wind 4"});
    EXPECT_THAT(outcome.out,
                HasSubstr("  2  TWO              basic        17  load 0x7AE9  at 0:04\n"));
    EXPECT_THAT(outcome.out, HasSubstr("\n4.4 of"));
    EXPECT_THAT(outcome, FailsWith(2, "the tape has no file '4'"));
}

constexpr std::string_view sam_answer = "10 tell 6\n"
                                        "20 DEF FN f(x)=x*7\n"
                                        "30 DEF PROC tell n\n"
                                        "40 IF n>5.5\n"
                                        "50 PRINT \"answer \";FN f(n)\n"
                                        "60 END IF\n"
                                        "70 END PROC\n";

class SamListings : public EitherFirmware {};

ON_EITHER_FIRMWARE(SamListings);

TEST_P(SamListings, ChooseTheSamAndRun) {
    EXPECT_THAT(play({folder.write("a.bas", sam_answer)}, {"expect 50 answer 42"}), Succeeds());
}

TEST_P(SamListings, MayBeLargerThanTheAddressSpace) {
    std::string text = "1 GO TO 9000\n9000 PRINT \"far \";6*7\n";
    for (int line = 2; line < 47; ++line)
        text += fmt::format("{} REM {}\n", line, std::string(1000, 'x'));
    EXPECT_THAT(play({"-m", "sam", folder.write("a.txt", text)}, {"expect 100 far 42"}),
                Succeeds());
}

TEST_P(SamListings, AreSavedFromMemoryAcrossItsPages) {
    std::string text;
    for (int line = 1; line < 40; ++line)
        text += fmt::format("{} REM {}\n", line, std::string(1000, 'x'));
    text += "9000 PRINT \"far \";6*7\n";
    EXPECT_THAT(play({"-m", "sam", folder.write("a.txt", text)},
                     {"expect 100 far 42", "save-program " + folder / "b.bas"}),
                Succeeds());
    EXPECT_EQ(as_text(read_file(folder / "b.bas", limits::megabyte)), text);
    EXPECT_THAT(play({"-m", "sam"}, {"wait 200", "save-program " + folder / "b.bas"}),
                FailsWith(2, "no BASIC program"));
}

TEST(SamListingOnDisk, IsAddedListedAndExtractedAsText) {
    const ScratchFolder folder;
    const std::string disk = folder / "a.mgt";
    ASSERT_THAT(run({"image", "new", disk}), Succeeds());
    ASSERT_THAT(run({"image", "add", disk, folder.write("auto.bas", sam_answer)}), Succeeds());
    EXPECT_THAT(run({"image", "list", disk}).out, testing::ContainsRegex("auto +basic .* line 10"));
    EXPECT_EQ(run({"image", "list", disk, "auto"}).out, sam_answer);

    ASSERT_THAT(run({"image", "extract", disk, "--text", "--to", folder / "out"}), Succeeds());
    EXPECT_EQ(read_text_file(folder / "out/auto.bas"), sam_answer);
    ASSERT_THAT(run({"image", "extract", disk, "--to", folder / "out"}), Succeeds());
    ASSERT_THAT(run({"image", "convert", folder / "out/auto.basic", folder / "a.tap"}), Succeeds());
    EXPECT_EQ(run({"image", "list", folder / "a.tap", "auto"}).out, sam_answer);
}

TEST(SamListingOnTheOriginal, LoadsFromTheTapeThatIsMadeOfIt) {
    SKIP_WITHOUT_ROMS();
    const ScratchFolder folder;
    EXPECT_THAT(run_headless(on_original_roms({"-m", "sam"}),
                             {"wait 200", "press RETURN",
                              "insert tape " + folder.write("a.bas", sam_answer), "press F7",
                              "expect 1500 0 OK", "type RUN\\n", "expect 50 answer 42"}),
                Succeeds());
}

TEST(SamListingOnTheOriginal, TheRecordedLinesAreWhatItStores) {
    SKIP_WITHOUT_ROMS();
    std::vector<std::string> commands{"wait 200", "press RETURN"};
    for (const auto& [typed, stored] : sam_lines)
        commands.insert(commands.end(),
                        {fmt::format("type 1 {}\\n", typed), "wait 20", "peek 0x5CD7 200"});
    std::istringstream dumps(run_headless(on_original_roms({"-m", "sam"}), commands).out);
    for (const auto& [typed, stored] : sam_lines) {
        Bytes bytes(200);
        for (unsigned value = 0; u8 & byte : bytes)
            byte = dumps >> std::hex >> value ? low_byte(value) : 1;
        EXPECT_EQ(spell_sam_line(ByteView(bytes).subspan(2, std::min(bytes[0] - 1U, 190U))),
                  stored);
    }
}

TEST(RealRecordings, ThoseThatHoldTheirDataLoad) {
    SKIP_WITHOUT_ROMS();
    for (const auto& [part, name] :
         {std::pair{"1", "SLOT 1"}, {"2.fix", "SLOT 2"}, {"6", "ROULETTE 2"}}) {
        const auto wav = real_software(fmt::format("VZ200 DEMO 1-2-3.{}.wav", part));
        if (!wav)
            GTEST_SKIP()
                << "WIREWRAP_SOFTWARE holds no recordings of the VZ200's demonstration tape";
        const Outcome outcome = run_headless(
            on_original_roms({"-m", "vz300"}),
            {"wait 150", "insert tape " + wav->string(), "type CLOAD\\n", "wait 2700", "screen"});
        EXPECT_THAT(outcome.out, HasSubstr(fmt::format("LOADING  T: {}\nREADY", name)));
    }
}

} // namespace
} // namespace wirewrap::test
