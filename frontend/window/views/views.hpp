#pragma once

namespace wirewrap {

class Desk;
struct SlotStatus;

/// Every menu, panel and hot key.
void add_standard_ui(Desk& desk);

// Each of these is defined in the file of its name.
void add_file_menu(Desk& desk);
void add_machine_menu(Desk& desk);
void add_media_menu(Desk& desk);
void add_state_menu(Desk& desk);
void add_option_menus(Desk& desk);
void add_help_menu(Desk& desk);
void add_firmware_panels(Desk& desk);
void add_screen_keyboard(Desk& desk);

/// The items of one drive's or tape deck's menu.
void draw_slot_menu(Desk& desk, const SlotStatus& slot);
void draw_status_bar(Desk& desk, float top, int measured_percent);

} // namespace wirewrap
