#include "components/core/time.hpp"

#include <gtest/gtest.h>

namespace wirewrap {

TEST(Clock, ConvertsExactlyHoweverLongItRuns) {
    const Clock chip({8'000'000}, {17'734'470, 5});
    const i64 seconds = 5 * 86'400 * 365;
    EXPECT_EQ(chip.cycles_at(Time{seconds / 5 * 17'734'470}).count, seconds * 8'000'000);
}

TEST(Clock, TimeOfIsTheFirstTickThatCompletesTheCycles) {
    const Clock chip({6'000'000}, {20'000'000});
    for (i64 count = 1; count < 100; ++count) {
        const Time time = chip.time_of(Cycles{count});
        EXPECT_EQ(chip.cycles_at(time).count, count);
        EXPECT_EQ(chip.cycles_at(time - Time{1}).count, count - 1);
    }
}

} // namespace wirewrap
