#include "components/host/files.hpp"
#include "support/program.hpp"

#include <SFML/Graphics/Image.hpp>
#include <algorithm>
#include <map>
#include <sstream>

namespace wirewrap::test {
namespace {

/// "sam/paging", "vz/memory_map.vz200" and so on.
std::vector<std::string> probe_expectations() {
    std::vector<std::string> names;
    const auto folder = source_path("tests/probes");
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder))
        if (entry.path().extension() == ".expect")
            names.push_back(entry.path().lexically_relative(folder).replace_extension());
    std::ranges::sort(names);
    return names;
}

std::string probe_rom_option(const std::string& name) {
    return "rom=" + build_path("probes/" + name.substr(0, name.find('.')) + ".rom").string();
}

std::vector<int> little_endian_words(const std::string& hex) {
    std::vector<int> words;
    std::istringstream bytes(hex);
    for (int low = 0, high = 0; bytes >> std::hex >> low >> high;)
        words.push_back(high << 8 | low);
    return words;
}

class Probe : public testing::TestWithParam<std::string> {};

TEST_P(Probe, LeavesTheExpectedBytes) {
    std::map<std::string, std::string> expect;
    std::istringstream lines(read_text_file(source_path("tests/probes/" + GetParam() + ".expect")));
    for (std::string key, rest; lines >> key && std::getline(lines, rest);)
        expect[key] = rest.erase(0, 1);

    const Outcome outcome =
        run_headless({"-m", expect.at("machine"), "--rom", probe_rom_option(GetParam())},
                     {"wait " + expect.at("frames"), "peek " + expect.at("peek")});

    ASSERT_THAT(outcome, Succeeds());
    if (expect.contains("tolerance"))
        EXPECT_THAT(little_endian_words(outcome.out),
                    testing::Pointwise(testing::DoubleNear(std::stod(expect["tolerance"])),
                                       little_endian_words(expect.at("bytes"))));
    else
        EXPECT_EQ(outcome.out, expect.at("bytes") + "\n");
}

INSTANTIATE_TEST_SUITE_P(All, Probe, testing::ValuesIn(probe_expectations()), [](const auto& test) {
    std::string name = test.param;
    std::ranges::replace_if(
        name, [](char character) { return std::isalnum(character) == 0; }, '_');
    return name;
});

void expect_picture_of_probe(const std::string& name) {
    const ScratchFolder scratch;
    ASSERT_THAT(run_headless({"-m", "sam", "--rom", probe_rom_option(name)},
                             {"wait 60", "screenshot " + scratch / "ours.png"}),
                Succeeds());
    sf::Image ours;
    sf::Image expected;
    ASSERT_TRUE(ours.loadFromFile(scratch / "ours.png"));
    ASSERT_TRUE(expected.loadFromFile(source_path("tests/probes/" + name + ".png")));
    ASSERT_EQ(ours.getSize(), expected.getSize());
    for (unsigned y = 0; y < ours.getSize().y; ++y)
        for (unsigned x = 0; x < ours.getSize().x; ++x)
            ASSERT_EQ(ours.getPixel(x, y).toInteger(), expected.getPixel(x, y).toInteger())
                << "at " << x << ", " << y;
}

TEST(BandsProbe, MatchesItsPicturePixelForPixel) {
    expect_picture_of_probe("sam/bands");
}

TEST(ScreenOnProbe, MatchesItsPicturePixelForPixel) {
    expect_picture_of_probe("sam/screen_on_trace");
}

} // namespace
} // namespace wirewrap::test
