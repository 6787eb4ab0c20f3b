#pragma once

#include <string>

namespace wirewrap {

class MainView;
class Ui;
struct Rectangle;
struct SlotStatus;

/// Every menu, panel and hot key.
void add_standard_ui(MainView& view);

// Each of these is defined in the file of its name.
void add_file_menu(MainView& view);
void add_machine_menu(MainView& view);
void add_media_menu(MainView& view);
void add_state_menu(MainView& view);
void add_way_back(MainView& view);
void add_option_menus(MainView& view);
void add_help_menu(MainView& view);
void add_machine_dialog(MainView& view);
void add_firmware_dialog(MainView& view);
void add_bindings_dialog(MainView& view);
void add_keys_dialog(MainView& view);
void add_manual_dialog(MainView& view);
void add_disk_programs(MainView& view);
void add_welcome(MainView& view);
void add_screen_keyboard(MainView& view);

/// The items of one drive's or tape deck's menu.
void draw_slot_menu(MainView& view, const SlotStatus& slot);
/// A menu item that turns a setting on and off.
void switch_item(Ui& ui, const std::string& label, std::string_view name);
/// The File menu's items that start what is on the disk.
void draw_boot_items(Ui& ui);
void draw_no_picture_note(Rectangle room);
void draw_backups_menu(Ui& ui, const SlotStatus& slot);
void draw_status_bar(MainView& view, float top, int measured_percent);

} // namespace wirewrap
