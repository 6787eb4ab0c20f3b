#include "components/glue/banked_window.hpp"
#include "components/glue/ram.hpp"
#include "components/video/mc6847.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

class WiredVdg : public Bench {
public:
    explicit WiredVdg(Value::Table changes = {})
        : Bench({3'579'545}), vdp(fit<Mc6847>("vdp", completed(std::move(changes)))) {}

    /// One line of one cell of the next field: g, y, b, r, u(buff), c, m and o are the colours,
    /// with . for black, G and D for dark green and dark orange, and O for bright orange.
    std::string cell(int x, int y) {
        constexpr int field = Mc6847Raster::field_length;
        pass(Time{field - now().count % field});
        const Picture& picture = vdp.picture();
        std::string text;
        for (int dot = 0; dot < 8; ++dot)
            text +=
                "gybrucmo.GOD"[picture.row(picture.screen.y + y)[picture.screen.x + 8 * x + dot]];
        return text;
    }

    Ram& vram = fit<Ram>("vram", {{"size", 0x1800}});
    Ram& other = fit<Ram>("other", {{"size", 0x1000}});
    Part& window = fit<BankedWindow>("window", {{"memory", "vram"}, {"size", 0x800}});
    Mc6847& vdp;

private:
    Value::Table completed(Value::Table parameters) {
        parameters.insert({{"clock", scheduler().rate()}, {"memory", "vram"}, {"snow", false}});
        return parameters;
    }
};

constexpr int foot_of_l = 9; // the line in which L is ..#####.

TEST(Mc6847Wiring, InvAndAsFollowTheirPinsOnceThoseAreWired) {
    WiredVdg bench;
    Output& inv = bench.drive(bench.vdp, "inv");
    Output& as = bench.drive(bench.vdp, "as");
    bench.power_on();
    bench.vram.write(0, 0xC0 | ('L' - 64));
    EXPECT_EQ(bench.cell(0, foot_of_l), "GGgggggG");
    inv.set(1);
    EXPECT_EQ(bench.cell(0, foot_of_l), "ggGGGGGg");
    as.set(1);
    EXPECT_EQ(bench.cell(0, 0), "uuuuuuuu");
}

TEST(Mc6847Wiring, EachLineCanComeFromADataBit) {
    WiredVdg bench({{"sources", Value::Table{{"inv", "!d7"}, {"css", "d6"}, {"as", "pin"}}}});
    bench.power_on();
    bench.vram.write(0, 'L' - 64);
    bench.vram.write(1, 0xC0 | ('L' - 64));
    EXPECT_EQ(bench.cell(0, foot_of_l), "ggGGGGGg");
    EXPECT_EQ(bench.cell(1, foot_of_l), "DDOOOOOD");
}

TEST(Mc6847Wiring, AttributesChooseEachCellsModeAndFontButLeaveGraphicsAlone) {
    const Value::Table sources{{"inv", "attribute0"},
                               {"as", "attribute1"},
                               {"css", "attribute2"},
                               {"int_ext", "attribute3"}};
    WiredVdg bench({{"sources", sources},
                    {"attributes", "vram"},
                    {"attribute_offset", 0x800},
                    {"font", "other"},
                    {"font_offset", 4},
                    {"font_stride", 12}});
    Output& ag = bench.drive(bench.vdp, "ag");
    bench.drive(bench.vdp, "gm", 7);
    bench.power_on();
    bench.other.write(4 + 0x8C * 12 + foot_of_l, 0xA0);
    const std::pair<u8, std::string_view> cells[] = {{0x0, "GGgggggG"},
                                                     {0x5, "OODDDDDO"},
                                                     {0x8, "gGgGGGGG"},
                                                     {0x9, "GgGggggg"},
                                                     {0x2, "........"}};
    for (const auto& [attribute, dots] : cells) {
        bench.vram.write(33, 0x8C);
        bench.vram.write(0x800 + 33, attribute);
        EXPECT_EQ(bench.cell(1, 12 + foot_of_l), dots) << int{attribute};
    }
    bench.vram.write(0x800 + 33, 0xE); // six blocks: 00 11 00, in the seventh colour
    EXPECT_EQ(bench.cell(1, 12 + 4), "mmmmmmmm");
    ag.set(1);
    EXPECT_EQ(bench.cell(1, 1), "gGGGggGG");
}

TEST(Mc6847Wiring, AnAttributeCanChooseGraphicsForItsCell) {
    const Value::Table sources{
        {"ag", "attribute7"}, {"gm0", "attribute4"}, {"gm1", "attribute3"}, {"gm2", "attribute2"}};
    WiredVdg bench({{"sources", sources}, {"attributes", "other"}, {"offset", 0x200}});
    bench.power_on();
    bench.other.write(1, 0x8C); // 128 x 192 in four colours
    bench.vram.write(0x200, 'L' - 64);
    bench.vram.write(0x200 + 32 * foot_of_l + 1, 0x1B);
    EXPECT_EQ(bench.cell(0, foot_of_l), "GGgggggG");
    EXPECT_EQ(bench.cell(1, foot_of_l), "ggyybbrr");
}

TEST(Mc6847Wiring, ThePictureStartsWhereItsPinsOrAWindowSay) {
    for (const bool through_window : {false, true}) {
        WiredVdg bench(Value::Table{{"memory", through_window ? "window" : "vram"}});
        Output& page =
            through_window ? bench.drive(bench.window, "bank") : bench.drive(bench.vdp, "start");
        bench.power_on();
        for (u32 offset = 0; offset < 0x200; ++offset)
            bench.vram.write(0x800 + offset, 0xBF);
        bench.pass(Time{(Mc6847Raster::first_screen_line + 96) * Mc6847Raster::line_length});
        page.set(through_window ? 1 : 0x800);
        const MachineState halfway = bench.save();
        EXPECT_EQ(bench.cell(0, 95), "GGGGGGGG");
        page.set(0);
        bench.load(halfway);
        page.set(through_window ? 1 : 0x800);
        EXPECT_EQ(bench.cell(0, 96), "rrrrrrrr");
    }
}

TEST(Mc6847Wiring, AMemoryOfSixKilobytesEndsInNothingAndThenRepeats) {
    WiredVdg bench;
    bench.drive(bench.vdp, "ag", 1);
    bench.drive(bench.vdp, "gm", 7);
    bench.drive(bench.vdp, "start", 0x17F0);
    bench.power_on();
    bench.vram.write(0x17FF, 0x0F);
    bench.vram.write(0, 0x33);
    EXPECT_EQ(bench.cell(15, 0), "GGGGgggg");
    EXPECT_EQ(bench.cell(16, 0), "gggggggg");
    EXPECT_EQ(bench.cell(16, 64), "GGggGGgg");
}

TEST(Mc6847Wiring, LineSyncPulsesOnEveryLineWhileTheClockRuns) {
    WiredVdg bench;
    std::vector<i64> edges;
    Input pin{1, [&] { edges.push_back(bench.now().count); }};
    Bench::output(bench.vdp, "hs").connect(pin);
    Output& stop = bench.drive(bench.vdp, "stop");
    bench.power_on();
    bench.pass(Time{100});
    stop.set(1);
    bench.pass(Time{1000});
    stop.set(0);
    bench.pass(Time{2 * Mc6847Raster::field_length - 100});
    ASSERT_EQ(edges.size(), 4U * 262);
    for (std::size_t line = 0; line < edges.size() / 2; ++line) {
        ASSERT_EQ(edges[2 * line], 35 + 228 * static_cast<i64>(line) + (line == 0 ? 0 : 1000));
        ASSERT_EQ(edges[2 * line + 1] - edges[2 * line], 17);
    }
}

TEST(Mc6847Wiring, APaletteChangesOnlyTheColoursThatItNames) {
    const WiredVdg bench({{"palette", Value::Table{{"dark_green", "#012345"}}}});
    EXPECT_EQ(bench.vdp.picture().palette[9], rgba(0x01, 0x23, 0x45));
    EXPECT_EQ(bench.vdp.picture().palette[0], rgba(0x30, 0xD2, 0x00));
}

TEST(Mc6847Wiring, RefusesWhatCannotBeWired) {
    const std::pair<Value::Table, std::string> cases[] = {
        {{{"palette", Value::Table{{"pink", "#012345"}}}}, "no colour 'pink'"},
        {{{"palette", Value::Table{{"red", "012345"}}}}, "#RRGGBB"},
        {{{"sources", Value::Table{{"inv", "d8"}}}}, "'d8' is no source"},
        {{{"sources", Value::Table{{"ag", "d0"}}}}, "which byte is fetched"},
        {{{"sources", Value::Table{{"inv", "attribute0"}}}}, "name the RAM in `attributes`"},
        {{{"font", "other"}, {"font_offset", 0x1000}}, "only 4096 bytes"}};
    for (const auto& entry : cases)
        EXPECT_THAT([&] { const WiredVdg bench(entry.first); },
                    ThrowsMessage<Error>(HasSubstr(entry.second)));
}

} // namespace
} // namespace wirewrap::test
