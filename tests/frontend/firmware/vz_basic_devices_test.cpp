// The VZ BASIC's tape, printer and speaker, and its services to machine code and to the DOS.
#include "frontend/firmware/vz_basic_rig.hpp"

#include <algorithm>

namespace wirewrap::test {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

std::string text_of_file(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

/// The BASIC under test writes each tape, and the built-in one reads it; then the reverse.
class VzBasicTape : public OnEitherBasic {
protected:
    std::string recorded(const std::string& listing, WhichBasic writer) {
        std::string tape = folder / fmt::format("tape{}.wav", ++tapes_);
        running(listing, {"tape record " + tape, "expect 2000 READY", "wait 20", "eject tape"},
                writer);
        return tape;
    }

    static std::vector<std::pair<WhichBasic, WhichBasic>> writers_and_readers() {
        if (GetParam() == WhichBasic::builtin) {
            return {{WhichBasic::builtin, WhichBasic::builtin}};
        }
        return {{WhichBasic::original, WhichBasic::builtin},
                {WhichBasic::builtin, WhichBasic::original}};
    }

    /// It saves itself, unless a test has poked 7 at 32504.
    static constexpr const char* saver = "10 IF PEEK(32504)=7 THEN PRINT \"HELLO\":END\n"
                                         "20 FOR I=1 TO 200:NEXT:CSAVE \"GREET\"";

private:
    int tapes_ = 0;
};

INSTANTIATE_TEST_SUITE_P(Rom, VzBasicTape,
                         testing::Values(WhichBasic::builtin, WhichBasic::original), basic_name);

TEST_P(VzBasicTape, CrunRunsWhatCsaveWrote) {
    for (const auto& [writer, reader] : writers_and_readers()) {
        EXPECT_EQ(
            at_prompt({"insert tape " + recorded(saver, writer), "poke 32504 7", "type CRUN\n",
                       "expect 1000 LOADING  T: GREET", "expect 100 HELLO", "wait 10", "screen"},
                      reader),
            "HELLO|READY");
    }
}

TEST_P(VzBasicTape, CloadAndVerifyAgree) {
    for (const auto& [writer, reader] : writers_and_readers()) {
        const std::string insert = "insert tape " + recorded(saver, writer);
        at_prompt({insert, "type VERIFY\\n", "expect 1000 VERIFY ERROR", "wait 100", "eject tape",
                   insert, "type CLS:CLOAD\"GR\"\\n", "expect 1000 READY", "wait 100", "eject tape",
                   insert, "type VERIFY\\n", "expect 1000 VERIFY OK"},
                  reader);
    }
}

TEST_P(VzBasicTape, PassesOverAnotherNameUntilBreak) {
    EXPECT_THAT(
        at_prompt({"insert tape " + recorded(saver, WhichBasic::builtin), "type CLOAD\"OTHER\"\\n",
                   "expect 1000 FOUND", "wait 100", "press CTRL+- 5", "wait 20", "screen"}),
        EndsWith("FOUND    T: GREET|BREAK|READY"));
}

TEST_P(VzBasicTape, ReadsADataFile) {
    for (const auto& [writer, reader] : writers_and_readers()) {
        const std::string tape =
            recorded("10 FOR I=1 TO 200:NEXT:PRINT#\"D\",1.5,\"AB\";-2,7", writer);
        EXPECT_THAT(running("10 INPUT#\"D\",A,B$,C:PRINT A;B$;C",
                            {"insert tape " + tape, "expect 1000 READY", "screen"}, reader),
                    EndsWith("FOUND    D: D| 1.5 AB-2  7|READY"));
    }
}

/// A binary file that puts "OK" on the screen, as the bytes of a tape.
std::string binary_tape(int checksum_error) {
    using namespace std::string_literals;
    const std::string body = "\x00\x90\x08\x90" // from 9000h, up to 9008h
                             "\x21\x4F\x4B"     // ld hl,"KO"
                             "\x22\x00\x70"     // ld (7000h),hl
                             "\x18\xFE"s;       // jr $
    int sum = checksum_error;
    for (const char byte : body) {
        sum += static_cast<u8>(byte);
    }
    return std::string(255, '\x80') + "\xFE\xFE\xFE\xFE\xFE\xF1" + "CODE\0"s + body +
           static_cast<char>(sum) + static_cast<char>(sum >> 8) + std::string(20, '\0');
}

TEST_P(VzBasicTape, StartsABinaryFileOnlyIfItsSumIsRight) {
    const auto loading = [&](char checksum_error) {
        const std::string tape = folder.write("code.cas", binary_tape(checksum_error));
        return at_prompt({"insert tape " + tape, "type CLOAD\\n", "wait 300", "screen"});
    };
    EXPECT_THAT(loading(0), AllOf(StartsWith("OK"), HasSubstr("LOADING  B: CODE")));
    EXPECT_THAT(loading(1), EndsWith("LOADING ERROR|WAITING"));
}

class VzBasicPrinter : public OnEitherBasic {
protected:
    std::string paper_after(const std::string& statements) {
        const std::string paper = folder / fmt::format("paper{}.txt", ++sheets_);
        const std::string listing =
            folder.write("print.bas", "1 CLS:FOR I=1 TO 200:NEXT\n" + statements);
        EXPECT_THAT(
            run_headless(joined({vz300_with(GetParam()), {"--with", "vz-printer", listing}}),
                         {"link printer to " + paper, "expect 2000 READY"}),
            Succeeds());
        return text_of_file(paper);
    }

private:
    int sheets_ = 0;
};

INSTANTIATE_TEST_SUITE_P(Rom, VzBasicPrinter,
                         testing::Values(WhichBasic::builtin, WhichBasic::original), basic_name);

TEST_P(VzBasicPrinter, PrintsTextBlocksAndListings) {
    EXPECT_EQ(paper_after("2 LPRINT \"A\";1,2;TAB(22)CHR$(129):LLIST 2"),
              "A 1              2    \x08\x80\x80\x80\xB8\xB8\xB8\x0F\r\n"
              "2 LPRINT \"A\";1,2;TAB(22)CHR$(129):LLIST 2\r\n");
}

TEST_P(VzBasicPrinter, CopiesTheTextScreen) {
    std::string expected = "HI" + std::string(30, ' ') + "\r\n";
    for (int row = 1; row < 16; ++row) {
        expected += std::string(32, ' ') + "\r\n";
    }
    EXPECT_EQ(paper_after("2 PRINT \"HI\":COPY"), expected);
}

TEST_P(VzBasicPrinter, CopiesTheGraphicsScreenAsDots) {
    const std::string paper =
        paper_after("2 MODE(1):COLOR 2:SET(0,0):COLOR 3:SET(1,1):COLOR 4:SET(2,2):COPY");
    EXPECT_THAT(paper, StartsWith("\x08\x85\x82\x85\x90\xA8\x90\xC0\xC0\xC0\x80"));
    EXPECT_EQ(std::ranges::count(paper, '\n'), 28);
}

ON_EITHER_BASIC(VzBasicServices);

TEST_P(VzBasicServices, EntryPointsKeepTheirContracts) {
    const std::string header = std::string("VZF0") + std::string(17, '\0') + "\xF1" + '\0' + "\x90";
    const std::string program =
        folder.write("calls.vz", header + text_of_file(firmware_probe("vz_basic_calls")));
    const Outcome outcome = run_headless(joined({vz300_with(GetParam()), {program}}),
                                         {"wait 40", "type HI\\nK", "wait 10", "screen"});
    EXPECT_EQ(joined_rows(outcome.out), "ABAB\"C|Z1234|00042 7.5 3|4321|?HI|HI|K|READY");
}

TEST_P(VzBasicServices, UsrPassesAndReturnsANumber) {
    // call 0A7Fh; add hl,hl; jp 0A9Ah
    EXPECT_EQ(printed_by("10 FOR I=0 TO 6:READ B:POKE -28672+I,B:NEXT\n"
                         "20 DATA 205,127,10,41,195,154,10\n"
                         "30 POKE 30862,0:POKE 30863,144:PRINT USR(21.5)"),
              " 42");
}

TEST_P(VzBasicServices, OutAndInpReachThePorts) {
    const std::string listing =
        folder.write("ports.bas", "5 POKE 30898,160:CLEAR 50:REM MOVES THE STACK OUT OF THE BANKS\n"
                                  "10 CLS:FOR B=1 TO 3:OUT 127,B:POKE -16000,B*2:NEXT\n"
                                  "20 OUT 127,2:A=PEEK(-16000):OUT 127,1:PRINT A;INP(200)");
    const Outcome outcome =
        run_headless(joined({vz300_with(GetParam()), {"--with", "vz-64k", listing}}),
                     {"expect 100 READY", "screen"});
    EXPECT_EQ(joined_rows(outcome.out), " 4  255|READY");
}

/// Emulated time, which is the same on every host. The fields were counted on the original.
TEST_P(VzBasicServices, KeepsTheOriginalPace) {
    const auto fields_for = [&](const std::string& listing) {
        const std::string status = running(listing, {"status", "expect 3000 READY", "status"});
        const auto frames_at = [&](std::size_t place) {
            return std::stoi(status.substr(status.find(':', place) + 1));
        };
        return frames_at(status.rfind("\"frames\"")) - frames_at(status.find("\"frames\""));
    };
    const std::vector<std::pair<std::string, double>> programs{
        {"10 FOR I=1 TO 2000:NEXT", 147},
        {"10 FOR I=1 TO 200:POKE 28672+I,RND(255):IF PEEK(28672+I/2)>99 THEN N=N+1.5\n20 NEXT",
         305},
        {"10 FOR I=1 TO 60:A$=MID$(STR$(I)+\"ABC\",2,4):PRINT@99,A$;I:NEXT", 234},
        {"10 MODE(1):FOR I=1 TO 60:SET(64+30*SIN(I),32+SQR(I)*COS(I)):NEXT", 294},
        {"10 FOR I=0 TO 9:SOUND I*3,1:NEXT", 103},
        {"10 SOUND 0,2;0,7;0,8;0,9", 163}};
    for (const auto& [listing, fields] : programs) {
        EXPECT_NEAR(fields_for(listing), fields, fields / 10) << listing;
    }
}

TEST(VzBasicBesideTheOriginalDos, SavesAndRunsAProgramThatKeepsADataFile) {
    SKIP_WITHOUT_ROMS();
    TestDisk disk("vz");
    disk.add_listing("DATA", "10 OPEN\"D\",1:PR#\"D\",-2.5,\"AB\":CLOSE\"D\"\n"
                             "20 OPEN\"D\",0:IN#\"D\",A,A$:CLOSE\"D\":PRINT A;A$:ERA\"NONE\"");
    const Outcome outcome = run_headless(
        on_original_roms({"-m", "vz300", "--with", "vz-disk", "--rom",
                          "rom=" + build_path("firmware/vz-basic.rom").string()}),
        {"insert drive1 " + disk.path(), "expect 300 READY", "wait 10", "type CLS:LOAD\"DATA\"\\n",
         "expect 3000 READY", "wait 10", "type CLS:SAVE\"COPY\"\\n", "expect 3000 READY", "wait 10",
         "type CLS:RUN\"COPY\"\\n", "expect 3000 READY", "screen"});
    EXPECT_EQ(joined_rows(outcome.out), "-2.5 AB|?FILE NOT FOUND IN 20|READY");
}

} // namespace
} // namespace wirewrap::test
