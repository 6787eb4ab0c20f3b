#include "components/media/byte_io.hpp"
#include "components/media/identify.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/program/vz_tokens.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using namespace std::string_view_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Bytes vz_file_of(u8 type, u16 start, ByteView data, std::string_view head = "VZF0") {
    Bytes header = to_bytes(as_bytes(head));
    header.resize(21);
    return joined({header, Bytes{type, low_byte(start), high_byte(start)}, data});
}

VzProgram open_basic_file(ByteView data, u16 start = 0x7AE9) {
    return decode_vz_program(vz_file_of(0xF0, start, data), "x.vz");
}

Bytes relinked(VzProgram program) {
    relink_basic(program.data, program.start);
    return program.data;
}

TEST(VzFile, IsKnownByItsTypeByteWhateverItsMagicOrName) {
    for (const std::string_view magic : {"  \0\0"sv, "VZF0"sv, "VZFO"sv, "VCF0"sv, "\0\0\0\0"sv}) {
        const Bytes file = vz_file_of(0xF0, 0x7AE9, sample_basic_program().data, magic);
        EXPECT_EQ(identify(file, "DEMO.DSK").kind, MediaKind::vz_program);
        EXPECT_EQ(decode_vz_program(file, "x").data, sample_basic_program().data);
    }
}

TEST(VzFile, IsWrittenWithTheUsualMagic) {
    const VzProgram program = sample_code_program();
    EXPECT_EQ(encode_vz_program(program), vz_file_of(0xF1, 0x8000, program.data, "VZF0CODE"));
}

TEST(VzFile, EachRefusalNamesItsCause) {
    const std::pair<Bytes, std::string_view> cases[] = {
        {joined({Bytes(255), as_bytes("\xA5\xD3\xD3\xD3S")}), "TRS-80 tape"},
        {vz_file_of(0xF1, 0x8000, Bytes(9), "  \r\n"), "text mode"},
        {to_bytes(as_bytes("  \r\n")), "text mode"},
        {vz_file_of(0xF1, 0xFF00, Bytes(257)), "past address FFFF"},
        {vz_file_of(0xF1, 0x8000, {}), "header with no program"},
        {to_bytes(as_bytes("VZF0SHORT")), "shorter than"},
        {vz_file_of(0x49, 0x7AE9, random_bytes(30)), "type byte is 49"},
        {{}, "empty"},
    };
    for (const auto& [file, cause] : cases) {
        const Identity identity = identify(file, "X.VZ");
        EXPECT_FALSE(identity.kind) << cause;
        EXPECT_THAT(identity.refusal, HasSubstr(cause));
    }
}

TEST(VzFile, NamesAreTidiedForDisplay) {
    const std::pair<std::string_view, std::string_view> cases[] = {
        {"VZF0GAME\0junk"sv, "GAME"},
        {"VZF0 lower ", "lower"},
        {"VZF0", ""},
        {"VZF0ABCDEFGHIJKLMNOPQ", "ABCDEFGHIJKLMNOPQ"},
        {"VZF0R\xC5L\x1B", "R?L?"}};
    for (const auto& [head, name] : cases) {
        EXPECT_EQ(decode_vz_program(vz_file_of(0xF1, 0x8000, Bytes{0xC9}, head), "x").name, name);
    }
}

TEST(VzFile, MachineCodeKeepsItsAddressWhereverThatIs) {
    for (const u16 start : {0x4000, 0x7000, 0x7800, 0x7AE9, 0xFF00}) {
        const VzProgram program = decode_vz_program(vz_file_of(0xF1, start, Bytes(256, 1)), "x");
        EXPECT_EQ(program.type, VzProgram::Type::machine_code);
        EXPECT_EQ(program.end(), start + 256U);
        EXPECT_TRUE(program.runnable());
        EXPECT_THAT(program.warnings, IsEmpty());
    }
}

TEST(VzFile, SoundBasicWithAnotherTypeByteLoadsWithAWarning) {
    const Bytes file = vz_file_of(0x49, 0x7AE9, sample_basic_program().data, "  \0\0"sv);
    EXPECT_EQ(identify(file).kind, MediaKind::vz_program);
    const VzProgram program = decode_vz_program(file, "x");
    EXPECT_EQ(program.type, VzProgram::Type::basic);
    EXPECT_THAT(program.warnings, ElementsAre(HasSubstr("49")));
}

TEST(VzFile, LinksThatBelongToAnotherAddressAreRebuilt) {
    const VzProgram program = open_basic_file(sample_basic_program().data, 0x88FC);
    EXPECT_TRUE(program.runnable());
    EXPECT_THAT(program.warnings, IsEmpty());
    EXPECT_EQ(word_at(relinked(program), 0), 0x8906);
    EXPECT_EQ(word_at(relinked(program), 10), 0x890E);
}

TEST(VzFile, SomeBadLinksAreMendedWithAWarning) {
    Bytes data = sample_basic_program().data;
    data[11] = 0x12;
    const VzProgram program = open_basic_file(data);
    EXPECT_THAT(program.warnings, ElementsAre(HasSubstr("links")));
    EXPECT_EQ(relinked(program), sample_basic_program().data);
}

TEST(VzFile, BytesAfterTheEndMarkAreKept) {
    for (const std::size_t extra : {1, 3, 4, 200}) {
        const Bytes data = joined({sample_basic_program().data, random_bytes(extra)});
        EXPECT_EQ(relinked(open_basic_file(data)), data);
        EXPECT_THAT(open_basic_file(data).warnings, IsEmpty());
    }
}

TEST(VzFile, BasicThatIsCutOffOrIsJustTextLoadsWithAWarning) {
    const Bytes whole = sample_basic_program().data;
    for (const ByteView data : {ByteView(whole).first(15), ByteView(whole).first(19),
                                as_bytes("A PAGE OF INSTRUCTIONS")}) {
        const VzProgram program = open_basic_file(data);
        EXPECT_THAT(program.warnings, ElementsAre(HasSubstr("cut off")));
        EXPECT_TRUE(program.runnable());
        EXPECT_EQ(relinked(program), to_bytes(data));
    }
}

TEST(VzFile, APictureTypedAsBasicIsNotRun) {
    EXPECT_FALSE(open_basic_file(joined({Bytes(500, 0xFF), Bytes(500)}), 0xC000).runnable());
    EXPECT_FALSE(open_basic_file(Bytes(1000), 0xC000).runnable());
}

Bytes typed_in(std::string_view text) {
    return decode_vz_listing(as_bytes(text), "list.bas").data;
}

TEST(VzListing, EveryWayOfWritingItGivesTheSameProgram) {
    const std::string_view plain = "10 PRINT\"HI\"\n20 GOTO10\n";
    std::string wide = "\xFF\xFE";
    for (const char letter : plain) {
        wide += {letter, '\0'};
    }
    for (const std::string_view text :
         {plain, std::string_view(wide), "10 PRINT\"HI\"\r\n20 GOTO10\r\n"sv,
          "\xEF\xBB\xBF\x31\x30 PRINT\"HI\"\n20 GOTO10"sv,
          "\n\n  10 print\"hi\" \n\t\n20goto10\n\n"sv,
          "20 GOTO10\n10 END\n15 STOP\n15\n10 ?\"HI\"\n"sv}) {
        EXPECT_EQ(identify(as_bytes(text), "notes.doc").kind, MediaKind::vz_listing) << text;
        EXPECT_EQ(typed_in(text), sample_basic_program().data) << text;
    }
    EXPECT_EQ(encode_vz_listing(sample_basic_program()), plain);
}

TEST(VzListing, OtherTextIsNoListing) {
    for (const std::string_view text :
         {"Dear Sir,\n10 Downing St\nLondon\n", "1,2,3\n4,5,6\n", "0x1F,\n"}) {
        EXPECT_FALSE(identify(as_bytes(text)).kind) << text;
    }
}

TEST(VzListing, ABadLineIsNamedByNumber) {
    const std::pair<std::string_view, std::string_view> cases[] = {
        {"10 CLS\n\nPRINT 1\n", "list.bas:3: the line does not start with a line number"},
        {"10 CLS\n70000 END\n", "list.bas:2: line number 70000 is above 65529"},
        {"10 CLS\n25 PRINT\"\xC3\xA9\"\n",
         "list.bas:2: line 25: the VZ has no character '\xC3\xA9'"},
        {"30 PRINT\"{00}\"\n", "list.bas:1: line 30: '{00}' is no escape"},
        {"{START XYZ}\n10 END\n", "list.bas:1: write {START"},
    };
    for (const auto& [text, message] : cases) {
        EXPECT_EQ(identify(as_bytes(text)).kind, MediaKind::vz_listing) << text;
        EXPECT_THAT(error_from([text = text] { typed_in(text); }), HasSubstr(message));
    }
}

TEST(VzListing, AProgramTooLargeForMemoryIsRefused) {
    EXPECT_THAT(error_from([] { typed_in("1 REM" + std::string(35'000, 'X')); }),
                HasSubstr("FFFF"));
}

TEST(VzListing, LinesAreStoredAsTheRomStoresThem) {
    const std::pair<std::string_view, std::string_view> cases[] = {
        {"IFX=1THEN5ELSE6", "\x8FX\xD5\x31\xCA\x35:\x95\x36"},
        {"CLS'TO \"DO", "\x84:\x93\xFBTO \"DO"},
        {"REM FOR:TO", "\x93 FOR:TO"},
        {"DATA TO,\":\"OR:END", "\x88 TO,\":\"OR:\x80"},
        {"BRUN\"SET\"", "B\x8E\"SET\""},
        {"OPEN\"X\",1", "OPEN\"X\",1"},
        {"{ON}X GOTO 1", "\xA1X \x8D 1"},
        {"PRINT\"{8F}{C1}{61}\"", "\xB2\"\x8F\xC1\x61\""},
        {"{47}O            T O", "GO            T O"},
        {"{54}O=1{20}", "TO\xD5\x31 "},
    };
    for (const auto& [text, stored] : cases) {
        EXPECT_EQ(as_text(tokenise_vz_line(text)), stored) << text;
        EXPECT_EQ(detokenise_vz_line(as_bytes(stored)), text);
    }
    EXPECT_EQ(as_text(tokenise_vz_line("G O  TO 5")), "\x8D 5");
    EXPECT_EQ(as_text(tokenise_vz_line("?\"\x8F\xC1\"")), "\xB2\"\x8F\xC1\"");
}

TEST(VzListing, AnyBytesSurviveBeingListed) {
    // Half the programs are drawn from a few awkward bytes, so that keywords and quotes meet.
    constexpr std::string_view awkward = "TOR\" :'?\x93\x88\x95\xFB\xBD\0"sv;
    for (unsigned seed = 0; seed < 400; ++seed) {
        VzProgram program{"", VzProgram::Type::basic, 0x88FC, random_bytes(1 + seed, seed), {}};
        for (u8& byte : program.data) {
            byte = seed % 2 == 0 ? byte : awkward[byte % awkward.size()];
        }
        const std::string text = encode_vz_listing(program);
        const VzProgram read_back = decode_vz_listing(as_bytes(text), "x");
        ASSERT_EQ(read_back.data, relinked(program)) << text;
        ASSERT_EQ(read_back.start, program.start);
    }
}

TEST(VzListing, WhatCannotBeTypedIsWrittenAsDirectives) {
    const std::string_view text = "{START 88FC}\n{VERBATIM}\n20 END\n10 END\n{TAIL 0000C9}\n";
    const VzProgram program = decode_vz_listing(as_bytes(text), "x");
    EXPECT_THAT(program.data,
                ElementsAre(0x02, 0x89, 20, 0, 0x80, 0, 0x08, 0x89, 10, 0, 0x80, 0, 0, 0, 0xC9));
    EXPECT_EQ(encode_vz_listing(program), text);
}

} // namespace
} // namespace wirewrap::test
