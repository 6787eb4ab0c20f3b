#include "components/host/files.hpp"
#include "components/media/picture/png.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/session/quick_slots.hpp"
#include "frontend/settings/preferences.hpp"
#include "machines/user_folders.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

int chosen_quick_slot(Session& session, Arguments& arguments) {
    int& current = session.service<Preferences>().settings.quick_slot;
    const i64 slot = arguments.optional_number("SLOT", 1, quick_slots).value_or(current);
    arguments.end();
    return current = static_cast<int>(slot);
}

void quick_save_command(Session& session, Arguments& arguments) {
    const int slot = chosen_quick_slot(session, arguments);
    quick_save(session, slot);
    spdlog::info("saved to slot {}", slot);
}

void quick_load_command(Session& session, Arguments& arguments) {
    const int slot = chosen_quick_slot(session, arguments);
    quick_load(session, slot);
    spdlog::info("loaded from slot {}", slot);
}

void quick_screenshot_command(Session& session, Arguments& arguments) {
    arguments.end();
    const Machine& machine = session.machine();
    const Picture& picture = machine.picture();
    const std::filesystem::path file = create_numbered_file(
        make_folder(user_data_folder() / "screenshots") / (machine.info().name + ".png"),
        encode_png(picture.to_rgba(), picture.width, picture.height));
    spdlog::info("saved {}", file.native());
}

} // namespace

void add_quick_commands(CommandTable& table) {
    table.add({"quick-save", "[SLOT]", "Save the state to a slot, 1 to 9", quick_save_command});
    table.add({"quick-load", "[SLOT]", "Load the state from a slot", quick_load_command});
    table.add({"quick-screenshot", "", "Save the picture under a new name in the user's folder",
               quick_screenshot_command});
}

} // namespace wirewrap
