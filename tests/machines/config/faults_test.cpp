#include "components/host/files.hpp"
#include "config_rig.hpp"
#include "machines/config/limits.hpp"

#include <random>
#include <sys/stat.h>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class ConfigFaultReport : public ConfigRig {
protected:
    static std::string repeated(std::size_t count,
                                const std::function<std::string(std::size_t)>& piece) {
        std::string text;
        for (std::size_t i = 0; i < count; ++i)
            text += piece(i);
        return text;
    }
};

struct ConfigSlip {
    const char* text; // from line 3
    const char* report;
};

constexpr ConfigSlip config_slips[] = {
    {"nmae = \"x\"", "3:1: unknown key 'nmae'; did you mean 'name'?"},
    {"name = 3", "3:8: expected text in quotes, but found a whole number"},
    {"name = x", "3:8: this is not valid TOML"},
    {"name = \"x\" é", "3:12: this is not valid TOML"},
    {"[!]", "3:2: this is not valid TOML"},
    {"name = 2020-01-01", "3:8: a config has no use for a date or time; put it in quotes"},
    {"fits = \"vz\"", "3:1: 'fits' belongs in an add-on"},
    {"display = \"ram\"", "3:11: 'ram' makes no picture"},
    {"display = \"vdp\"", "3:11: unknown part 'vdp'"},

    {"clocks.main = \"mian / 2\"", "3:15: unknown clock 'mian'; did you mean 'main'?"},
    {"clocks.main = \"main * 2\"", "3:15: clock 'main' is made from itself"},
    {"clocks.main = \"4 MHz / 0\"", "3:15: a clock cannot be multiplied or divided by 0"},
    {"clocks.main = \"4 MHz + 1\"", "3:15: '4 MHz + 1' is neither a number nor a clock"},
    {"clocks.main = \"\"", "3:15: '' is neither a number nor a clock"},
    {"clocks.main = -4", "3:15: '-4' is neither a number nor a clock"},
    {"clocks.main = \"99999999999999999999\"", "3:15: this clock has too many digits"},
    {"clocks.main = 9999",
     "3:15: a clock of 9999 Hz is out of range for part 'cpu'; use 10 kHz to 100 MHz"},
    {"clocks.main = \"101 MHz\"", "3:15: a clock of 101000000 Hz is out of range"},
    {"parts.saa.type = \"saa1099\"", "3:7: part 'saa' has no clock; add clock = "},

    {"parts.x.type = \"lacth\"", "3:16: unknown part type 'lacth'; did you mean 'latch'?"},
    {"parts.rma.size = 1", "3:7: unknown part 'rma' (a new one needs a type); did you mean 'ram'?"},
    {"parts.rma = false", "3:7: the base has no 'rma' in [parts] to remove; did you mean 'ram'?"},
    {"parts.x = 1", "3:11: expected a table, but found a whole number"},
    {"parts.\"a.b\".type = \"latch\"", "3:7: 'a.b' cannot name a part"},
    {"parts.ram.fil = 1", "3:11: unknown key 'fil'; did you mean 'fill'?"},
    {"parts.ram.fill = 256", "3:18: 256 is out of range; use 0 to 255"},
    {"parts.ram.size = \"17M\"", "3:18: 17M is out of range; use 1 to 16M"},
    {"parts.ram.size = \"99999999999K\"", "3:18: 99999999999K is out of range"},
    {"parts.ram.size = \"big\"", "3:18: 'big' is not a size"},
    {"parts.g = { type = \"gate\", function = \"nadn\" }",
     "3:39: unknown function 'nadn'; did you mean 'nand'?"},
    {"parts.w = { type = \"banked_window\", size = 3, memory = \"ram\" }",
     "3:44: w.size: the 16384 bytes"},
    {"parts.w = { type = \"banked_window\", size = 2, memory = \"horn\" }",
     "3:56: w.memory: 'horn' is the wrong kind"},
    {"parts.w = { type = \"banked_window\", size = 2, memory = \"w\" }",
     "3:56: part 'w' would have to be built before itself"},
    {"parts.cpu = false", "1:1: the machine has no CPU"},
    {"parts.z = { type = \"z80\", clock = \"main\" }", "3:7: a machine has one CPU"},
    {"parts.r = { type = \"rom\", size = 1, file = \"none\" }",
     "3:44: none: cannot read it: no such file"},
    {"parts.r = { type = \"rom\", size = 1, file = \"base.toml\" }", "3:44: base.toml has 3"},
    {"parts.r = { type = \"rom\", size = \"2K\", builtin = \"baer\" }",
     "3:50: unknown built-in firmware 'baer'; did you mean 'bare'?"},
    {"parts.r = { type = \"rom\", size = 1, known = [{ name = \"x\", sha1 = \"12\" }] }",
     "3:67: a SHA-1 hash is 40 hex digits"},

    {"memory.3000-4FFF = \"latch\"",
     "3:20: 'latch' at 3000-4FFF overlaps 'ram' at 0000-3FFF (base.toml:12:15)"},
    {"ports.\"0100/0F0F\".read = \"latch\"", "3:26: 'latch' at 0100/0F0F overlaps 'lines' at 10"},
    {"memory.0x8000 = \"ram\"", "3:8: '0x8000' is not an address or range"},
    {"memory.8000-10000 = \"ram\"", "3:8: '8000-10000' is not an address or range"},
    {"memory.9000-8000 = \"ram\"", "3:8: the range '9000-8000' runs backwards"},
    {"ports.\"21/F0\" = \"latch\"", "3:7: '21/F0' has address bits that its mask leaves out"},
    {"memory.8000 = \"rma\"", "3:15: unknown part 'rma'; did you mean 'ram'?"},
    {"memory.8000 = \"horn\"", "3:15: 'horn' has no bus port"},
    {"memory.8000 = \"ram.x\"", "3:15: unknown bus port 'ram.x'; the only one is ram"},
    {"memory.8000 = { raed = \"ram\" }", "3:17: unknown key 'raed'; did you mean 'read'?"},
    {"memory.8000 = { shift = 1 }", "3:15: name the part with either 'to', or 'read' and 'write'"},
    {"memory.8000 = { to = \"ram\", offset = \"16K\" }",
     "3:22: offset 16384 is out of range for 'ram'"},
    {"memory.8000 = { to = \"latch\", shift = 16 }", "3:39: 16 is out of range; use 0 to 15"},

    {"wires.\"latch.q1\" = \"cpu.itn\"", "3:20: unknown pin 'cpu.itn'; did you mean 'cpu.int'?"},
    {"wires.\"latch.w1\" = \"cpu.int\"", "3:7: unknown pin 'latch.w1'; did you mean 'latch.q1'?"},
    {"wires.\"latch.q8\" = \"cpu.int\"",
     "3:7: 'latch.q8' is out of range; use lines of latch.q0-7"},
    {"wires.\"cpu.int\" = \"cpu.nmi\"", "3:7: 'cpu.int' is an input"},
    {"wires.\"latch.q\" = \"cpu.int\"",
     "3:19: 'latch.q' has 8 lines but 'cpu.int' has 1; name as many of each, as in \"latch.q0\""},
    {"wires.latch.q1 = \"cpu.int\"", "3:7: put the pin's name in quotes: \"latch.q1\""},
    {"wires.\"latch.q1-2\" = \"lines.d0-1\"",
     "3:22: two outputs drive 'lines.d0-1': 'latch.q1-2' and 'latch.q0' (base.toml:16:15)"},
    {"parts.g.type = \"gate\"\nwires.\"!g.y\" = [\"g.a\", \"lines.d1\"]",
     "4:17: 'g.y' is in a loop of wires that never settles"},
    {"audio.horn = 1.5", "3:14: 1.5 is out of range; use 0 to 1"},
    {"audio.horn = nan", "3:14: nan is out of range; use 0 to 1"},
    {"audio.latch = 1", "3:7: 'latch' has no sound"},
};

TEST_F(ConfigFaultReport, EachSlipIsReportedOnceWithItsPlaceAndRemedy) {
    for (const ConfigSlip& slip : config_slips) {
        const std::string report = faults_in(slip.text);
        EXPECT_THAT(report,
                    StartsWith(std::string("the config has 1 fault:\ntop.toml:") + slip.report));
        EXPECT_THAT(error_from([&] { factory.check({folder / "top.toml"}); }),
                    StartsWith("the config has 1 fault:\n"))
            << slip.text;
    }
}

TEST_F(ConfigFaultReport, FaultsOfEveryStageComeInOnePassInOrder) {
    const std::string report = faults_in(R"(colour = 1
clocks.slow = "nothing"
parts.bank = { type = "banked_window", size = 3, memory = "ram" }
parts.odd = { type = "nonesuch" }
parts.ring = { type = "gate", function = "nand" }
memory.0100 = "latch"
wires."ring.y" = ["ring.a", "odd.anything"]
wires."latch.q1" = "cpu.itn"
audio.horn = 2)");
    std::size_t at = 0;
    for (const int line : {3, 4, 5, 6, 8, 9, 10, 11}) {
        at = report.find(fmt::format("\ntop.toml:{}:", line), at);
        ASSERT_NE(at, std::string::npos) << line << report;
    }
    EXPECT_THAT(report, StartsWith("the config has 8 faults:"));
}

TEST_F(ConfigFaultReport, FormatsAndBases) {
    EXPECT_EQ(faults_of({folder.write("new.toml", "format = 2\nnovelty = 1")}),
              "the config has 1 fault:\nnew.toml:1:10: format 2 is newer than this wirewrap, which "
              "reads format 1; upgrade wirewrap");
    EXPECT_THAT(faults_of({folder.write("old.toml", "extends = \"base\"")}),
                HasSubstr("old.toml:1:1: 'format' is missing"));
    EXPECT_THAT(faults_of({write("a", "extends = \"vz30\"")}),
                HasSubstr("a.toml:2:11: unknown machine 'vz30'; did you mean 'vz300'?"));
    write("b", "extends = \"./a.toml\"");
    EXPECT_THAT(faults_of({write("a", "extends = \"b\"")}),
                HasSubstr("b.toml:2:11: 'extends' makes a cycle (a -> b -> a)"));
    EXPECT_THAT(faults_of({write("a", "extends = \"a\"")}), HasSubstr("makes a cycle (a -> a)"));
}

TEST_F(ConfigFaultReport, SlipsOnTheCommandLine) {
    EXPECT_EQ(faults_of({"vz30"}), "unknown machine 'vz30'; did you mean 'vz300'?");
    EXPECT_EQ(faults_of({"vz-64k"}), "'vz-64k' is an add-on, not a machine; fit it with --with");
    EXPECT_EQ(faults_of({"vz300", {"vz-46k"}}), "unknown add-on 'vz-46k'; did you mean 'vz-64k'?");
    EXPECT_THAT(faults_of({folder / "none.toml"}), StartsWith("none.toml: cannot read it"));
    EXPECT_THAT(faults_of({"vz300", {}, {"rma.size=1"}}),
                HasSubstr("--set rma.size=1: unknown part 'rma'; did you mean 'ram'?"));
    EXPECT_THAT(
        faults_of({"vz300", {}, {"ram.sise=1", "ram"}}),
        testing::AllOf(HasSubstr("--set ram.sise=1: unknown key 'sise'; did you mean 'size'?"),
                       HasSubstr("--set ram: write it as PART.KEY=VALUE")));
    EXPECT_THAT(faults_of({"vz300", {}, {}, {{"dos", "x"}}}),
                HasSubstr("vz300 has no ROM socket 'dos'; the only one is rom"));
}

TEST_F(ConfigFaultReport, NoControlCodeReachesTheTerminal) {
    const std::string report = faults_in(R"(parts."\u001B[2J".type = "\u0007")");
    EXPECT_THAT(report, HasSubstr("'?[2J'"));
    EXPECT_EQ(build(R"(name = "a\u001Bb")")->info().title, "a?b");
}

TEST_F(ConfigFaultReport, PipesAndDevicesAreRefusedUnread) {
    ASSERT_EQ(::mkfifo((folder / "pipe.toml").c_str(), 0600), 0);
    for (const std::string& path : {folder / "pipe.toml", std::string("/dev/zero"), folder / "."}) {
        const auto refusal = HasSubstr("it is a folder, pipe or device");
        EXPECT_THAT(faults_of({path}), refusal);
        EXPECT_THAT(faults_of({write("a", "extends = \"" + path + "\"")}), refusal);
        EXPECT_THAT(faults_in("parts.r = { type = \"rom\", size = 1, file = \"" + path + "\" }"),
                    refusal);
    }
}

// Output files, sockets and MIDI ports are attached by commands. A new file parameter fails this
// test so that someone makes sure that it, too, is only ever read.
TEST_F(ConfigFaultReport, TheOnlyHostFileThatAConfigCanNameIsARom) {
    std::vector<std::string> file_parameters;
    for (const auto& [name, type] : factory.parts().all())
        for (const Parameter& parameter : type.parameters)
            if (parameter.kind == Parameter::Kind::file)
                file_parameters.push_back(name + "." + parameter.key);
    EXPECT_THAT(file_parameters, testing::ElementsAre("rom.file"));
}

TEST_F(ConfigFaultReport, ARecipeOpensNoFile) {
    MachineDefinition recipe = MachineDefinition::of(*factory.build(MachineRequest{"bare"}));
    const std::string header = "[parts.rom]\n";
    recipe.config.insert(recipe.config.find(header) + header.size(), "file = \"missing\"\n");
    recipe.config.insert(0, "extends = \"missing.toml\"\n");
    EXPECT_THAT(factory.build(recipe)->info().config->files, testing::IsEmpty());
}

TEST_F(ConfigFaultReport, EachLimitIsRefusedByName) {
    const auto numbered = [](std::size_t count, const char* pattern) {
        return repeated(count,
                        [&](std::size_t i) { return fmt::format(fmt::runtime(pattern), i); });
    };
    EXPECT_THAT(faults_in(std::string(limits::config_size, '#')), HasSubstr("too large"));
    EXPECT_THAT(faults_in(numbered(limits::parts, "parts.p{}.type = \"gate\"\n")),
                HasSubstr("parts; the limit is 256"));
    EXPECT_THAT(faults_in(numbered(limits::clocks, "clocks.c{} = 1\n")),
                HasSubstr("clocks; the limit is 64"));
    EXPECT_THAT(faults_in(numbered(200, "parts.r{} = {{ type = \"ram\", size = \"16M\" }}\n")),
                HasSubstr("past the limit of 64 MB"));
    EXPECT_THAT(faults_in(numbered(limits::mappings, "memory.8{:03X} = \"latch\"\n")),
                HasSubstr("more than the limit of 1024 mappings"));
    EXPECT_THAT(faults_in("wires.\"latch.q1\" = [" + numbered(limits::wires, "\"cpu.int\",") + "]"),
                HasSubstr("more than the limit of 2048 wires"));
    EXPECT_THAT(faults_in("x = [" + numbered(limits::config_values, "{},") + "]"),
                HasSubstr("more than the limit of 20000 values"));
    EXPECT_THAT(faults_in(numbered(150, "x{} = 1\n")),
                StartsWith("the config has 100 faults or more:"));

    for (const std::string& nest :
         {"x = " + std::string(100'000, '['), numbered(50'000, "a.") + "a = 1",
          "[" + numbered(50'000, "\"#\".") + "a]"})
        EXPECT_THAT(faults_in(nest), HasSubstr("nested more than 32 deep"));
    EXPECT_EQ(faults_in("name = '''" + std::string(100, '[') + "''''#" + std::string(100, '.')),
              "");

    std::string base = "base";
    for (std::size_t depth = 1; depth <= limits::extends_depth; ++depth) {
        const std::string name = fmt::format("level{}", depth);
        EXPECT_EQ(faults_of({write(name, "extends = \"" + std::exchange(base, name) + "\"")}), "");
    }
    EXPECT_THAT(faults_of({write("deep", "extends = \"" + base + "\"")}),
                HasSubstr("more than 16 deep"));
}

TEST_F(ConfigFaultReport, GlitchesThatDoubleAtEachGateDoNotHangTheHost) {
    const std::string stages = repeated(60, [](std::size_t i) {
        return fmt::format(R"(parts.x{1} = {{ type = "gate", function = "xor" }}
parts.d{1}.type = "gate"
wires."x{0}.y" = ["x{1}.a", "d{1}.a"]
wires."d{1}.y" = "x{1}.b"
)",
                           i, i + 1);
    });
    const auto machine =
        build(stages + "parts.x0.type = \"gate\"\nwires.\"latch.q1\" = [\"x0.a\", \"lines.d1\"]");
    out(*machine, 0x10, 0x02);
    EXPECT_EQ(in(*machine, 0x10), 0x02);
}

TEST_F(ConfigFaultReport, ADamagedConfigRunsOrIsRefusedWithAnError) {
    const std::string text = read_text_file(source_path("configs/bare.toml"));
    const char* const values[] = {"false", "0",       "-1",          "65536",       "1.5",
                                  "\"\"",  "\"cpu\"", "\"ram\"",     "\"1 MHz\"",   "[]",
                                  "[[1]]", "{}",      "{ to = [] }", "[\"vdp.gm\"]"};
    std::mt19937 random(7);
    int built = 0;
    for (int round = 0; round < 120; ++round) {
        std::string damaged = text;
        const std::size_t equals = damaged.find(" = ", random() % damaged.rfind(" = "));
        damaged.replace(equals + 3, damaged.find('\n', equals) - equals - 3,
                        values[random() % std::size(values)]);
        try {
            factory.build(MachineRequest{folder.write("damaged.toml", damaged)})->run_frame();
            ++built;
        } catch (const Error& error) {
            EXPECT_THAT(error.what(),
                        testing::AnyOf(HasSubstr("damaged.toml:"), HasSubstr("socket 'rom'")));
        }
    }
    EXPECT_GT(built, 0);
    EXPECT_LT(built, 60);
}

} // namespace
} // namespace wirewrap::test
