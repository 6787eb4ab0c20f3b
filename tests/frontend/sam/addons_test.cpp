#include "frontend/sam/sam_support.hpp"

namespace wirewrap::test {
namespace {

TEST(SamAddons, TheMouseGivesItsMovementOnceAndRestartsAfterAPause) {
    RunningSam sam(RunningSam::probing("mouse", {"sam-mouse"}));
    EXPECT_EQ(sam({"wait 5", "pointer by 0x120 2", "pointer by 3 0 4", "wait 1", "peek 0x8000 21"}),
              "1F 1F 1B 1F 1F 1E 11 12 13 1F 1B 10 10 10 10 10 10 1F 1F 1B EE");
}

TEST(SamAddons, JoysticksCloseTheNumberKeys) {
    RunningSam sam(RunningSam::probing("joysticks", {"sam-joysticks"}));
    sam({"wait 5"});
    const auto rows_with = [&](const std::string& key) {
        sam.session.machine().send(KeyInput{key, true});
        std::string rows = sam({"wait 1", "peek 0x8000 2"});
        sam.session.machine().send(KeyInput{key, false});
        return rows;
    };
    EXPECT_EQ(rows_with("JOY1-FIRE"), "1E 1F");
    for (int place = 0; const std::string way : {"LEFT", "RIGHT", "DOWN", "UP", "FIRE"}) {
        EXPECT_EQ(rows_with("JOY1-" + way), rows_with(std::string(1, "67890"[place])));
        EXPECT_EQ(rows_with("JOY2-" + way), rows_with(std::string(1, "12345"[place++])));
    }
}

TEST(SamAddons, TheLightPenHoldsItsPlaceInThePenRegisters) {
    RunningSam sam(RunningSam::probing("light_pen", {"sam-light-pen"}));
    EXPECT_EQ(sam({"wait 5", "peek 0x8000 1"}), "00");
    // The screen starts at (32, 38) of the picture, whose pixels are half as wide as LPEN's.
    EXPECT_EQ(sam({"pointer at 240 138 1", "wait 2", "peek 0x8000 3"}), "20 68 64");
    EXPECT_EQ(sam({"pointer at 32 229 1", "wait 2", "peek 0x8000 3"}), "20 00 BF");
    EXPECT_EQ(sam({"pointer at 32 229", "wait 2", "peek 0x8000 1"}), "00");
}

TEST(SamAddons, EachPrinterAddsToItsOwnFile) {
    const ScratchFolder folder;
    const std::string first = folder.write("1.txt", "OLD ");
    RunningSam sam(RunningSam::probing("printer", {"sam-printer", "sam-printer2"}));
    sam({"link printer to " + first, "link printer2 to " + folder / "2.txt", "wait 5"});
    EXPECT_EQ(text_of_file(first), "OLD ONE\r");
    EXPECT_EQ(text_of_file(folder / "2.txt"), "TWO\r");
}

TEST(SamAddons, EachDacSoundsOnItsOwnSide) {
    struct Case {
        std::string addon;
        int output;
        double left; // gains
        double right;
    };
    const Case cases[] = {{"sam-dac", 0xE8, 0.5, 0.5}, {"sam-samdac", 'L', 0.5, 0},
                          {"sam-samdac", 'R', 0, 0.5}, {"sam-blue-alpha", 0x7C, 0.5, 0.5},
                          {"sam-quazar", 2, 0.35, 0},  {"sam-quazar", 3, 0, 0.35},
                          {"sam-quazar", 4, 0.35, 0},  {"sam-quazar", 5, 0, 0.35}};
    const ScratchFolder folder;
    const std::string sound = folder / "sound.wav";
    for (const auto& [addon, output, left, right] : cases) {
        RunningSam sam(RunningSam::probing("dacs", {addon}));
        sam({"record " + sound, "wait 5", "record stop"});
        EXPECT_EQ(loudness_of_file(sound, 0) + loudness_of_file(sound, 1), 0) << addon;
        sam({fmt::format("poke 0x4000 {}", output), "record " + sound, "wait 10", "record stop"});
        // The wave is half of full scale.
        EXPECT_NEAR(loudness_of_file(sound, 0), left / 2, 0.01) << addon << output;
        EXPECT_NEAR(loudness_of_file(sound, 1), right / 2, 0.01) << addon << output;
    }
}

TEST(SamAddons, TheSamplerGivesOneSampleInEachPeriodOfItsClock) {
    const ScratchFolder folder;
    RunningSam sam(RunningSam::probing("sampler", {"sam-blue-alpha"}));
    sam({"link sampler from " + folder.write("in.raw", "ABCDEFGHIJ"), "wait 8"});
    EXPECT_EQ(sam({"peek 0x8000 9"}), "FF 41 42 43 44 45 46 47 48");
    EXPECT_NEAR(std::stoi(sam({"peek 0x8009 1"}), nullptr, 16) +
                    256 * std::stoi(sam({"peek 0x800A 1"}), nullptr, 16),
                18'000 / 50.08, 2);
}

TEST(SamAddons, TheSambusClockCountsOnFromItsStartingTime) {
    RunningSam sam(
        RunningSam::probing("sambus", {"sam-sambus"}, {"clock.time=1999-12-31 23:59:59"}));
    const std::string digits = "peek 0x8000 14";
    EXPECT_EQ(sam({"wait 45", digits}), "05 09 09 01 02 03 01 02 03 05 09 05 09 09");
    EXPECT_EQ(sam({"wait 10", digits}), "06 00 00 00 01 00 01 00 00 00 00 00 00 09");
}

TEST(SamAddons, TheDallasClockCountsThroughALeapDay) {
    RunningSam sam(
        RunningSam::probing("dallas", {"sam-dallas"}, {"clock.time=2024-02-28 23:59:59"}));
    const std::string registers = "peek 0x8000 15";
    EXPECT_EQ(sam({"wait 45", registers}), "59 00 59 00 23 00 04 28 02 24 20 02 00 80 A5");
    EXPECT_EQ(sam({"wait 10", registers}), "00 00 00 00 00 00 05 29 02 24 20 02 00 80 A5");
}

TEST(SamAddons, AClockStartsAtTheHostsTimeUnlessGivenAPossibleOne) {
    const auto host_year = [] {
        const std::time_t now = std::time(nullptr);
        return fmt::format("{:02} EE", std::localtime(&now)->tm_year % 100);
    };
    const std::string before = host_year();
    RunningSam sam(RunningSam::probing("atom_clock", {"sam-atom-lite"}));
    EXPECT_THAT(sam({"wait 5", "peek 0x8000 2"}), testing::AnyOf(before, host_year()));
    EXPECT_THAT(run_headless({"-m", "sam", "--with", "sam-dallas", "--set",
                              "clock.time=2023-02-29 00:00:00"},
                             {"wait 1"}),
                FailsWith(2, "it is no time"));
}

TEST(SamAddons, TheAcceleratorRunsTheCpuAt20MHzUnderTheSameFrame) {
    const auto cycles_in_a_frame = [](std::vector<std::string> addons) {
        RunningSam sam(RunningSam::probing("accelerator", std::move(addons)));
        const std::string turns = sam({"wait 8", "peek 0x8000 2"});
        EXPECT_NEAR(sam.session.machine().seconds(), 8 / 50.08, 0.001);
        return 16 * std::stoi(turns.substr(3) + turns.substr(0, 2), nullptr, 16);
    };
    constexpr int before_the_loop = 1370;
    EXPECT_NEAR(cycles_in_a_frame({}), 119'808 - before_the_loop, 50);
    EXPECT_NEAR(cycles_in_a_frame({"sam-accelerator"}), 119'808 * 20.0 / 6 - before_the_loop, 80);
}

TEST(SamAddons, ExternalMemoryHasAsManyMegabytesAsItsName) {
    std::string expected = "FF FF FF FF FF FF FF FF EE";
    const std::string marks = "55 6A 15 2A D5 EA 95 AA ";
    for (int megabytes = 1; megabytes <= 4; ++megabytes) {
        RunningSam sam(RunningSam::probing("external", {fmt::format("sam-{}m", megabytes)}));
        expected.replace(0, 6 * megabytes, marks, 0, 6 * megabytes);
        EXPECT_EQ(sam({"wait 5", "peek 0x4000 9"}), expected);
    }
}

TEST(SamAddons, Sam256HasNoUpperPages) {
    for (const auto& [machine, expected] : {std::pair{"sam", "5A"}, {"sam256", "FF"}}) {
        MachineRequest request = RunningSam::probing("atom_clock");
        request.machine = machine;
        RunningSam sam(request);
        sam({"wait 5"});
        sam.session.machine().board().ports().write(0xFB, 16, sam.session.machine().now(), Time{4});
        EXPECT_EQ(sam({"poke 0x8000 0x5A", "peek 0x8000 1"}), expected);
    }
}

} // namespace
} // namespace wirewrap::test
