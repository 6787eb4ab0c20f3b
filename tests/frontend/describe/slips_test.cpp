#include "components/host/files.hpp"
#include "components/io/host_keys.hpp"
#include "machines/machine_factory.hpp"
#include "support/program.hpp"

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

Outcome check_over(const std::string& base, const std::string& text) {
    const ScratchFolder folder;
    return run(
        {"check", folder.write("mine.toml", "format = 1\nextends = \"" + base + "\"\n" + text)});
}

TEST(CheckSlips, EachLikelySlipIsAWarningAtItsLineAndLeavesTheStatusAlone) {
    const std::pair<std::string, std::string> cases[] = {
        {"[parts]\nram = { size = \"48K\" }",
         "mine.toml:4:16: only 32K of the 48K of 'ram' is mapped"},
        {"[memory]\n\"4000-5FFF\" = false\n\"4000-4FFF\" = \"vram\"",
         "only 4K of the 8K of 'vram'"},
        {"[memory]\n\"4000-5FFF\" = false", "'vram' is mapped nowhere"},
        {"[parts]\nspare = { type = \"ram\", size = 1 }",
         "mine.toml:4:1: 'spare' is mapped nowhere"},
        {"[ports]\n\"01\" = false", "'latch' is mapped nowhere"},
        {"[parts]\nspare = { type = \"gate\" }", "'spare' drives nothing; wire \"spare.y\""},
        {"[audio]\nspeaker = false", "'speaker' cannot be heard"},
        {"[memory]\n\"0000-07FF\" = false\n\"1000-17FF\" = \"rom\"",
         "mine.toml:5:15: the CPU starts at 0000, but nothing"},
        {"[memory]\n\"0000-00FF\" = { to = \"ram\", when = \"!latch.q7\" }",
         "the empty RAM 'ram' is there"},
        {"[ports]\n\"00\" = { shift = 0 }", "always selects the same rows of 'keys'"},
        {"[memory]\n\"2000-2FFF\" = { to = \"ram\", when = \"latch.q6\" }\n\"2800\" = { to = "
         "\"vram\", when = \"latch.q7\" }",
         "both answer if both are enabled"},
    };
    for (const auto& [text, warning] : cases) {
        const Outcome outcome = check_over("bare", text);
        EXPECT_THAT(outcome, Succeeds());
        EXPECT_THAT(outcome.log, testing::AllOf(HasSubstr("warning: "), HasSubstr(warning)))
            << text;
    }
}

TEST(CheckSlips, MappingsThatExcludeEachOtherAreNoSlip) {
    EXPECT_EQ(check_over("bare", R"([parts]
slots = { type = "decoder" }
[memory]
"2000-2FFF" = [{ to = "ram", when = "latch.q6" }, { to = "vram", when = "latch.q6-7 = 2" }]
"3000-3FFF" = [{ to = "ram", when = "!slots.y0" }, { to = "vram", when = "!slots.y1" }]
)")
                  .log,
              "");
}

TEST(CheckSlips, EachSureSlipIsAFaultWithItsRemedy) {
    const std::array<std::string, 3> cases[] = {
        {"bare", "[parts.keys.host]\nBackSpace = \"A\"",
         "mine.toml:4:1: the host has no key 'BackSpace'; did you mean 'Backspace'"},
        {"bare", "[ports]\n\"254\" = { write = \"latch\" }",
         "write \"FE\" if '254' is decimal, or else \"0254\""},
        {"bare", "[ports]\n\"96-127\" = { write = \"latch\" }", "write \"60-7F\""},
        {"sam", "[parts]\ndrive2 = false", "mine.toml:4:1: 'drive2' is the drive of 'fdc2'"},
        {"sam", "[parts]\ndrive2 = false", "remove 'fdc2' too"},
        {"bare", "[clocks]\nmain = false", "mine.toml:4:1: clock 'main' is still used"},
        {"bare", "[memory]\n\"8000-BFFF\" = \"ram\"", "\"8000-FFFF\" = false"},
        {"bare", "[parts.rom]\nfile = \"C:\\Users\\my.rom\"", "use / or single quotes"},
        {"bare", "[parts.rom]\nfile = \"C:\\roms\\new.rom\"", "use / or single quotes"},
        {"bare", "[parts.rom]\nfile = \"C:\\data\"", "use / or single quotes"},
        {"bare", "[wires]\n\"latch.q6\" = \"cpu.nmi\"\n\"latch.q6\" = \"vdp.inv\"",
         "the key \"latch.q6\" is given twice; give it once, with a list"},
        {"bare", "[parts]\nram = { size = 1, size = 2 }", "the key size is given twice"},
        {"bare", "[wires]\n[wires]", "the table [wires] is given twice"},
    };
    for (const auto& [base, text, fault] : cases)
        EXPECT_THAT(check_over(base, text), FailsWith(2, fault));
}

TEST(CheckSlips, AConfigThatRanOnTheFirstReleaseStillRunsWithItsSlips) {
    const ScratchFolder folder;
    const std::string config = folder.write(
        "old.toml", "format = 1\nextends = \"bare\"\n[parts.keys.host]\nBanana = \"A\"\n"
                    "[ports]\n\"254\" = { write = \"latch\" }\n");
    EXPECT_THAT(run_headless({config}, {"expect 10 BARE"}), Succeeds());
}

TEST(CheckSlips, NoShippedConfigHasAny) {
    std::vector<std::string> arguments{"check"};
    for (const ConfigKind kind : {ConfigKind::machine, ConfigKind::addon})
        for (const CatalogEntry& entry : list_configs(kind))
            arguments.push_back(entry.name);
    const Outcome outcome = run(arguments);
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_EQ(outcome.log, "");
}

TEST(CheckSlips, TheManualListsEveryHostKey) {
    const Bytes page = read_file(source_path("docs/config.md"), 1 << 20);
    for (const std::string& name : host_key_names()) {
        const bool within_a_run =
            name.size() == 1 || name.starts_with("Joy2") || std::isdigit(name.back()) != 0;
        if (!within_a_run) {
            EXPECT_THAT(std::string(as_text(page)), HasSubstr("`" + name + "`"));
        }
    }
}

} // namespace
} // namespace wirewrap::test
