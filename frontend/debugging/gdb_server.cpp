#include "frontend/debugging/gdb_server.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "frontend/session/rewind.hpp"

#include <cstring>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <spdlog/spdlog.h>
#include <sys/socket.h>

namespace wirewrap {

namespace {

constexpr int gdb_socket_flags = SOCK_NONBLOCK | SOCK_CLOEXEC;

void switch_socket_option_on(const Descriptor& socket, int level, int option) {
    const int on = 1;
    ::setsockopt(socket.get(), level, option, &on, sizeof on);
}

bool socket_becomes_ready(const Descriptor& socket, short event, int milliseconds) {
    pollfd wanted{socket.get(), event, 0};
    return ::poll(&wanted, 1, milliseconds) > 0;
}

bool socket_is_only_busy() {
    return errno == EAGAIN || errno == EINTR;
}

} // namespace

GdbServer::Client::Client(int number, Session& session)
    : socket(number), debugger(debugger_of(session)),
      stub(debugger, [&session] { return &history_of(session); }) {}

GdbServer::GdbServer(Session& session)
    : session_(session), listener_(::socket(AF_INET, SOCK_STREAM | gdb_socket_flags, 0)) {
    const u16 port = session.options().gdb_port.value_or(0);
    sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
    auto* const generic = reinterpret_cast<sockaddr*>(&address);
    socklen_t length = sizeof address;
    switch_socket_option_on(listener_, SOL_SOCKET, SO_REUSEADDR);
    if (::bind(listener_.get(), generic, length) != 0 || ::listen(listener_.get(), 1) != 0 ||
        ::getsockname(listener_.get(), generic, &length) != 0)
        throw Error("--gdb: cannot listen on 127.0.0.1:{}: {}; choose another port", port,
                    std::strerror(errno));
    spdlog::info("Waiting for a GDB client on 127.0.0.1:{}", ntohs(address.sin_port));
    // It must come first, so that it outlives our client and sees each stop before we do.
    session.service<DebugService>();
}

void GdbServer::open_for_business() {
    open_ = true;
    session_.set_paused(true);
}

void GdbServer::serve_until_client_leaves() {
    constexpr int wait_milliseconds = 100; // a signal cuts it short
    // A launcher may knock, to see that we are up, before the real client comes.
    constexpr int milliseconds_after_a_knock = 1000;
    while (!session_.quit_requested()) {
        if (!client_ && a_client_has_left_ &&
            (the_last_client_spoke_ ||
             !socket_becomes_ready(listener_, POLLIN, milliseconds_after_a_knock)))
            return;
        if (client_ && !session_.paused()) {
            session_.run_frame();
        } else {
            attend(wait_milliseconds);
            session_.attend_while_paused();
        }
    }
}

void GdbServer::machine_arrived() {
    if (client_ && &client_->debugger != &debugger_of(session_))
        dismiss_client();
}

void GdbServer::attend(int wait_milliseconds) {
    if (!open_)
        return;
    if (!client_) {
        if (socket_becomes_ready(listener_, POLLIN, wait_milliseconds))
            admit_client();
        return;
    }
    const auto& service = session_.service<DebugService>();
    const bool stopped = std::exchange(seen_stops_, service.stops()) != service.stops();
    if (stopped || session_.paused())
        client_->unsent += client_->stub.report(stopped ? service.last_stop() : Stop{});

    // A client asks many things in a row, and should not wait a frame for each.
    constexpr int most_exchanges = 64;
    constexpr int milliseconds_for_the_next = 2;
    for (int i = 0; i < most_exchanges; ++i) {
        if (!socket_becomes_ready(client_->socket, client_->unsent.empty() ? POLLIN : POLLOUT,
                                  wait_milliseconds))
            return;
        if (!exchange_bytes()) {
            dismiss_client();
            return;
        }
        wait_milliseconds = session_.paused() ? milliseconds_for_the_next : 0;
    }
}

void GdbServer::admit_client() {
    const int number = ::accept4(listener_.get(), nullptr, nullptr, gdb_socket_flags);
    if (number < 0)
        return;
    client_.emplace(number, session_);
    switch_socket_option_on(client_->socket, IPPROTO_TCP, TCP_NODELAY);
    seen_stops_ = session_.service<DebugService>().stops();
    session_.set_paused(true);
}

/// Sends, or else receives: a client that does not read gets no more replies piled up for it.
/// False once the client has gone.
bool GdbServer::exchange_bytes() {
    Client& client = *client_;
    if (!client.unsent.empty()) {
        const ssize_t sent =
            ::send(client.socket.get(), client.unsent.data(), client.unsent.size(), MSG_NOSIGNAL);
        if (sent < 0)
            return socket_is_only_busy();
        client.unsent.erase(0, static_cast<std::size_t>(sent));
        return !client.unsent.empty() || !client.stub.finished();
    }
    std::array<u8, 1024> buffer{};
    const ssize_t count = ::recv(client.socket.get(), buffer.data(), buffer.size(), 0);
    if (count <= 0)
        return count < 0 && socket_is_only_busy();
    client.has_spoken = true;
    client.unsent = client.stub.receive(ByteView(buffer).first(static_cast<std::size_t>(count)));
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
