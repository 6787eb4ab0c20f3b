#include "frontend/session/machine_instance.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/state/history.hpp"
#include "machines/user_folders.hpp"

namespace wirewrap {

MachineInstance::MachineInstance(MachineRequest asked_for, std::unique_ptr<Machine> built)
    : request(std::move(asked_for)), machine(std::move(built)),
      identity(is_config_path(request.machine) ? machine_identity(request.machine)
                                               : machine->info().name),
      typist(*machine), media(machine->board()) {
    media.set_runner(*machine, [this] { run_frame(); });
}

bool MachineInstance::run_frame() {
    media.before_frame();
    // Over old ground the keys are pressed as they were then, so the typist waits.
    const bool live = history == nullptr || !history->retracing();
    if (live)
        typist.before_frame();
    const bool finished = history != nullptr ? history->run_frame() : machine->run_frame();
    if (finished && live)
        typist.after_frame();
    if (finished)
        media.after_frame();
    return finished;
}

bool is_config_path(std::string_view name_or_path) {
    return name_or_path.find('/') != std::string_view::npos ||
           extension_of(name_or_path) == ".toml";
}

std::string machine_identity(const std::string& name_or_path) {
    if (!is_config_path(name_or_path))
        return name_or_path;
    const std::filesystem::path path = full_path(name_or_path);
    return path.parent_path() == full_path(user_machines_folder()) ? path.stem() : path;
}

} // namespace wirewrap
