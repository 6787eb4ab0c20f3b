#include "components/glue/ram.hpp"
#include "components/video/line_stuffer.hpp"
#include "components/video/mc6847.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

constexpr Frequency colour_burst{3'579'545};
constexpr u32 vdg_green = rgba(0x30, 0xD2, 0x00);
constexpr u32 vdg_yellow = rgba(0xC1, 0xE5, 0x00);
constexpr u32 vdg_blue = rgba(0x4C, 0x3A, 0xB4);
constexpr u32 vdg_red = rgba(0x9A, 0x32, 0x36);
constexpr u32 vdg_buff = rgba(0xBF, 0xC8, 0xAD);
constexpr u32 vdg_black = rgba(0x26, 0x30, 0x16);
constexpr u32 vdg_dark_green = rgba(0x00, 0x7C, 0x00);

class VdgBench : public Bench {
public:
    explicit VdgBench(bool snow = true, bool stuffed = true)
        : Bench(colour_burst),
          vdp(fit<Mc6847>("vdp", {{"clock", colour_burst}, {"memory", "vram"}, {"snow", snow}})) {
        if (stuffed) {
            auto& stuffer = fit<LineStuffer>(
                "stuffer", {{"clock", colour_burst}, {"lines", Value::List{25, 25}}});
            output(vdp, "fs").connect(input(stuffer, "fs"));
            output(stuffer, "stop").connect(input(vdp, "stop"));
        }
        vdp.on_frame([this] { frame_ended_ = true; });
        power_on();
    }

    Time await_sync(bool level) {
        while (output(vdp, "fs").high() != level)
            pass(Time{1});
        return now();
    }

    /// Moves to where the next field shows pixel (x, y) of the screen.
    void go_to(int x, int y) {
        await_sync(true);
        scheduler().advance_to(await_sync(false) + Time{27'460 + 228 * y + x / 2});
    }

    void finish_field() {
        for (frame_ended_ = false; !frame_ended_;)
            pass(Time{1});
    }

    u32 colour(int x, int y) const {
        const Picture& picture = vdp.picture();
        return picture.palette[picture.row(picture.screen.y + y)[picture.screen.x + x]];
    }

    Ram& vram = fit<Ram>("vram", {{"size", 0x2000}});
    Mc6847& vdp;
    Output& ag = drive(vdp, "ag");
    Output& css = drive(vdp, "css");
    Output& gm = drive(vdp, "gm", 2);
    Output& int_ext = drive(vdp, "int_ext");

private:
    bool frame_ended_ = false;
};

TEST(Mc6847, HasSixtyHertzFieldsUntilTheStufferAddsFiftyLines) {
    for (const bool stuffed : {false, true}) {
        VdgBench bench(true, stuffed);
        const Time fall = bench.await_sync(false);
        EXPECT_EQ((bench.await_sync(true) - fall).count, stuffed ? 12'996 : 32 * 228);
        EXPECT_EQ((bench.await_sync(false) - fall).count, stuffed ? 71'136 : 59'736);
    }
}

TEST(Mc6847, DrawsGlyphsInverseGlyphsAndBlocks) {
    VdgBench bench;
    std::ranges::copy(Bytes{'L' - 64, 'L', 0xB9}, bench.vram.bytes().begin());
    bench.finish_field();
    const auto picture_of_cell = [&](int cell, u32 ink) {
        std::string drawing;
        for (int y = 0; y < 12; ++y)
            for (int x = 0; x <= 8; ++x)
                drawing += x == 8 ? ' ' : bench.colour(8 * cell + x, y) == ink ? '#' : '.';
        return drawing;
    };
    const std::string letter = "........ ........ ........ ..#..... ..#..... ..#..... "
                               "..#..... ..#..... ..#..... ..#####. ........ ........ ";
    EXPECT_EQ(picture_of_cell(0, vdg_green), letter);
    EXPECT_EQ(picture_of_cell(1, vdg_dark_green), letter);
    EXPECT_EQ(picture_of_cell(2, vdg_red),
              "####.... ####.... ####.... ####.... ####.... ####.... "
              "....#### ....#### ....#### ....#### ....#### ....#### ");
    EXPECT_EQ(bench.colour(-1, 0), vdg_black);

    bench.int_ext.set(1); // B9 is now blue, with blocks 11 10 01
    bench.finish_field();
    EXPECT_EQ(picture_of_cell(2, vdg_blue),
              "######## ######## ######## ######## ####.... ####.... "
              "####.... ####.... ....#### ....#### ....#### ....#### ");
}

TEST(Mc6847, EachGraphicsModeHasItsResolution) {
    struct Mode {
        int width, height, bits;
    };
    constexpr Mode modes[] = {{64, 64, 2},  {128, 64, 1},  {128, 64, 2},  {128, 96, 1},
                              {128, 96, 2}, {128, 192, 1}, {128, 192, 2}, {256, 192, 1}};
    for (u32 gm = 0; gm < 8; ++gm) {
        const auto [width, height, bits] = modes[gm];
        VdgBench bench;
        bench.ag.set(1);
        bench.gm.set(gm);
        bench.vram.bytes()[width * height * bits / 8 - 1] = 1; // the last pixel alone
        bench.finish_field();
        int wrong = 0;
        for (int y = 0; y < 192; ++y) {
            for (int x = 0; x < 256; ++x) {
                const bool lit = x * width / 256 == width - 1 && y * height / 192 == height - 1;
                const u32 expected =
                    bits == 2 ? (lit ? vdg_yellow : vdg_green) : (lit ? vdg_green : vdg_dark_green);
                wrong += bench.colour(x, y) != expected ? 1 : 0;
            }
        }
        EXPECT_EQ(wrong, 0) << "GM " << gm;
    }
}

TEST(Mc6847, AChangeInMidFieldLandsOnItsLineAndCell) {
    VdgBench bench;
    bench.ag.set(1);
    bench.go_to(80, 100);
    bench.css.set(1);
    bench.finish_field();
    EXPECT_EQ(bench.colour(255, 99), vdg_green);
    EXPECT_EQ(bench.colour(79, 100), vdg_green);
    EXPECT_EQ(bench.colour(80, 100), vdg_buff);
    EXPECT_EQ(bench.colour(-1, 100), vdg_green);
    EXPECT_EQ(bench.colour(-1, 101), vdg_buff);
}

TEST(Mc6847, TheCpusByteShowsAsSnowForOneCellOfOneLine) {
    for (const bool snow : {true, false}) {
        VdgBench bench(snow);
        bench.ag.set(1);
        bench.go_to(84, 100);
        bench.vram.write(0, 0xFF);
        bench.finish_field();
        EXPECT_EQ(bench.colour(80, 100), snow ? vdg_red : vdg_green);
        EXPECT_EQ(bench.colour(87, 100), snow ? vdg_red : vdg_green);
        for (const auto [x, y] : {std::array{79, 100}, {88, 100}, {80, 99}, {80, 101}, {0, 0}})
            EXPECT_EQ(bench.colour(x, y), vdg_green) << x << ", " << y;
    }
}

} // namespace
} // namespace wirewrap::test
