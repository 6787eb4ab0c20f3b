#include "frontend/firmware/sam_screen_rig.hpp"

namespace wirewrap::test {
namespace {

class SamBasicText : public OnEitherSamScreen {};
ON_EITHER_FIRMWARE(SamBasicText);

TEST_P(SamBasicText, MovesByCommasTabsAndControlCodes) {
    EXPECT_EQ(after({"PRINT 1,2,3'\"abc\";TAB 2;4;TAB 33;5'\"ab\";CHR$ 8;\"c\";CHR$ 9;\"d\";"
                     "CHR$ 10;\"e\";CHR$ 12;CHR$ 1"}),
              "1               2|3|abc|  4| 5|ac d|    ?|0 OK, 0:1");
}

TEST_P(SamBasicText, WrapsAndScrollsInsideAWindow) {
    EXPECT_EQ(after({"PRINT AT 1,0;\"<<      >>\": WINDOW 2,7,0,2: SCROLL CLEAR: "
                     "PRINT \"abcdefghijklmnopqrstu\",1"}),
              "  mnopqr|<<stu   >>|  1|0 OK, 0:4");
}

TEST_P(SamBasicText, AsksBeforeItScrollsAndStopsAtN) {
    EXPECT_EQ(after({"WINDOW 0,9,0,2: FOR i=1 TO 9: PRINT i: NEXT i"}), "1|2|3|scroll?");
    EXPECT_EQ(
        rows_with_text(at_prompt(joined({typing({"WINDOW 0,9,0,2: FOR i=1 TO 9: PRINT i: NEXT i"}),
                                         {"type y", "wait 40", "type n", "wait 40", "screen"}}))),
        "4|5|6|14 BREAK - CONTINUE to repeat|0:3");
}

TEST_P(SamBasicText, GrowsTheLowerWindowAndLiftsTheUpperOne) {
    EXPECT_EQ(bytes("PRINT AT 18,0;\"u\";#0;1'2'3;", "MEM$(&5A3C TO &5A3F)+MEM$(&5A6C TO &5A6F)"),
              "1F00111401100114");
}

TEST_P(SamBasicText, ClearsTheRowsThatTheLowerWindowGivesBack) {
    EXPECT_EQ(bytes("PRINT #0;AT 5,0;: PAPER 5: INPUT ;",
                    "CHR$ POINT(0,39)+CHR$ POINT(0,38)+CHR$ POINT(0,0)+CHR$ POINT(0,-1)"),
              "00050500");
}

TEST_P(SamBasicText, LeavesAFullScreenAloneUnderALongReport) {
    EXPECT_EQ(after({"PRINT \"top\";AT 18,0;\"bottom\";: PLOT 400,0"}),
              "top|bottom|30 Integer out of range|0:2");
}

TEST_P(SamBasicText, LaysOutTheWindowsForEachModeAndSize) {
    EXPECT_EQ(bytes("MODE 1", "MEM$(&5A36 TO &5A40)+MEM$(&5A5A TO &5A5D)"),
              "08081F0000151F00161700151F1000");
    EXPECT_EQ(bytes("MODE 3", "MEM$(&5A36 TO &5A40)+MEM$(&5A5A TO &5A5D)"),
              "090654000012540013140212541203");
    EXPECT_EQ(bytes("MODE 3: CSIZE 8,20", "MEM$(&5A36 TO &5A40)+MEM$(&5A5A TO &5A5D)"),
              "14083F0000063F00070802063F280C");
}

TEST_P(SamBasicText, DrawsCharactersInEachMode) {
    EXPECT_EQ(pixels("POKE UDG CHR$ 144,&C3,&66,0,0,0,0,&18,&81: MODE 1: "
                     "PRINT AT 21,0;CHR$ 144;INVERSE 1;CHR$ 144",
                     16, 8),
              "11....11..1111..|"
              ".11..11.1..11..1|"
              "........11111111|"
              "........11111111|"
              "........11111111|"
              "........11111111|"
              "...11...111..111|"
              "1......1.111111.");
    EXPECT_EQ(pixels("POKE UDG CHR$ 144,&C3,&66,0,0,0,0,&18,&81: MODE 3: CSIZE 6,8: "
                     "PRINT AT 21,0;PAPER 1;CHR$ 144;CHR$ 144;CHR$ 137",
                     18, 8),
              "311113311113111333|"
              "331133331133111333|"
              "111111111111111333|"
              "111111111111111333|"
              "111111111111333111|"
              "111111111111333111|"
              "113311113311333111|"
              "111111111111333111");
    EXPECT_EQ(pixels("POKE UDG CHR$ 144,&C3,&66,0,0,0,0,&18,&81: CSIZE 8,16: "
                     "PRINT AT 9,0;PEN 5;CHR$ 144;CHR$ 8;OVER 1;PEN 3;CHR$ 140",
                     8, 16),
              "55....55|"
              "55....55|"
              ".55..55.|"
              ".55..55.|"
              "........|"
              "........|"
              "........|"
              "........|"
              "33333333|"
              "33333333|"
              "33333333|"
              "33333333|"
              "33366333|"
              "33366333|"
              "63333336|"
              "63333336");
}

TEST_P(SamBasicText, KeepsColoursInTheOriginalsVariables) {
    EXPECT_EQ(bytes("PEN 10: PAPER 17: FLASH 8: OVER 1: OVER 3: INVERSE 1: BORDER 5",
                    "MEM$(&5A45 TO &5A4C)+MEM$(&5A30 TO &5A31)"),
              "7AB84500AA01FF035500");
    EXPECT_EQ(
        bytes("PEN 2: PAPER 5: MODE 3: BORDER 2", "MEM$(&5A45 TO &5A4C)+MEM$(&5A30 TO &5A31)"),
        "2A0000AA5500000055FF");
}

TEST_P(SamBasicText, ContrastsAndKeepsAttributes) {
    EXPECT_EQ(bytes("MODE 2: PRINT PAPER 6;PEN 17;\"a\";PEN 2;PAPER 17;\"b\";AT 0,1;PEN 16;"
                    "PAPER 1;FLASH 1;\"c\"",
                    "CHR$ ATTR(0,0)+CHR$ ATTR(0,1)"),
              "308A");
}

TEST_P(SamBasicText, SortsReplacesAndDeletesPaletteChanges) {
    EXPECT_EQ(bytes("PALETTE 1,5 LINE 99: PALETTE 2,7 LINE 120: PALETTE 3,8 LINE 99: "
                    "PALETTE 1,9 LINE 99: PALETTE 2 LINE 120",
                    "MEM$(&5600 TO &5608)"),
              "4901090949030808FF");
}

TEST_P(SamBasicText, GivesEachScreenItsOwnPagesAndPalette) {
    EXPECT_EQ(bytes("OPEN SCREEN 2,3: SCREEN 2: PALETTE 1,5: SCREEN 1: PALETTE 1,6: SCREEN 2",
                    "MEM$(&55D8 TO &55DB)+MEM$(&5CA0 TO &5CA2)+MEM$(&511B TO &511F)"),
              "0005227F7E5CFF00C0C0C0C0");
}

TEST_P(SamBasicText, ReadsCharactersBackFromTheScreen) {
    EXPECT_EQ(bytes("MODE 3: PRINT PAPER 1;\"Ab\";INVERSE 1;\"c\"",
                    "SCREEN$(0,0)+SCREEN$(0,1)+SCREEN$(0,2)+SCREEN$(0,3)"),
              "41626320");
}

TEST_P(SamBasicText, HasAFontWhoseCharactersAllDiffer) {
    EXPECT_EQ(after({"FOR i=32 TO 127: PRINT AT 0,0;CHR$ i: IF SCREEN$(0,0)=CHR$ i THEN NEXT i: "
                     "PRINT i"},
                    300),
              "\u00a9|128|0 OK, 0:5");
}

TEST_P(SamBasicText, RedirectsStreams) {
    EXPECT_EQ(bytes("RECORD TO r$: OPEN #5;\"$\": PRINT #5;1,2;AT 3,4: OPEN #2;\"p\": CLOSE #2",
                    "r$+MEM$(&5C1A TO &5C21)"),
              "3106321603040D0600100000001500");
}

TEST_P(SamBasicText, SendsThePrintersTextThroughChannelB) {
    // LD HL,(4100h): LD (HL),A: INC HL: LD (4100h),HL: RET
    EXPECT_EQ(bytes("POKE &4100,2,&41: POKE &4000,&2A,0,&41,&77,&23,&22,0,&41,&C9: "
                    "DPOKE &5CCF,&4000: POKE SVAR 14,5: LPRINT \"abcdefg\";TAB 3;1",
                    "MEM$(&4102 TO DPEEK &4100-1)"),
              "6162636465660D0A672020310D0A");
}

TEST_P(SamBasicText, ReportsBadSettings) {
    expect_reports({{"PRINT AT 19,0", 32},
                    {"MODE -1", 34},
                    {"CSIZE 7,8", 30},
                    {"WINDOW 2,2,3,3", 54},
                    {"PEN 18", 23},
                    {"PALETTE 1,128", 24},
                    {"SCREEN 2", 43},
                    {"OPEN SCREEN 1,1", 44},
                    {"PRINT #4", 47},
                    {"OPEN #4;\"b\": OPEN #4;\"p\"", 45}});
}

} // namespace
} // namespace wirewrap::test
