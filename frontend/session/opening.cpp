#include "frontend/session/opening.hpp"

#include "components/host/text.hpp"
#include "frontend/links/links.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/states.hpp"
#include "machines/opening/opener.hpp"

#include <ranges>

namespace wirewrap {

namespace {

MachineRequest request_to_open(const Session& session, const OpenedFile& file) {
    if (!session.has_machine())
        return session.options().request;
    for (const auto& seat : std::views::reverse(session.seats()))
        if (can_open(*seat->machine->info().config, file))
            return seat->request;
    return {.firmware = session.seat().request.firmware};
}

void start_opened_files(Session& session, std::vector<OpenedFile>& files) {
    if (session.has_machine() && files.size() == 1 &&
        hand_over(session.machine(), session.seat().media, files.front()))
        return;

    auto [request, machine] =
        prepare_machine(session.factory(), request_to_open(session, files.front()), files);
    std::unique_ptr<Seat> seat = session.prepare_seat(std::move(request), std::move(machine));
    start_files(session.factory(), *seat->machine, seat->media, files);
    session.install(std::move(seat));
}

/// A MIDI file is no program: it is played to whatever is running.
void play_midi_file(Session& session, const std::filesystem::path& path) {
    if (!session.has_machine())
        session.start(session.options().request);
    if (session.machine().board().find("midi") == nullptr)
        throw Error(
            "{}: it is a MIDI file, and the {} has no MIDI socket; choose a machine that has",
            printable_text(path.native()), session.machine().info().title);
    auto& links = session.service<Links>();
    links.plug(links.part("midi").name(), link_from_file(path));
}

} // namespace

void open_files(Session& session, std::span<const std::filesystem::path> paths) {
    if (session.has_machine())
        session.seat().media.flush(); // a file may be in a slot already
    std::vector<OpenedFile> files;
    std::optional<std::filesystem::path> song;
    for (const std::filesystem::path& path : paths) {
        if (holds_state(path)) {
            load_state(session, path);
            continue;
        }
        OpenedFile opened = OpenedFile::read(path);
        if (opened.file.identity.kind == MediaKind::midi)
            song = path;
        else
            files.push_back(std::move(opened));
    }
    if (!files.empty())
        start_opened_files(session, files);
    if (song)
        play_midi_file(session, *song);
}

void start_first_machine(Session& session) {
    const Options& options = session.options();
    if (options.files.empty())
        session.start(options.request);
    else
        open_files(session, options.files);
}

} // namespace wirewrap
