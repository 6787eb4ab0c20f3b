#include "frontend/window/pacer.hpp"
#include "frontend/window/picture_layout.hpp"
#include "frontend/window/sound/sound_queue.hpp"

#include <cmath>
#include <gmock/gmock.h>
#include <numbers>
#include <random>

namespace wirewrap::test {

namespace {

using namespace std::chrono_literals;

TEST(Pacer, LateWakeUpsCauseNoDrift) {
    const HostTime start{1h};
    Pacer pacer;
    pacer.restart(start);
    std::mt19937 random(1);
    HostTime due = start;
    for (int frame = 0; frame < 10'000; ++frame)
        due = pacer.advance(due + std::chrono::milliseconds(random() % 60), 0.019968);
    EXPECT_EQ(due - start, 199'680ms);
}

TEST(Pacer, GivesUpTheTimeLostInAStall) {
    const HostTime start{1h};
    Pacer pacer;
    pacer.restart(start);
    EXPECT_EQ(pacer.advance(start + 5s, 0.02), start + 5s);
    EXPECT_EQ(pacer.advance(start + 5s, 0.02), start + 5020ms);
}

TEST(SpeedMeter, ComparesTheTwoClocks) {
    SpeedMeter meter;
    meter.restart({});
    for (int frame = 1; frame <= 200; ++frame)
        meter.add(HostTime{frame * 5ms}, 0.02);
    EXPECT_EQ(meter.percent(), 400);
}

double test_tone(double sample) {
    return 10'000 * std::sin(2 * std::numbers::pi * 1000 * sample / Mixer::sample_rate);
}

TEST(Resampler, FollowsAToneAcrossCallsAtAnyRate) {
    for (const double step : {0.5, 0.997, 1.0, 1.004, 2.0}) {
        Resampler resampler;
        std::vector<StereoSample> output;
        for (int start = 0; start < 8810; start += 881) {
            std::vector<StereoSample> input;
            for (int i = start; i < start + 881; ++i) {
                const auto level = static_cast<std::int16_t>(std::lround(test_tone(i)));
                input.push_back({level, static_cast<std::int16_t>(-level)});
            }
            resampler.convert(input, step, output);
        }
        EXPECT_NEAR(static_cast<double>(output.size()), 8810 / step, 1);
        constexpr int delay = 2;
        for (int i = 10; i < std::ssize(output); ++i) {
            ASSERT_NEAR(output[i].left, test_tone(i * step - delay), 2) << step;
            ASSERT_EQ(output[i].right, -output[i].left);
        }
    }
}

/// A card that plays a queue on a clock of its own, in 20 ms frames that come up to 10 ms late.
struct ModelCard {
    static constexpr int frame_samples = 882;
    static constexpr int reserve = 1100;

    explicit ModelCard(double clock_error) : rate(1 + clock_error) { queue.set_reserve(reserve); }

    void frame() {
        const double lateness = static_cast<double>(random() % 441);
        unplayed -= rate * (frame_samples + lateness - std::exchange(last_lateness, lateness));
        least = std::min(least, unplayed);
        most = std::max(most, unplayed);
        unplayed = std::max(unplayed, 0.0);
        deliver();
    }
    std::size_t deliver() {
        queue.push(std::vector<StereoSample>(frame_samples, {1000, 1000}), 1);
        const std::size_t taken = queue.take(static_cast<int>(unplayed)).size();
        unplayed += static_cast<double>(taken);
        return taken;
    }

    SoundQueue queue;
    std::mt19937 random{2};
    double rate;
    double last_lateness = 0;
    double unplayed = 0;
    double least = reserve;
    double most = 0;
};

TEST(SoundQueue, NeitherRunsDryNorLagsWhenTheClocksDisagree) {
    // Uncorrected, this error would use up the reserve in 13 s.
    for (const double clock_error : {-0.002, 0.002}) {
        ModelCard card(clock_error);
        card.deliver();
        for (int frame = 0; frame < 2000; ++frame)
            card.frame();
        EXPECT_GT(card.least, 500);
        EXPECT_LT(card.most, 1700);
    }
}

TEST(SoundQueue, FadesToSilenceThenRefillsItsReserve) {
    ModelCard card(0);
    card.deliver();
    const std::vector<StereoSample> silence = card.queue.take(100);
    EXPECT_GT(silence.front().left, 900);
    EXPECT_EQ(silence.back(), StereoSample{});
    card.unplayed = 400;
    card.deliver();
    EXPECT_NEAR(card.unplayed, ModelCard::reserve + ModelCard::frame_samples, 2);
}

TEST(SoundQueue, CutsTheRushAfterAStall) {
    ModelCard card(0);
    card.deliver();
    card.unplayed = ModelCard::reserve;
    for (int frame = 0; frame < 4; ++frame)
        card.queue.push(std::vector<StereoSample>(ModelCard::frame_samples), 1);
    EXPECT_NEAR(static_cast<double>(card.deliver()), ModelCard::frame_samples, 2);
}

TEST(PictureLayout, KeepsTheShapeOrTakesWholeMultiples) {
    using testing::FieldsAre;
    const Picture picture{.width = 576, .height = 268, .pixel_aspect = 0.55};
    EXPECT_THAT(place_picture(picture, {0, 20, 2000, 1072}, Scaling::smooth),
                FieldsAre(366, 20, 1267, 1072));
    EXPECT_THAT(place_picture(picture, {0, 0, 634, 1000}, Scaling::smooth),
                FieldsAre(0, 232, 634, 536));
    EXPECT_THAT(place_picture(picture, {0, 0, 1920, 1080}, Scaling::integer),
                FieldsAre(384, 4, 1152, 1072));
    EXPECT_THAT(place_picture(picture, {0, 0, 1000, 850}, Scaling::integer),
                FieldsAre(212, 157, 576, 536));
    EXPECT_THAT(place_picture(picture, {0, 0, 158, 134}, Scaling::integer),
                FieldsAre(0, 0, 158, 134));
}

} // namespace

} // namespace wirewrap::test
