#include "frontend/session/session.hpp"

#include "frontend/cli/stop_signals.hpp"
#include "machines/state/history.hpp"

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

Seat* Session::find_seat(std::string_view name) const {
    for (const auto& seat : seats_)
        if (seat->machine->info().name == name)
            return seat.get();
    return nullptr;
}

std::unique_ptr<Seat> Session::prepare_seat(MachineRequest request,
                                            std::unique_ptr<Machine> machine) {
    auto seat = std::make_unique<Seat>(std::move(request), std::move(machine));
    seat->media.set_read_only(options_.read_only);
    if (Seat* replaced = find_seat(seat->machine->info().name))
        seat->media.take_over(replaced->media);
    return seat;
}

void Session::start(const MachineRequest& request) {
    install(prepare_seat(request, factory_.build(request)));
}

void Session::leave_machine() {
    seat().media.flush();
    each_service([](Service& service) { service.machine_leaving(); });
}

void Session::install(std::unique_ptr<Seat> seat) {
    if (has_machine())
        leave_machine();
    const Seat* replaced = find_seat(seat->machine->info().name);
    seat->media.set_read_only(options_.read_only);
    if (replaced != nullptr)
        seat->media.adopt_files(replaced->media);
    std::erase_if(seats_, [&](const auto& other) { return other.get() == replaced; });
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
        leave_machine();
        std::rotate(kept, kept + 1, seats_.end());
        each_service([](Service& service) { service.machine_arrived(); });
    }
}

bool Session::run_frame() {
    if (quit_requested())
        throw Quit{};
    History* history = seat().history.get();
    // Over old ground the keys are pressed as they were then, so the typist waits.
    const bool live = history == nullptr || !history->retracing();
    if (live)
        seat().typist.before_frame();
    const bool finished = history != nullptr ? history->run_frame() : machine().run_frame();
    if (finished && live) {
        seat().typist.after_frame();
        seat().media.after_frame();
    }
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
    const auto attempt = [&](const std::function<void()>& action) {
        try {
            action();
        } catch (const std::exception&) {
            if (!first_fault)
                first_fault = std::current_exception();
        }
    };
    if (has_machine())
        attempt([&] { seat().media.flush(); });
    each_service([&](Service& service) { attempt([&] { service.close(); }); });
    if (first_fault)
        std::rethrow_exception(first_fault);
}

} // namespace wirewrap
