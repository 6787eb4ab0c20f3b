#include "frontend/session/session.hpp"

#include "components/glue/switch.hpp"
#include "frontend/session/undo_stack.hpp"
#include "machines/media/medium_files.hpp"

namespace wirewrap {

Session::Session(Options options, std::ostream& out)
    : options_(std::move(options)), out_(&out), factory_(options_.rom_folders),
      medium_files_(std::make_shared<MediumFiles>()), undo_stack_(std::make_unique<UndoStack>()) {}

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

MachineInstance* Session::find_instance(std::string_view identity) const {
    for (const auto& instance : instances_)
        if (instance->identity == identity)
            return instance.get();
    return nullptr;
}

std::unique_ptr<MachineInstance> Session::new_instance(MachineRequest request,
                                                       std::unique_ptr<Machine> machine) {
    auto instance = std::make_unique<MachineInstance>(std::move(request), std::move(machine));
    instance->media.set_read_only(options_.read_only);
    instance->media.share_files(medium_files_);
    return instance;
}

std::unique_ptr<MachineInstance> Session::prepare_instance(MachineRequest request,
                                                           std::unique_ptr<Machine> machine) {
    auto instance = new_instance(std::move(request), std::move(machine));
    if (MachineInstance* replaced = find_instance(instance->identity)) {
        instance->media.take_over(replaced->media);
        instance->program = replaced->program;
        instance->program_lost = true;
    }
    return instance;
}

void Session::start(const MachineRequest& request) {
    auto instance = prepare_instance(request, factory_.build(request));
    if (const MachineInstance* replaced = find_instance(instance->identity))
        for (Switch* part : instance->machine->board().all<Switch>())
            if (auto* earlier =
                    dynamic_cast<Switch*>(replaced->machine->board().find(part->name())))
                part->follow(*earlier);
    install(std::move(instance));
}

void Session::leave_machine() {
    media().flush();
    each_service([](Service& service) { service.machine_leaving(); });
}

void Session::greet_machine() {
    media().catch_up();
    each_service([](Service& service) { service.machine_arrived(); });
}

void Session::make_current(const MachineInstance& instance) {
    const auto place =
        std::ranges::find(instances_, &instance, &std::unique_ptr<MachineInstance>::get);
    std::rotate(place, place + 1, instances_.end());
}

std::unique_ptr<MachineInstance> Session::put_in_place(std::unique_ptr<MachineInstance> instance) {
    if (const MachineInstance* same = find_instance(instance->identity))
        make_current(*same);
    else
        instances_.emplace_back();
    return std::exchange(instances_.back(), std::move(instance));
}

void Session::install(std::unique_ptr<MachineInstance> instance) {
    const MachineInstance* previous = has_machine() ? &this->instance() : nullptr;
    if (previous != nullptr)
        leave_machine();
    auto replaced = put_in_place(std::move(instance));
    if (replaced)
        media().adopt_files(replaced->media);
    if (const MachineInstance* left = replaced ? replaced.get() : previous)
        undo_stack_->record({left->identity, left->machine->info().title, std::move(replaced)});
    greet_machine();
}

void Session::switch_to(const std::string& machine) {
    const MachineInstance* kept = find_instance(machine_identity(machine));
    // A config that was given by its path also goes by its name, unless another has that.
    const std::vector<CatalogEntry> named = kept ? decltype(named){} : MachineFactory::machines();
    if (kept == nullptr && std::ranges::find(named, machine, &CatalogEntry::name) == named.end())
        for (const auto& instance : instances_)
            if (instance->machine->info().name == machine)
                kept = instance.get();
    if (kept != nullptr && kept == &instance())
        return;

    // Add-ons, settings and ROM files were meant for the first machine alone.
    const MachineRequest request{.machine = machine, .firmware = options_.request.firmware};
    auto started = kept == nullptr ? new_instance(request, factory_.build(request)) : nullptr;
    if (has_machine())
        leave_machine();
    if (started)
        put_in_place(std::move(started));
    else
        make_current(*kept);
    undo_stack_->forget_set_aside();
    greet_machine();
}

void Session::undo() {
    if (undo_stack_->empty())
        throw CommandFailure("there is nothing to undo: no machine has been replaced");
    turn_undo_stack(true);
}

void Session::redo() {
    if (!undo_stack_->can_redo())
        throw CommandFailure("there is nothing to redo: no 'undo' has been given");
    turn_undo_stack(false);
}

void Session::turn_undo_stack(bool backwards) {
    const auto exchange = [this](UndoStack::Entry wanted) -> UndoStack::Entry {
        const MachineInstance* left = &instance();
        std::unique_ptr<MachineInstance> replaced;
        if (wanted.instance) {
            replaced = put_in_place(std::move(wanted.instance));
            left = replaced.get();
        } else {
            make_current(*find_instance(wanted.identity));
        }
        return {left->identity, left->machine->info().title, std::move(replaced)};
    };
    leave_machine();
    if (backwards)
        undo_stack_->undo(exchange);
    else
        undo_stack_->redo(exchange);
    greet_machine();
}

void Session::suspend_if_asked() {
    if (!StopSignals::suspension_asked())
        return;
    media().write_settled();
    StopSignals::suspend();
}

bool Session::run_frame() {
    if (quit_requested())
        throw Quit{};
    suspend_if_asked();
    const bool finished = instance().run_frame();
    each_service([finished](Service& service) { service.after_frame(finished); });
    each_service([](Service& service) { service.between_frames(); });
    return finished;
}

void Session::attend_while_paused() {
    suspend_if_asked();
    media().stand_still();
    each_service([](Service& service) { service.while_paused(); });
}

void Session::finish_typing() {
    while (typist().busy() && run_frame()) {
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
        attempt([&] { media().flush(); });
    each_service([&](Service& service) { attempt([&] { service.close(); }); });
    if (first_fault)
        std::rethrow_exception(first_fault);
}

} // namespace wirewrap
