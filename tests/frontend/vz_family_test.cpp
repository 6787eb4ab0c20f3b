#include "components/host/files.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "machines/machine_factory.hpp"
#include "support/either_firmware.hpp"
#include "support/sample_media.hpp"

#include <set>
#include <sstream>

namespace wirewrap::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class VzMedia : public EitherFirmware {
protected:
    static constexpr std::string_view text =
        "10 REM ROUND {80}{FF} TRIP\n20 PRINT \"ANSWER\";6*7\n";

    Bytes program_saved_in(const std::string& name) const {
        return decode_vz_program(read_file(folder / name), name).data;
    }

    VzProgram program = decode_vz_listing(as_bytes(text), "TRIP");
    std::string listing = folder.write("trip.bas", text);
};

ON_EITHER_FIRMWARE(VzMedia);

TEST_P(VzMedia, CsaveThenCloadGivesTheSameBytesInEveryFormat) {
    for (const std::string& tape : {folder / "t.wav", folder / "t.cas", folder / "t.vz"}) {
        ASSERT_THAT(play({listing}, {"tape record " + tape, "type CSAVE\"T\"\\n", "wait 300"}),
                    Succeeds());
        const Outcome outcome =
            play({"-m", "vz200"}, {"insert tape " + tape, "wait 50", "type CLOAD\\n", "wait 350",
                                   "save-program " + folder / "back.vz"});
        ASSERT_THAT(outcome, Succeeds()) << tape;
        EXPECT_EQ(program_saved_in("back.vz"), program.data) << tape;
    }
    EXPECT_EQ(program_saved_in("t.vz"), program.data);
}

TEST_P(VzMedia, LoadsATapeWhoseNameFillsAVzHeader) {
    program.name = std::string(16, 'N');
    Bytes cas = program_to_cas(program);
    cas.insert(std::ranges::find(cas, 'N'), 'N');
    EXPECT_THAT(play({folder.write("long.cas", cas)}, {"expect 400 ANSWER 42"}), Succeeds());
}

TEST_P(VzMedia, LoadsPoorRecordings) {
    const Tape tape = cas_to_tape(program_to_cas(program));
    for (const Recorder& recorder : {Recorder{.rate = 8000, .bits = 8},
                                     Recorder{.bits = 24, .gains = {0, -0.02}, .offset = 0.2},
                                     Recorder{.noise = 0.15, .stretch = 1.05},
                                     Recorder{.bits = 32, .floating = true, .stretch = 0.95}})
        EXPECT_THAT(
            play({folder.write("poor.wav", recorder.record(tape))}, {"expect 400 ANSWER 42"}),
            Succeeds());
}

TEST_P(VzMedia, ATurboLoaderReadsItsOwnSignal) {
    // DI; then until the next edge, count in B; store B at (HL), from 7200; and again.
    const Bytes loader{0xF3, 0x21, 0x00, 0x72, 0x0E, 0x40, 0x06, 0x00, 0x04, 0x3A, 0x00, 0x68,
                       0xA9, 0xE6, 0x40, 0x28, 0xF7, 0xA9, 0x4F, 0x70, 0x2C, 0x18, 0xEF};
    const Bytes cas = program_to_cas({"TURBO", VzProgram::Type::machine_code, 0x8000, loader});
    Tape tape = cas_to_tape(cas);
    for (int pulse = 0; pulse < 512; ++pulse)
        tape.append(pulse % 2 == 0, pulse % 4 == 0 ? 200us : 100us);
    tape.append(false, 100ms);
    const std::string wav = folder.write("turbo.wav", Recorder{.rate = 96'000}.record(tape));
    std::istringstream counts(play({wav}, {"wait 400", "peek 0x7200 256"}).out);
    int long_pulses = 0;
    int short_pulses = 0;
    // A turn of the loop takes 40 T, or 11.3 us.
    for (int count = 0; counts >> std::hex >> count;) {
        long_pulses += count >= 15 && count <= 19 ? 1 : 0;
        short_pulses += count >= 6 && count <= 10 ? 1 : 0;
    }
    EXPECT_EQ(long_pulses, 64);
    EXPECT_EQ(short_pulses, 192);
}

TEST_P(VzMedia, InitAndSaveSurviveARestart) {
    const std::string disk = folder / "new.dsk";
    const Outcome saving = play({"-m", "vz200", "--with", "vz-disk", listing},
                                {"new drive1 " + disk, "type CLS\\nINIT\\n", "wait 4000",
                                 "type SAVE\"TRIP\"\\n", "wait 400"});
    ASSERT_THAT(saving, Succeeds());
    EXPECT_THAT(saving.log, testing::Not(HasSubstr("warning")));
    ASSERT_THAT(
        play({disk}, {"type LOAD\"TRIP\"\\n", "wait 300", "save-program " + folder / "back.vz"}),
        Succeeds());
    EXPECT_EQ(program_saved_in("back.vz"), program.data);
}

TEST_P(VzMedia, BasicCanStepTheHeadAndSenseProtection) {
    const std::string stepper = folder.write("step.bas", R"(10 FOR H=1 TO 33:P=H AND 3
20 OUT 16,192+INT(2^P+.5):NEXT
30 IF INP(19)>127 THEN PRINT "PROTECTED"
)");
    const Outcome outcome =
        play({"--with", "vz-disk", stepper}, {"new drive2 " + folder / "p.dsk", "protect drive2 on",
                                              "expect 500 PROTECTED", "media"});
    EXPECT_THAT(outcome.out, HasSubstr("p.dsk, track 16, running, protected")) << outcome;
}

TEST_P(VzMedia, PrintsToAFile) {
    ASSERT_THAT(play({"--with", "vz-printer", listing},
                     {"link printer to " + folder / "paper.txt", "type LPRINT \"A\";6*7\\n"}),
                Succeeds());
    EXPECT_THAT(read_text_file(folder / "paper.txt"), testing::StartsWith("A 42 \n"));
}

TEST_P(VzMedia, EveryModelAnswersWithItsOwnMemory) {
    for (const auto& [machine, top] : std::map<std::string, std::string>{{"laser110", "FF 7F\n"},
                                                                         {"laser200", "FF 7F\n"},
                                                                         {"laser210", "FF 8F\n"},
                                                                         {"laser310", "FF B7\n"},
                                                                         {"vz200-ntsc", "FF 8F\n"}})
        EXPECT_EQ(play({"-m", machine},
                       {"expect 100 READY", "type PRINT 6*7\\n", "expect 20 42", "peek 0x78B1 2"})
                      .out,
                  top)
            << machine;
}

TEST(VzRealSoftware, BothDosDumpsReadARealDisk) {
    SKIP_WITHOUT_ROMS();
    const auto disk = real_software("doom_1_a.dsk");
    if (!disk)
        GTEST_SKIP() << "WIREWRAP_SOFTWARE has no doom_1_a.dsk";
    MachineFactory factory({*original_roms()});
    const ScratchFolder folder;
    const auto config = factory.resolve({"vz300", {"vz-disk"}});
    for (const RomSocket& socket : config->roms) {
        for (const KnownRom& dump : socket.known) {
            const auto found = socket.name == "dos" ? factory.find_rom({&dump, 1}) : std::nullopt;
            if (!found)
                continue;
            EXPECT_THAT(
                run_headless(on_original_roms({"--read-only", *disk, "--rom",
                                               "dos=" + folder.write("dos.rom", found->image)}),
                             {"type DIR\\n", "expect 500 T:DOOM2"}),
                Succeeds())
                << dump.name;
        }
    }
}

class VzHardware : public testing::Test {
protected:
    /// With a ROM that only halts, so that the test has the buses to itself.
    void build(std::string name, std::vector<std::string> addons = {}) {
        machine = factory.build(MachineRequest{std::move(name),
                                               std::move(addons),
                                               {},
                                               {{"rom", folder.write("halt.rom", Bytes{0x76})}}});
    }

    void out(u16 port, u8 value) {
        machine->board().ports().write(port, value, machine->now(), {});
    }

    /// The lengths of the runs of one colour along a line of the screen.
    std::set<int> runs_on_line(int line) {
        machine->run_frame();
        machine->run_frame();
        const Picture& picture = machine->picture();
        const u8* pixels =
            &picture.pixels[(picture.screen.y + line) * picture.width + picture.screen.x];
        std::set<int> runs;
        for (int x = 1, start = 0; x <= 256; ++x)
            if (x == 256 || pixels[x] != pixels[start])
                runs.insert(x - std::exchange(start, x));
        return runs;
    }

    void fill_video_page(u8 value) {
        for (u16 address = 0x7000; address < 0x7800; ++address)
            machine->memory().poke(address, value);
    }

    ScratchFolder folder;
    MachineFactory factory;
    std::unique_ptr<Machine> machine;
};

TEST_F(VzHardware, EachModelHasItsOwnFieldLength) {
    for (const auto& [name, lines] : std::map<std::string, int>{
             {"laser110", 312}, {"laser210", 312}, {"laser310", 310}, {"vz200-ntsc", 262}}) {
        build(name);
        machine->run_frame();
        const Time start = machine->now();
        machine->run_frame();
        EXPECT_EQ((machine->now() - start).count, lines * 228) << name;
    }
}

TEST_F(VzHardware, EachJoystickGroupHasItsAddressLine) {
    build("vz300", {"vz-joysticks"});
    for (const char* key : {"JOY1-UP", "JOY1-FIRE", "JOY2-RIGHT", "JOY2-FIRE2"})
        machine->send(KeyInput{key, true});
    for (const auto& [port, value] : std::map<u16, u8>{
             {0x2E, 0xEE}, {0x2D, 0xFF}, {0x2B, 0xF7}, {0x27, 0xEF}, {0x20, 0xE6}, {0x2F, 0xFF}})
        EXPECT_EQ(machine->board().ports().peek(port), value) << port;
}

TEST_F(VzHardware, TheHiResModificationsPageTheVideoRamAndReach256By192) {
    struct Modification {
        const char* name;
        u16 port;
        u8 mode_on_port;
        u8 mode_in_latch;
    };
    for (const auto& [name, port, mode_on_port, mode_in_latch] :
         {Modification{"vz-hires-australian", 0x20, 0x1C, 0x08},
          Modification{"vz-hires-german", 0xDE, 0x00, 0x0A}}) {
        build("vz300", {name});
        machine->memory().poke(0x6800, 0x08);
        fill_video_page(0xCC);
        EXPECT_EQ(runs_on_line(191), std::set{2}) << name << " starts with the stock mode";

        machine->memory().poke(0x6800, mode_in_latch);
        out(port, mode_on_port | 2);
        fill_video_page(0xAA);
        EXPECT_EQ(runs_on_line(63), std::set{2}) << name;
        EXPECT_EQ(runs_on_line(128), std::set{1}) << name;
    }
}

} // namespace
} // namespace wirewrap::test
