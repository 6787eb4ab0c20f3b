#pragma once

namespace wirewrap {

class MainView;
struct SlotStatus;

/// Every menu, panel and hot key.
void add_standard_ui(MainView& view);

// Each of these is defined in the file of its name.
void add_file_menu(MainView& view);
void add_machine_menu(MainView& view);
void add_media_menu(MainView& view);
void add_state_menu(MainView& view);
void add_option_menus(MainView& view);
void add_help_menu(MainView& view);
void add_firmware_panels(MainView& view);
void add_screen_keyboard(MainView& view);

/// The items of one drive's or tape deck's menu.
void draw_slot_menu(MainView& view, const SlotStatus& slot);
void draw_status_bar(MainView& view, float top, int measured_percent);

} // namespace wirewrap
