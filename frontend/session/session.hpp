#pragma once

#include "components/host/signals.hpp"
#include "frontend/options/options.hpp"
#include "frontend/session/command.hpp"
#include "frontend/session/machine_instance.hpp"
#include "machines/machine_factory.hpp"

#include <iosfwd>
#include <utility>

namespace wirewrap {

class MediumFiles;
class Session;
class UndoStack;

/// Something that goes on beside the machine, such as a recorder or the window.
/// It is constructed from a Session& on first use.
class Service {
public:
    virtual ~Service() = default;

    /// After each attempt to run a frame; `finished` is false if a debugger stopped it short.
    virtual void after_frame(bool /*finished*/) {}
    /// When every service has seen the frame. Only here may one change or run the machine.
    virtual void between_frames() {}
    /// About 60 times a second while the window is paused.
    virtual void while_paused() {}
    /// The current machine is about to be set aside or replaced.
    virtual void machine_leaving() {}
    virtual void machine_arrived() {}
    /// The program is ending: write what is pending.
    virtual void close() {}
};

/// One run of the program: its machines, and the commands that work on the current one.
class Session {
public:
    Session(Options options, std::ostream& out);
    ~Session();

    const Options& options() const { return options_; }
    MachineFactory& factory() { return factory_; }
    const CommandTable& commands() const { return commands_; }

    /// Where commands print their results.
    std::ostream& out() const { return *out_; }
    /// Returns the stream that was in use.
    std::ostream& redirect(std::ostream& out) { return *std::exchange(out_, &out); }

    bool has_machine() const { return !instances_.empty(); }
    /// Do not keep these across `run_frame`: the window may change the machine there.
    MachineInstance& instance() const { return *instances_.back(); }
    Machine& machine() const { return *instance().machine; }
    MediaSet& media() const { return instance().media; }
    Typist& typist() const { return instance().typist; }
    /// The current one is last.
    const std::vector<std::unique_ptr<MachineInstance>>& instances() const { return instances_; }
    /// The machine with that identity, or null.
    MachineInstance* find_instance(std::string_view identity) const;

    /// An instance with empty slots, ready to be installed.
    std::unique_ptr<MachineInstance> new_instance(MachineRequest request,
                                                  std::unique_ptr<Machine> machine);
    /// The same, with the media of the machine that it would replace.
    std::unique_ptr<MachineInstance> prepare_instance(MachineRequest request,
                                                      std::unique_ptr<Machine> machine);

    /// Builds a machine and moves to it. If that throws, nothing has changed.
    void start(const MachineRequest& request);
    /// Moves to a machine. One of the same identity is kept for `undo`, any other for `switch_to`.
    void install(std::unique_ptr<MachineInstance> instance);
    /// Goes back to the machine of that name or path as it was left, or starts it.
    void switch_to(const std::string& machine);

    /// Brings back the machine that `install` last replaced. These throw CommandFailure if there
    /// is none.
    void undo();
    void redo();
    const UndoStack& undo_stack() const { return *undo_stack_; }

    /// Runs one frame, then the services. False if a debugger stopped it short. Throws Quit once
    /// the user has asked to quit.
    bool run_frame();
    /// Runs frames until the typist has finished.
    void finish_typing();

    /// Runs one line of the command language. Throws CommandFailure or Error.
    void execute(std::string_view line) { commands_.execute(*this, line); }

    /// While paused, the window runs no frames of its own accord; commands still do.
    bool paused() const { return paused_; }
    void set_paused(bool paused) { paused_ = paused; }
    /// Gives the services a turn while no frames run.
    void attend_while_paused();

    void request_quit() { quit_requested_ = true; }
    bool quit_requested() const;
    /// Writes back the media and closes every service, even if one fails.
    void close();

    template <typename T>
    T* find_service() const {
        for (const auto& service : services_)
            if (auto* found = dynamic_cast<T*>(service.get()))
                return found;
        return nullptr;
    }

    template <typename T>
    T& service() {
        if (T* found = find_service<T>())
            return *found;
        auto created = std::make_unique<T>(*this);
        return static_cast<T&>(*services_.emplace_back(std::move(created)));
    }

private:
    void leave_machine();
    void greet_machine();
    /// Makes it the current one, and returns the one that it replaces, if any.
    std::unique_ptr<MachineInstance> put_in_place(std::unique_ptr<MachineInstance> instance);
    void make_current(const MachineInstance& instance);
    void turn_undo_stack(bool backwards);
    void suspend_if_asked();
    void each_service(const std::function<void(Service&)>& action);

    Options options_;
    std::ostream* out_;
    MachineFactory factory_;
    CommandTable commands_ = CommandTable::standard();
    std::shared_ptr<MediumFiles> medium_files_;
    std::vector<std::unique_ptr<MachineInstance>> instances_;
    std::unique_ptr<UndoStack> undo_stack_;
    std::vector<std::unique_ptr<Service>> services_;
    bool quit_requested_ = false;
    bool paused_ = false;
};

} // namespace wirewrap
