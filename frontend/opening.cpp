#include "frontend/opening.hpp"

#include "frontend/session.hpp"
#include "frontend/states.hpp"
#include "machines/opening/opener.hpp"

namespace wirewrap {

namespace {

MachineRequest request_to_open(const Session& session, const OpenedFile& file) {
    if (!session.has_machine())
        return session.options().request;
    for (auto seat = session.seats().rbegin(); seat != session.seats().rend(); ++seat)
        if (can_open(*(*seat)->machine->info().config, file))
            return (*seat)->request;
    return {.firmware = session.seat().request.firmware};
}

} // namespace

void open_files(Session& session, std::span<const std::filesystem::path> paths) {
    if (session.has_machine())
        session.seat().media.flush(); // a file may be in a slot already
    std::vector<OpenedFile> files;
    for (const std::filesystem::path& path : paths) {
        if (holds_state(path))
            load_state(session, path);
        else
            files.push_back(OpenedFile::read(path));
    }
    if (files.empty())
        return;
    if (session.has_machine() && files.size() == 1 &&
        hand_over(session.machine(), session.seat().media, files.front()))
        return;

    auto [request, machine] =
        prepare_machine(session.factory(), request_to_open(session, files.front()), files);
    std::unique_ptr<Seat> seat = session.prepare_seat(std::move(request), std::move(machine));
    start_files(session.factory(), *seat->machine, seat->media, files);
    session.install(std::move(seat));
}

void start_first_machine(Session& session) {
    const Options& options = session.options();
    if (options.files.empty())
        session.start(options.request);
    else
        open_files(session, options.files);
}

} // namespace wirewrap
