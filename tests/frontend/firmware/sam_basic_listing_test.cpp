// SAM BASIC's LIST, RENUM and DELETE. The expected values are the original's.
#include "frontend/firmware/sam_basic_rig.hpp"

namespace wirewrap::test {
namespace {

class SamBasicListing : public OnEitherSamBasic {
protected:
    static std::string with_four_lines(const Words& commands) {
        return after(joined({{"1 GO TO 3: GO SUB 4", "3 RESTORE 7: RUN 1", "7 LIST 3 TO 7",
                              "9 GO TO 99: GO TO 3+4"},
                             commands}));
    }
};

ON_EITHER_FIRMWARE(SamBasicListing);

TEST_P(SamBasicListing, KeywordsAreSpacedAndLongLinesIndented) {
    EXPECT_EQ(after({"20 IF a<>b AND NOT c MOD 2 THEN PRINT PI;TAB 3;CHR$ 65"}),
              "   20>IF a<>b AND NOT c MOD 2 TH|      EN PRINT PI; TAB 3;CHR$ 65");
}

TEST_P(SamBasicListing, ARangeIsListedAndItsFirstLineBecomesCurrent) {
    EXPECT_EQ(with_four_lines({"LIST 3 TO 8", "LIST 9"}),
              "    3>RESTORE 7: RUN 1|    7 LIST 3 TO 7|    9>GO TO 99: GO TO 3+4|0 OK, 0:1");
}

TEST_P(SamBasicListing, FormatIndentsBlocksAndShortIfs) {
    EXPECT_EQ(after({"1 DO:IF a:EXIT IF b:ELSE:END IF", "2 IF a THEN CLS:CLS:ELSE CLS",
                     "3 LOOP:PRINT \":\"", "LIST FORMAT 2:LIST"}),
              "    1>DO|        IF a|        EXIT IF b|        ELSE|        END IF|"
              "    2   IF a THEN CLS|          CLS|        ELSE CLS|"
              "    3 LOOP|      PRINT \":\"|0 OK, 0:2");
}

TEST_P(SamBasicListing, ThePrinterWrapsAtItsOwnWidth) {
    const std::string paper = folder / "paper.txt";
    at_prompt(joined({{"link printer to " + paper},
                      typing({"10 PRINT 1234567890: STOP", "POKE SVAR 14,19: LLIST"}),
                      {"unlink printer"}}),
              {"--with", "sam-printer"});
    std::ifstream file(paper, std::ios::binary);
    EXPECT_EQ(std::string(std::istreambuf_iterator<char>(file), {}),
              "   10 PRINT 12345678\r\n      90: STOP \r\n");
}

TEST_P(SamBasicListing, RenumChangesPlainReferences) {
    EXPECT_EQ(with_four_lines({"RENUM LINE 95", "LIST"}),
              "   95 GO TO 105: GO SUB 115|  105 RESTORE 115: RUN 95|  115 LIST 105 TO 115|"
              "  125 GO TO 135: GO TO 3+4|0 OK, 0:1");
}

TEST_P(SamBasicListing, RenumTakesARange) {
    EXPECT_EQ(with_four_lines({"RENUM 3 TO 7 LINE 4 STEP 2", "LIST 0"}),
              "    1 GO TO 4: GO SUB 6|    4 RESTORE 6: RUN 1|    6 LIST 4 TO 6|"
              "    9 GO TO 99: GO TO 3+4|0 OK, 0:1");
}

TEST_P(SamBasicListing, RenumberedReferencesStillRun) {
    EXPECT_EQ(after({"100 GO TO ON 2;200,300", "200 PRINT \"GO TO 200\"", "300 PRINT 3: STOP",
                     "RENUM LINE 8 STEP 1", "RUN"}),
              "3|16 STOP statement, 10:2");
}

TEST_P(SamBasicListing, RenumRefusesNumbersThatDoNotFit) {
    for (const char* command : {"RENUM 3 TO 7", "RENUM 3 TO 7 LINE 1", "RENUM LINE 65277 STEP 1"}) {
        EXPECT_EQ(with_four_lines({command}), "33 No room for line, 0:1") << command;
    }
}

TEST_P(SamBasicListing, DeleteRemovesARange) {
    EXPECT_EQ(with_four_lines({"DELETE 2 TO 7: LIST 0"}),
              "    1 GO TO 3: GO SUB 4|    9 GO TO 99: GO TO 3+4|0 OK, 0:2");
    EXPECT_EQ(after({"1 PRINT 1", "2 DELETE TO 1: PRINT 2", "RUN", "LIST"}),
              "1|2|    2 DELETE TO 1: PRINT 2|0 OK, 0:1");
}

} // namespace
} // namespace wirewrap::test
