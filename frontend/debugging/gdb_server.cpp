#include "frontend/debugging/gdb_server.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "frontend/session/rewind.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

using namespace std::chrono_literals;

/// DeZog takes only one packet from each read of its socket, and acknowledges none. So a stop reply
/// keeps this far behind any other, unless the client never leaves a gap.
constexpr auto gap_before_stop_reply = 100ms;
constexpr auto latest_stop_reply = 1s;

} // namespace

GdbServer::Client::Client(std::unique_ptr<ByteStream> accepted, Session& session)
    : socket(std::move(accepted)), debugger(debugger_of(session)),
      stub(debugger, [&session] { return &history_of(session); }) {}

GdbServer::GdbServer(Session& session) : session_(session) {
    const u16 port = session.options().gdb_port.value_or(0);
    listener_ = TcpListener::open(port);
    if (!listener_)
        throw Error("--gdb: cannot listen on 127.0.0.1:{}: it is in use; choose another port",
                    port);
    spdlog::info("Waiting for a GDB client on 127.0.0.1:{}", listener_->port());
    // It must come first, so that it outlives our client and sees each stop before we do.
    session.service<DebugService>();
}

void GdbServer::start_serving() {
    serving_ = true;
    session_.set_paused(true);
}

void GdbServer::serve_until_client_leaves() {
    constexpr auto between_checks = 25ms;
    // A launcher may knock, to see that we are up, before the real client comes.
    constexpr auto after_a_knock = 1s;
    while (!session_.quit_requested()) {
        if (!client_ && a_client_has_left_ &&
            (the_last_client_spoke_ || !listener_->wait(after_a_knock)))
            return;
        if (client_ && !session_.paused()) {
            session_.run_frame();
        } else {
            serve(between_checks);
            session_.attend_while_paused();
        }
    }
}

void GdbServer::machine_arrived() {
    if (client_ && &client_->debugger != &debugger_of(session_))
        dismiss_client();
}

void GdbServer::serve(std::chrono::milliseconds patience) {
    if (!serving_)
        return;
    if (!client_) {
        if (listener_->wait(patience))
            admit_client();
        return;
    }
    report_any_stop();

    // A client asks many things in a row, and should not wait a frame for each.
    constexpr int most_exchanges = 64;
    constexpr auto for_the_next = 2ms;
    for (int i = 0; i < most_exchanges; ++i) {
        using enum ByteStream::Ready;
        if (!client_->socket->wait(client_->unsent.empty() ? to_read : to_write, patience))
            return;
        if (!exchange_bytes()) {
            dismiss_client();
            return;
        }
        patience = session_.paused() ? for_the_next : 0ms;
    }
}

void GdbServer::admit_client() {
    std::unique_ptr<ByteStream> socket = listener_->accept();
    if (!socket)
        return;
    client_.emplace(std::move(socket), session_);
    seen_stops_ = session_.service<DebugService>().stops();
    session_.set_paused(true);
}

void GdbServer::report_any_stop() {
    Client& client = *client_;
    const auto& service = session_.service<DebugService>();
    const bool stopped = std::exchange(seen_stops_, service.stops()) != service.stops();
    const HostClock::time_point now = HostClock::now();
    if (!client.unreported && (stopped || session_.paused())) {
        client.stub.halt();
        client.unreported = stopped ? service.last_stop() : Stop{};
        client.stopped_at = now;
    }
    if (client.unreported &&
        now >= std::min(client.quiet_at, client.stopped_at + latest_stop_reply))
        client.unsent += client.stub.report(*std::exchange(client.unreported, std::nullopt));
}

/// Sends, or else receives: a client that does not read gets no more replies piled up for it.
/// False once the client has gone.
bool GdbServer::exchange_bytes() {
    Client& client = *client_;
    if (!client.unsent.empty()) {
        const std::optional<std::size_t> sent = client.socket->write(as_bytes(client.unsent));
        client.unsent.erase(0, sent.value_or(0));
        return sent && (!client.unsent.empty() || !client.stub.finished());
    }
    std::array<u8, 1024> buffer{};
    const std::optional<std::size_t> count = client.socket->read(buffer);
    if (!count || *count == 0)
        return count.has_value();
    client.has_spoken = true;
    const bool was_running = client.stub.running();
    client.unsent = client.stub.receive(ByteView(buffer).first(*count));
    if (client.stub.running() && !was_running) {
        client.unreported.reset();
        client.quiet_at = {};
    } else if (client.unsent.find('$') != std::string::npos) {
        client.quiet_at = HostClock::now() + gap_before_stop_reply;
    }
    session_.set_paused(!client.stub.running());
    return !client.unsent.empty() || !client.stub.finished();
}

void GdbServer::dismiss_client() {
    a_client_has_left_ = true;
    the_last_client_spoke_ = client_->has_spoken;
    client_.reset();
    if (the_last_client_spoke_) {
        spdlog::info("The GDB client has left");
        session_.set_paused(false);
    }
}

} // namespace wirewrap
