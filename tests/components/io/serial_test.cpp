#include "components/io/mc6850.hpp"
#include "components/io/terminal/serial_terminal.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>
#include <random>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;

constexpr u8 acia_8n1_by_64 = 0x16;
constexpr Time acia_character{640};

class AciaBench : public Bench {
public:
    explicit AciaBench(bool handshake = true)
        : acia(fit<Mc6850>("acia", {{"clock", scheduler().rate()}, {"handshake", handshake}})) {
        acia.on_send([this](u8 byte) { sent.push_back(static_cast<char>(byte)); });
    }

    bool interrupting() { return !output(acia, "irq").high(); }

    Mc6850& acia;
    std::string sent;
};

TEST(Mc6850, ShowsNothingUntilItLeavesItsMasterReset) {
    AciaBench bench;
    bench.power_on();
    EXPECT_EQ(bench.acia.read(0), 0x00);
    EXPECT_FALSE(bench.acia.offer('x'));
    bench.acia.write(0, acia_8n1_by_64);
    EXPECT_EQ(bench.acia.read(0), 0x02);
    EXPECT_TRUE(bench.acia.offer('x'));
    bench.acia.write(0, 0x03);
    EXPECT_EQ(bench.acia.read(0), 0x00);
}

TEST(Mc6850, SendsThroughTwoRegistersAtTheRateOfEachFormat) {
    for (const auto [control, ticks] :
         {std::array{0x16, 640}, {0x15, 160}, {0x10, 11}, {0x09, 160}, {0x1D, 176}}) {
        AciaBench bench;
        bench.power_on();
        bench.acia.write(0, control | 0x20);
        bench.acia.write(1, 'a');
        EXPECT_TRUE(bench.interrupting());
        bench.acia.write(1, 'b' | 0x80);
        EXPECT_EQ(bench.acia.read(0), 0x00);
        bench.pass(Time{ticks - 1});
        EXPECT_EQ(bench.sent, "");
        bench.pass(Time{1});
        EXPECT_EQ(bench.acia.read(0), 0x82);
        bench.pass(Time{ticks});
        EXPECT_EQ(bench.sent, bit(control, 4) ? "a\xE2" : "ab");
    }
}

TEST(Mc6850, InterruptsForAByteAndHoldsTheSenderOffWithRts) {
    AciaBench bench;
    bench.power_on();
    bench.acia.write(0, 0x80 | acia_8n1_by_64);
    EXPECT_TRUE(bench.acia.offer('x'));
    EXPECT_FALSE(bench.acia.offer('y'));
    EXPECT_EQ(bench.acia.peek(1), 'x');
    EXPECT_EQ(bench.acia.read(0), 0x83);
    EXPECT_EQ(bench.acia.read(1), 'x');
    EXPECT_FALSE(bench.interrupting());
    bench.acia.write(0, 0x40 | acia_8n1_by_64);
    EXPECT_TRUE(Bench::output(bench.acia, "rts").high());
    EXPECT_FALSE(bench.acia.offer('y'));
}

TEST(Mc6850, AnOverrunShowsOnceTheGoodByteIsRead) {
    AciaBench bench(false);
    bench.power_on();
    bench.acia.write(0, acia_8n1_by_64);
    bench.acia.offer('x');
    bench.acia.offer('y');
    EXPECT_EQ(bench.acia.read(0), 0x03);
    EXPECT_EQ(bench.acia.read(1), 'x');
    EXPECT_EQ(bench.acia.read(0), 0x23);
    bench.acia.read(1);
    EXPECT_EQ(bench.acia.read(0), 0x02);
}

TEST(Mc6850, CtsHidesTheEmptyTransmitterAndALostCarrierIsLatched) {
    AciaBench bench;
    Output& cts = bench.drive(bench.acia, "cts", 1);
    Output& dcd = bench.drive(bench.acia, "dcd");
    bench.power_on();
    bench.acia.write(0, 0x80 | acia_8n1_by_64);
    EXPECT_EQ(bench.acia.read(0), 0x08);
    cts.set(0);
    dcd.set(1);
    dcd.set(0);
    bench.acia.read(1);
    EXPECT_EQ(bench.acia.read(0), 0x86);
    bench.acia.read(1);
    EXPECT_EQ(bench.acia.read(0), 0x02);
}

/// The rows of a screen of 16 x 4 after it takes `codes`, with '|' for each row's end.
std::string vt100_screen_after(std::string_view codes) {
    Vt100 terminal(16, 4, false);
    for (const char code : codes)
        terminal.take(code);
    std::string text;
    for (const std::string& row : terminal.screen().text())
        text += row.substr(0, row.find_last_not_of(' ') + 1) + "|";
    return text;
}

TEST(Vt100, ActsOnEachCode) {
    const std::string rows = "aaa\r\nbbb\r\nccc\r\nddd\033[2;2H";
    const std::pair<std::string, std::string> cases[] = {
        {"ab\ncd\r\te\b\bf", "ab|  cd   fe|||"},
        {"0123456789abcdef\r\nx", "0123456789abcdef|x|||"},
        {"0123456789abcdefg", "0123456789abcdef|g|||"},
        {"\033[?7l0123456789abcdefg", "0123456789abcdeg||||"},
        {"1\r\n2\r\n3\r\n4\r\n5", "2|3|4|5|"},
        {"\033[3;5Ha\033[Ab\033[2Dc\033[2Bd\033[3Ce\033[99;99Hf",
         "|    cb|    a|     d   e     f|"},
        {rows + "\033[K", "aaa|b|ccc|ddd|"},
        {rows + "\033[1K", "aaa|  b|ccc|ddd|"},
        {rows + "\033[J", "aaa|b|||"},
        {rows + "\033[1J", "|  b|ccc|ddd|"},
        {rows + "\033[2Jx", "| x|||"},
        {rows + "\033[L", "aaa||bbb|ccc|"},
        {rows + "\033[2M", "aaa|ddd|||"},
        {rows + "\033[2@", "aaa|b  bb|ccc|ddd|"},
        {rows + "\033[P", "aaa|bb|ccc|ddd|"},
        {rows + "\033[X", "aaa|b b|ccc|ddd|"},
        {rows + "\033[4hx", "aaa|bxbb|ccc|ddd|"},
        {rows + "\033[2;3r\033[3H\n", "aaa|ccc||ddd|"},
        {rows + "\033[2;3r\033[?6h\033Mx", "aaa|x|bbb|ddd|"},
        {rows + "\033cx", "x||||"},
        {"a\0337\033[3;3Hb\0338c\033Ed", "ac|d|  b||"},
        {"\033[3g\033[4G\033H\r\tx", "   x||||"},
        {"\033(0lqk\033(Bq\033)0\016x\017x", "┌─┐q│x||||"},
        {"\033]0;title\aa\033[38;5;1mb\033[?25lc\033#8d\033[1\030e", "abcde||||"},
        {"\033[20ha\nb", "a|b|||"},
    };
    for (const auto& [codes, screen] : cases)
        EXPECT_EQ(vt100_screen_after(codes), screen) << testing::PrintToString(codes);
}

TEST(Vt100, KeepsItsCursorOnTheScreenWhateverItTakes) {
    constexpr std::string_view pieces =
        "\033\033\033[[[;;?0123699\n\r\b\t@ABCDEFGHJKLMPSTXdfghlmnrsu78x";
    std::mt19937 random(1);
    Vt100 terminal(16, 4, false);
    for (int count = 0; count < 200'000; ++count) {
        terminal.take(pieces[random() % pieces.size()]);
        const TerminalScreen& screen = terminal.screen();
        ASSERT_TRUE(screen.x() >= 0 && screen.x() < 16 && screen.y() >= 0 && screen.y() < 4);
        ASSERT_TRUE(screen.top() < screen.bottom() && screen.bottom() < 4);
    }
}

class TerminalBench : public AciaBench {
public:
    TerminalBench() {
        power_on();
        acia.write(0, acia_8n1_by_64);
    }

    void print(std::string_view text) {
        for (const char code : text) {
            acia.write(1, code);
            pass(acia_character);
        }
    }

    /// What reaches the ACIA in some frames.
    std::string receive(int frames) {
        std::string text;
        for (const Time end = now() + scheduler().microseconds(20'000) * frames; now() < end;) {
            pass(acia_character);
            if (bit(acia.read(0), 0))
                text.push_back(static_cast<char>(acia.read(1)));
        }
        return text;
    }

    std::string press(const Chord& keys, int frames = 1) {
        for (const std::string& key : keys)
            terminal.set_key(key, true);
        const std::string text = receive(frames);
        terminal.release_all();
        return text + receive(1);
    }

    SerialTerminal& terminal = fit<SerialTerminal>("terminal", {{"serial", "acia"}});
};

TEST(SerialTerminal, ItsKeysSendEveryPrintableCharacterAndTheControls) {
    TerminalBench bench;
    for (char code = ' '; code <= '~'; ++code)
        EXPECT_EQ(bench.press(bench.terminal.map().characters.at(code)), std::string(1, code));
    EXPECT_EQ(bench.press({"CTRL", "C"}), "\3");
    EXPECT_EQ(bench.press({"RETURN"}), "\r");
    EXPECT_EQ(bench.press({"UP"}), "\033[A");
    bench.print("\033[?1h");
    EXPECT_EQ(bench.press({"UP"}), "\033OA");
    EXPECT_EQ(bench.press({"X"}, 29), "xxxx");
}

TEST(SerialTerminal, AnswersWhereItsCursorIsEvenWhileRewindRunsThePastAgain) {
    TerminalBench bench;
    bench.scheduler().set_replaying(true);
    bench.print("\033[12;34H\033[6n");
    TerminalBench copy;
    copy.load(bench.save());
    EXPECT_EQ(bench.receive(1), "\033[12;34R");
    EXPECT_EQ(copy.receive(1), "\033[12;34R");
    EXPECT_EQ(bench.scheduler().disturbances(), 0U);
}

TEST(SerialTerminal, PaintsGlyphsColoursAndTheCursor) {
    TerminalBench bench;
    bench.print("\033[31;44mL\033[0;1;7m ");
    bench.receive(1);
    const Picture& picture = bench.terminal.picture();
    const u8* line = picture.row(picture.screen.y + 9) + picture.screen.x;
    EXPECT_THAT(std::span(line, 7), ElementsAre(4, 1, 1, 1, 1, 1, 15));
    EXPECT_THAT(std::span(line + 17, 2), ElementsAre(7, 0));
    EXPECT_EQ(bench.terminal.rows().front(), "L" + std::string(79, ' '));
}

TEST(SerialTerminal, HasTwoHundredAndFiftySixColours) {
    TerminalBench bench;
    bench.print("\033[48;5;208m \033[48;2;0;95;255m \033[1;38;5;255;7m \033[0;48;5m ");
    bench.receive(1);
    const Picture& picture = bench.terminal.picture();
    const auto paper = [&](int cell) {
        return picture.palette[picture.row(picture.screen.y)[picture.screen.x + 6 * cell]];
    };
    EXPECT_THAT(
        (std::array{paper(0), paper(1), paper(2), paper(3)}),
        ElementsAre(rgba(255, 135, 0), rgba(0, 95, 255), rgba(238, 238, 238), picture.palette[0]));
}

} // namespace
} // namespace wirewrap::test
