// The expected screens are those of the original ROM, on which these tests run too.
// A keyword in braces is a hidden one, and ON SOUND GOTO is the VZ's ON ERROR GOTO.
#include "frontend/firmware/vz_basic_rig.hpp"

namespace wirewrap::test {
namespace {

ON_EITHER_BASIC(VzBasicLanguage);

TEST_P(VzBasicLanguage, PrintsNumbers) {
    EXPECT_EQ(printed_by("10 PRINT 1/3;2/3;1E6\n"
                         "20 PRINT 999999;1234567;-.015\n"
                         "30 PRINT .01;.001;1E-38;1.5E38"),
              " .333333  .666667  1E+06| 999999  1.23457E+06 -.015| .01  1E-03  1E-38  1.5E+38");
    EXPECT_EQ(printed_by("10 PRINT 1#/3\n"
                         "20 PRINT 1D16;12345678\n"
                         "30 PRINT {CDBL}(1.1);{CSNG}(2#/3)"),
              " .3333333333333333| 1D+16  12345678| 1.100000023841858  .666667");
    EXPECT_EQ(printed_by("10 PRINT 1 2;1.2.3;1E;.;5%"), " 12  1.2  .3  1  0  5");
}

TEST_P(VzBasicLanguage, FollowsPrecedence) {
    EXPECT_EQ(printed_by("10 PRINT 2+3*4;(2+3)*4;-2^2;2*-3^2\n"
                         "20 PRINT 1--1;NOT 1=2;5 AND 3 OR 8\n"
                         "30 PRINT 1<2;2<=1;1<>2;1=<2;2>1>0"),
              " 14  20 -4 -18| 2 -1  9|-1  0 -1 -1  0");
}

TEST_P(VzBasicLanguage, WidensIntegersThatOverflow) {
    EXPECT_EQ(printed_by("10 PRINT 32767+1;-32767-2;200*200\n"
                         "20 PRINT -(-32767-1);7/2;-3*5"),
              " 32768 -32769  40000| 32768  3.5 -15");
}

TEST_P(VzBasicLanguage, RoundsDown) {
    EXPECT_EQ(printed_by("10 PRINT INT(-1.5);{FIX}(-1.5);{CINT}(2.7)\n"
                         "20 PRINT INT(40000.5);INT(-.1#)\n"
                         "30 A%=-2.5:PRINT A%;SGN(-3);ABS(-4)"),
              "-2 -1  2| 40000 -1|-3 -1  4");
}

TEST_P(VzBasicLanguage, HasTheMathsFunctions) {
    EXPECT_EQ(
        printed_by("10 PRINT SQR(2);LOG(10);EXP(1)\n"
                   "20 PRINT SIN(1);COS(1);TAN(1)\n"
                   "30 PRINT ATN(10);2^.5;(-2)^3;0^0\n"
                   "40 PRINT COS(0)=1;EXP(0)=1;LOG(1)"),
        " 1.41421  2.30259  2.71828| .841471  .540302  1.55741| 1.47113  1.41421 -8  1|-1 -1  0");
}

TEST_P(VzBasicLanguage, RepeatsTheOriginalRandomNumbers) {
    EXPECT_EQ(printed_by("10 FOR I=1 TO 3:PRINT RND(0);RND(10):NEXT"),
              " .0222228  5| .262145  1| .930171  4");
}

TEST_P(VzBasicLanguage, HasTheStringFunctions) {
    EXPECT_EQ(printed_by("10 A$=\"HELLO\":PRINT LEFT$(A$,2);RIGHT$(A$,9)\n"
                         "20 PRINT MID$(A$,2);MID$(A$,9,1);MID$(A$,2,2)\n"
                         "30 PRINT LEN(A$);ASC(A$);STR$(-1.5);CHR$(66)\n"
                         "40 PRINT VAL(\" 1 2\");VAL(\"1E2X\");VAL(\"-\")\n"
                         "50 PRINT {STRING$}(3,65);A$<\"HELP\";\"A\">\"\""),
              "HEHELLO|ELLOEL| 5  72 -1.5B| 12  100  0|AAA-1 -1");
}

TEST_P(VzBasicLanguage, CollectsGarbage) {
    EXPECT_EQ(printed_by("10 CLEAR 80:DIM W$(3):K$=\"KE\"+\"PT\"\n"
                         "20 FOR I=1 TO 100:J=I AND 3\n"
                         "30 W$(J)=STR$(I)+RIGHT$(W$(J),4):NEXT\n"
                         "40 PRINT K$;W$(0);W$(3);{FRE}(\"\")"),
              "KEPT 100 8 4 99 7 3 47");
}

TEST_P(VzBasicLanguage, KeepsTypesApart) {
    EXPECT_EQ(printed_by("10 A$=\"X\":A$(1)=\"Y\":A%=2:A=3:ABC=4\n"
                         "20 PRINT A$A$(1)A%A;ABD"),
              "XY 2  3  4");
    EXPECT_EQ(printed_by("10 {DEFINT} A-C:{DEFDBL} D:B=1.7:D=1#/7\n"
                         "20 PRINT B;B%;D"),
              " 1  1  .1428571428571429");
}

TEST_P(VzBasicLanguage, StoresVariablesAndArraysAsTheOriginalDoes) {
    EXPECT_EQ(printed_by("10 C%=258:S=1:I=0:DIM A%(1,2):A%(1,0)=7\n"
                         "20 FOR I={VARPTR}(C%)-3 TO {VARPTR}(S)+3\n"
                         "30 PRINT PEEK(I);:NEXT:PRINT\n"
                         "40 FOR I={VARPTR}(A%(0,0))-10 TO {VARPTR}(A%(1,0))\n"
                         "50 PRINT PEEK(I);:NEXT"),
              " 2  0  67  2  1  4  0  83  0  0| 0  129| 2  0  65  17  0  2  3  0  2  0| 0  0  7");
}

TEST_P(VzBasicLanguage, Loops) {
    EXPECT_EQ(printed_by("10 FOR I=5 TO 1:PRINT I;:NEXT:PRINT I\n"
                         "20 FOR I%=3 TO 1 STEP -1:PRINT I%;:NEXT\n"
                         "30 FOR I=1 TO 2:FOR J=0 TO 1 STEP .5:N=N+1:NEXT J,I\n"
                         "40 FOR K=1 TO 500:FOR L=1 TO 9:IF K<500 THEN NEXT K\n"
                         "50 PRINT N;K"),
              " 5  6| 3  2  1  6  500");
}

TEST_P(VzBasicLanguage, Branches) {
    EXPECT_EQ(printed_by("10 IF 0 THEN PRINT 1 ELSE IF 0 THEN 10 ELSE PRINT 3\n"
                         "20 IF 0 THEN IF 1 THEN PRINT 5 ELSE PRINT 6 ELSE PRINT 7\n"
                         "30 {ON} 2 GOSUB 50,60:{ON} 3 GOTO 10,10:PRINT \"C\"\n"
                         "40 END\n"
                         "50 PRINT \"A\"\n"
                         "60 FOR I=1 TO 9:PRINT \"B\":RETURN"),
              " 3| 7|B|C");
}

TEST_P(VzBasicLanguage, ReadsData) {
    EXPECT_EQ(printed_by("10 READ A,B$,C$,D:PRINT A;B$;C$;D\n"
                         "20 DATA 1, X Y ,\"A,B\":PRINT \"Z\":DATA\n"
                         "30 RESTORE:READ E%:PRINT E%"),
              " 1 X Y A,B 0|Z| 1");
}

TEST_P(VzBasicLanguage, LaysOutPrint) {
    EXPECT_EQ(printed_by("10 PRINT 1,2,3;\"A\",4\n"
                         "20 PRINT TAB(5);1;TAB(3);2;{POS}(0)\n"
                         "30 PRINT@100,\"AB\";CHR$(8);\"C\";CHR$(10);\"D\""),
              " 1               2| 3 A             4|      1  2  11|    AC|      D");
}

TEST_P(VzBasicLanguage, PrintsUsingAFormat) {
    EXPECT_EQ(printed_by("10 PRINT USING \"##.## \";1.234;-1.235;123.4;.5\n"
                         "20 PRINT USING \"+##.# ##.#- ##.#+\";1;-2;3\n"
                         "30 PRINT USING \"**##.# $$##.## **$##.##\";1;2;-3\n"
                         "40 PRINT USING \"#,###,###.##\";1234567.891#\n"
                         "50 PRINT USING \"##.##[[[[\";12345;-.00123\n"
                         "60 PRINT USING \"! %  % X\";\"ABC\";\"DEFGHI\";\"Z\""),
              " 1.23 -1.24 %123.40  0.50| +1.0  2.0-  3.0+|***1.0   $2.00 **-$3.00|1,234,567.89| "
              "1.23E+04-1.23E-03|A DEFG XZ");
}

TEST_P(VzBasicLanguage, Draws) {
    EXPECT_EQ(printed_by("10 MODE(1):COLOR 4:SET(1,0):COLOR 3:SET(2,0):SET(127,63)\n"
                         "20 A=PEEK(28672):B=POINT(1,0):RESET(1,0):C=POINT(1,0)\n"
                         "30 D=PEEK(30719):COLOR,1:E=PEEK(30779)\n"
                         "40 CLS:PRINT A;B;C;D;E"),
              " 56  4  1  2  56");
}

TEST_P(VzBasicLanguage, TrapsErrors) {
    EXPECT_EQ(printed_by("10 {ON} SOUND GOTO 40\n"
                         "20 PRINT 1/0:PRINT \"N\":A=SQR(-1):PRINT \"M\"\n"
                         "30 {ON} SOUND GOTO 0:PRINT CHR$(256)\n"
                         "40 PRINT {ERR};{ERL}:{RESUME} NEXT"),
              " 20  20|N| 8  20|M|?FUNCTION CODE ERROR IN 30");
}

TEST_P(VzBasicLanguage, NamesEachError) {
    EXPECT_EQ(printed_by("10 NEXT"), "?NEXT WITHOUT FOR ERROR IN 10");
    EXPECT_EQ(printed_by("10 A=1 B"), "?SYNTAX ERROR IN 10");
    EXPECT_EQ(printed_by("10 RETURN"), "?RET'N WITHOUT GOSUB ERROR IN 10");
    EXPECT_EQ(printed_by("10 READ A"), "?OUT OF DATA ERROR IN 10");
    EXPECT_EQ(printed_by("10 SET(128,0)"), "?FUNCTION CODE ERROR IN 10");
    EXPECT_EQ(printed_by("10 A%=32768"), "?OVERFLOW ERROR IN 10");
    EXPECT_EQ(printed_by("10 GOSUB 10"), "?OUT OF MEMORY ERROR IN 10");
    EXPECT_EQ(printed_by("10 GOTO 5"), "?UNDEF'D STATEMENT ERROR IN 10");
    EXPECT_EQ(printed_by("10 A(11)=1"), "?BAD SUBSCRIPT ERROR IN 10");
    EXPECT_EQ(printed_by("10 A(1)=1:DIM A(5)"), "?REDIM'D ARRAY ERROR IN 10");
    EXPECT_EQ(printed_by("10 A=1/0"), "?DIVISION BY ZERO ERROR IN 10");
    EXPECT_EQ(printed_by("10 A=\"X\""), "?TYPE MISMATCH ERROR IN 10");
    EXPECT_EQ(printed_by("10 A$=A$+\"X\":GOTO 10"), "?OUT OF SPACE ERROR IN 10");
    EXPECT_EQ(printed_by("10 CLEAR 900\n"
                         "20 A$=A$+A$+\"X\":GOTO 20"),
              "?STRING TOO LONG ERROR IN 20");
    EXPECT_EQ(printed_by("10 CONT"), "?CAN'T CONT ERROR IN 10");
    EXPECT_EQ(printed_by("10 {RESUME}"), "?RESUME WITHOUT ERROR IN 10");
    EXPECT_EQ(printed_by("10 PRINT 1+"), "?MISSING OPERAND ERROR IN 10");
    EXPECT_EQ(printed_by("10 READ A\n"
                         "20 DATA X"),
              "?SYNTAX ERROR IN 20");
}

} // namespace
} // namespace wirewrap::test
