#include "frontend/session/states.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/sha1.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/media_file.hpp"
#include "frontend/session/outputs.hpp"
#include "frontend/session/saved_request.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/state_notes.hpp"
#include "machines/debug/banks.hpp"
#include "machines/state/saved_config.hpp"
#include "machines/state/saved_machine.hpp"

#include <fstream>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

StateNotes notes_on(const MachineInstance& instance) {
    StateNotes notes{with_full_paths(instance.request),
                     instance.program_lost ? "" : instance.program};
    const bool built_from_a_state =
        instance.request.saved && !instance.request.saved->config.empty();
    if (!is_config_path(notes.request.machine))
        notes.request.machine = built_from_a_state ? "" : instance.machine->info().name;
    for (const SlotStatus& slot : instance.media.status())
        if (!slot.origin.empty())
            notes.media[slot.slot] = slot.origin;
    return notes;
}

/// A config can name any file that the user may read, and a state may be passed on.
void announce_embedded_files(const MachineInstance& instance, const std::filesystem::path& path) {
    std::vector<std::string> files;
    for (const std::filesystem::path& file : files_named_by_parts(*instance.machine->info().config))
        files.push_back(printable_text(full_path(file).native()));
    if (const auto& saved = instance.request.saved; saved && files.empty())
        for (const MachineDefinition::Rom& rom : saved->roms)
            files.push_back(rom.fitted.title);
    for (const std::string& file : files)
        spdlog::warn("{} holds what the machine read from {}; mind that if you share it",
                     printable_text(path.native()), file);
}

void write_state(Session& session, const std::filesystem::path& path, const StateNotes& notes) {
    const MachineInstance& instance = session.instance();
    const Bytes contents = naming_file(printable_text(path.native()), [&] {
        return encode_state_file(
            capture_state(*instance.machine, instance.media, instance.request));
    });
    check_output(session, path, contents);
    write_file(path, contents);
    announce_embedded_files(instance, path);
    try {
        write_state_notes(path, contents, notes);
    } catch (const Error& error) {
        spdlog::warn("{}; so the state will not know its files again", error.what());
    }
}

bool fits_in_a_state(const Medium& medium) {
    try {
        return medium.pack().size() <= limits::unpacked_size / 4;
    } catch (const LimitError&) {
        return false;
    }
}

/// An original ROM that the user gave with --rom need not be in any ROM folder.
std::map<std::string, Bytes> roms_at_hand(const Session& session, const StateNotes* notes) {
    std::map<std::string, Bytes> roms;
    for (const auto& instance : session.instances())
        for (const FittedRom& rom : instance->machine->info().roms)
            roms[rom.sha1] = to_bytes(memory_named(instance->machine->board(), rom.socket).bytes());
    const auto read_roms = [&](const MachineRequest& request) {
        for (const auto& [socket, file] : request.roms)
            if (const Bytes image = read_file(file, Memory::max_size); !image.empty())
                roms[sha1(image)] = image;
    };
    if (!session.has_machine())
        read_roms(session.options().request);
    try {
        if (notes != nullptr)
            read_roms(notes->request);
    } catch (const Error& error) {
        spdlog::debug("{}", error.what()); // the state may hold it, or a ROM folder
    }
    return roms;
}

void reconnect_media(MediaSet& media, const StateNotes& notes, MediaSet::Reconnect when) {
    for (const auto& [slot, origin] : notes.media) {
        try {
            media.reconnect(slot, origin, when);
        } catch (const Error& error) {
            spdlog::info("{}; {} has only what the state holds", error.what(), slot);
        }
    }
}

/// The hands that held them are not there any more.
void release_saved_keys(Machine& machine) {
    for (KeyMatrix* matrix : machine.key_matrices())
        matrix->release_all();
}

} // namespace

void save_state(Session& session, const std::filesystem::path& path) {
    write_state(session, path, notes_on(session.instance()));
}

void save_state_of_files(Session& session, const std::filesystem::path& path) {
    const StateNotes notes = notes_on(session.instance());
    struct LeftOut {
        std::map<MediaSlot*, SharedMedium> media;
        ~LeftOut() {
            for (const auto& [slot, medium] : media)
                slot->restore(medium);
        }
    } left_out;
    for (const auto& [name, origin] : notes.media) {
        if (MediaSlot& slot = session.media().slot(name); !fits_in_a_state(*slot.medium())) {
            left_out.media[&slot] = slot.medium();
            slot.restore(nullptr);
        }
    }
    write_state(session, path, notes);
}

bool holds_state(const std::filesystem::path& path) {
    // A pipe would lose what is read here.
    if (std::error_code unreadable; !std::filesystem::is_regular_file(path, unreadable))
        return false;
    std::string start(32, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return is_state_file(as_bytes(start));
}

void load_state(Session& session, const std::filesystem::path& path, MediaSet::Reconnect when) {
    load_state(session, path, read_file_or_member(path, limits::file_size), when);
}

void load_state(Session& session, const std::filesystem::path& path, ByteView contents,
                MediaSet::Reconnect when) {
    const std::optional<StateNotes> found = read_state_notes(path, contents);
    const StateNotes* notes = found ? &*found : nullptr;
    auto instance = naming_file(printable_text(path.native()), [&] {
        const StateFile state = decode_state_file(contents);
        // A session or a quick slot is taken up again with no thought of the --rom that it had.
        const auto roms =
            roms_at_hand(session, when != MediaSet::Reconnect::unless_newer ? notes : nullptr);
        auto machine = build_saved_machine(session.factory(), state, roms);
        MachineRequest request =
            request_for_saved(session, definition_of_saved(*machine, state), notes);
        auto built = session.new_instance(std::move(request), std::move(machine));
        restore_state(*built->machine, built->media, state);
        return built;
    });
    release_saved_keys(*instance->machine);
    if (session.has_machine())
        session.media().flush();
    if (notes != nullptr)
        reconnect_media(instance->media, *notes, when);
    instance->program = notes != nullptr ? notes->program : full_path(path);
    session.install(std::move(instance));
}

} // namespace wirewrap
