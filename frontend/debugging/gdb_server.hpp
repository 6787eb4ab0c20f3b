#pragma once

#include "components/host/byte_stream.hpp"
#include "frontend/session/session.hpp"
#include "machines/debug/gdb/stub.hpp"

namespace wirewrap {

/// Serves one GDB remote client at a time, on 127.0.0.1 and the port that --gdb gave.
class GdbServer : public Service {
public:
    /// Throws Error if it cannot listen.
    explicit GdbServer(Session& session);

    /// Pauses the machine and begins to answer. Until then a client is kept waiting.
    void start_serving();
    /// For a headless run: runs the machine as the client asks, until it leaves.
    void serve_until_client_leaves();

    void between_frames() override { serve({}); }
    void while_paused() override { serve({}); }
    void machine_arrived() override;

private:
    using HostClock = std::chrono::steady_clock;

    struct Client {
        Client(std::unique_ptr<ByteStream> accepted, Session& session);

        std::unique_ptr<ByteStream> socket;
        Debugger& debugger;
        GdbStub stub;
        std::string unsent;
        bool has_spoken = false;
        std::optional<Stop> unreported;
        HostClock::time_point stopped_at;
        HostClock::time_point quiet_at; // when it can be taken to have read our last reply
    };

    void serve(std::chrono::milliseconds patience);
    void admit_client();
    void report_any_stop();
    bool exchange_bytes();
    void dismiss_client();

    Session& session_;
    std::unique_ptr<TcpListener> listener_;
    std::optional<Client> client_;
    u64 seen_stops_ = 0;
    bool serving_ = false;
    bool a_client_has_left_ = false;
    bool the_last_client_spoke_ = false;
};

} // namespace wirewrap
