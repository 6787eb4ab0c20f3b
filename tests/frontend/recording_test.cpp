#include "components/host/files.hpp"
#include "components/media/tape/wav.hpp"
#include "frontend/recording/recording.hpp"
#include "support/program.hpp"
#include "window/window_driver.hpp"

namespace wirewrap::test {

namespace {

class Record : public testing::Test {
protected:
    /// Records 100 frames of a tone on a VZ, whose frame is 312 lines of 228 T-states.
    static Outcome record_tone(const std::string& file, std::vector<std::string> more = {}) {
        std::vector<std::string> commands{"expect 200 READY", "type SOUND 16,9:SOUND 16,9\\n",
                                          "record " + file, "wait 100"};
        commands.insert(commands.end(), more.begin(), more.end());
        return run_headless({"-m", "vz300"}, commands);
    }
    static constexpr double tone_seconds = 100 * 312 * 228 / 3546894.0;

    std::string probe(const std::string& file, const std::string& stream,
                      const std::string& fields) {
        return ChildProgram({"ffprobe", "-v", "error", "-select_streams", stream, "-show_entries",
                             "stream=" + fields, "-of", "csv=p=0", file},
                            {}, folder / "ffprobe.log")
            .read_line();
    }

    ScratchFolder folder;
};

TEST_F(Record, WavHoldsExactlyTheFramesBetweenStartAndStop) {
    ASSERT_THAT(record_tone(folder / "a tone.wav", {"record stop", "wait 10"}), Succeeds());
    const Bytes file = read_file(folder / "a tone.wav");
    const WavSamples sound(file);
    EXPECT_EQ(sound.rate(), 44'100);
    EXPECT_EQ(sound.channels(), 2);
    EXPECT_NEAR(static_cast<double>(sound.frames()), tone_seconds * 44'100, 1);
    float loudest = 0;
    for (std::size_t i = 0; i < sound.frames(); ++i)
        loudest = std::max(loudest, sound.at(i, 0));
    EXPECT_GT(loudest, 0.1);

    ASSERT_THAT(record_tone(folder / "unstopped.wav"), Succeeds());
    EXPECT_EQ(read_file(folder / "unstopped.wav"), file);
}

TEST_F(Record, WavIsPlayableBeforeItIsFinished) {
    const auto recording = record_wav(folder / "growing.wav");
    recording->add({}, std::vector<StereoSample>(50'000, {16384, -8192}), 0);
    const Bytes file = read_file(folder / "growing.wav");
    const WavSamples sound(file);
    EXPECT_EQ(sound.frames(), 50'000U);
    EXPECT_FLOAT_EQ(sound.at(7, 0), 0.5);
    EXPECT_FLOAT_EQ(sound.at(7, 1), -0.25);
}

TEST_F(Record, FaultsNameTheirCause) {
    EXPECT_THAT(run_headless({}, {"record " + folder / "no/a.wav"}), FailsWith(2, "no such file"));
    EXPECT_THAT(run_headless({}, {"record " + folder / "no/a.mp4"}), FailsWith(2, "cannot write"));
    EXPECT_THAT(run_headless({}, {"record " + folder / "a"}), FailsWith(2, "needs an extension"));
    EXPECT_THAT(run_headless({}, {"record stop"}), FailsWith(1, "nothing is being recorded"));

    ChildProgram program(
        {build_path("wirewrap"), "--headless", "--do", "record " + folder / "a.mp4"},
        {"PATH=" + folder.path().native()}, folder / "log");
    EXPECT_EQ(program.wait(), 2);
    EXPECT_THAT(read_text_file(folder / "log"), testing::HasSubstr("video needs ffmpeg"));
}

TEST_F(Record, VideoHasEveryFrameAndItsSoundEvenAcrossASwitch) {
    if (!is_installed("ffmpeg") || !is_installed("ffprobe"))
        GTEST_SKIP() << "ffmpeg is not installed";
    const std::string file = folder / "-odd; $name.mp4";
    ASSERT_THAT(run_headless({"-m", "vz300"},
                             {"record " + file, "wait 30", "switch sam", "wait 10", "record stop"}),
                Succeeds());
    EXPECT_NEAR(std::stod(probe(file, "v", "nb_frames")), 40, 1);
    EXPECT_NEAR(std::stod(probe(file, "v", "duration")), 0.8, 0.04);
    EXPECT_NEAR(std::stod(probe(file, "a", "duration")), 0.8, 0.04);
    EXPECT_THAT(run_headless({}, {"record " + folder / "a.nonsense", "wait 9"}),
                FailsWith(2, "ffmpeg gave up"));
}

TEST_F(Record, WebmHasSoundAndWebpIsAnAnimation) {
    if (!is_installed("ffmpeg") || !is_installed("ffprobe"))
        GTEST_SKIP() << "ffmpeg is not installed";
    ASSERT_THAT(run_headless({"-m", "vz300"}, {"wait 50", "record " + folder / "a.webm", "wait 5",
                                               "record " + folder / "a.webp", "type A"}),
                Succeeds());
    EXPECT_EQ(probe(folder / "a.webm", "v", "codec_name"), "vp8");
    EXPECT_EQ(probe(folder / "a.webm", "a", "channels"), "2");
    const Bytes webp = read_file(folder / "a.webp");
    const std::string chunks(webp.begin(), webp.end());
    EXPECT_EQ(chunks.substr(8, 4), "WEBP");
    EXPECT_NE(chunks.find("ANMF"), chunks.rfind("ANMF")) << "it has several frames";
}

} // namespace

} // namespace wirewrap::test
