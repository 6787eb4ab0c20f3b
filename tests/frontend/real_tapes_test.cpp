// Tapes that only the original ROMs, or a real recording, can vouch for.

#include "components/host/files.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "support/program.hpp"
#include "support/sample_media.hpp"

namespace wirewrap::test {
namespace {

TEST(RealTapes, TheVzRomLoadsAPoorRecording) {
    SKIP_WITHOUT_ROMS();
    const ScratchFolder folder;
    const Tape tape =
        cas_to_tape(program_to_cas(decode_vz_listing(as_bytes("1 ?\"SUM\";6*7"), "SUM")));
    for (const Recorder& recorder :
         {Recorder{.rate = 8000, .bits = 8, .stretch = 0.93},
          Recorder{.gains = {-0.05}, .offset = 0.3, .noise = 0.012, .stretch = 1.07}}) {
        const std::string wav = folder.write("poor.wav", recorder.record(tape));
        EXPECT_THAT(run_headless(on_original_roms({"-m", "vz300", wav}), {"expect 600 SUM 42"}),
                    Succeeds());
    }
}

TEST(RealTapes, ATurboLoaderFindsItsSignal) {
    SKIP_WITHOUT_ROMS();
    const auto wav = real_software("tape_gr_inspect.turbo.wav");
    if (!wav) {
        GTEST_SKIP() << "WIREWRAP_SOFTWARE holds no tape_gr_inspect.turbo.wav";
    }
    // The loader returns here with Z set if its own checksum is right.
    EXPECT_THAT(run_headless(on_original_roms({"-m", "laser310"}),
                             {"expect 300 READY", "insert tape " + wav->string(), "type CRUN\\n",
                              "run-to 0x7F31", "assert f & 0x40"}),
                Succeeds());
}

TEST(RealTapes, TheSamRomSavesTheSameTapAtAnySpeed) {
    SKIP_WITHOUT_ROMS();
    const ScratchFolder folder;
    for (const std::string speed : {"20", "60"}) {
        EXPECT_THAT(
            run_headless(on_original_roms({"-m", "sam"}),
                         {"wait 200", "press SPACE", "new tape " + folder / (speed + ".tap"),
                          "type DEVICE t" + speed + ": SAVE \"x\" CODE 0,99\\n", "wait 50",
                          "press SPACE", "wait 600"}),
            Succeeds());
    }
    const Bytes tap = read_file(folder / "20.tap");
    EXPECT_TRUE(is_tap(tap));
    EXPECT_EQ(tap.size(), 80U + 99 + 2 * 4);
    EXPECT_EQ(read_file(folder / "60.tap"), tap);
}

} // namespace
} // namespace wirewrap::test
