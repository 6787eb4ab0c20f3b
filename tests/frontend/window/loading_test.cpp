#include "components/storage/floppy_drive.hpp"
#include "frontend/window/fast_loading.hpp"
#include "frontend/window/sound/drive_sounds.hpp"
#include "machines/machine_factory.hpp"
#include "machines/media/media_set.hpp"
#include "machines/typist.hpp"
#include "support/program.hpp"

#include <cmath>

namespace wirewrap::test {

namespace {

using FrameOfSound = std::vector<StereoSample>;
constexpr std::size_t samples_in_a_frame = 882;

FrameOfSound frame_of_tone() {
    FrameOfSound sound(samples_in_a_frame);
    for (std::size_t i = 0; i < sound.size(); ++i)
        sound[i].left = i / 50 % 2 == 0 ? 2000 : -2000;
    return sound;
}

int frames_until_hurried(FastLoading& loading) {
    int frames = 0;
    for (; !loading.active() && frames < 1000; ++frames)
        loading.after_frame(true, FrameOfSound(samples_in_a_frame), false);
    return frames;
}

TEST(FastLoading, WaitsOutAClickBrieflyAndATuneThroughItsRests) {
    FastLoading loading;
    loading.after_frame(false, {}, false);
    EXPECT_FALSE(loading.active());
    EXPECT_EQ(frames_until_hurried(loading), 1);

    loading.after_frame(true, frame_of_tone(), false);
    EXPECT_EQ(frames_until_hurried(loading), 5);
    for (int frame = 0; frame < 20; ++frame)
        loading.after_frame(true, frame_of_tone(), false);
    EXPECT_EQ(frames_until_hurried(loading), 50);

    loading.after_frame(true, {}, true);
    EXPECT_EQ(frames_until_hurried(loading), 15);
}

TEST(FastLoading, ALevelThatDiesAwayIsNoSound) {
    FrameOfSound sound(samples_in_a_frame);
    for (std::size_t i = 0; i < sound.size(); ++i)
        sound[i].left = static_cast<std::int16_t>(8000 * std::exp(-static_cast<double>(i) / 500));
    FastLoading loading;
    loading.after_frame(true, sound, false);
    EXPECT_TRUE(loading.active());
}

TEST(FastLoading, HurriesADiskWhileItIsReadButNotWhileItOnlyTurns) {
    const auto machine = MachineFactory().build({.machine = "sam", .firmware = Firmware::builtin});
    MediaSet media(machine->board());
    media.set_read_only(true);
    for (int frame = 0; frame < 200; ++frame)
        machine->run_frame();
    media.insert("drive1", build_path("samples/sam-modes.mgt"));
    Typist typist(*machine);
    typist.press({"F9"});

    const auto& drive = dynamic_cast<const FloppyDrive&>(media.slot("drive1"));
    FastLoading loading;
    int hurried = 0;
    int only_turning = 0;
    for (int frame = 0; frame < 400; ++frame) {
        typist.before_frame();
        machine->run_frame();
        typist.after_frame();
        loading.after_frame(media.hurrying(), machine->sound(), false);
        hurried += loading.active();
        only_turning += drive.spinning() && !media.hurrying();
    }
    EXPECT_GT(hurried, 50) << "the motor alone takes six turns to start";
    EXPECT_GT(only_turning, 50) << "and it runs on for nine";
}

int loudest_sample(const FrameOfSound& sound) {
    int loudest = 0;
    for (const StereoSample sample : sound)
        loudest = std::max(loudest, std::abs(sample.left));
    return loudest;
}

TEST(DriveSounds, WhirrWithTheMotorKnockOnAStepAndFallSilent) {
    DriveSounds drive;
    const auto after = [&](int frames, bool motor, int track) {
        FrameOfSound sound;
        while (frames-- > 0)
            drive.mix(motor, track, sound = FrameOfSound(samples_in_a_frame));
        return loudest_sample(sound);
    };
    EXPECT_EQ(after(1, false, 30), 0);
    const int whirr = after(20, true, 30);
    EXPECT_GT(whirr, 200);
    EXPECT_GT(after(1, true, 31), 2 * whirr);
    EXPECT_EQ(after(50, false, 31), 0);
}

} // namespace

} // namespace wirewrap::test
