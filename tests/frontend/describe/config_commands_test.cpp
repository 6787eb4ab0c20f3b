#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/machine_factory.hpp"
#include "machines/user_folders.hpp"
#include "support/program.hpp"

#include <cstdlib>
#include <cstring>

namespace wirewrap::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

std::string manual_page(const std::string& name) {
    return read_text_file(source_path("docs/" + name));
}

std::string example_program(const std::string& name) {
    return build_path("samples/" + name);
}

/// How often the left or right side rises through the middle of its range, each second.
double pitch_in(std::span<const StereoSample> sound, std::int16_t StereoSample::*side) {
    constexpr int threshold = 300;
    int rises = 0;
    bool high = true;
    for (const StereoSample& sample : sound) {
        const bool was_high = high;
        high = sample.*side > (high ? -threshold : threshold);
        rises += high && !was_high ? 1 : 0;
    }
    return rises * double{Mixer::sample_rate} / static_cast<double>(sound.size());
}

TEST(ConfigCommands, MachinesListsWhatCanBeRunAndFitted) {
    EXPECT_THAT(run({"machines"}).out,
                AllOf(ContainsRegex("vz300 +Dick Smith VZ300 \\(the default\\)"),
                      HasSubstr("\n  sam "), ContainsRegex("vz-64k .* fits vz.* socket memory"),
                      Not(HasSubstr("vz-common "))));
    EXPECT_THAT(run({"machines", "vz200"}).out,
                AllOf(HasSubstr("vz200-16k"), Not(HasSubstr("vz300-16k"))));
}

TEST(ConfigCommands, PartsShowsTheDeclarations) {
    EXPECT_THAT(run({"parts"}).out, ContainsRegex("\n  latch +Eight outputs"));
    EXPECT_THAT(run({"parts", "latch"}).out,
                AllOf(ContainsRegex("initial +0 to 255 +0 "), ContainsRegex("PART.q0-7 +output")));
    EXPECT_THAT(run({"parts", "lacth"}), FailsWith(2, "did you mean 'latch'?"));
}

TEST(ConfigCommands, CheckTellsMachinesFromAddonsAndGoesOnAfterAFault) {
    const ScratchFolder folder;
    const std::string bad = folder.write(
        "bad.toml", "format = 1\nextends = \"vz300\"\n[wires]\n\"vdp.fz\" = \"cpu.nmi\"");
    const std::string card = folder.write("card.toml", "format = 1\nfits = [\"vz\", \"sam256\"]");
    const Outcome outcome = run({"check", bad, card, "vz-common", "vz-64k"});
    EXPECT_THAT(outcome,
                FailsWith(2, "\n" + bad + ":4:1: unknown pin 'vdp.fz'; did you mean 'vdp.fs'?\n"));
    EXPECT_EQ(outcome.out, card + ": OK on sam256 and vz300\nvz-common: OK\nvz-64k: OK on vz300\n");

    EXPECT_THAT(run({"check", card, "-m", "bare"}), FailsWith(2, "does not fit bare"));
    EXPECT_THAT(
        run({"check", folder.write("x.toml", "format = 1\nfits = \"vz30\"")}),
        FailsWith(2, "x.toml:2:8: no machine or family is named 'vz30'; did you mean 'vz300'?"));
    EXPECT_THAT(run({"check"}), FailsWith(2, "usage: wirewrap check"));
}

TEST(ConfigCommands, DescribeShowsTheResolvedMachine) {
    EXPECT_THAT(run({"describe", "vz300", "--with", "vz-64k", "--set", "ram.size=2K"}).out,
                AllOf(HasSubstr("vz300: Dick Smith VZ300, with vz-64k\n"),
                      ContainsRegex("main +3546894 Hz"), ContainsRegex("ram +ram +size = 2K"),
                      ContainsRegex("8000-BFFF +read, write +pack +covers"),
                      ContainsRegex("70-7F +write +bank_latch"),
                      ContainsRegex("vdp.fs +-> +cpu.int")));
    EXPECT_THAT(run({"describe", "bare", "--graphviz"}).out,
                AllOf(testing::StartsWith("digraph \"bare\" {"),
                      HasSubstr(R"("vdp" -> "cpu" [label="fs to int"];)"),
                      HasSubstr(R"("memory bus" -> "vram" [label="4000-5FFF")"),
                      testing::EndsWith("}\n")));

    const ScratchFolder folder;
    const std::string copy = folder.write("sam.toml", run({"describe", "sam", "--toml"}).out);
    EXPECT_EQ(run({"describe", copy}).out, run({"describe", "sam"}).out);
}

TEST(ConfigCommands, BuiltinFirmwareIsMentionedOnceUnlessAskedFor) {
    const std::string log = run_headless({"-m", "vz300", "--with", "vz-disk"}, {"switch sam"}).log;
    EXPECT_THAT(log, HasSubstr("built-in firmware"));
    EXPECT_EQ(split_lines(log).size(), 1U) << log;
    EXPECT_EQ(run_headless({"--firmware", "builtin"}, {}).log, "");
    EXPECT_EQ(run_headless({"-m", "bare", "--firmware", "original"}, {}).log, "");
}

TEST(ConfigCommands, AConfigGivenAsAFileIsTheMachineOrAnAddon) {
    const Outcome outcome = run_headless(
        {source_path("docs/tutorial/stereo.toml"), source_path("docs/tutorial/step4.toml")},
        {"status"});
    EXPECT_THAT(outcome.out, AllOf(HasSubstr(R"("machine": "step4")"), HasSubstr(R"(["stereo"])")))
        << outcome;
}

TEST(ConfigCommands, RomsSaysWhatIsMissing) {
    EXPECT_THAT(run({"roms"}).out, ContainsRegex("SAM ROM 3.0 +missing +SHA-1 c8660163"));
    const ScratchFolder empty;
    EXPECT_THAT(run({"roms", "import", empty.path()}), FailsWith(2, "no known ROM is there"));
    EXPECT_THAT(run({"roms", "import", empty / "x"}), FailsWith(2, "no such file or folder"));
}

TEST(ConfigCommands, ImportedOriginalsAreFoundFromThenOn) {
    SKIP_WITHOUT_ROMS();
    EXPECT_THAT(run({"roms", "import", *original_roms()}).out,
                HasSubstr("VZ BASIC 2.0: copied to"));
    EXPECT_THAT(run({"roms"}).out, ContainsRegex("VZ BASIC 2.0 +found"));
    EXPECT_THAT(run_headless({"--firmware", "original"}, {"expect 100 BASIC V2.0"}), Succeeds());
    std::filesystem::remove_all(user_roms_folder());
}

TEST(ExampleMachines, TheBareComputerTypesDeletesAndScrolls) {
    const Outcome outcome =
        run_headless({"-m", "bare"}, {"expect 5 32K OF RAM", "type ABC 789.X", "press DELETE",
                                      R"(type \n\n\n\n\n\n\n\n\n\n\n\n\nEND)", "screen"});
    const std::vector<std::string_view> rows = split_lines(outcome.out);
    ASSERT_EQ(rows.size(), 16U) << outcome;
    EXPECT_EQ(trim_spaces(rows[0]), "32K OF RAM");
    EXPECT_EQ(trim_spaces(rows[2]), "ABC 789.");
    EXPECT_EQ(trim_spaces(rows[15]), "END");
}

TEST(ExampleMachines, TheTurboVzHasTwiceTheTStatesInAField) {
    // 312 lines of 228 cycles are 71,136.
    EXPECT_THAT(
        run_headless({"-m", "vz300", example_program("speed.vz")}, {"expect 50 71 THOUSAND"}),
        Succeeds());
    EXPECT_THAT(run_headless({"-m", "vz300-turbo", example_program("speed.vz")},
                             {"expect 50 142 THOUSAND"}),
                Succeeds());
}

TEST(ExampleMachines, AVzListsASamDiskThroughAVl1772) {
    const Outcome outcome =
        run_headless({"-m", "vz300-vl1772", "--read-only", example_program("samdir.vz")},
                     {"insert drive3 " + example_program("sam-modes.mgt"),
                      "expect 800 END OF DIRECTORY", "screen"});
    EXPECT_THAT(outcome.out,
                ContainsRegex("SAM DISK IN DRIVE 3: *\nBOOT[^\n]*\nMODES[^\n]*\nEND OF"))
        << outcome;
}

TEST(ExampleMachines, AVzRingsChimesFromLeftToRightOnAnSaa1099) {
    const ScratchFolder folder;
    ASSERT_THAT(
        run_headless({"-m", "vz300-saa1099", example_program("chimes.vz")},
                     {"record " + folder / "out.wav", "expect 200 CHIMES RUNG", "record stop"}),
        Succeeds());
    const Bytes wav = read_file(folder / "out.wav");
    constexpr std::size_t header_size = 44;
    std::vector<StereoSample> sound((wav.size() - header_size) / sizeof(StereoSample));
    std::memcpy(static_cast<void*>(sound.data()), &wav[header_size],
                sound.size() * sizeof(StereoSample));

    // A quarter of a second from the middle of a note; each lasts half a second.
    const auto note = [&](std::size_t number) {
        return std::span(sound).subspan(Mixer::sample_rate * (4 * number + 1) / 8,
                                        Mixer::sample_rate / 4);
    };
    ASSERT_GT(sound.size(), Mixer::sample_rate * 15U / 8);
    EXPECT_NEAR(pitch_in(note(0), &StereoSample::left), 440, 5);
    EXPECT_EQ(pitch_in(note(0), &StereoSample::right), 0);
    EXPECT_NEAR(pitch_in(note(3), &StereoSample::right), 880, 5);
    EXPECT_EQ(pitch_in(note(3), &StereoSample::left), 0);
}

TEST(ExampleMachines, TwoOfOneChipWorkApart) {
    const ScratchFolder folder;
    const std::string twins = folder.write("twins.toml", R"(format = 1
extends = "bare"
display = "vdp2"
[parts]
saa1  = { type = "saa1099", clock = "8 MHz" }
saa2  = { type = "saa1099", clock = "4 MHz" }
vram2 = { type = "ram", size = "2K", fill = 0xBF }
vdp2  = { type = "mc6847", clock = "main", memory = "vram2" }
[ports]
"10-11" = { write = "saa1" }
"20-21" = { write = "saa2" }
[audio]
saa1 = { left = 1 }
saa2 = { right = 1 })");
    MachineFactory factory;
    const auto machine = factory.build(MachineRequest{twins});
    const auto set = [&](u16 chip, u8 number, u8 value) {
        machine->board().ports().write(chip + 1, number, machine->now(), Time{4});
        machine->board().ports().write(chip, value, machine->now(), Time{4});
    };
    for (const u16 chip : {0x10, 0x20})
        for (const auto& [number, value] :
             {std::pair<u8, u8>(0x1C, 1), {0x14, 1}, {0x00, 0xFF}, {0x08, 227}})
            set(chip, number, value);
    set(0x10, 0x10, 3);
    set(0x20, 0x10, 5);

    std::vector<StereoSample> sound;
    for (int frame = 0; frame < 35; ++frame) {
        machine->run_frame();
        if (frame >= 5)
            sound.insert(sound.end(), machine->sound().begin(), machine->sound().end());
    }
    EXPECT_NEAR(pitch_in(sound, &StereoSample::left), 440, 3);
    EXPECT_NEAR(pitch_in(sound, &StereoSample::right), 880, 3);
    const std::vector<VideoSource*> videos = machine->board().all<VideoSource>();
    EXPECT_EQ(machine->video(), videos.at(1));
    EXPECT_NE(videos.at(0)->picture().pixels, videos.at(1)->picture().pixels);
}

TEST(ConfigManual, TheGeneratedPagesAreCurrent) {
    const char* remedy = "run: cmake --build build --target reference";
    EXPECT_TRUE(run({"parts", "--markdown"}).out == manual_page("parts.md")) << remedy;
    EXPECT_TRUE(run({"parts", "--schema"}).out == manual_page("config.schema.json")) << remedy;
}

TEST(ConfigManual, ThePagesShowTheFilesThatAreTested) {
    const std::string tutorial = manual_page("tutorial.md");
    for (const auto& file : std::filesystem::directory_iterator(source_path("docs/tutorial")))
        EXPECT_TRUE(tutorial.find("\n" + read_text_file(file) + "```\n") != std::string::npos)
            << file;
    EXPECT_THAT(manual_page("adding-a-chip.md"),
                HasSubstr(read_text_file(source_path("tests/packaging/consumer/countdown.hpp"))));
    for (const std::string file : {"tagged_code.hpp", "tagged.toml"})
        EXPECT_THAT(manual_page("adding-a-format.md"),
                    HasSubstr(read_text_file(source_path("tests/packaging/consumer/" + file))));

    const auto below_title = [](const std::string& machine) {
        const std::string text = run({"describe", machine, "--toml"}).out;
        return text.substr(text.find("\n\n"));
    };
    EXPECT_EQ(below_title(source_path("docs/tutorial/step4.toml")), below_title("bare"));
}

/// In a `console` block, a line that starts with "$ " is a command, and the rest is what it prints.
TEST(ConfigManual, TheTutorialsCommandsPrintWhatItSays) {
    const ScratchFolder folder;
    std::filesystem::copy(source_path("docs/tutorial"), folder.path());
    const std::string tutorial = manual_page("tutorial.md");
    std::string script = "cd \"$(dirname \"$0\")\"; exec >transcript 2>&1\n";
    std::string expected;
    bool in_block = false;
    for (const std::string_view line : split_lines(tutorial)) {
        if (line.starts_with("```"))
            in_block = line == "```console";
        else if (in_block && line.starts_with("$ "))
            script += fmt::format("{}\n", line.substr(2));
        else if (in_block)
            expected += fmt::format("{}\n", line);
    }
    const std::string command = fmt::format(
        "PATH='{}':\"$PATH\" XDG_CONFIG_HOME= HOME='{}' sh '{}'", build_path("").string(),
        folder.path().string(), folder.write("script", script));
    EXPECT_EQ(std::system(command.c_str()), 0);
    EXPECT_THAT(expected, HasSubstr("HELLO FROM MY OWN ROM"));
    EXPECT_EQ(read_text_file(folder / "transcript"), expected);
}

} // namespace
} // namespace wirewrap::test
