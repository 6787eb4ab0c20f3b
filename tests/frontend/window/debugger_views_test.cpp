#include "window_driver.hpp"

namespace wirewrap::test {

namespace {

TEST(DebuggerViews, StepBreakEditAndTakeCommands) {
    if (!is_installed("Xvfb") || !is_installed("xdotool"))
        GTEST_SKIP() << "Xvfb and xdotool are not both installed";
    const std::string rom = build_path("probes/debugger/subject.rom");
    WindowDriver window({"-m", "vz300", "--rom", "rom=" + rom, "--symbols", rom + ".sym"});
    const auto wait_for = [&](const std::string& condition) {
        window.wait_until(condition,
                          [&] { return window.ask("print " + condition) == "1 (0x1)\n"; });
    };

    window.xdotool({"search", "--name", "wirewrap", "windowmove", "0", "0", "windowsize", "--sync",
                    "800", "600"});
    window.wait_until("a wide window", [&] { return window.has_control("Help"); });
    window.ask("run-to loop"); // which brings up the debugger
    window.click("Code 010E");
    window.click("Step");
    wait_for("pc == outer");
    window.click("Step back");
    wait_for("pc == loop");
    window.click("Continue");
    wait_for("pc == after_call");
    window.ask("show debugger off");

    window.ask("show memory");
    window.click("Show memory at");
    window.xdotool({"type", "0xB000"});
    window.xdotool({"key", "Return"});
    window.click("Byte B010");
    window.xdotool({"type", "5a"});
    wait_for("peek(0xB010) == 0x5A");
    window.ask("show memory off");

    window.ask("show console");
    window.click("Command");
    window.xdotool({"type", "set-reg\tde 0x1234"});
    window.xdotool({"key", "Return"});
    wait_for("de == 0x1234");
    window.ask("set-register de 0");
    window.xdotool({"key", "Up", "Return"});
    wait_for("de == 0x1234");

    for (const std::string panel : {"breakpoints", "beam", "profile", "parts"})
        window.ask("show " + panel);
    window.wait_until("the parts", [&] { return window.has_control("Part cpu"); });
    EXPECT_EQ(window.quit(), 0);
}

using WorkbenchWindow = WindowTest;

TEST_F(WorkbenchWindow, StopsOnAClickedLineAndShowsWhatChanged) {
    WindowDriver window({"-m", "vz300", "--watch",
                         source_path("tests/fixtures/toolchains/sdcc/game.ihx"), "--do",
                         "run-to main"});
    const auto wait_for = [&](const std::string& condition) {
        window.wait_until(condition,
                          [&] { return window.ask("print " + condition) == "1 (0x1)\n"; });
    };
    const auto enter = [&](const std::string& field, const std::string& text) {
        window.click(field);
        window.xdotool({"type", text});
        window.xdotool({"key", "Return"});
    };
    window.click("Line 14");
    window.click("Continue");
    wait_for("pc == 0x8021");
    enter("Show memory at", "score");
    window.wait_for_control("Byte 9000");
    EXPECT_FALSE(window.has_control("Changed 9000"));
    window.click("Next line");
    window.wait_for_control("Changed 9000");

    enter("Find", "0xE1 0x33");
    window.wait_for_control("Byte 8030");
    window.click("Watches tab");
    enter("New watch", "peek(score)");
    window.wait_for_control("Delete watch 1");
    EXPECT_EQ(window.ask("watch-list"), "1: peek(score) = 5 (0x5)\n");

    for (const auto& [panel, control] :
         std::map<std::string, std::string>{{"beam", "Raster"},
                                            {"video", "Video page"},
                                            {"sound", "Sound of speaker"},
                                            {"wiring", "Schematic"},
                                            {"calls", "Call 1"}}) {
        window.ask("show " + panel);
        window.wait_for_control(control);
    }
    window.ask("restart"); // which the wiring must outlive
    window.wait_for_drawing();
    EXPECT_EQ(window.quit(), 0);
}

TEST_F(WorkbenchWindow, EnlargesTheWindowAndRemembersItsLayout) {
    const std::vector<std::string> environment{"XDG_CONFIG_HOME=" + folder / "kept"};
    const auto width_of = [](WindowDriver& window) {
        window.wait_for_drawing();
        return std::stoi(window.info("width"));
    };
    {
        WindowDriver window({"-m", "vz300"}, environment);
        const int usual_width = width_of(window);
        window.ask("show debugger");
        window.click("Wiring tab");
        window.wait_for_control("Schematic");
        EXPECT_GT(width_of(window), usual_width);
        window.ask("show memory off");
        window.wait_for_drawing();
        window.ask("show debugger off");
        window.wait_until("the usual size", [&] { return width_of(window) == usual_width; });
        EXPECT_EQ(window.quit(), 0);
    }
    WindowDriver window({"-m", "vz300", "--do", "show debugger"}, environment);
    window.wait_for_control("Schematic");
    EXPECT_TRUE(window.has_control("Registers tab"));
    EXPECT_FALSE(window.has_control("Memory tab"));
    EXPECT_EQ(window.quit(), 0);
}

} // namespace

} // namespace wirewrap::test
