// Listings as they are published, and SAM BASIC's tokens.

#include "components/core/byte_io.hpp"
#include "components/media/formats/media_file.hpp"
#include "components/media/program/sam_basic.hpp"
#include "components/media/program/sam_listing.hpp"
#include "components/media/program/sam_tokens.hpp"
#include "support/sam_lines.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using namespace std::string_view_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

MediaFile listing_file(std::string_view text, std::string_view name = "list.txt") {
    return MediaFile::of(as_bytes(text), name, FormatRegistry::standard());
}

std::string vz_bytes_of(std::string_view text) {
    const MediaFile file = listing_file(text);
    EXPECT_EQ(file.format().name, "vz-listing") << text;
    return std::string(as_text(file.program().image()));
}

TEST(PublishedListing, TypographyMakesNoDifference) {
    const std::string plain = vz_bytes_of("10 CLS\n20 IF A<=-1 THEN PRINT \"IT'S...\";2^3*4\n");
    for (
        const std::string_view text : {
            "10\u00A0CLS\n20\u00A0IF A<=-1 THEN PRINT\u202F\"IT'S...\";2^3*4\u200B\n"sv,
            "10 CLS\n20 IF A≤−1 THEN PRINT “IT’S…”;2↑3×4\n"sv,
            "10 CLS\r\n20 IF A<=\x96\x31 THEN PRINT \x93IT\x92S\x85\x94;2^3*4\r\n"sv,
            "1Ø CLS\n2Ø IF A<=-1 THEN PRINT „IT'S...“；2^3*4\n"sv,
            "10 CLS\r\n20 IF A<=-1 THEN PRINT \"IT'S...\";2^3*4\r\n\0\0\0\0\0\0"sv,
            "10 CLS\n\f20 IF A<=-1 THEN PRINT \"IT'S...\";2^3*4\n\x1A\0left over"sv,
            "10 CLS\n20 IF A&lt;=-1 THEN PRINT &quot;IT&#39;S...&quot;;2^3*4\n"sv,
            "<html><body><pre>10 CLS<br>20 <b>IF</b> A&lt;=-1 THEN PRINT \"IT'S...\";2^3*4</pre>"sv,
        }) {
        EXPECT_EQ(vz_bytes_of(text), plain) << text;
        EXPECT_THAT(listing_file(text).decoded().warnings, IsEmpty()) << text;
    }
}

TEST(PublishedListing, CurlyQuotesWithinAStringDoNotEndIt) {
    EXPECT_EQ(vz_bytes_of("10 PRINT \"SAY “HI”\""), vz_bytes_of("10 PRINT \"SAY 'HI'\""));
}

TEST(PublishedListing, BlocksAreGraphicsAndRawBytesStayRaw) {
    EXPECT_EQ(vz_bytes_of("10 PRINT\"█▀▄▌▐▘\""),
              vz_bytes_of("10 PRINT\"{8F}{8C}{83}{8A}{85}{88}\""));
    EXPECT_EQ(vz_bytes_of("10 PRINT\"\x93\x94\""), vz_bytes_of("10 PRINT\"{93}{94}\""));
}

TEST(PublishedListing, ARemarkMayHoldAnyCharacter) {
    EXPECT_EQ(vz_bytes_of("10 REM Männchen © 1984 ~{x} 字{C1}\n20 CLS'é"),
              vz_bytes_of("10 REM MANNCHEN (C) 1984 -(X) ?{C1}\n20 CLS'E"));
}

TEST(PublishedListing, WhatSurroundsTheProgramIsPassedOverAndNamed) {
    const std::string program = "10 CLS\n20 PRINT \"OK\"\n30 GOTO 10\n";
    const std::pair<std::string, std::string_view> cases[] = {
        {"F0 7AE9 0000 DEMO\n" + program, "line 1 'F0 7AE9 0000 DEMO'"},
        {"NEW\n" + program + "RUN\n", "line 1 'NEW', line 5 'RUN'"},
        {"```basic\n10 CLS\n\nPage 2\n20 PRINT \"OK\"\n; why\n30 GOTO 10\n```", "line 4 'Page 2'"},
        {"A game\nby\nA. Reader\n\nType it in\nwith care.\n" + program + "\nHave fun!",
         "line 5 'Type it in' and 2 more lines"}};
    for (const auto& [text, notice] : cases) {
        EXPECT_EQ(vz_bytes_of(text), vz_bytes_of(program)) << text;
        EXPECT_THAT(listing_file(text).decoded().warnings, ElementsAre(HasSubstr(notice)));
    }
}

TEST(PublishedListing, WrappedLinesAreJoined) {
    const std::string whole = vz_bytes_of("10 PRINT \"A RATHER LONG LINE OF TEXT\";A:GOSUB 100\n"
                                          "20 DATA 1000,2000,3000,4000,5000,6000\n30 END\n");
    for (const std::string_view text : {"10 PRINT \"A RATHER LONG LINE OF \nTEXT\";A:GOSUB 100\n"
                                        "20 DATA 1000,2000,3000,4000,5000\n,6000\n30 END\n",
                                        "10 PRINT \"A RATHER LONG LINE OF\n   TEXT\";A:GOSUB 100\n"
                                        "20 DATA 1000,2000,3000,4000,5000,6000\n30 END\n"}) {
        EXPECT_EQ(vz_bytes_of(text), whole) << text;
        EXPECT_THAT(listing_file(text).decoded().warnings, ElementsAre(HasSubstr("wrapped")));
    }
}

TEST(PublishedListing, AStatementThatLostItsNumberIsRefused) {
    EXPECT_THAT(
        error_from([] {
            listing_file("10 PRINT \"A RATHER LONG LINE OF TEXT\"\nGOTO 10\n30 END").program();
        }),
        HasSubstr("list.txt:2: the line does not start with a line number"));
}

TEST(SamListing, LinesAreStoredAsTheRomStoresThem) {
    for (const auto& [typed, stored] : sam_lines) {
        const Bytes bytes = tokenise_sam_line(typed);
        EXPECT_EQ(spell_sam_line(bytes), stored) << typed;
        EXPECT_EQ(spell_sam_line(tokenise_sam_line(detokenise_sam_line(bytes))), stored)
            << detokenise_sam_line(bytes);
    }
}

TEST(SamListing, ListsAsListDoes) {
    const std::string text =
        "10 FOR i=1 TO 10 STEP 2: PRINT AT i,0; PEN 2;\"£{90}\";SIN (i): NEXT i\n"
        "20 IF a<>1 AND b$=INKEY$ THEN GO TO 10: ELSE draw_it 1\n"
        "30 REM {7B}41} {10}{02}\n";
    std::vector<std::string> warnings;
    EXPECT_EQ(encode_sam_listing(tokenise_sam_listing(as_bytes(text), "a", warnings)), text);
}

TEST(SamListing, IsSortedAndSavedWithFreshVariables) {
    std::vector<std::string> warnings;
    const Bytes saved =
        tokenise_sam_listing(as_bytes("  300>stop\n5 cls\n7 new\n7\n"), "a", warnings).image();
    EXPECT_THAT(to_bytes(sam_basic_lines(saved)),
                ElementsAre(0, 5, 2, 0, 0x9F, 0x0D, 1, 44, 2, 0, 0xB1, 0x0D));
    const SamBasicParts parts = find_sam_basic_parts(saved).value_or(SamBasicParts{});
    EXPECT_THAT((std::array{parts.numbers, parts.gap, parts.strings}),
                ElementsAre(13, 13 + 92, 13 + 92 + 512));
}

TEST(SamListing, IsToldFromTheVzsByItsKeywordsOrByTheMachine) {
    EXPECT_EQ(listing_file("10 CLS #: PALETTE 0,1").format().name, "sam-listing");
    for (const std::string_view text :
         {"10 PRINT \"A: PAPER 1\": REM : PLOT 1,2", "10 PEN=1:DO1=2:BEEP(3)=4"}) {
        EXPECT_EQ(listing_file(text).format().name, "vz-listing") << text;
        const Identity on_a_sam = FormatRegistry::standard().identify_preferring(
            {as_bytes(text)},
            [](const FileFormat& format) { return format.has_kind("sam-basic"); });
        EXPECT_EQ(on_a_sam.format->name, "sam-listing");
    }
}

TEST(SamListing, ABadLineIsNamed) {
    const std::pair<std::string_view, std::string_view> cases[] = {
        {"10 ZAP\n65280 ZAP", "list.txt:2: line number 65280 is above 65279"},
        {"10 ZAP\n20 PRINT 1E39", "list.txt:2: line 20: a number is too large"},
        {"10 ZAP: PRINT \"€\"", "list.txt:1: line 10: the SAM has no character '€'"}};
    for (const auto& [text, message] : cases)
        EXPECT_THAT(error_from([text = text] { listing_file(text).program(); }),
                    HasSubstr(message));
}

} // namespace
} // namespace wirewrap::test
