#include "frontend/session/quick_slots.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/states.hpp"
#include "machines/media/new_image.hpp"
#include "machines/state/state_file.hpp"
#include "machines/user_folders.hpp"

namespace wirewrap {

namespace {

std::filesystem::path first_medium_in(const MediaSet& media) {
    for (const SlotStatus& slot : media.status())
        if (!slot.origin.empty())
            return slot.origin;
    return {};
}

/// Lies beside a bare machine's slot once that has been saved, and so is no longer a shared one.
std::filesystem::path bare_slot_mark(int slot) {
    return quick_slot_file({}, slot).replace_extension(".bare");
}

} // namespace

std::filesystem::path quick_slot_owner(const Session& session) {
    const MachineInstance& instance = session.instance();
    const std::filesystem::path medium = first_medium_in(instance.media);
    const bool program_runs = !instance.program.empty() && !instance.program_lost;
    return program_runs || medium.empty() ? instance.program : medium;
}

void note_opened_file(Session& session, const std::filesystem::path& path) {
    MachineInstance& instance = session.instance();
    instance.program = full_path(path);
    instance.program_lost = false;
    // The first drive speaks for itself, whatever is put in it later.
    const std::filesystem::path medium = first_medium_in(instance.media);
    if (medium == instance.program || host_part_of(medium) == instance.program)
        instance.program.clear();
}

std::filesystem::path quick_slot_file(const std::filesystem::path& owner, int slot) {
    return user_data_folder() / "states" / (owner.empty() ? "" : unique_name_for(owner)) /
           fmt::format("quick-{}{}", slot, state_extension);
}

std::filesystem::path filled_quick_slot(const std::filesystem::path& owner, int slot) {
    std::error_code missing;
    if (exists(quick_slot_file(owner, slot), missing))
        return quick_slot_file(owner, slot);
    if (exists(quick_slot_file({}, slot), missing) && !exists(bare_slot_mark(slot), missing))
        return quick_slot_file({}, slot);
    return {};
}

void quick_save(Session& session, int slot) {
    const std::filesystem::path owner = quick_slot_owner(session);
    const std::filesystem::path file = quick_slot_file(owner, slot);
    make_folder(file.parent_path());
    save_state(session, file);
    if (owner.empty())
        write_file(bare_slot_mark(slot), {});
}

void quick_load(Session& session, int slot) {
    const std::filesystem::path owner = quick_slot_owner(session);
    const std::filesystem::path file = filled_quick_slot(owner, slot);
    if (file.empty())
        throw CommandFailure("nothing has been saved to slot {}{}", slot,
                             owner.empty() ? ""
                                           : " of " + printable_text(owner.filename().native()));
    load_state(session, file, MediaSet::Reconnect::always);
    // So that the same key loads the same slot again.
    MachineInstance& instance = session.instance();
    instance.program = owner == first_medium_in(instance.media) ? "" : owner;
}

} // namespace wirewrap
