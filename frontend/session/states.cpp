#include "frontend/session/states.hpp"

#include "components/host/files.hpp"
#include "components/host/sha1.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "frontend/session/session.hpp"
#include "machines/debug/banks.hpp"
#include "machines/state/saved_machine.hpp"

#include <fstream>

namespace wirewrap {

namespace {

/// What to ask for if the machine has to be built again, such as to fit an add-on.
MachineRequest request_for_saved(const Session& session, const MachineInfo& saved) {
    const MachineInstance* same = session.find_instance(saved.name);
    if (same != nullptr && same->machine->info().addons == saved.addons)
        return same->request;
    return {.machine = saved.name,
            .addons = saved.addons,
            .firmware = session.options().request.firmware};
}

/// An original ROM that the user gave with --rom need not be in any ROM folder.
std::map<std::string, Bytes> roms_at_hand(const Session& session) {
    std::map<std::string, Bytes> roms;
    for (const auto& instance : session.instances())
        for (const FittedRom& rom : instance->machine->info().roms)
            roms[rom.sha1] = to_bytes(memory_named(instance->machine->board(), rom.socket).bytes());
    if (!session.has_machine())
        for (const auto& [socket, file] : session.options().request.roms)
            if (const Bytes image = read_file(file, Memory::max_size); !image.empty())
                roms[sha1(image)] = image;
    return roms;
}

/// The hands that held them are not there any more.
void release_saved_keys(Machine& machine) {
    for (KeyMatrix* matrix : machine.key_matrices())
        matrix->release_all();
}

} // namespace

void save_state(Session& session, const std::filesystem::path& path) {
    write_file(path, naming_file(printable_text(path.native()), [&] {
                   return encode_state_file(capture_state(session.machine(), session.media()));
               }));
}

bool holds_state(const std::filesystem::path& path) {
    // A pipe would lose what is read here.
    if (std::error_code unreadable; !std::filesystem::is_regular_file(path, unreadable))
        return false;
    std::string start(32, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return is_state_file(as_bytes(start));
}

void load_state(Session& session, const std::filesystem::path& path) {
    const Bytes contents = read_file(path);
    session.install(naming_file(printable_text(path.native()), [&] {
        const StateFile state = decode_state_file(contents);
        auto machine = build_saved_machine(session.factory(), state, roms_at_hand(session));
        MachineRequest request = request_for_saved(session, machine->info());
        auto instance = session.new_instance(std::move(request), std::move(machine));
        restore_state(*instance->machine, instance->media, state);
        release_saved_keys(*instance->machine);
        return instance;
    }));
}

} // namespace wirewrap
