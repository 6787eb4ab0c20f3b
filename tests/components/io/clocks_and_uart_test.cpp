#include "components/io/ds12887.hpp"
#include "components/io/msm6242.hpp"
#include "components/io/scc2691.hpp"
#include "support/bench.hpp"

#include <gtest/gtest.h>

namespace wirewrap {
namespace {

constexpr Time one_bench_second{6'000'000};

TEST(Msm6242, HoldDefersOneSecondAndTwelveHoursRollIntoTheAfternoon) {
    test::Bench bench;
    auto& clock = bench.fit<Msm6242>("clock", {{"time", "1990-06-01 11:59:59"}});
    bench.power_on();
    clock.write(15, 0);
    clock.write(13, 1);
    bench.pass(one_bench_second * 3);
    EXPECT_EQ(clock.read(0), 9);
    clock.write(13, 0);
    EXPECT_EQ(clock.read(0), 0);
    EXPECT_EQ(clock.read(5) << 4 | clock.read(4), 0x52) << "12, with the afternoon bit";
    bench.pass(one_bench_second * 3600);
    EXPECT_EQ(clock.read(5) << 4 | clock.read(4), 0x41);
    clock.write(15, 2);
    bench.pass(one_bench_second);
    EXPECT_EQ(clock.read(0), 0) << "it is stopped";
}

TEST(Ds12887, StopsWhileSetThenCountsInBinaryAndRingsItsAlarm) {
    test::Bench bench;
    auto& clock = bench.fit<Ds12887>("clock");
    bench.power_on();
    const auto set = [&](std::initializer_list<std::pair<u8, u8>> writes) {
        for (const auto& [place, value] : writes) {
            clock.write(0, place);
            clock.write(1, value);
        }
    };
    const auto get = [&](u8 place) {
        clock.write(0, place);
        return clock.read(1);
    };
    set({{11, 0x84}, {0, 58}, {2, 59}, {4, 0x80 | 11}, {7, 30}, {8, 4}, {3, 0xFF}, {5, 12}});
    bench.pass(one_bench_second);
    EXPECT_EQ(get(0), 58);
    set({{11, 0x24}});
    bench.pass(one_bench_second);
    EXPECT_EQ(get(12), 0x10);
    bench.pass(one_bench_second);
    EXPECT_EQ((Bytes{get(4), get(7), get(8), get(12), get(12)}), (Bytes{12, 1, 5, 0xB0, 0}));
}

class Scc2691Test : public testing::Test {
protected:
    static constexpr Time character{6250}; // ten bits at 9600 baud

    Scc2691Test() {
        bench.power_on();
        set({{0, 0x13}, {0, 0x87}, {1, 0xBB}, {2, 0x05}}); // looped back
    }

    void set(std::initializer_list<std::pair<u8, u8>> writes) {
        for (const auto& [place, value] : writes)
            uart.write(place, value);
    }
    bool interrupting() { return !test::Bench::output(uart, "intrn").high(); }

    test::Bench bench;
    Scc2691& uart = bench.fit<Scc2691>("uart", {{"clock", Frequency{3'686'400}}});
};

TEST_F(Scc2691Test, ACharacterTakesItsTimeAndThenInterrupts) {
    EXPECT_EQ(uart.read(1), 0x0C);
    set({{5, 0x04}, {3, 'A'}, {3, 'B'}});
    bench.pass(character - Time{1});
    EXPECT_EQ(uart.read(1), 0x00);
    EXPECT_FALSE(interrupting());
    bench.pass(Time{1});
    EXPECT_EQ(uart.read(1), 0x05);
    EXPECT_TRUE(interrupting());
    EXPECT_EQ(uart.read(3), 'A');
    EXPECT_FALSE(interrupting());
}

TEST_F(Scc2691Test, AFifthUnreadCharacterOverrunsTheFourth) {
    for (const char letter : std::string_view("ABCDE")) {
        uart.write(3, letter);
        bench.pass(character);
    }
    EXPECT_EQ(uart.read(1), 0x1F);
    EXPECT_EQ((Bytes{uart.read(3), uart.read(3), uart.read(3), uart.read(3)}),
              (Bytes{'A', 'B', 'C', 'E'}));
    set({{2, 0x40}});
    EXPECT_EQ(uart.read(1), 0x0C);
}

TEST_F(Scc2691Test, TheCounterRunsDownAndInterrupts) {
    set({{4, 0x30}, {5, 0x10}, {6, 0x09}, {7, 0x00}, {2, 0x80}}); // 10 ms
    bench.pass(Time{30'000});
    EXPECT_EQ(make_word(uart.read(6), uart.read(7)), 0x0480);
    EXPECT_FALSE(interrupting());
    bench.pass(Time{30'000});
    EXPECT_TRUE(interrupting());
    set({{2, 0x90}});
    EXPECT_FALSE(interrupting());
}

} // namespace
} // namespace wirewrap
