#pragma once

#include "frontend/debugging/source_files.hpp"
#include "frontend/session/session.hpp"
#include "machines/debug/debugger.hpp"

namespace wirewrap {

struct DebugInfo;

/// Gives each machine of the session its debugger, and tells the user when one stops it.
class DebugService : public Service {
public:
    explicit DebugService(Session& session);

    Debugger& debugger() const { return *current_; }

    /// Pauses the session, and prints why and where.
    void announce(const Stop& stop);
    /// How many stops there have been, and the last.
    u64 stops() const { return stops_; }
    const Stop& last_stop() const { return last_stop_; }
    const std::string& last_report() const { return last_report_; }
    /// The machine has not moved since.
    bool stop_is_current() const { return session_.machine().now() == last_stop_time_; }

    /// Returns how many there were. Throws Error, naming the file.
    std::size_t load_symbols(const std::filesystem::path& path);
    /// Unless some are loaded, takes the best symbols and source lines that are named after a
    /// program.
    void load_symbols_beside(const std::filesystem::path& program);
    void clear_symbols();
    /// Those that were loaded for the current machine.
    const std::vector<std::filesystem::path>& symbol_files() { return symbol_files_[current_]; }
    /// `file` is one that the line table names.
    const SourceText& source_text(const std::string& file) {
        return sources_.text_of(current_->symbols().lines(), file);
    }

    void after_frame(bool finished) override;
    void machine_leaving() override { current_->detach(); }
    void machine_arrived() override { attach_to_current(); }
    void close() override;

private:
    void attach_to_current();
    void take_symbols(const std::filesystem::path& path, DebugInfo info);

    Session& session_;
    /// By identity, so that loading a state or a program anew keeps the breakpoints.
    std::map<std::string, Debugger> debuggers_;
    std::map<const Debugger*, std::vector<std::filesystem::path>> symbol_files_;
    SourceFiles sources_;
    Debugger* current_ = nullptr;
    u64 stops_ = 0;
    Stop last_stop_;
    Time last_stop_time_ = never;
    std::string last_report_;
};

inline Debugger& debugger_of(Session& session) {
    return session.service<DebugService>().debugger();
}

} // namespace wirewrap
