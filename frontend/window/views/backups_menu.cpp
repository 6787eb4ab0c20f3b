#include "components/host/text.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"
#include "machines/media/backups.hpp"

#include <imgui.h>

namespace wirewrap {

void draw_backups_menu(Ui& ui, const SlotStatus& slot) {
    if (!slot.companion.empty()) {
        ui.item("Go back to the original", "revert " + slot.slot);
        tooltip(fmt::format("Your changes are in {}. They will be kept as a backup.",
                            printable_text(slot.companion.native())));
    }
    if (!ui.begin_menu("Restore a backup", !slot.file.empty()))
        return;
    const std::vector<Backup> backups = ui.session().media().backups(slot.slot);
    if (backups.empty())
        ImGui::TextDisabled("There are none. One is made before the file goes back in time.");
    for (int number = 1; const Backup& backup : backups) {
        ui.item(fmt::format("{}###backup {}", backup.description(), number),
                fmt::format("restore-backup {} {}", slot.slot, number));
        tooltip(printable_text(backup.file.native()));
        ++number;
    }
    ImGui::EndMenu();
}

} // namespace wirewrap
