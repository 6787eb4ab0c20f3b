// How SAM BASIC reads, prints and limits numbers. The expected values are the original's.
#include "frontend/firmware/sam_basic_rig.hpp"

namespace wirewrap::test {
namespace {

class SamBasicNumbers : public OnEitherSamBasic {
protected:
    /// The values of the expressions, with `|` between them.
    static std::string values(const Words& expressions) {
        Words lines;
        for (const std::string& expression : expressions) {
            lines.push_back("PRINT " + expression);
        }
        const std::string screen = after(lines);
        return screen.substr(0, screen.rfind("|0 OK"));
    }

    /// The number of the report that each statement gives, with `|` between them.
    static std::string reports(const Words& statements) {
        Words commands;
        for (const std::string& statement : statements) {
            commands = joined({commands, typing({statement}), {"print peek(0x5C3A)"}});
        }
        std::istringstream printed(at_prompt(commands));
        std::string numbers;
        for (std::string line; std::getline(printed, line);) {
            numbers += (numbers.empty() ? "" : "|") + std::to_string(std::stoi(line, nullptr, 0));
        }
        return numbers;
    }
};

ON_EITHER_FIRMWARE(SamBasicNumbers);

TEST_P(SamBasicNumbers, EightDigitsArePrinted) {
    EXPECT_EQ(values({"1/3", "-2/3", "12345678.5", "123456789", "1e8", "99999999.5", "1e-5", "1e-6",
                      "1.2345678e-5", ".999999996", "-1.5e-20", "1.7e38", "100.25", "0"}),
              "0.33333333|-0.66666667|12345679|1.2345679E+8|1E+8|100000000|0.00001|1E-6|"
              "0.000012345678|1|-1.5E-20|1.7E+38|100.25|0");
}

TEST_P(SamBasicNumbers, LiteralsAreStoredWithTheOriginalsRounding) {
    const auto stored = [](const std::string& literal) {
        constexpr std::size_t before_literal = 0x5CD5 + 5;
        return joined({typing({"1 PRINT " + literal}),
                       {fmt::format("peek {} 6", before_literal + literal.size())}});
    };
    EXPECT_EQ(at_prompt(joined({stored("0.25"), stored("3.14159"), stored("1e-38"), stored("1.0"),
                                stored("1e4"), stored("100e-2"), stored("65536"), stored("&1 0"),
                                stored("1.5 ")})),
              "0E 7F 00 00 00 01\n0E 82 49 0F CF 81\n0E 02 59 C7 DC EC\n0E 00 00 01 00 00\n"
              "0E 00 00 10 27 00\n0E 81 00 00 00 00\n0E 91 00 00 00 00\n0E 00 00 10 00 00\n"
              "0E 81 40 00 00 00\n");
}

TEST_P(SamBasicNumbers, OperatorsKeepTheirOddCases) {
    EXPECT_EQ(values({"0/0", "0^0", "0^-1", "(-7)^3", "(-7) MOD 3", "7 MOD -3", "(-7) DIV 2",
                      "2.5 OR 0", "2.5 OR 3", "2.5 AND 3", "2.5 BOR 4", "513 BAND 255", "-65535-1",
                      "256*256", "INT -65535.5", "SQR 49=7"}),
              "0|1|0|-343|2|-2|-4|2.5|1|2.5|7|1|-65536|65536|-65536|1");
}

TEST_P(SamBasicNumbers, BadOperandsAreReported) {
    EXPECT_EQ(reports({"PRINT 1/0", "PRINT 1e38*2", "PRINT 1e-38/4", "PRINT EXP 89", "PRINT LN 0",
                       "PRINT SQR -1", "PRINT ASN 2", "PRINT (-1)^64", "PRINT -1 BAND 1",
                       "PRINT (-1) BOR 1", "PRINT HEX$ 540672", "PRINT BIN$ 65536"}),
              "28|28|0|28|27|27|27|27|30|30|30|30");
}

TEST_P(SamBasicNumbers, HexadecimalAndBinaryComeInWholeBytes) {
    EXPECT_EQ(values({"HEX$ 10", "HEX$ 256", "HEX$ 500000", "BIN$ 5", "BIN$ 256", "&FFFFFF",
                      "BIN 1 0 1"}),
              "0A|0100|07A120|00000101|0000000100000000|16777215|5");
}

TEST_P(SamBasicNumbers, RandomNumbersFollowTheOriginalsSequence) {
    EXPECT_EQ(after({"RANDOMIZE 1: PRINT RND*65536'RND*65536",
                     "RANDOMIZE 65535: PRINT RND*65536'RND*65536",
                     "RANDOMIZE 1000: PRINT RND(100)'RND(100)'RND(100)"}),
              "507|63494|65282|1020|88|40|99|0 OK, 0:2");
}

TEST_P(SamBasicNumbers, MachineCodeLoopsAndUsesMemoriesInTheCalculator) {
    // RST 28h: ONELIT 1, STOD3, LDBREG 5; RCL3, STKBREG, MULT, STOD3, DECB; RCL3, EXIT. JP JGETINT
    EXPECT_EQ(after({"POKE 16384,239,38,1,203,33,5,219,35,0,203,34,251",
                     "POKE 16396,219,51,195,33,1: PRINT USR 16384"}),
              "120|0 OK, 0:2");
}

TEST_P(SamBasicNumbers, AVectorMayChangeTheCalculatorsCode) {
    // CP ADDN; RET NZ; LD A,MULT; RET
    EXPECT_EQ(after({"POKE 16384,254,1,192,62,0,201", "DPOKE &5AF0,16384: PRINT 3+4"}),
              "12|0 OK, 0:2");
}

} // namespace
} // namespace wirewrap::test
