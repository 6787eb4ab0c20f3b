// Saved states, rewind and --watch, as a user meets them.

#include "components/host/files.hpp"
#include "components/host/sha1.hpp"
#include "components/media/byte_io.hpp"
#include "frontend/session/session.hpp"
#include "support/program.hpp"
#include "support/states.hpp"

#include <random>
#include <sstream>

namespace wirewrap {
namespace {

using test::FailsWith;
using test::run_headless;
using test::Succeeds;
using testing::HasSubstr;
using testing::ThrowsMessage;

Bytes& state_field(StateFile& state, const std::string& entry, const std::string& name) {
    auto& fields = state.entries.at(entry).fields;
    return std::ranges::find(fields, name, &StateField::name)->data;
}

class States : public testing::Test {
protected:
    void execute(const std::vector<std::string>& lines) {
        for (const std::string& line : lines)
            session.execute(line);
    }

    std::string sample(const std::string& name) const {
        return folder.copy(test::build_path("samples/" + name));
    }

    /// At random moments of the coming frames, checks that a state runs on as the machine does.
    /// Returns at how many of them the slot was being read or written.
    int expect_faithful_states(const std::string& slot, int moments, int frames_between) {
        std::mt19937 random(1);
        Machine& machine = session.machine();
        int busy = 0;
        for (int moment = 0; moment < moments; ++moment) {
            machine.run_until(machine.now() + Time{static_cast<i64>(random() % 70'000)});
            busy += session.media().slot(slot).activity().loading ? 1 : 0;
            test::SavedRun loaded(session.factory(), capture_state(machine, session.media()));
            for (int frame = 0; frame < frames_between; ++frame) {
                machine.run_frame();
                loaded.machine->run_frame();
                EXPECT_TRUE(machine.picture().pixels == loaded.machine->picture().pixels);
                EXPECT_TRUE(std::ranges::equal(machine.sound(), loaded.machine->sound()));
            }
            EXPECT_EQ(test::state_differences(machine.save(), loaded.machine->save()), "");
            EXPECT_TRUE(session.media().slot(slot).medium()->pack() ==
                        loaded.media.slot(slot).medium()->pack());
        }
        return busy;
    }

    test::ScratchFolder folder;
    const std::string state = folder / "a state.wws";
    std::ostringstream out;
    Session session{{.headless = true}, out};
};

TEST_F(States, AreFaithfulWhileASamBoots) {
    session.start({.machine = "sam"});
    execute({"insert drive1 " + sample("sam-modes.mgt"), "wait 45"});
    EXPECT_GE(expect_faithful_states("drive1", 12, 7), 4);
}

TEST_F(States, AreFaithfulWhileAVzWritesADisk) {
    session.start({.machine = "vz300", .addons = {"vz-disk"}});
    execute({"insert drive1 " + sample("vz-samples.dsk"), "expect 200 READY", "wait 10",
             R"(type BSAVE"X",7000,73FF\n)"});
    EXPECT_GE(expect_faithful_states("drive1", 20, 9), 10);
    EXPECT_GT(session.media().slot("drive1").changes(), 0U);
}

TEST_F(States, AreFaithfulWhileAVzLoadsATape) {
    session.start({.machine = "vz300"});
    execute(
        {"insert tape " + sample("livewire.vz"), "expect 200 READY", "wait 10", R"(type CLOAD\n)"});
    EXPECT_GE(expect_faithful_states("tape", 12, 25), 10);
    execute({"expect 1 LIVEWIRE"});
}

TEST_F(States, BringTheirOwnMachineAndMedia) {
    const std::string disk = sample("vz-samples.dsk");
    ASSERT_THAT(run_headless({"-m", "vz200", "--with", "vz-disk"},
                             {"insert drive1 " + disk, "expect 200 READY", "wait 10",
                              R"(type PRINT 6*7\n)", "save-state " + state}),
                Succeeds());
    std::filesystem::remove(disk);
    const std::vector<std::string> checks = {"expect 0 42", R"(type DIR\n)", "expect 200 LIVEWIRE",
                                             "status"};
    const test::Outcome as_file = run_headless({state}, checks);
    EXPECT_THAT(as_file, Succeeds());
    EXPECT_THAT(as_file.out, HasSubstr(R"("machine": "vz200")"));
    for (const std::string verb : {"load-state ", "open "}) {
        std::vector<std::string> script = checks;
        script.insert(script.begin(), verb + state);
        EXPECT_EQ(run_headless({"-m", "sam"}, script).out, as_file.out);
    }
}

TEST_F(States, LeaveANewerDiskAloneUntilTheMachineWritesAndThenBackItUp) {
    const std::string disk = sample("vz-samples.dsk");
    const auto listing = [&] { return test::run({"image", "list", disk}).out; };
    session.start({.machine = "vz300", .addons = {"vz-disk"}});
    execute({"insert drive1 " + disk, "expect 200 READY", "wait 10", "save-state " + state,
             R"(type BSAVE"NEW",7000,7001\n)", "wait 200", "load-state " + state, "wait 100"});
    EXPECT_THAT(listing(), HasSubstr("NEW"));
    execute({R"(type BSAVE"OLD",7000,7001\n)", "wait 250"});
    EXPECT_THAT(listing(), testing::AllOf(HasSubstr("OLD"), testing::Not(HasSubstr("NEW"))));
    execute({"restore-backup drive1"});
    EXPECT_THAT(listing(), HasSubstr("NEW"));
}

TEST_F(States, ThatAreDamagedLeaveTheMachineRunning) {
    session.start({.machine = "vz300"});
    execute({"wait 5", "save-state " + state, "wait 5"});
    const Machine* machine = &session.machine();
    const MachineState before = session.machine().save();

    Bytes cut = read_file(state);
    StateFile impossible = decode_state_file(cut);
    cut.pop_back();
    state_field(impossible, "cpu", "interrupt_mode") = {3};
    EXPECT_THAT([&] { execute({"load-state " + folder.write("cut", cut)}); },
                ThrowsMessage<Error>(HasSubstr("cut: the state is damaged")));
    EXPECT_THAT([&] { execute({"open " + folder.write("odd", encode_state_file(impossible))}); },
                ThrowsMessage<Error>(HasSubstr("interrupt_mode")));
    ASSERT_EQ(&session.machine(), machine);
    EXPECT_EQ(test::state_differences(session.machine().save(), before), "");
    EXPECT_THAT(run_headless({folder / "cut"}, {}), FailsWith(2, "damaged"));
}

TEST_F(States, OutliveTheirRomFileAndConfig) {
    const std::string rom = folder.write("own.rom", Bytes{0x18, 0xFE});
    const std::string config = folder.write(
        "own.toml",
        "format = 1\nname = \"Own\"\nextends = \"vz200\"\n[parts.rom]\nfile = \"own.rom\"\n");
    ASSERT_THAT(run_headless({"-m", config}, {"save-state " + state}), Succeeds());
    folder.write("own.rom", Bytes{0x00, 0x00});
    std::filesystem::remove(config);
    EXPECT_EQ(run_headless({state}, {"peek 0 2"}).out, "18 FE\n");
}

TEST_F(States, HoldKnownRomsOnlyByHash) {
    const Bytes image = {0x18, 0xFE, 0x5A};
    const test::ScratchFolder roms;
    const std::string rom = roms.write("known.rom", image);
    const std::string config = folder.write(
        "own.toml", fmt::format("format = 1\nname = \"Own\"\nextends = \"vz200\"\n[parts.rom]\n"
                                "known = [{{ name = \"Known\", sha1 = \"{}\", size = 3 }}]\n",
                                sha1(image)));
    ASSERT_THAT(run_headless({"-m", config, "--rom", "rom=" + rom},
                             {"save-state " + state, "load-state " + state}),
                Succeeds());
    StateFile saved = decode_state_file(read_file(state));
    EXPECT_TRUE(state_field(saved, "@recipe", "rom0.image").empty());
    EXPECT_THAT(run_headless({state}, {}), FailsWith(2, sha1(image)));
    EXPECT_EQ(run_headless({state, "--rom-dir", roms.path()}, {"peek 2 1"}).out, "5A\n");
    EXPECT_EQ(run_headless({state, "--rom", "rom=" + rom}, {"peek 2 1"}).out, "5A\n");
}

TEST_F(States, CannotNameHostFiles) {
    const std::string secret = folder.write("secret", "private");
    session.start({.machine = "vz200"});
    const StateFile honest = capture_state(session.machine(), session.media());
    const auto load = [&](const StateFile& altered) {
        execute({"load-state " + folder.write("altered", encode_state_file(altered))});
    };

    StateFile altered = honest;
    Bytes& config = state_field(altered, "@recipe", "config");
    const auto socket = as_text(config).find("[parts.rom]\n");
    ASSERT_NE(socket, std::string::npos);
    const std::string line = fmt::format("file = \"{}\"\n", secret);
    config.insert(config.begin() + socket + 12, line.begin(), line.end());
    load(altered);
    EXPECT_NE(session.machine().memory().peek(0), 'p');

    altered = honest;
    state_field(altered, "@recipe", "name") = to_bytes(as_bytes(secret));
    EXPECT_THROW(load(altered), Error);

    altered = honest;
    const std::string base =
        folder.write("base.toml", "format = 1\nname = \"B\"\nextends = \"vz200\"\n");
    state_field(altered, "@recipe", "config") =
        to_bytes(as_bytes(fmt::format("format = 1\nname = \"A\"\nextends = \"{}\"\n", base)));
    EXPECT_THROW(load(altered), Error);
}

// These files are never made again: a part whose fields change must raise its version and go on
// reading the old ones.
TEST(StateFormat1, OfASamStoppedInTheMiddleOfBootingCarriesOn) {
    EXPECT_THAT(run_headless({test::source_path("tests/fixtures/states/format-1-sam.wws")},
                             {"assert frames == 60", "expect 300 16 of the 128 colours"}),
                Succeeds());
}

TEST(StateFormat1, OfAVzWithADiskCarriesOn) {
    EXPECT_THAT(run_headless({test::source_path("tests/fixtures/states/format-1-vz.wws")},
                             {R"(type PRINT A*7\n)", "expect 20 42", R"(type DIR\n)",
                              "expect 200 LIVEWIRE"}),
                Succeeds());
}

TEST(Rewind, GoesBackExactlyThatManyFrames) {
    for (const auto& [name, wait] :
         {std::pair{"sam-modes.mgt", "wait 150"}, {"livewire.vz", "wait 20"}}) {
        const test::ScratchFolder folder;
        const auto save = [&](const char* file) { return "save-state " + folder / file; };
        EXPECT_THAT(
            run_headless({folder.copy(test::build_path("samples") / name)},
                         {wait, save("then"), "wait 37", save("now"), "rewind 37", save("back"),
                          "wait 37", save("again"), "press SPACE", "wait 3", "rewind 0"}),
            Succeeds());
        EXPECT_TRUE(read_file(folder / "back") == read_file(folder / "then"));
        EXPECT_TRUE(read_file(folder / "again") == read_file(folder / "now"));
    }
    EXPECT_THAT(run_headless({"-m", "vz200"}, {"wait 5", "rewind 6"}),
                FailsWith(1, "holds only 5"));
}

TEST_F(States, RewindUndoesTypingAndTakesNoFileBack) {
    const std::string disk = sample("vz-samples.dsk");
    const test::Outcome outcome =
        run_headless({"-m", "vz300", "--with", "vz-disk"},
                     {"insert drive1 " + disk, "wait 100", R"(type BSAVE"NEW",7000,7001\n)",
                      "wait 220", "rewind 170", "wait 1", "rewind 120", "screen"});
    EXPECT_THAT(outcome.out, HasSubstr("\nBSAVE\"NEW"));
    EXPECT_THAT(outcome.out, testing::Not(HasSubstr("7001")));
    EXPECT_THAT(test::run({"image", "list", disk}).out, HasSubstr("NEW"));
}

/// A rebuild in the middle of a session.
class Watch : public States {
protected:
    /// A program at 8000 of `padding` NOPs, then DI and LD A,`value`, and a loop at `done`.
    Bytes build(u8 value, std::size_t padding) const {
        Bytes code(padding);
        append_bytes(code, Bytes{0xF3, 0x3E, value, 0x18, 0xFE});
        folder.write("program.sym", fmt::format("done EQU {}\n", 0x8003 + padding));
        return code;
    }

    void expect_reload(const std::string& program, const std::function<void(const Bytes&)>& pack) {
        pack(build(1, 0));
        execute({"watch " + program, "break done if a == 2", "wait 300", "assert a == 1"});
        pack(build(2, 5));
        execute({"continue 500", "assert pc == 0x8008 && pc == done", "watch stop"});
        pack(build(3, 6));
        execute({"delete-break all", "wait 50", "assert a == 2"});
    }
};

TEST_F(Watch, ReloadsAVzProgramAndItsBreakpointsFollow) {
    session.start({.machine = "vz300"});
    expect_reload(folder / "program.vz", [&](const Bytes& code) {
        Bytes file = to_bytes(as_bytes("VZF0PROGRAM"));
        file.resize(21);
        append_bytes(file, Bytes{0xF1, 0x00, 0x80});
        append_bytes(file, code);
        folder.write("program.vz", file);
    });
}

TEST_F(Watch, ReloadsASamDiskAndItsBreakpointsFollow) {
    session.start({.machine = "sam"});
    const std::string disk = folder / "program.mgt";
    expect_reload(disk, [&](const Bytes& code) {
        ASSERT_THAT(test::run({"image", "new", disk, "--for", "sam", "--force"}), Succeeds());
        ASSERT_THAT(test::run({"image", "add", disk, folder.write("auto.bin", code), "--load",
                               "0x8000", "--execute", "0x8000"}),
                    Succeeds());
    });
}

TEST_F(Watch, IsNotSetOffByTheMachinesOwnWrites) {
    const std::string disk = sample("vz-samples.dsk");
    const test::Outcome outcome =
        run_headless({"--watch", disk}, {R"(type BSAVE"NEW",7000,7001\n)", "wait 250"});
    EXPECT_THAT(test::run({"image", "list", disk}).out, HasSubstr("NEW"));
    EXPECT_THAT(outcome.log, testing::Not(HasSubstr("reloading")));
    EXPECT_THAT(run_headless({"--watch"}, {}), FailsWith(2, "needs a FILE"));
}

} // namespace
} // namespace wirewrap
