#include "frontend/session/outputs.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "frontend/session/session.hpp"
#include "machines/media/output_guard.hpp"
#include "machines/state/saved_config.hpp"

#include <set>

namespace wirewrap {

namespace {

/// The files that this run has been given, directly or through a config.
class InputFiles : public Service {
public:
    explicit InputFiles(Session& session) : session_(session) {
        const Options& options = session.options();
        for (const auto* files : {&options.files, &options.script_files, &options.symbol_files})
            for (const std::filesystem::path& file : *files)
                add(file);
    }

    void add(const std::filesystem::path& path) { paths_.insert(full_path(host_part_of(path))); }

    bool contains(const std::filesystem::path& path) {
        for (const auto& instance : session_.instances())
            add_files_of(*instance);
        return std::ranges::any_of(paths_,
                                   [&](const auto& input) { return is_same_file(input, path); });
    }

private:
    void add_files_of(const MachineInstance& instance) {
        for (const auto& [socket, file] : instance.request.roms)
            add(file);
        const MachineConfig& config = *instance.machine->info().config;
        for (const std::filesystem::path& file : config.files)
            add(file);
        for (const std::filesystem::path& file : files_named_by_parts(config))
            add(file);
    }

    Session& session_;
    std::set<std::filesystem::path> paths_;
};

void require_not_input(Session& session, const std::filesystem::path& path) {
    if (session.service<InputFiles>().contains(path))
        throw Error("{}: it was given as input; choose another name",
                    printable_text(path.native()));
}

void require_not_in_a_slot(const MachineInstance& instance, const std::filesystem::path& path) {
    if (const auto slot = instance.media.slot_using(path))
        throw Error("{}: it is in the {}'s {}; choose another name", printable_text(path.native()),
                    instance.machine->info().title, *slot);
}

} // namespace

void note_input(Session& session, const std::filesystem::path& path) {
    session.service<InputFiles>().add(path);
}

void check_output(Session& session, const std::filesystem::path& path, ByteView contents) {
    for (const auto& instance : session.instances())
        require_not_in_a_slot(*instance, path);
    if (!require_same_kind(path, contents, session.factory().formats()))
        require_not_input(session, path);
}

void check_save_as(Session& session, std::string_view slot, const std::filesystem::path& path) {
    const MediaSlot& source = session.media().slot(slot);
    // MediaSet knows what to do with a medium's own file.
    if (session.media().slot_using(path) == slot)
        return;
    for (const auto& instance : session.instances())
        require_not_in_a_slot(*instance, path);
    require_same_kind(path, source);
    require_not_input(session, path);
}

} // namespace wirewrap
