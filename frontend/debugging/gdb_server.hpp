#pragma once

#include "components/host/descriptor.hpp"
#include "frontend/session/session.hpp"
#include "machines/debug/gdb/stub.hpp"

namespace wirewrap {

/// Serves one GDB remote client at a time, on 127.0.0.1 and the port that --gdb gave.
class GdbServer : public Service {
public:
    /// Throws Error if it cannot listen.
    explicit GdbServer(Session& session);

    /// Pauses the machine and begins to answer. Until then a client is kept waiting.
    void open_for_business();
    /// For a headless run: runs the machine as the client asks, until it leaves.
    void serve_until_client_leaves();

    void between_frames() override { attend(0); }
    void while_paused() override { attend(0); }
    void machine_arrived() override;

private:
    struct Client {
        Client(int number, Session& session);

        Descriptor socket;
        Debugger& debugger;
        GdbStub stub;
        std::string unsent;
        bool has_spoken = false;
    };

    void attend(int wait_milliseconds);
    void admit_client();
    bool exchange_bytes();
    void dismiss_client();

    Session& session_;
    Descriptor listener_;
    std::optional<Client> client_;
    u64 seen_stops_ = 0;
    bool open_ = false;
    bool a_client_has_left_ = false;
    bool the_last_client_spoke_ = false;
};

} // namespace wirewrap
