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

} // namespace

} // namespace wirewrap::test
