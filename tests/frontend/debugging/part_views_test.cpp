#include "components/core/part_views.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/schematic.hpp"
#include "machines/config/machine_config.hpp"
#include "machines/debug/view_reports.hpp"
#include "support/program.hpp"

#include <sstream>

namespace wirewrap {
namespace {

using testing::HasSubstr;

class PartViews : public testing::Test {
protected:
    /// In the debugger's probe, once the SAM's ports are awake.
    void start(const std::string& machine, std::vector<std::string> addons = {}) {
        session.start({.machine = machine,
                       .addons = std::move(addons),
                       .roms = {{"rom", test::build_path("probes/debugger/subject.rom")}}});
        run("wait 4");
    }

    std::string run(const std::string& command) {
        out.str({});
        session.execute(command);
        return out.str();
    }

    void write_port(u16 port, u8 value) {
        session.machine().board().ports().write(port, value, session.machine().now(), {});
    }

    template <typename View>
    View& view() {
        return *session.machine().board().all<View>().at(0);
    }

    /// The part of the picture inside the border.
    Bytes screen() {
        const Picture& picture = session.machine().picture();
        Bytes pixels;
        for (int y = 0; y < picture.screen.height; ++y)
            std::copy_n(picture.row(picture.screen.y + y) + picture.screen.x, picture.screen.width,
                        std::back_inserter(pixels));
        return pixels;
    }

    void fill_with_pattern(const char* name, u32 first, u32 size) {
        const std::span<u8> bytes = memory_named(session.machine().board(), name).bytes();
        for (u32 i = 0; i < size; ++i)
            bytes[first + i] = low_byte(i * 7 + i / 251);
    }

    std::ostringstream out;
    Session session{{.headless = true}, out};
};

TEST_F(PartViews, AnySamPageInAnyModeLooksAsItWouldOnTheScreen) {
    start("sam");
    fill_with_pattern("ram", 8 * 0x4000, 0x8000);
    for (int index = 0; index < 16; ++index)
        write_port(make_word(index, 0xF8), low_byte(index * 8 + 1));
    EXPECT_THAT(run("part-view asic"), HasSubstr("Mode 1, page 0\n  colour 0 = 1 (#000049)\n"));
    for (int mode = 0; mode < 4; ++mode) {
        const MachineState before = session.machine().save();
        const Picture page = view<VideoMemoryView>().draw_page({mode, 8});
        EXPECT_TRUE(session.machine().save() == before);
        EXPECT_NE(page.pixels, screen());
        write_port(0xFC, low_byte(mode << 5 | 8));
        run("wait 2");
        EXPECT_EQ(view<VideoMemoryView>().on_screen(), (VideoMemoryView::Choice{mode, 8}));
        EXPECT_TRUE(page.pixels == screen()) << "mode " << mode + 1;
    }
}

TEST_F(PartViews, AnyMc6847PageInAnyModeCanBeDrawn) {
    start("vz300");
    const auto& chip = view<VideoMemoryView>();
    fill_with_pattern("vram", 0, 0x800);
    const Picture graphics = chip.draw_page({4, 0});
    const Picture last_text_page = chip.draw_page({0, 3});
    run("poke 0x6800 8");
    run("wait 2");
    EXPECT_EQ(chip.video_modes().at(chip.on_screen().mode).name, "128 x 64, 4 colours");
    EXPECT_TRUE(graphics.pixels == screen());

    const std::span<u8> bytes = memory_named(session.machine().board(), "vram").bytes();
    std::ranges::copy(bytes.subspan(0x600), bytes.begin());
    run("poke 0x6800 0");
    run("wait 2");
    EXPECT_TRUE(last_text_page.pixels == screen());
    for (int mode = 0; mode < std::ssize(chip.video_modes()); ++mode)
        EXPECT_EQ(chip.draw_page({mode, chip.video_modes()[mode].pages - 1}).height, 192);
}

TEST_F(PartViews, AnSaaVoiceHasItsPitchLevelAndWave) {
    start("sam");
    run("activity start");
    // The data sheet's A above middle C is tone 227 of octave 3.
    for (const auto& [number, value] :
         std::map<u8, u8>{{1, 0x5F}, {9, 227}, {16, 0x30}, {20, 2}, {28, 1}}) {
        write_port(0x1FF, number);
        write_port(0xFF, value);
    }
    run("wait 5");
    EXPECT_THAT(run("part-view saa"),
                HasSubstr("channel 0: off; left 0%, right 0%\n"
                          "  channel 1: tone, 440.1 Hz A4; left 100%, right 33%\n"));
    const Part& chip = *session.machine().board().find("saa");
    const std::vector<float> wave = view<SoundChannelView>().sound_channels(0.1, 1000).at(1).wave;
    int rises = 0;
    for (std::size_t i = 1; i < wave.size(); ++i)
        rises += wave[i] > wave[i - 1] ? 1 : 0;
    EXPECT_EQ(rises, 44);
    EXPECT_NEAR(debugger_of(session).sound_scope()->outputs(chip, 0).at(0).hertz, 440.1, 0.1);
}

TEST_F(PartViews, ASpeakersPitchIsMeasured) {
    start("vz300");
    // ld a,1; loop: ld (6800),a; xor 21; ld b,100; djnz $; jr loop. Half a wave is 1,334 T-states.
    run("poke 0x9200 0xF3 0x3E 1 0x32 0 0x68 0xEE 0x21 0x06 100 0x10 0xFE 0x18 0xF5");
    for (const char* command : {"set-register pc 0x9200", "activity start", "wait 5"})
        run(command);
    EXPECT_THAT(run("part-view speaker"), HasSubstr("channel out: measured, 1329.4 Hz E6"));
}

TEST_F(PartViews, TheTrackUnderTheHeadHasItsSectors) {
    const test::ScratchFolder folder;
    start("sam");
    EXPECT_THAT(run("part-view drive1"), HasSubstr("no disk"));
    run("insert drive1 " + folder.write("a.mgt", Bytes(819'200, 0x42)));
    const std::vector<TrackUnderHead> tracks = view<TrackView>().tracks_under_heads();
    ASSERT_EQ(tracks.size(), 2U);
    ASSERT_EQ(tracks[1].sectors.size(), 10U);
    EXPECT_EQ(tracks[1].sectors[0].id, "track 0, side 1, 512 bytes");
    EXPECT_EQ(tracks[1].sectors[0].data, Bytes(512, 0x42));
    run("wait 1");
    EXPECT_NEAR(view<TrackView>().tracks_under_heads()[0].head - tracks[0].head, 0.1, 0.002);

    start("vz300", {"vz-disk"});
    run("insert drive1 " + folder.copy(test::build_path("samples/vz-samples.dsk")));
    const std::vector<SectorSpan> sectors = view<TrackView>().tracks_under_heads().at(0).sectors;
    ASSERT_EQ(sectors.size(), 16U);
    EXPECT_EQ(sectors[1].number, 11);
    for (const std::vector<SectorSpan>& all : {sectors, tracks[0].sectors}) {
        for (std::size_t i = 1; i < all.size(); ++i) {
            EXPECT_NEAR(all[i].start, all[i - 1].start + all[i - 1].length + 0.008, 0.008);
            EXPECT_EQ(all[i].fault, "");
        }
    }
}

TEST_F(PartViews, PortWritesAndInterruptsAreWhereTheBeamWas) {
    for (const char* machine : {"sam", "vz300"}) {
        start(machine);
        for (const char* command : {"activity start", "wait 3", "break-on interrupt", "continue"})
            run(command);
        const Beam at_interrupt = session.machine().video()->beam();
        for (const char* command : {"delete-break all", "break-on out 0xFE", "continue"})
            run(command);
        const Beam at_write = session.machine().video()->beam();
        const u8 a = session.machine().cpu().registers().a;
        run("delete-break all");
        run("step 100");
        EXPECT_EQ(
            run("activity"),
            fmt::format(
                "line {0}, cycle {1}: interrupt\nline {2}, cycle {3}: out 0x{4:02X}FE, 0x{4:02X}\n",
                at_interrupt.line, at_interrupt.cycle, at_write.line, at_write.cycle, a));
        run("activity stop");
        EXPECT_EQ(session.machine().supervisor(), nullptr);
    }
}

TEST_F(PartViews, TheSchematicHasEveryWireAndNoneCrossesABox) {
    for (const auto& [machine, addons] : std::map<std::string, std::vector<std::string>>{
             {"sam", {"sam-mouse", "sam-samdac"}}, {"vz300", {"vz-disk", "vz-64k"}}}) {
        start(machine, addons);
        const Schematic schematic = lay_out_schematic(session.machine());
        EXPECT_EQ(schematic.boxes.size(), session.machine().board().parts().size());
        EXPECT_EQ(std::ranges::count_if(schematic.connections,
                                        [](const auto& wire) { return wire.source; }),
                  std::ssize(session.machine().info().config->wires));
        for (const Schematic::Box& box : schematic.boxes) {
            const auto overlaps = [&](Schematic::Point one, Schematic::Point other) {
                return std::max(one.x, other.x) > box.corner.x &&
                       std::min(one.x, other.x) < box.corner.x + box.size.x &&
                       std::max(one.y, other.y) > box.corner.y &&
                       std::min(one.y, other.y) < box.corner.y + box.size.y;
            };
            for (const Schematic::Connection& wire : schematic.connections)
                for (std::size_t i = 1; i < wire.path.size(); ++i)
                    EXPECT_FALSE(overlaps(wire.path[i - 1], wire.path[i])) << wire.text;
            for (const Schematic::Box& other : schematic.boxes)
                EXPECT_EQ(overlaps(other.corner,
                                   {other.corner.x + other.size.x, other.corner.y + other.size.y}),
                          &other == &box);
        }
    }
}

TEST_F(PartViews, TheSchematicsLevelsAreLive) {
    start("vz300");
    const Schematic schematic = lay_out_schematic(session.machine());
    const auto wire = std::ranges::find_if(
        schematic.connections, [](const auto& each) { return each.text.ends_with(".ag"); });
    ASSERT_NE(wire, schematic.connections.end());
    const Schematic::Pin& pin = schematic.boxes[wire->to].pins.front();
    EXPECT_EQ(std::pair(wire->level(), pin.label()), std::pair(0U, std::string("0 ag")));
    run("poke 0x6800 8");
    EXPECT_EQ(std::pair(wire->level(), pin.label()), std::pair(1U, std::string("1 ag")));
}

} // namespace
} // namespace wirewrap
