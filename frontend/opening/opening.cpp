#include "frontend/opening/opening.hpp"

#include "frontend/links/links.hpp"
#include "frontend/session/opened_files.hpp"
#include "frontend/session/outputs.hpp"
#include "frontend/session/quick_slots.hpp"
#include "frontend/session/resume.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/states.hpp"
#include "machines/media/member_choice.hpp"
#include "machines/opening/opener.hpp"

#include <ranges>

namespace wirewrap {

namespace {

MachineRequest request_to_open(const Session& session, const OpenedFile& file) {
    if (!session.has_machine())
        return session.options().request;
    for (const auto& instance : std::views::reverse(session.instances()))
        if (can_open(*instance->machine->info().config, file))
            return instance->request;
    return {.firmware = session.instance().request.firmware};
}

void start_opened_files(Session& session, std::vector<OpenedFile>& files) {
    if (session.has_machine() && files.size() == 1 &&
        hand_over(session.machine(), session.media(), files.front()))
        return;

    auto [request, machine] =
        prepare_machine(session.factory(), request_to_open(session, files.front()), files);
    std::unique_ptr<MachineInstance> instance =
        session.prepare_instance(std::move(request), std::move(machine));
    start_files(session.factory(), *instance->machine, instance->media, files);
    session.install(std::move(instance));
}

/// A MIDI file is no program: it is played to whatever is running, if that has a socket for it.
void play_midi_file(Session& session, const OpenedFile& song) {
    if (!session.has_machine()) {
        MachineRequest request = session.options().request;
        if (request.machine.empty())
            request.machine = machine_for(session.factory(), song);
        const auto config = session.factory().resolve({request.machine, request.addons});
        const Recipes recipes = Recipes::of(*config);
        if (const Recipe* recipe = song.recipe_in(recipes);
            recipe != nullptr && !recipe->addon.empty() &&
            config->find_part(recipe->slots.front()) == nullptr)
            request.addons.push_back(recipe->addon);
        session.start(request);
    }
    const Recipes recipes = Recipes::of(*session.machine().info().config);
    const Recipe* recipe = song.recipe_in(recipes);
    const std::string socket = recipe != nullptr ? recipe->slots.front() : "midi";
    if (session.machine().board().find(socket) == nullptr)
        throw Error("{}: it is a MIDI file, and the {} has no MIDI socket; use it with {}",
                    song.file.name, session.machine().info().title,
                    machine_for(session.factory(), song));
    auto& links = session.service<Links>();
    links.plug(links.part(socket).name(), link_from_file(song.path));
}

/// How the machine that is running, or else the one asked for, opens files.
std::optional<Recipes> recipes_at_hand(Session& session) {
    if (session.has_machine())
        return Recipes::of(*session.machine().info().config);
    const MachineRequest& request = session.options().request;
    if (request.machine.empty())
        return std::nullopt;
    return Recipes::of(*session.factory().resolve({request.machine, request.addons}));
}

} // namespace

void open_files(Session& session, std::span<const std::filesystem::path> paths) {
    if (session.has_machine())
        session.media().flush(); // a file may be in a slot already
    std::vector<OpenedFile> files;
    std::optional<OpenedFile> song;
    for (const std::filesystem::path& path : paths) {
        note_input(session, path);
        if (holds_state(path)) {
            load_state(session, path);
            continue;
        }
        const FormatRegistry& formats = session.factory().formats();
        MediaFile file = only_member(path, read_usable_media_files(path, formats));
        if (file.format().name == "state") {
            load_state(session, path, file.contents);
            continue;
        }
        const std::optional<Recipes> recipes = recipes_at_hand(session);
        OpenedFile opened =
            OpenedFile::of(path, std::move(file), formats, recipes ? &*recipes : nullptr);
        if (opened.file.format().has_kind("midi"))
            song = std::move(opened);
        else
            files.push_back(std::move(opened));
    }
    if (!files.empty()) {
        start_opened_files(session, files);
        note_opened_file(session, files.front().path);
    }
    if (song)
        play_midi_file(session, *song);
    if (!paths.empty())
        session.service<OpenedFiles>().note(paths.front());
}

void start_first_machine(Session& session) {
    const Options& options = session.options();
    if (options.resume) {
        if (options.request !=
            MachineRequest{.roms = options.request.roms, .firmware = options.request.firmware})
            throw Error("--resume brings its own machine; leave out --machine, --with and --set");
        resume_session(session);
    }
    if (options.files.empty() && !options.resume)
        session.start(options.request);
    else
        open_files(session, options.files);
}

} // namespace wirewrap
