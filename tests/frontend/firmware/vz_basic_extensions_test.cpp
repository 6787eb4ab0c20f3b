// What Extended BASICs, turbo loaders and compiled programs ask of the VZ's firmware.
// The expected values are those of the original ROMs, on which these tests run too.
#include "frontend/firmware/vz_basic_rig.hpp"

namespace wirewrap::test {
namespace {

class VzBasicExtensions : public OnEitherBasic {
protected:
    /// Where the routines here leave what they saw.
    static constexpr int results = 0x9100;
    enum Saved { saved_hl = results, saved_de = results + 2, saved_bc = results + 4 };

    static std::string hooked(int hook, const std::string& routine, const std::string& typed,
                              int first, int count) {
        return at_prompt({"poke 0x9000 " + routine, fmt::format("poke {} 0", results),
                          fmt::format("poke {} 0xC3 0x00 0x90", hook), "type " + typed + "\\n",
                          "wait 10", fmt::format("peek {} {}", first, count)});
    }

    /// HL, DE, BC and A at the hook's last call: `count` bytes of them, from `first`.
    static std::string registers_at(int hook, const std::string& typed, Saved first, int count) {
        return hooked(hook,
                      "0x22 0x00 0x91 "      // ld (9100h),hl
                      "0xED 0x53 0x02 0x91 " // ld (9102h),de
                      "0xED 0x43 0x04 0x91 " // ld (9104h),bc
                      "0x32 0x06 0x91 0xC9", // ld (9106h),a; ret
                      typed, first, count);
    }

    static std::string calls_of(int hook, const std::string& typed) {
        // push hl; ld hl,9100h; push af; inc (hl); pop af; pop hl; ret
        return hooked(hook, "0xE5 0x21 0x00 0x91 0xF5 0x34 0xF1 0xE1 0xC9", typed, results, 1);
    }

    static Words calling(const std::string& code) {
        return {"poke 0x9000 " + code, "poke 0x788E 0x00 0x90", "type A=USR(0)\\n"};
    }
};

INSTANTIATE_TEST_SUITE_P(Rom, VzBasicExtensions,
                         testing::Values(WhichBasic::builtin, WhichBasic::original), basic_name);

TEST_P(VzBasicExtensions, HooksFollowALineIntoTheProgram) {
    EXPECT_EQ(registers_at(0x79B2, "40 REM", saved_hl, 7), "E5 79 28 00 06 00 34");
    EXPECT_EQ(registers_at(0x79B5, "40 REM", saved_hl, 4), "F0 7A EF 7A");
    EXPECT_EQ(registers_at(0x79BB, "40 REM", saved_hl, 4), "F1 7A E8 7A");
    EXPECT_EQ(registers_at(0x79B8, "40 REM", saved_hl, 4), "E8 7A E8 7A");
}

TEST_P(VzBasicExtensions, HooksAreGivenThePlaceInTheText) {
    EXPECT_EQ(registers_at(0x79A9, "A=USR(1)", saved_hl, 2), "E8 79");
    EXPECT_EQ(registers_at(0x79C7, "RUN 5", saved_hl, 2), "E8 79");
    EXPECT_EQ(registers_at(0x79CA, "?1", saved_hl, 2), "E7 79");
    EXPECT_EQ(registers_at(0x79D3, "?TAB(3)", saved_hl, 4), "E9 79 03 00");
    EXPECT_EQ(registers_at(0x79D9, "MID$", saved_hl, 2), "E6 79");
    EXPECT_EQ(registers_at(0x79D6, "1 INPUT A\\nRUN", saved_hl, 2), "EF 7A");
    EXPECT_EQ(registers_at(0x79DC, "1 READ A:DATA 5\\nRUN", saved_hl, 2), "F1 7A");
    EXPECT_EQ(registers_at(0x79DF, "1 REM\\nLIST", saved_hl, 2), "EB 7A");
    EXPECT_EQ(registers_at(0x79DF, "1 REM\\nLIST", saved_bc, 2), "EF 7A");
}

TEST_P(VzBasicExtensions, TheErrorHookIsGivenTheCode) {
    EXPECT_EQ(registers_at(0x79A6, "A=1/0", saved_de, 5), "14 00 14 00 00");
}

TEST_P(VzBasicExtensions, PrintCallsItsHooksAsOftenAsTheOriginal) {
    EXPECT_EQ(calls_of(0x79CD, "?1;\"A\";2"), "02");
    EXPECT_EQ(calls_of(0x79D0, "?:?"), "03");
    EXPECT_EQ(calls_of(0x79BE, "?:?"), "02");
}

TEST_P(VzBasicExtensions, NamesItsKeywordsWhereAnExtensionPatchesItsCopy) {
    EXPECT_EQ(at_prompt({"peek 0x1BF7 2", "peek 0x2BAA 2", "peek 0x1A9A 2"}), "4F 16|50 16|C0 1B");
}

TEST_P(VzBasicExtensions, ATurboLoaderLeavesThroughTheLoadersExits) {
    EXPECT_EQ(at_prompt(joined({calling("0x3E 0xF1 0x32 0xD2 0x7A "       // the type
                                        "0x21 0x0E 0x90 0x22 0x1E 0x78 "  // the start, 900Eh
                                        "0xC3 0xC4 0x36 "                 // jp 36C4h
                                        "0x22 0x00 0x91 0xC3 0x19 0x1A"), // ld (9100h),hl; READY
                                {"wait 10", "peek 0x9100 2"}})),
              "0E 90");
    EXPECT_EQ(at_prompt(joined({calling("0xC3 0x11 0x37"), {"wait 20", "screen"}})),
              "READY|A=USR(0)||LOADING ERROR||||||||||||WAITING");
}

TEST_P(VzBasicExtensions, AProgramReadsATapeWithTheLoadersParts) {
    using namespace std::string_literals;
    const std::string tape =
        folder.write("parts.cas", std::string(255, '\x80') + "\xFE\xFE\xFE\xFE\xFE\xF1" + "AB\0"s +
                                      "\x00\x95\x03\x95\x07\x08\x09"s + std::string(20, '\0'));
    const Words start = calling("0xF3 0xAF 0x32 0x9D 0x7A 0xCD 0xB1 0x35 "  // di; any name
                                "0x21 0x42 0x38 0xCD 0xF4 0x37 "            // WAITING
                                "0xCD 0xE7 0x35 "                           // find a file
                                "0x21 0x60 0x38 0xCD 0x04 0x38 "            // LOADING
                                "0xDD 0x21 0x00 0x91 0xCD 0x68 0x38 "       // its extent
                                "0x22 0x02 0x91 "                           // keep its end
                                "0xCD 0x75 0x37 0xCD 0x8E 0x38 0x18 0xFE"); // sum a byte
    EXPECT_EQ(at_prompt(joined({start,
                                {"insert tape " + tape, "expect 500 LOADING  B: AB", "wait 20",
                                 "peek 0x9100 4"}})),
              "34 01 03 95");
}

TEST_P(VzBasicExtensions, AnIdleKeyScanKeepsC) {
    // The wait lets RETURN rise. Then ld c,2Ah; call 2EF4h; ld a,c; ld (9100h),a; ret
    EXPECT_EQ(at_prompt(joined({calling("0x01 0x00 0x80 0xCD 0x60 0x00 "
                                        "0x0E 0x2A 0xCD 0xF4 0x2E 0x79 0x32 0x00 0x91 0xC9"),
                                {"wait 40", "peek 0x9100 1"}})),
              "2A");
}

TEST_P(VzBasicExtensions, ThePrintersNewLineKeepsHl) {
    // ld hl,1234h; call 3AE2h; ld (9100h),hl; ret
    const Outcome outcome =
        run_headless(joined({vz300_with(GetParam()), {"--with", "vz-printer"}}),
                     joined({{"expect 100 READY", "wait 5"},
                             calling("0x21 0x34 0x12 0xCD 0xE2 0x3A 0x22 0x00 0x91 0xC9"),
                             {"wait 20", "peek 0x9100 2"}}));
    EXPECT_EQ(outcome.out, "34 12\n");
}

TEST_P(VzBasicExtensions, StartsAgainBelowAResidentProgram) {
    // ld hl,0A000h; jp 00E7h
    EXPECT_EQ(at_prompt(joined({calling("0x21 0x00 0xA0 0xC3 0xE7 0x00"),
                                {"wait 40", "peek 0x78B1 2", "peek 0x78A0 2"}})),
              "FF 9F|CD 9F");
}

TEST_P(VzBasicExtensions, HasTheTableThatCompiledProgramsTimeNotesBy) {
    EXPECT_EQ(printed_by("10 FOR I=865 TO 869:PRINT PEEK(I);:NEXT"), " 10  11  12  12  13");
}

TEST_P(VzBasicExtensions, TracesLines) {
    EXPECT_EQ(printed_by("10 POKE 31003,175\n20 PRINT \"A\"\n30 PRINT \"B\""), "<20>A|<30>B");
}

TEST_P(VzBasicExtensions, AKeyDoesNotEndGraphicsMode) {
    EXPECT_EQ(running("5 POKE 30777,0\n10 MODE(1)\n20 GOTO 20",
                      {"wait 50", "press SPACE 6", "wait 20", "peek 0x783B 1"}),
              "28");
}

TEST_P(VzBasicExtensions, AnErrorLeavesLoopsAndSubroutinesOpen) {
    EXPECT_EQ(running("10 FOR I=1 TO 2:GOSUB 20:NEXT:END\n20 PRINT I/A:RETURN",
                      {"expect 100 READY", "wait 10", "type A=1:CONT\\n", "wait 20", "screen"}),
              "?DIVISION BY ZERO ERROR IN 20|READY|A=1:CONT| 1| 2|READY");
}

TEST_P(VzBasicExtensions, PrintsTheOriginalsLastDigit) {
    EXPECT_EQ(printed_by("10 PRINT 2/.339;.72076*.64"), " 5.89971  .461287");
}

TEST_P(VzBasicExtensions, PrintsUsingOddFormats) {
    EXPECT_EQ(printed_by("10 PRINT USING\"**###.##-\";987.1\n"
                         "20 PRINT USING\"###,###[[[[\";-1.44\n"
                         "30 PRINT USING\"##.#[[[[\";9.99\n"
                         "40 PRINT USING\"#\";-.2\n"
                         "50 PRINT USING\"###[[[[-\";0\n"
                         "60 PRINT USING\".##[[[[\";1.44"),
              "**987.10*|-144000E-05|10.0E+00|%-0|  0E+00|.01E+02");
}

TEST_P(VzBasicExtensions, TheDosWantsANamesClosingQuote) {
    const Outcome outcome =
        run_headless(joined({vz300_with(GetParam()), {"--with", "vz-disk"}}),
                     {"expect 300 READY", "wait 10", "type CLS:SAVE\"A\\n", "wait 60", "screen"});
    EXPECT_EQ(joined_rows(outcome.out), "?SYNTAX ERROR|READY");
}

} // namespace
} // namespace wirewrap::test
