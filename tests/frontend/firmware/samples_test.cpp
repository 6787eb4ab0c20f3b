#include "components/host/files.hpp"
#include "components/media/limits.hpp"
#include "components/media/tape/wav.hpp"
#include "frontend/firmware/firmware_rig.hpp"

#include <SFML/Graphics/Image.hpp>

#include <cmath>
#include <set>

namespace wirewrap::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// The parameter is the value for --firmware.
class Samples : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override {
        if (GetParam() == "original") {
            SKIP_WITHOUT_ROMS();
        }
    }

    static std::filesystem::path sample(const std::string& name) {
        return build_path("samples/" + name);
    }

    static unsigned symbol(const std::string& sample_name, std::string_view wanted) {
        std::ifstream symbols(sample(sample_name + ".sym"));
        for (std::string name, equ, value; symbols >> name >> equ >> value;) {
            if (name == wanted) {
                return std::stoul(value, nullptr, 16);
            }
        }
        throw std::runtime_error(fmt::format("{} has no symbol {}", sample_name, wanted));
    }

    static std::string peek_game(std::string_view variable, int size = 1) {
        return fmt::format("peek {} {}", symbol("livewire.vz", variable), size);
    }

    std::string output(const std::string& name, const Words& commands, const Words& options = {}) {
        const Words arguments = joined({options, {"--read-only", sample(name)}});
        const Outcome outcome =
            run_headless(GetParam() == "original" ? on_original_roms(arguments)
                                                  : joined({{"--firmware", "builtin"}, arguments}),
                         commands);
        EXPECT_THAT(outcome, Succeeds());
        return outcome.out;
    }

    ScratchFolder folder;
};

TEST_P(Samples, TheGameScoresAPadThenLosesAWireAtTheEdge) {
    const auto game = [](std::string_view name) { return symbol("livewire.vz", name); };
    const unsigned ahead_of_wire = game("grid") + game("START_CELL") + 10;
    EXPECT_EQ(output("livewire.vz",
                     {"wait 100", "press SPACE", "wait 50",
                      fmt::format("poke {} {}", ahead_of_wire, game("TILE_PAD")), "wait 120",
                      peek_game("score", 2), peek_game("lives"), "wait 220", peek_game("lives"),
                      "press Q", "expect 50 READY"},
                     {"-m", "vz200"}),
              "05 00\n03\n02\n");
}

TEST_P(Samples, TheGameSteersAndNeverReverses) {
    EXPECT_EQ(output("livewire.vz", {"wait 100", "press SPACE", "wait 80", "press A 10",
                                     peek_game("heading"), "press W 10", peek_game("heading")}),
              "08\n01\n");
}

TEST_P(Samples, TheVzDisksMenuRunsEachProgram) {
    const std::string menu = "expect 900 PRESS A NUMBER";
    EXPECT_THAT(
        output("vz-samples.dsk", {"type RUN\"MENU\"\\n", menu, "type 3", "expect 900 PRESS A KEY",
                                  "screen", "wait 10", "press SPACE", menu, "type 2", "wait 2000",
                                  "peek 0x783B 1", "press SPACE", menu, "type 1", "wait 600",
                                  "press SPACE", "wait 50", peek_game("lives")}),
        AllOf(HasSubstr("INIT       FORMATS THE DISK"), testing::EndsWith("28\n03\n")));
}

TEST_P(Samples, TheLanderBurnsFuelAndComesDown) {
    EXPECT_THAT(output("sam-lander.mgt", {"wait 200", "expect 600 Fuel 60", "press Q 40",
                                          "wait 400", "expect 900 SPACE to fly again", "screen"}),
                testing::ContainsRegex("Fuel 5[0-9]"));
}

TEST_P(Samples, TheSamDiskBootsAndPlaysInStereo) {
    const std::string recording = folder / "tune.wav";
    output("sam-modes.mgt", {"wait 400", "record " + recording, "wait 100", "record stop"});
    const Bytes contents = read_file(recording, limits::megabyte);
    const WavSamples sound(contents);
    ASSERT_EQ(sound.channels(), 2);
    double left = 0;
    double right = 0;
    double difference = 0;
    for (std::size_t frame = 0; frame < sound.frames(); ++frame) {
        left += std::abs(sound.at(frame, 0));
        right += std::abs(sound.at(frame, 1));
        difference += std::abs(sound.at(frame, 0) - sound.at(frame, 1));
    }
    const double audible = 0.01 * static_cast<double>(sound.frames());
    EXPECT_GT(left, audible);
    EXPECT_GT(right, audible);
    EXPECT_GT(difference, (left + right) / 4);
}

struct BandOfPicture {
    std::set<u32> colours;
    bool has_narrow_pixels = false;
};

BandOfPicture band_of(const sf::Image& picture, unsigned first_line, unsigned end_line) {
    constexpr unsigned left = 32;
    constexpr unsigned top = 38;
    BandOfPicture band;
    for (unsigned y = top + first_line; y < top + end_line; ++y) {
        for (unsigned x = left; x < left + 512; x += 2) {
            band.colours.insert(picture.getPixel(x, y).toInteger());
            band.has_narrow_pixels |= picture.getPixel(x, y) != picture.getPixel(x + 1, y);
        }
    }
    return band;
}

TEST_P(Samples, TheSamDiskShowsFourModesAtOnce) {
    output("sam-modes.mgt", {"wait 400", "screenshot " + folder / "modes.png"});
    sf::Image picture;
    ASSERT_TRUE(picture.loadFromFile(folder / "modes.png"));
    const auto mode_1 = band_of(picture, 0, 64);
    const auto mode_2 = band_of(picture, 64, 104);
    const auto mode_3 = band_of(picture, 104, 144);
    const auto mode_4 = band_of(picture, 144, 192);
    // Black and white, with the logo's seven colours, or at least two bars of four shades.
    EXPECT_EQ(mode_1.colours.size(), 9);
    EXPECT_GE(mode_2.colours.size(), 10);
    EXPECT_EQ(mode_3.colours.size(), 4);
    EXPECT_EQ(mode_4.colours.size(), 16);
    EXPECT_TRUE(mode_3.has_narrow_pixels);
    EXPECT_FALSE(mode_1.has_narrow_pixels || mode_2.has_narrow_pixels || mode_4.has_narrow_pixels);
}

INSTANTIATE_TEST_SUITE_P(On, Samples, testing::Values("builtin", "original"),
                         [](const auto& info) { return info.param; });

} // namespace
} // namespace wirewrap::test
