// A quick, repeatable pass over the fuzz targets. tests/fuzz/run does the long one.

#include "fuzz/fuzz_target.hpp"

#include <gtest/gtest.h>
#include <random>

namespace wirewrap::test {
namespace {

/// Headers are where the sizes and counts are, so half the changes fall near the start.
Bytes mutated(Bytes input, std::mt19937& random) {
    constexpr std::size_t header_size = 64;
    constexpr u8 extremes[] = {0x00, 0x01, 0x7F, 0x80, 0xFF};
    for (unsigned changes = 1 + random() % 4; changes > 0 && !input.empty(); --changes) {
        const std::size_t range =
            random() % 2 == 0 ? std::min(input.size(), header_size) : input.size();
        const auto place = input.begin() + static_cast<std::ptrdiff_t>(random() % range);
        switch (random() % 8) {
        case 0: input.erase(place, input.end()); break;
        case 1: input.erase(place); break;
        case 2: input.insert(place, input[random() % input.size()]); break;
        case 3:
        case 4: *place = extremes[random() % std::size(extremes)]; break;
        default: *place ^= 1 << random() % 8;
        }
    }
    return input;
}

std::vector<const FuzzTarget*> all_fuzz_targets() {
    std::vector<const FuzzTarget*> targets;
    for (const auto group : {media_fuzz_targets(), machine_fuzz_targets()}) {
        for (const FuzzTarget& target : group) {
            targets.push_back(&target);
        }
    }
    return targets;
}

class Mutations : public testing::TestWithParam<const FuzzTarget*> {};

TEST_P(Mutations, AreAcceptedOrRefusedWithAnError) {
    const FuzzTarget& target = *GetParam();
    const std::vector<Bytes> seeds = target.seeds();
    for (const Bytes& seed : seeds) {
        ASSERT_NO_THROW(target.parse(seed)) << "seed " << &seed - seeds.data();
    }
    std::mt19937 random(1);
    for (int run = 0; run < target.quick_runs; ++run) {
        ASSERT_NO_THROW(target.feed(mutated(seeds[run % seeds.size()], random))) << "run " << run;
    }
}

INSTANTIATE_TEST_SUITE_P(Parser, Mutations, testing::ValuesIn(all_fuzz_targets()),
                         [](const auto& each) { return std::string(each.param->name); });

} // namespace
} // namespace wirewrap::test
