#include "frontend/firmware/sam_screen_rig.hpp"

namespace wirewrap::test {
namespace {

class SamBasicGraphics : public OnEitherSamScreen {};
ON_EITHER_FIRMWARE(SamBasicGraphics);

TEST_P(SamBasicGraphics, DrawsLinesWithTheOriginalsPixels) {
    EXPECT_EQ(pixels("DRAW 11,3: DRAW PEN 2;-2,4: DRAW TO OVER 1;0,1", 12, 8), ".........2..|"
                                                                               ".......772..|"
                                                                               "......7...2.|"
                                                                               "....77....2.|"
                                                                               "...7......77|"
                                                                               ".77...7777..|"
                                                                               "7.7777......|"
                                                                               ".7..........");
    EXPECT_EQ(bytes("MODE 3: DRAW 400,1", "CHR$ POINT(299,0)+CHR$ POINT(300,0)"), "0300");
}

TEST_P(SamBasicGraphics, DrawsCirclesAndArcs) {
    EXPECT_EQ(pixels("CIRCLE 4,4,4: CIRCLE 4,4,1: PLOT 10,5: DRAW PEN 2;9,0,2", 20, 9),
              "..77777.............|"
              ".7.....7............|"
              "7.......7...........|"
              "7..777..7.7........2|"
              "7.77.77.7..2......2.|"
              "7..777..7...222222..|"
              "7.......7...........|"
              ".7.....7............|"
              "..77777.............");
}

TEST_P(SamBasicGraphics, EndsALineAtTheEdgeThatItWouldCross) {
    EXPECT_EQ(after({"PLOT 10,171: DRAW 20,4", "PRINT PEEK SVAR 66;\" \";PEEK SVAR 65"}),
              "18 0|0 OK, 0:1");
}

TEST_P(SamBasicGraphics, ScalesAndMovesTheOrigin) {
    EXPECT_EQ(
        bytes("LET xos=10,xrg=512,yos=10,yrg=96: PLOT 20,20: DRAW 4,1", "MEM$(&5A41 TO &5A43)"),
        "6F1100");
    EXPECT_EQ(bytes("MODE 3: PLOT 301,5: FATPIX 1", "MEM$(&5A41 TO &5A43)+STR$ xrg"),
              "A89600323536");
}

TEST_P(SamBasicGraphics, FillsWithAColourOrAPattern) {
    EXPECT_EQ(pixels("CIRCLE 5,4,4: PLOT 5,5: FILL PEN 3;5,4: "
                     "FILL USING STRING$(64,CHR$ 18+CHR$ 0),20,4",
                     12, 9),
              "12.7777712..|"
              "1273333372..|"
              "1733333337..|"
              "1733373337..|"
              "1733333337..|"
              "1733333337..|"
              "1733333337..|"
              "1273333372..|"
              "12.7777712..");
    EXPECT_EQ(bytes("MODE 3: FILL 300,0",
                    "CHR$ POINT(167,0)+CHR$ POINT(168,0)+CHR$ POINT(423,0)+CHR$ POINT(424,0)"),
              "00030300");
}

TEST_P(SamBasicGraphics, GrabsAndPutsBlocks) {
    EXPECT_EQ(bytes("DRAW PEN 5;3,1: GRAB g$,1,1,3,2", "g$"), "00020200550500");
    EXPECT_EQ(pixels("DRAW PEN 5;3,1: GRAB g$,0,1,4,2: PUT INVERSE 1;4,1,g$: PUT 8,1,g$: "
                     "PUT OVER 1;8,2,g$: PUT 4,2,g$,g$",
                     12, 3),
              "......55..55|"
              "..55ffaa.555|"
              ".5..faff.5..");
}

TEST_P(SamBasicGraphics, RollsAndScrollsAnArea) {
    EXPECT_EQ(
        pixels("DRAW 7,3: ROLL 3,1,0,3,8,4: ROLL 4,1,0,3,8,4: PAPER 2: SCROLL 1,2,0,1,8,2", 8, 4),
        "..7.....|"
        "7......7|"
        "...77.22|"
        ".77...22");
}

TEST_P(SamBasicGraphics, RecordsAndPlaysBack) {
    EXPECT_EQ(bytes("RECORD TO r$: PLOT 1,2: DRAW 3,-1: PEN 3: OVER 1: CIRCLE 7,8,1: PAUSE 1: "
                    "CLS 1",
                    "r$"),
              "0101AB0003FFFF053304010307A50107010601");
    EXPECT_EQ(pixels("RECORD TO r$: PLOT 0,0: DRAW 2,1: RECORD STOP: LET xos=4: PEN 2: "
                     "BLITZ r$: LET xos=0",
                     8, 2),
              ".77..22.|"
              "7...2...");
}

TEST_P(SamBasicGraphics, FillsWithAGrabbedPattern) {
    EXPECT_EQ(pixels("DRAW 3,3: GRAB g$,0,15,16,16: CLS: FILL USING g$,0,0", 20, 6),
              "....................|"
              "....................|"
              "....................|"
              "....................|"
              "...7...............7|"
              "..7...............7.");
}

TEST_P(SamBasicGraphics, ReportsBadDrawings) {
    expect_reports({{"PLOT 0,174", 30},
                    {"DRAW 0,200", 32},
                    {"GRAB a$,0,173,256,64", 36},
                    {"PUT 0,0,\"abc\"", 37},
                    {"GRAB a$,0,9,8,8: GRAB b$,0,9,8,9: PUT 0,0,a$,b$", 38},
                    {"ROLL 5", 30},
                    {"BLITZ CHR$ 8", 35},
                    {"MODE 1: FILL 0,0", 34}});
}

} // namespace
} // namespace wirewrap::test
