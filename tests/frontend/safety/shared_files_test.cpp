#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "frontend/cli/plain_stream.hpp"
#include "frontend/safety/saving_rig.hpp"
#include "machines/state/state_file.hpp"

// Configs and states that come from someone else.

#include <fmt/ranges.h>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class SharedFile : public SessionTest {
protected:
    std::string config(const std::string& text, const std::string& name = "shared.toml") {
        return folder.write(name, "format = 1\nname = \"Shared\"\nextends = \"vz300\"\n" + text);
    }

    static void expect_plain(const Outcome& outcome) {
        EXPECT_THAT(outcome.out + outcome.log,
                    testing::AllOf(Not(HasSubstr("\x1B")), Not(HasSubstr("\xC2\x9B")),
                                   Not(HasSubstr("\xFF"))));
    }

    const std::string state = folder / "s.wws";
};

TEST_F(SharedFile, ThatPutsAFileIntoAStateHasItNamed) {
    const std::string secret = folder.write("secret", "private");
    const std::string machine = config(fmt::format("[parts.rom]\nfile = '{}'\n", secret));
    for (const std::string& save : {"save-state " + state, std::string("quick-save")})
        EXPECT_THAT(run_headless({"-m", machine}, {save}).log,
                    HasSubstr("holds what the machine read from " + secret));
    EXPECT_THAT(run_headless({state}, {"save-state " + folder / "again.wws"}).log,
                HasSubstr("secret"))
        << "nor is it passed on in silence";
    EXPECT_THAT(run_headless({"-m", "vz300"}, {"save-state " + state}).log,
                Not(HasSubstr("warning")));
}

TEST_F(SharedFile, CannotNameAFileThroughASetting) {
    const std::string secret = folder.write("secret", "private");
    ASSERT_THAT(run_headless({"-m", "vz300", "--with", "vz-joysticks", "--set", "clocks.cpu=4 MHz"},
                             {"save-state " + state}),
                Succeeds());
    StateFile altered = decode_state_file(read_file(state));
    std::vector<StateField>& fields = altered.entries.at("@recipe").fields;
    const auto setting = std::ranges::find(fields, "setting0", &StateField::name);
    ASSERT_NE(setting, fields.end());
    setting->data = to_bytes(as_bytes("rom.file=" + secret));
    const Outcome outcome = run_headless({folder.write("altered.wws", encode_state_file(altered))},
                                         {"restart", "peek 0 2", "unfit vz-joysticks", "peek 0 2"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.out, Not(HasSubstr("70 72")));
}

TEST_F(SharedFile, WhoseStepsRunTooLongIsRefused) {
    const auto steps = [](const std::string& step, std::size_t count) {
        return fmt::format("[{}]\n", fmt::join(std::vector(count, '"' + step + '"'), ","));
    };
    const std::string too_long[] = {"[opens]\nprompt = " + steps("wait 3000", 19'000),
                                    "[opens]\nprompt = " + steps("idle", 5000),
                                    "[opens]\nprompt = " +
                                        steps("type " + std::string(5000, 'A'), 1),
                                    "[opens.vz-disk]\nsteps = " + steps("insert", 5000)};
    for (const std::string& text : too_long)
        EXPECT_THAT(run({"check", config(text)}), FailsWith(2, "frames; the limit is"))
            << text.substr(0, 40);
    EXPECT_THAT(run({"check", config("[opens]\nprompt = " + steps("wait 3000", 2))}), Succeeds());
}

TEST_F(SharedFile, WhoseKeysAreSlowIsStoppedAtTheSameLimit) {
    const std::string machine =
        config("[parts.keys]\nhold = 50\ngap = 50\n[clocks]\ncpu = \"100 kHz\"\n"
               "[opens]\nprompt = [\"type " +
               std::string(200, 'A') + "\"]\n");
    EXPECT_THAT(run_headless({"-m", machine, folder.write("p.bas", "10 END\n")}, {}),
                FailsWith(2, "limit of"));
}

TEST_F(SharedFile, PutsNoControlCodeOnTheTerminal) {
    const std::string listing = folder.write("p.bas", "10 END\n");
    const Outcome step = run_headless({"-m", config(R"([opens]
prompt = ["press \u001B[2J"])"),
                                       listing},
                                      {});
    EXPECT_THAT(step.log, HasSubstr("?[2J"));
    expect_plain(step);

    const std::string characters = config(fmt::format("[parts.text]\ncharacters = \"{}\"\n", [] {
        std::string all;
        for (int code = 0; code < 256; ++code)
            all += "\\u009B";
        return all;
    }()));
    const Outcome screen = run_headless({"-m", characters}, {"wait 100", "screen"});
    EXPECT_THAT(screen.out, HasSubstr("?????"));
    expect_plain(screen);
}

TEST_F(SharedFile, WhoseNameIsNotTextStillGivesAStateThatLoads) {
    const Outcome saved =
        run_headless({"-m", config("", "caf\xFF\x1B.toml")}, {"status", "save-state " + state});
    const Outcome loaded = run_headless({state}, {"restart", "status"});
    EXPECT_THAT(loaded, Succeeds());
    for (const Outcome& outcome : {saved, loaded}) {
        EXPECT_THAT(outcome.out, HasSubstr(R"("machine": "caf??")"));
        expect_plain(outcome);
    }
}

TEST(PlainStream, PassesTextThatIsWrittenAByteAtATime) {
    std::ostringstream target;
    PlainStream plain(target);
    for (const char byte : std::string_view("Coupé\t▚\n\x1B\xC2\x9B\r\xE2."))
        plain << byte;
    EXPECT_THAT(target.str(), testing::MatchesRegex("Coupé\t▚\n[?]{4,5}\\."));
}

} // namespace
} // namespace wirewrap::test
