#include "components/host/files.hpp"
#include "frontend/cli/log.hpp"
#include "frontend/settings/settings_file.hpp"
#include "frontend/window/views/file_listing.hpp"
#include "support/program.hpp"

namespace wirewrap::test {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class WindowSettings : public testing::Test {
protected:
    const Settings unusual{.scaling = Scaling::integer,
                           .scan_lines = true,
                           .full_screen = true,
                           .vsync = false,
                           .text_size = 20,
                           .width = 900,
                           .height = 700,
                           .volume = 55,
                           .mute = true,
                           .sound_buffer = 40,
                           .keyboard = KeyboardMode::positions,
                           .cursor_keys = CursorKeys::joystick2,
                           .quick_slot = 3,
                           .welcome = false,
                           .machine = "vz200",
                           .addons = {"vz-disk"},
                           .recent_files = {"/games/new \"one\".vz", "/games/coupé.mgt"}};
    ScratchFolder folder;
    std::ostringstream log;
    LogScope log_scope{log};
};

TEST_F(WindowSettings, ReadsFormatOne) {
    const auto fixture = source_path("tests/frontend/window/settings-format-1.toml");
    EXPECT_EQ(SettingsFile(folder.copy(fixture)).settings(), unusual);
}

TEST_F(WindowSettings, SurviveSavingEvenBesideANameThatIsNotUtf8) {
    Settings settings = unusual;
    settings.remember_file("/games/caf\xE9.vz");
    SettingsFile(folder / "new/settings.toml").save(settings);
    EXPECT_EQ(SettingsFile(folder / "new/settings.toml").settings(), unusual);
    EXPECT_EQ(log.str(), "");
}

TEST_F(WindowSettings, ADamagedFileIsSetAside) {
    for (const std::string_view text :
         {"format = 1\nvolume = = 3", "format = 1\nvolume = 900", "format = 1\naddons = 4", ""}) {
        const ScratchFolder home;
        log.str("");
        EXPECT_EQ(SettingsFile(home.write("settings.toml", text)).settings(), Settings{});
        EXPECT_EQ(read_text_file(home / "settings.toml.damaged"), text);
        EXPECT_FALSE(std::filesystem::exists(home / "settings.toml"));
        EXPECT_THAT(log.str(), HasSubstr("is damaged"));
    }
}

TEST_F(WindowSettings, ANewerFileIsLeftAlone) {
    const std::string path = folder.write("settings.toml", "format = 2\nvolume = 3\n");
    SettingsFile file(path);
    EXPECT_EQ(file.settings(), Settings{});
    file.save(unusual);
    EXPECT_EQ(read_text_file(path), "format = 2\nvolume = 3\n");
    EXPECT_THAT(log.str(), HasSubstr("newer"));
}

TEST_F(WindowSettings, RecentFilesAreFewAndLatestFirst) {
    Settings settings;
    for (int file = 0; file < 20; ++file)
        settings.remember_file("/" + std::to_string(file));
    settings.remember_file("/x/../15");
    EXPECT_THAT(settings.recent_files,
                ElementsAre("/15", "/19", "/18", "/17", "/16", "/14", "/13", "/12", "/11", "/10"));
}

TEST(WindowCommands, ChangeSettingsAndRefuseSlips) {
    EXPECT_EQ(run_headless({}, {"setting cursor-keys toggle", "setting cursor-keys", "volume 7",
                                "setting volume", "speed 50", "pause", "step-frame"})
                  .out,
              "joystick1\n7\n");
    EXPECT_THAT(run_headless({}, {"setting volum 3"}), FailsWith(2, "did you mean 'volume'"));
    EXPECT_THAT(run_headless({}, {"setting scaling big"}), FailsWith(2, "smooth|integer"));
    EXPECT_THAT(run_headless({}, {"pause maybe"}), FailsWith(2, "not on, off or toggle"));
    EXPECT_THAT(run_headless({}, {"paste"}), FailsWith(1, "needs the window"));
    EXPECT_THAT(run_headless({}, {"quick-load 9"}), FailsWith(1, "nothing has been saved"));
}

TEST(WindowCommands, FitReplacesTheAddOnInTheSameSocket) {
    const std::vector<std::string> machine{"-m", "vz300", "--with", "vz300-16k"};
    EXPECT_THAT(run_headless(machine, {"fit vz-64k", "status"}).out,
                HasSubstr(R"("addons": ["vz-64k"])"));
    EXPECT_THAT(run_headless(machine, {"unfit vz300-16k", "status"}).out,
                HasSubstr(R"("addons": [])"));
    EXPECT_THAT(run_headless(machine, {"unfit vz-64k"}), FailsWith(2, "no add-on 'vz-64k'"));
}

TEST(WindowCommands, SwitchNextGoesToTheOtherFamilyAndBack) {
    const Outcome outcome =
        run_headless({"-m", "vz200"}, {"wait 7", "switch-next", "status", "switch-next", "status"});
    EXPECT_THAT(outcome.out, testing::StartsWith(R"({"machine": "sam", "frames": 0)"));
    EXPECT_THAT(outcome.out, HasSubstr(R"({"machine": "vz200", "frames": 7)"));
}

TEST(WindowCommands, ImportingRomsRestartsOnThem) {
    SKIP_WITHOUT_ROMS();
    const Outcome outcome =
        run_headless({"-m", "sam"}, {"import-roms " + original_roms()->native(), "status"});
    std::filesystem::remove_all(std::filesystem::path(std::getenv("XDG_DATA_HOME")) / "wirewrap");
    EXPECT_THAT(outcome.out, HasSubstr(R"("rom": "SAM ROM)"));
}

TEST(FileListing, PutsFoldersFirstAndPreviewsADisk) {
    const ScratchFolder folder;
    folder.write(".hidden", "");
    folder.write("zoo/note.txt", "words");
    ASSERT_THAT(run({"image", "new", folder / "Disk.dsk", "--for", "vz"}), Succeeds());
    ASSERT_THAT(run({"image", "add", folder / "Disk.dsk", folder.write("beep.bas", "10 END\n")}),
                Succeeds());
    std::vector<std::string> names;
    std::ranges::transform(list_files(folder.path()), std::back_inserter(names), &ListedFile::name);
    EXPECT_THAT(names, ElementsAre("zoo", "beep.bas", "Disk.dsk"));
    EXPECT_THAT(preview_file(folder / "Disk.dsk").lines, ElementsAre(HasSubstr("BEEP")));
    EXPECT_EQ(preview_file(folder / "missing").kind, "Cannot be read");
}

} // namespace

} // namespace wirewrap::test
