#include "components/host/files.hpp"
#include "support/program.hpp"
#include "window_driver.hpp"

namespace wirewrap::test {

namespace {

using testing::HasSubstr;
using testing::Not;

using RealWindow = WindowTest;

TEST_F(RealWindow, SwitchesFromSamToVzTakesKeysAndComesBack) {
    WindowDriver window({"-m", "sam"});
    window.wait_for_text("Ready for a disk");
    window.ask("poke 0xC000 0x5A");
    window.ask("show help"); // a hot key closes the list of them, and acts
    window.xdotool({"key", "F3"});
    window.wait_for_machine("vz300");
    window.wait_for_text("READY");

    // Far faster than the firmware scans, with a doubled key and a change of Shift.
    window.xdotool({"type", "--delay", "1", "?66*7\n"});
    window.wait_for_text("462");

    const auto orange_pixels = [&] {
        const Bytes screen = window.pixels();
        int count = 0;
        for (std::size_t end = screen.size(); end >= 4; end -= 4) // blue, green, red, unused
            count += screen[end - 2] > 200 && screen[end - 3] < 200 && screen[end - 4] < 60;
        return count;
    };
    constexpr int a_tenth_of_the_screen = 800 * 600 / 10;
    EXPECT_LT(orange_pixels(), a_tenth_of_the_screen);
    window.ask("speed max");
    window.ask("type COLOR,1\\n");
    window.ask("speed 100");
    window.wait_until("an orange picture", [&] { return orange_pixels() > a_tenth_of_the_screen; });

    window.click("Machine");
    window.click("Switch to");
    window.click("SAM Coupé 512K");
    window.wait_for_machine("sam");
    EXPECT_EQ(window.ask("peek 0xC000 1"), "5A\n");
    EXPECT_EQ(window.quit(), 0);
}

TEST_F(RealWindow, ClicksThroughOpeningSavingLoadingAndRewinding) {
    folder.write("hello.bas", "10 PRINT \"OPENED\";6*7\n");
    WindowDriver window({"-m", "vz300"});
    window.click("File");
    window.click("Open…");
    window.wait_until("the dialog", [&] { return window.has_control("Cancel"); });
    for (const char character : folder.path().native())
        window.xdotool({"type", "--delay", "0", "--", {character}});
    window.xdotool({"key", "Return"});
    window.click("hello.bas");
    EXPECT_THAT(window.ask("screen"), Not(HasSubstr("WIREWRAP-TEST"))) << "typed in the dialog";
    window.click("Choose");
    window.wait_for_text("OPENED 42");

    window.ask("poke 0xA000 1");
    window.click("State");
    window.click("Quick slots…");
    window.click("Save 2");
    window.wait_for_log("saved to slot 2");
    window.ask("poke 0xA000 2");
    window.click("Load 2");
    window.wait_until("the state", [&] { return window.ask("peek 0xA000 1") == "01\n"; });

    window.ask("wait 20");
    window.ask("poke 0xA000 3");
    window.xdotool({"key", "F9", "keydown", "F8"});
    window.wait_until("the past", [&] { return window.ask("peek 0xA000 1") == "01\n"; });
    window.xdotool({"keyup", "F8"});
    EXPECT_THAT(window.ask("screen"), HasSubstr("OPENED 42"));

    window.ask("speed max");
    window.ask("wait 100");
    const int frames = std::stoi(window.status("frames"));
    window.click("State");
    window.click("Rewind one second");
    window.wait_until("a second earlier",
                      [&] { return std::stoi(window.status("frames")) == frames - 50; });
    EXPECT_THAT(window.log(), Not(HasSubstr("error")));
}

TEST_F(RealWindow, HoldsKeysUntilTheFocusGoesAndHasAKeyboardOnScreen) {
    WindowDriver window({"-m", "vz300", "--do", "show keyboard", "--do", "show welcome off"});
    window.wait_for_text("READY");
    window.click("key SHIFT");
    window.click("key 4");
    window.wait_for_text("$");

    const auto w_is_down = [&] { return window.ask("peek 0x68FE 1").substr(1) != "F\n"; };
    window.xdotool({"keydown", "w"});
    window.wait_until("the key", w_is_down);
    window.ask("wait 20");
    EXPECT_TRUE(w_is_down());
    window.xdotool({"mousemove", "0", "599", "windowfocus", "0"});
    window.wait_until("the key to come up", [&] { return !w_is_down(); });
}

TEST_F(RealWindow, ReloadsASavedConfigKeepsSettingsAndWarnsOnceWithoutSound) {
    const std::string start = "format = 1\nname = \"Mine\"\nextends = \"vz300\"\n";
    folder.write("wirewrap/machines/mine.toml", start);
    const std::vector<std::string> environment{"XDG_CONFIG_HOME=" + folder.path().native(),
                                               "ALSOFT_DRIVERS=none"};
    {
        WindowDriver window({"-m", "vz300", "--do", "setting text-size 10"}, environment);
        window.click("Machine");
        window.click("Machines and add-ons…");
        window.click("Mine");
        window.click("Apply");
        window.wait_for_machine("mine");
        window.ask("poke 0xA000 0x77");
        folder.write("wirewrap/machines/mine.toml", start + "[wires]\n\"vdp.fz\" = \"cpu.nmi\"\n");
        window.wait_for_log("mine.toml:5:");
        EXPECT_EQ(window.ask("peek 0xA000 1"), "77\n");

        folder.write("wirewrap/machines/mine.toml",
                     start + "[parts.more]\ntype = \"ram\"\nsize = \"2K\"\n"
                             "[memory]\n\"F000-F7FF\" = \"more\"\n");
        window.wait_for_log("reloaded the config of mine");
        window.ask("poke 0xF000 0x42");
        EXPECT_EQ(window.ask("peek 0xF000 1"), "42\n");

        window.ask("volume 35");
        EXPECT_EQ(window.quit(), 0);
        const std::string log = window.log();
        EXPECT_THAT(log, HasSubstr("no sound device"));
        EXPECT_EQ(log.find("no sound device"), log.rfind("no sound device"));
        EXPECT_THAT(log, Not(HasSubstr("AL ")));
    }
    WindowDriver window({}, environment);
    EXPECT_EQ(window.status("machine"), "mine");
    EXPECT_EQ(window.ask("setting volume"), "35\n");
}

TEST(NoDisplay, PointsToHeadless) {
    const ScratchFolder folder;
    ChildProgram program({build_path("wirewrap"), "-m", "vz300"}, {"DISPLAY="}, folder / "log");
    EXPECT_EQ(program.wait(), 2);
    EXPECT_THAT(read_text_file(folder / "log"), HasSubstr("--headless"));
}

TEST(StandardInput, DrivesAHeadlessRunAndSurvivesAFailure) {
    const ScratchFolder folder;
    ChildProgram program({build_path("wirewrap"), "--headless", "--stdin", "-m", "vz300"},
                         {"DISPLAY=", "XDG_CONFIG_HOME=" + folder / "config"}, folder / "log");
    program.send("pook 1\nvolume 10\npoke 0xA000 7\r\npeek 0xA000 1\n");
    EXPECT_EQ(program.read_line(), "07");
    program.send("quit\n");
    EXPECT_EQ(program.wait(), 0);
    EXPECT_THAT(read_text_file(folder / "log"), HasSubstr("unknown command 'pook'"));
    EXPECT_FALSE(std::filesystem::exists(folder / "config")) << "a headless run keeps no settings";
}

} // namespace

} // namespace wirewrap::test
