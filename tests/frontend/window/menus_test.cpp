#include "frontend/window/notice_wording.hpp"
#include "window_driver.hpp"

namespace wirewrap::test {

namespace {

using testing::HasSubstr;
using testing::Not;

using Menus = WindowTest;

/// Presses a key or a gamepad's control until a control has the focus.
void move_focus_to(WindowDriver& window, const std::string& label,
                   const std::function<void()>& press) {
    window.wait_until("the focus on " + label, [&] {
        const std::string before = window.settled_focus();
        if (before != label) {
            press();
            window.wait_until("the focus to leave " + before,
                              [&] { return window.info("focus") != before; });
        }
        return before == label;
    });
}

TEST_F(Menus, TheFirstStartWelcomesAndLeadsToASample) {
    WindowDriver window({}, {"ALSOFT_DRIVERS=none"});
    window.wait_for_control("Open a file…");
    EXPECT_THAT(window.ask("controls"), HasSubstr("Switch to the SAM"));
    EXPECT_THAT(window.ask("window-info"), Not(HasSubstr("notice")));
    window.click("Try a sample…");
    window.wait_for_control("chimes.vz");
    EXPECT_FALSE(window.has_control("chimes.vz.sym"));
    window.xdotool({"key", "End"});
    window.wait_for_info("focus", "vz-samples.dsk");
    window.xdotool({"key", "Home"});
    window.wait_for_info("focus", "chimes.vz");
    window.xdotool({"key", "Next"});
    window.wait_until("a page down", [&] { return window.info("focus") != "chimes.vz"; });
    window.xdotool({"key", "End", "Return"});

    window.wait_for_control("LIVEWIRE");
    EXPECT_THAT(window.info("notice"), HasSubstr("Disk controller"));
    window.ask("show about");
    window.wait_for_control("Manual");
    EXPECT_EQ(window.info("notice"), "") << "it would cover the dialog";
    window.click("Manual");
    window.wait_for_control("The window");
    window.xdotool({"key", "Escape"});
    window.wait_until("the manual to close", [&] { return !window.has_control("The window"); });
    window.click("MENU");
    window.wait_for_text("RUN\"MENU\"");
}

TEST_F(Menus, TheDialogAppliesAMachineAndItsAddOnsAtOnce) {
    WindowDriver window({"-m", "vz300", "--with", "vz300-16k", "--do", "setting text-size 10"});
    const ConfigTitles titles = read_config_titles();
    window.ask("poke 0xA000 7");
    window.click("Machine");
    window.click("Machines and add-ons…");
    window.click(titles.at("vz-64k"));
    window.click(titles.at("vz-joysticks"));
    EXPECT_EQ(window.ask("peek 0xA000 1"), "07\n") << "nothing happens before Apply";
    window.click("Apply");
    window.wait_until("the add-ons", [&] {
        return window.whole_status().find(R"(["vz-64k", "vz-joysticks"])") != std::string::npos;
    });
}

TEST_F(Menus, WorkFromTheKeyboardAndKeepHotKeysOutOfTextFields) {
    WindowDriver window({"-m", "sam"});
    const auto key = [&](const char* name) {
        return [&window, name] { window.xdotool({"key", name}); };
    };
    window.xdotool({"key", "Alt_L"});
    window.wait_for_info("focus", "Open…");
    window.xdotool({"key", "Right"});
    window.wait_for_info("focus", "Machines and add-ons…");
    move_focus_to(window, "The other machine", key("Down"));
    window.xdotool({"key", "Return"});
    window.wait_for_machine("vz300");

    window.xdotool({"key", "F3"});
    window.wait_for_machine("sam");
    window.xdotool({"key", "F1"});
    window.wait_for_control("Keypad 9 is F9");
    window.xdotool({"key", "Escape"});
    window.wait_until("the list to close", [&] { return !window.has_control("Keypad 9 is F9"); });

    window.ask("show console");
    window.click("Command");
    window.wait_for_info("focus", "Command");
    window.xdotool({"key", "alt+v", "alt+m", "F3"});
    window.xdotool({"type", "volume 33"});
    window.xdotool({"key", "Return"});
    window.wait_until("the command", [&] { return window.ask("setting volume") == "33\n"; });
    EXPECT_EQ(window.ask("setting mute"), "off\n");
    EXPECT_EQ(window.status("machine"), "sam");
    EXPECT_THAT(window.log(), Not(HasSubstr("clipboard")));
}

TEST_F(Menus, NoSubmenuOpensOverItsOwnItem) {
    const std::string file = folder.write(std::string(60, 'w') + ".bas", "10 END\n");
    WindowDriver window({file, "--do", "setting width 1", "--do", "setting height 1"});
    window.wait_for_info("width", "640");
    window.click("File");
    window.wait_for_control("Open recent");
    const int item_middle = window.control_x("Open recent");
    window.click("Open recent");
    const std::string label = std::string(35, 'w') + "…";
    window.wait_for_control(label);
    window.ask("wait 5");
    // Each control's place is its middle; the parent menu starts at the window's left edge.
    EXPECT_GE(window.control_x(label), (2 * item_middle + 640) / 2 - 16);
}

TEST_F(Menus, AGamepadAloneWorksThemAndTheKeyboardAndCanBeRemapped) {
    WindowDriver window({"-m", "vz300"});
    const auto tap = [&](const std::string& control) {
        window.ask("pad Pad1" + control + " on");
        window.wait_for_drawing();
        window.ask("pad Pad1" + control + " off");
        window.wait_for_drawing();
    };
    window.wait_for_text("READY");
    tap("Button6");
    window.wait_for_control("key 2");
    tap("Button0");
    window.wait_for_text("READY\n1");
    tap("Button1");
    window.wait_until("the keyboard to close", [&] { return !window.has_control("key 2"); });

    tap("Button7");
    move_focus_to(window, "Quit", [&] { tap("Up"); });
    tap("Button1");
    window.wait_for_info("focus", "");

    window.ask("show remap");
    window.click("W");
    window.wait_for_drawing();
    tap("Button3");
    window.click("E");
    window.wait_for_drawing();
    window.xdotool({"key", "F3"});
    window.wait_for_drawing();
    window.click("Close");
    window.wait_until("the dialog to close", [&] { return !window.has_control("Close"); });
    tap("Button3");
    window.wait_for_text("1W");
    window.xdotool({"keydown", "F3"});
    window.wait_for_text("1WE");
}

} // namespace

} // namespace wirewrap::test
