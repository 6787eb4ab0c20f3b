#include "frontend/window/debugger/debugger_ui.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/views/views.hpp"

namespace wirewrap {

namespace {

void add_standard_hot_keys(Ui& ui) {
    const HotKey hot_keys[] = {
        {"F1", "show help", "This list"},
        {"F2", "show open", "Open a file"},
        {"F3", "switch-next", "Switch machine"},
        {"F4", "show keyboard toggle", "On-screen keyboard"},
        {"F5", "quick-save", "Save to the quick slot"},
        {"F6", "show states", "Quick slots"},
        {"F7", "quick-load", "Load from the quick slot"},
        {"F8", "rewinding on", "Hold to rewind", "rewinding off"},
        {"F9", "pause toggle", "Pause"},
        {"F10", "fast-forward on", "Hold to run fast", "fast-forward off"},
        {"F11", "setting full-screen toggle", "Full screen"},
        {"F12", "quick-screenshot", "Save a screenshot"},
        {"Alt+B", "boot", "Boot the disk"},
        {"Alt+F", "step-frame", "Step one frame", "", true},
        {"Alt+J", "setting cursor-keys toggle", "Cursor keys or joystick"},
        {"Alt+K", "setting keyboard toggle", "Keys by character or position"},
        {"Alt+M", "setting mute toggle", "Mute"},
        {"Alt+N", "nmi", "NMI"},
        {"Alt+Q", "quit", "Quit"},
        {"Alt+R", "reset", "Reset"},
        {"Alt+V", "paste", "Paste; Escape stops it"},
        {"Shift+Insert", "paste", "Paste"},
    };
    for (const HotKey& hot_key : hot_keys)
        ui.add_hot_key(hot_key);
}

} // namespace

void add_standard_ui(MainView& view) {
    add_standard_hot_keys(view.ui());
    add_file_menu(view);
    add_machine_menu(view);
    add_media_menu(view);
    add_state_menu(view);
    add_way_back(view);
    add_option_menus(view);
    add_debugger(view.ui());
    add_help_menu(view);
    add_screen_keyboard(view);
    add_machine_dialog(view);
    add_firmware_dialog(view);
    add_bindings_dialog(view);
    add_keys_dialog(view);
    add_manual_dialog(view);
    add_disk_programs(view);
    add_welcome(view);
}

} // namespace wirewrap
