#include "components/glue/ram.hpp"
#include "components/video/char_display.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;

/// 32 x 24 cells in 312 lines of 416 dots, at one dot to a tick.
class CharBench : public Bench {
public:
    static constexpr int line = 416;
    static constexpr int frame = 312 * line;
    static constexpr int top_border = 24;

    explicit CharBench(Value::Table changes = {})
        : Bench({6'500'000}), display(fit<CharDisplay>("display", completed(std::move(changes)))) {}

    /// Some dots of the next whole frame, as their colours in hex, with a space after each line.
    std::string dots(Rectangle area) {
        pass(Time{frame - now().count % frame});
        const Picture& picture = display.picture();
        std::string text;
        for (int y = area.y; y < area.y + area.height; ++y, text += ' ')
            for (int x = area.x; x < area.x + area.width; ++x)
                text += ".#23456789ABCDEF"[picture.row(picture.screen.y + y)[picture.screen.x + x]];
        return text;
    }

    Ram& codes = fit<Ram>("codes", {{"size", 0x800}});
    Ram& font = fit<Ram>("font", {{"size", 0x1000}});
    Ram& extra = fit<Ram>("extra", {{"size", 0x400}});
    CharDisplay& display;

private:
    Value::Table completed(Value::Table parameters) {
        parameters.insert({{"clock", scheduler().rate()},
                           {"line_length", line},
                           {"lines", 312},
                           {"columns", 32},
                           {"rows", 24},
                           {"memory", "codes"}});
        return parameters;
    }
};

TEST(CharDisplay, ShowsAFontInRamWithAnInverseBit) {
    CharBench bench({{"font", "font"}, {"inverse_bit", 7}});
    bench.power_on();
    bench.font.write('A' * 8 + 2, 0xC1);
    bench.codes.write(33, 'A');
    bench.codes.write(34, 'A' | 0x80);
    EXPECT_EQ(bench.dots({8, 9, 16, 2}), "........######## ##.....#..#####. ");
    EXPECT_EQ(bench.display.rows()[1].substr(0, 4), " AA ");
    bench.codes.write(0, 0x80); // the debugger sees it before the beam does
    EXPECT_EQ(bench.display.draw_page({}).row(0)[0], 1);
    EXPECT_EQ(bench.display.palette().size(), 2U);
}

TEST(CharDisplay, HasAFontOfItsOwnForAnyCell) {
    CharBench bench({{"cell_width", 6}, {"cell_height", 9}});
    bench.power_on();
    bench.codes.write(0, 'p');
    EXPECT_EQ(bench.dots({0, 1, 6, 8}), "...... ####.. #...#. #...#. #...#. ####.. #..... #..... ");
}

TEST(CharDisplay, ReadsEachLayoutOfFont) {
    struct Layout {
        Value::Table parameters;
        u32 address; // of line 1 of code 3
        u8 byte;
    };
    for (Layout layout :
         {Layout{{{"font_stride", 16}, {"font_offset", 0x100}}, 0x131, 0xD0},
          Layout{{{"font_stride", 1}, {"font_line_stride", 256}}, 0x103, 0xD0},
          Layout{{{"leftmost_bit", 5}}, 25, 0x34}, Layout{{{"mirrored", true}}, 25, 0x0B},
          Layout{{{"font_codes", 2}}, 9, 0xD0}}) {
        layout.parameters["font"] = "font";
        CharBench bench(layout.parameters);
        bench.power_on();
        bench.codes.write(0, 3);
        bench.font.write(layout.address, layout.byte);
        EXPECT_EQ(bench.dots({0, 0, 8, 2}), "........ ##.#.... ") << layout.address;
    }
}

TEST(CharDisplay, TakesGlyphsFromAPageOrFromTheUpperFont) {
    CharBench bench({{"font", "font"}, {"upper_font", "extra"}});
    bench.drive(bench.display, "font_page", 1);
    bench.power_on();
    bench.codes.write(0, 1);
    bench.codes.write(1, 0x81);
    bench.font.write(0x808, 0xF0);
    bench.extra.write(8, 0x55);
    EXPECT_EQ(bench.dots({0, 0, 16, 1}), "####.....#.#.#.# ");
}

TEST(CharDisplay, DrawsBlocksInEitherOrder) {
    CharBench six({{"cell_width", 6}, {"cell_height", 6}, {"block_bit", 7}});
    six.power_on();
    six.codes.write(0, 0x80 | 0b11'10'01);
    EXPECT_EQ(six.dots({0, 0, 6, 6}), "###... ###... ...### ...### ###### ###### ");

    CharBench four(
        {{"cell_height", 2}, {"block_bit", 6}, {"block_rows", 2}, {"block_order", "high_first"}});
    four.power_on();
    four.codes.write(0, 0x40 | 0b01'11);
    EXPECT_EQ(four.dots({0, 0, 8, 2}), "....#### ######## ");
}

TEST(CharDisplay, ColoursComeFromAttributesOrPins) {
    CharBench bench({{"font", "font"},
                     {"attributes", "extra"},
                     {"ink_bits", 0x70},
                     {"inverse_bits", 0x80},
                     {"palette", Value::List{"#000000", "#102030"}}});
    bench.drive(bench.display, "paper", 3);
    bench.drive(bench.display, "border", 9);
    bench.power_on();
    bench.font.write(0, 0xF0);
    bench.extra.write(0, 0x50);
    bench.extra.write(1, 0xE0);
    EXPECT_EQ(bench.dots({-1, 0, 17, 1}), "95555333333336666 ");
    EXPECT_EQ(bench.display.picture().palette[5], rgba(0x10, 0x20, 0x30));
}

TEST(CharDisplay, RowsFollowTheStrideAndTheStartAndWrapRoundTheMemory) {
    CharBench bench({{"stride", 64}, {"offset", 0x7CA}});
    Output& start = bench.drive(bench.display, "start");
    bench.power_on();
    bench.codes.write(0x7CA, 'a');
    bench.codes.write(0x00A, 'b');
    EXPECT_THAT((std::array{bench.display.rows()[0][0], bench.display.rows()[1][0]}),
                ElementsAre('a', 'b'));
    start.set(64);
    EXPECT_EQ(bench.display.rows()[0][0], 'b');
}

TEST(CharDisplay, PinsWidenInvertAndBlankItFromTheCellThatTheBeamIsAt) {
    CharBench bench(Value::Table{{"font", "font"}});
    Output& wide = bench.drive(bench.display, "wide", 1);
    Output& invert = bench.drive(bench.display, "invert");
    Output& blank = bench.drive(bench.display, "blank");
    bench.power_on();
    bench.font.write(0, 0x81);
    EXPECT_EQ(bench.dots({0, 0, 16, 1}), "##............## ");
    wide.set(0);
    bench.pass(Time{CharBench::top_border * CharBench::line + 8});
    invert.set(1);
    bench.pass(Time{8});
    blank.set(1);
    EXPECT_EQ(bench.dots({0, 0, 24, 1}), "#......#.######......... ");
}

TEST(CharDisplay, AWriteBehindTheBeamWaitsForTheNextFrame) {
    CharBench bench(Value::Table{{"font", "font"}});
    bench.power_on();
    bench.pass(Time{(CharBench::top_border + 4) * CharBench::line});
    bench.font.write(0, 0x80);
    CharBench copy(Value::Table{{"font", "font"}});
    copy.power_on();
    copy.load(bench.save());
    for (CharBench* each : {&bench, &copy}) {
        EXPECT_EQ(each->dots({0, 0, 1, 9}), ". . . . . . . . # ");
        EXPECT_EQ(each->dots({0, 0, 1, 1}), "# ");
    }
}

TEST(CharDisplay, TheFrameAndLinePinsKeepTheirPlaces) {
    CharBench bench({{"frame_start", 248}, {"frame_lines", 8}});
    std::vector<i64> frame_edges;
    int line_edges = 0;
    Input frame_pin{1, [&] { frame_edges.push_back(bench.now().count / CharBench::line); }};
    Input line_pin{1, [&] { ++line_edges; }};
    Bench::output(bench.display, "frame").connect(frame_pin);
    Bench::output(bench.display, "line").connect(line_pin);
    bench.power_on();
    bench.pass(Time{2 * CharBench::frame + 255});
    EXPECT_THAT(frame_edges, ElementsAre(272, 280, 584, 592));
    EXPECT_EQ(line_edges, 4 * 312);
    bench.pass(Time{1});
    EXPECT_TRUE(line_pin.low());
}

} // namespace
} // namespace wirewrap::test
