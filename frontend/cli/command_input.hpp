#pragma once

#include "frontend/session/session.hpp"

namespace wirewrap {

/// Takes commands from standard input, so that another program can drive a running machine. One
/// that fails is reported, and the run goes on.
class CommandInput : public Service {
public:
    explicit CommandInput(Session& session) : session_(session), out_(session.out()) {}

    /// For a headless run: waits for commands until the input ends.
    void run_to_end();

    void between_frames() override { run_ready(0); }
    void while_paused() override { run_ready(0); }

private:
    void run_ready(int patience_milliseconds);
    void read(int patience_milliseconds);
    void execute(std::string_view line);

    Session& session_;
    std::ostream& out_;
    std::string unread_;
    bool ended_ = false;
    bool executing_ = false;
};

} // namespace wirewrap
