#include "frontend/session.hpp"

#include "frontend/stop_signals.hpp"

namespace wirewrap {

Session::Session(Options options, std::ostream& out)
    : options_(std::move(options)), out_(&out), factory_(options_.rom_folders) {}

Session::~Session() {
    // A service may use any that was there before it.
    while (!services_.empty()) {
        const auto last = std::move(services_.back());
        services_.pop_back();
    }
}

void Session::each_service(const std::function<void(Service&)>& action) {
    // By index, because one service may bring in another.
    for (std::size_t i = 0; i < services_.size(); ++i) // NOLINT(modernize-loop-convert)
        action(*services_[i]);
}

void Session::start(const MachineRequest& request) {
    install(std::make_unique<Seat>(request, factory_.build(request)));
}

void Session::install(std::unique_ptr<Seat> seat) {
    if (has_machine())
        each_service([](Service& service) { service.machine_leaving(); });
    std::erase_if(seats_, [&](const auto& other) {
        return other->machine->info().name == seat->machine->info().name;
    });
    seats_.push_back(std::move(seat));
    each_service([](Service& service) { service.machine_arrived(); });
}

void Session::switch_to(const std::string& machine) {
    const auto kept = std::ranges::find_if(seats_, [&](const auto& seat) {
        return seat->machine->info().name == machine || seat->request.machine == machine;
    });
    if (kept == seats_.end()) {
        // Add-ons, settings and ROM files were meant for the first machine alone.
        start({.machine = machine, .firmware = options_.request.firmware});
    } else if (kept + 1 != seats_.end()) {
        each_service([](Service& service) { service.machine_leaving(); });
        std::rotate(kept, kept + 1, seats_.end());
        each_service([](Service& service) { service.machine_arrived(); });
    }
}

bool Session::run_frame() {
    if (quit_requested())
        throw Quit{};
    seat().typist.before_frame();
    const bool finished = machine().run_frame();
    if (finished)
        seat().typist.after_frame();
    each_service([finished](Service& service) { service.after_frame(finished); });
    each_service([](Service& service) { service.between_frames(); });
    return finished;
}

void Session::attend_while_paused() {
    each_service([](Service& service) { service.while_paused(); });
}

void Session::finish_typing() {
    while (seat().typist.busy() && run_frame()) {
    }
}

bool Session::quit_requested() const {
    return quit_requested_ || StopSignals::received();
}

void Session::close() {
    std::exception_ptr first_fault;
    each_service([&](Service& service) {
        try {
            service.close();
        } catch (const std::exception&) {
            if (!first_fault)
                first_fault = std::current_exception();
        }
    });
    if (first_fault)
        std::rethrow_exception(first_fault);
}

} // namespace wirewrap
