#include "components/host/files.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "frontend/safety/saving_rig.hpp"
#include "frontend/session/resume.hpp"
#include "frontend/session/state_notes.hpp"
#include "machines/state/saved_machine.hpp"
#include "machines/user_folders.hpp"

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// With `true`, the state is loaded as someone else would load it.
class StateRebuild : public SessionTest, public testing::WithParamInterface<bool> {
protected:
    void save_and_load(const MachineRequest& request, const std::function<void()>& between = {}) {
        {
            std::optional<OwnDataFolder> someone_elses;
            if (GetParam())
                someone_elses.emplace();
            start(request);
            execute({"save-state " + state});
        }
        if (between)
            between();
        start({"sam"});
        execute({"load-state " + state});
    }

    double cpu_hertz() { return session->machine().info().config->cpu_clock->hertz(); }
    const std::vector<std::string>& addons() { return session->machine().info().addons; }

    const std::string state = folder / "s.wws";
};

TEST_P(StateRebuild, KeepsItsSettingsThroughARestartAnAddonAndAFile) {
    save_and_load({"vz300", {"vz300-16k"}, {"clocks.cpu=7 MHz"}, {}, Firmware::builtin});
    for (const std::string& command :
         std::vector<std::string>{"restart", "fit vz-64k", "unfit vz-64k",
                                  "open " + folder.write("p.bas", "10 END\n")}) {
        execute({command});
        EXPECT_EQ(cpu_hertz(), 7e6) << command;
        EXPECT_EQ(session->instance().request.firmware, Firmware::builtin);
    }
}

TEST_P(StateRebuild, OutlivesItsConfigAndItsRom) {
    const std::string rom = folder.write("own.rom", Bytes{0x18, 0xFE});
    const std::string config = folder.write(
        "mine.toml",
        "format = 1\nname = \"Mine\"\nextends = \"vz300\"\n[clocks]\ncpu = \"5 MHz\"\n");
    save_and_load({config, {"vz-joysticks"}, {}, {{"rom", rom}}}, [&] {
        std::filesystem::remove(config);
        std::filesystem::remove(rom);
    });
    for (const char* command : {"restart", "fit vz300-16k", "fit vz-64k"}) {
        execute({command});
        EXPECT_EQ(cpu_hertz(), 5e6) << command;
        EXPECT_EQ(execute({"peek 0 2"}), "18 FE\n");
    }
    EXPECT_THAT(addons(), ElementsAre("vz-joysticks", "vz-64k"));
    EXPECT_THAT([&] { execute({"unfit vz-joysticks"}); },
                testing::ThrowsMessage<Error>(HasSubstr("came from a state")));
    execute({"save-state " + state, "load-state " + state, "restart"});
    EXPECT_EQ(cpu_hertz(), 5e6);
}

TEST_P(StateRebuild, IsNotTakenForAConfigOfTheSameName) {
    const std::string config = folder.write(
        "vz300.toml",
        "format = 1\nname = \"Mine\"\nextends = \"vz300\"\n[clocks]\ncpu = \"5 MHz\"\n");
    save_and_load({config});
    execute({"restart"});
    EXPECT_EQ(cpu_hertz(), 5e6);
}

INSTANTIATE_TEST_SUITE_P(, StateRebuild, testing::Bool(),
                         [](const auto& test) { return test.param ? "elsewhere" : "own"; });

using StateMigration = SessionTest;

// Version 1 of @recipe has no settings, lineage or choice of firmware.
TEST_F(StateMigration, FromRelease1GivesAMachineThatRestartsAndTakesAddons) {
    const std::string old_state = source_path("tests/fixtures/states/format-1-vz-fast.wws");
    ASSERT_EQ(decode_state_file(read_file(old_state)).entries.at("@recipe").version, 1);
    start({"sam"});
    execute({"load-state " + old_state, "save-state " + folder / "new.wws"});
    EXPECT_EQ(decode_state_file(read_file(folder / "new.wws")).entries.at("@recipe").version, 2);
    for (const std::string& command : std::vector<std::string>{
             "restart", "fit vz300-16k", "load-state " + folder / "new.wws", "fit vz-joysticks"}) {
        execute({command});
        EXPECT_EQ(session->machine().info().config->cpu_clock->hertz(), 7e6) << command;
    }
}

// These files are never made again.
TEST_F(StateMigration, IsNotNeededYetForRecipeVersion2OrNotesVersion1) {
    start({"sam"});
    execute({"load-state " + source_path("tests/fixtures/states/recipe-2-vz-fast.wws").native(),
             "unfit vz-joysticks"});
    EXPECT_EQ(session->machine().info().config->cpu_clock->hertz(), 7e6);

    const StateNotes notes =
        decode_state_notes(read_file(source_path("tests/fixtures/states/notes-1")));
    EXPECT_EQ(notes.request, (MachineRequest{"vz300", {"vz-disk"}, {"clocks.cpu=7 MHz"}}));
    EXPECT_EQ(notes.media.at("drive1"), "/tmp/a.dsk");
}

class QuickSlots : public SessionTest {
protected:
    void start_marked(const std::string& command, int mark) {
        start({"vz300", {"vz-disk"}});
        execute({command, fmt::format("poke 0x9000 {}", mark)});
    }

    int loaded(int slot = 1) {
        execute({fmt::format("quick-load {}", slot)});
        return session->machine().memory().peek(0x9000);
    }
};

TEST_F(QuickSlots, BelongToTheProgramOrDiskInUse) {
    const std::vector<std::string> uses = {"wait 1", "open " + folder.write("a.bas", "10 END\n"),
                                           "open " + folder.write("b.bas", "10 END\n"),
                                           "open " + make_disk(folder, "a.dsk", "vz"),
                                           "insert drive1 " + make_disk(folder, "b.dsk", "vz")};
    for (int mark = 1; const std::string& use : uses) {
        start_marked(use, mark++);
        EXPECT_THROW(loaded(), CommandFailure) << use;
        execute({"quick-save 1"});
    }
    for (int mark = 1; const std::string& use : uses) {
        start_marked(use, 0);
        EXPECT_EQ(loaded(), mark) << use;
        execute({"restart"});
        EXPECT_EQ(loaded(), mark++) << use;
    }
    execute({"insert drive1 " + folder / "a.dsk"});
    EXPECT_EQ(loaded(), 4);
}

TEST_F(QuickSlots, OfRelease1OpenUnderAnyProgramAndAreNotSavedOverByIt) {
    const std::filesystem::path old_slot =
        make_folder(user_data_folder() / "states") / "quick-3.wws";
    const Bytes old_state = read_file(source_path("tests/fixtures/states/format-1-vz.wws"));
    write_file(old_slot, old_state);
    const std::string program = "open " + folder.write("a.bas", "10 END\n");
    start_marked(program, 0);
    execute(
        {"quick-load 3", R"(type PRINT A*7\n)", "expect 20 42", "poke 0x9000 9", "quick-save 3"});
    EXPECT_TRUE(read_file(old_slot) == old_state);
    start_marked(program, 0);
    EXPECT_EQ(loaded(3), 9);
}

using Resume = SessionTest;

TEST_F(Resume, CarriesOnFromEachKeptSessionWithTheDiskAsItIsNow) {
    EXPECT_THAT(run_headless({"--resume"}, {}), FailsWith(2, "no session to resume"));
    const std::string disk = make_disk(folder, "a.dsk", "vz");
    for (int mark = 1; mark <= 2; ++mark) {
        start({"vz300", {"vz-disk"}});
        execute({"insert drive1 " + disk, "expect 200 READY", "wait 10",
                 fmt::format("poke 0x9000 {}", mark)});
        keep_session(*session);
    }
    quit();
    ASSERT_THAT(run({"image", "add", disk, folder.write("since.bas", "10 END\n")}), Succeeds());
    const Outcome outcome =
        run_headless({"--resume"}, {"peek 0x9000 1", R"(type BSAVE"NEW",7000,7001\n)", "wait 150",
                                    "resume 2", "peek 0x9000 1"});
    EXPECT_EQ(outcome.out, "02\n01\n");
    EXPECT_THAT(files_on(disk), ElementsAre("KEEP", "NEW", "SINCE"));
    EXPECT_THAT(backups_of(disk), testing::IsEmpty());
    EXPECT_THAT(run_headless({"--resume", "-m", "sam"}, {}), FailsWith(2, "--resume"));
}

TEST_F(Resume, LeavesAHardDiskThatNoStateCouldHoldInItsFile) {
    const std::string image = folder / "full.hdf";
    HardDisk disk(hdf::Header(80'000));
    for (u32 sector = 256; sector < 80'000; sector += HardDisk::block_sectors)
        disk.write(sector, {1});
    HdfFile::save(image, disk);
    start(hard_disk_saver(folder, "vz300"));
    execute({"insert hdd1 " + image, "wait 2"});
    keep_session(*session);
    start({"sam"});
    execute({"resume", "poke 0x9000 1", "wait 100"});
    EXPECT_THAT(files_on(image), ElementsAre("FA"));
}

} // namespace
} // namespace wirewrap::test
