#include "frontend/links/host_stream.hpp"

#include "components/media/byte_io.hpp"
#include "components/media/limits.hpp"

#include <array>
#include <cstring>
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <spdlog/spdlog.h>
#include <sys/socket.h>
#include <termios.h>

namespace wirewrap {

namespace {

constexpr std::size_t most_unsent_bytes = 16 * limits::megabyte;
/// Beyond this, the peer is kept waiting.
constexpr std::size_t most_received_bytes = limits::megabyte;
constexpr int closing_patience_milliseconds = 500;

struct LoopbackAddress : sockaddr_in {
    explicit LoopbackAddress(u16 port)
        : sockaddr_in{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}} {}
    sockaddr* generic() { return reinterpret_cast<sockaddr*>(this); }
};

void switch_on(const Descriptor& socket, int level, int option) {
    const int on = 1;
    ::setsockopt(socket.get(), level, option, &on, sizeof on);
}

} // namespace

std::string HostStream::open_terminal() {
    const int master = peer_.emplace(::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)).get();
    std::array<char, 64> path{};
    termios settings{};
    if (master < 0 || ::grantpt(master) != 0 || ::unlockpt(master) != 0 ||
        ::ptsname_r(master, path.data(), path.size()) != 0 ||
        ::tcgetattr(terminal_.emplace(::open(path.data(), O_RDWR | O_NOCTTY | O_CLOEXEC)).get(),
                    &settings) != 0)
        throw Error("no pseudo-terminal can be made ({}); try 'listen'", std::strerror(errno));
    ::cfmakeraw(&settings);
    ::tcsetattr(terminal_->get(), TCSANOW, &settings);
    ::fcntl(master, F_SETFL, O_NONBLOCK);
    return path.data();
}

std::optional<u16> HostStream::listen(u16 port) {
    const Descriptor& socket =
        listener_.emplace(::socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
    switch_on(socket, SOL_SOCKET, SO_REUSEADDR);
    LoopbackAddress address(port);
    socklen_t size = sizeof address;
    if (::bind(socket.get(), address.generic(), size) == 0 && ::listen(socket.get(), 1) == 0 &&
        ::getsockname(socket.get(), address.generic(), &size) == 0)
        return ntohs(address.sin_port);
    if (errno != EADDRINUSE)
        throw Error("cannot listen on port {} ({}); choose another", port, std::strerror(errno));
    listener_.reset();
    return std::nullopt;
}

void HostStream::connect(u16 port) {
    const Descriptor& socket = peer_.emplace(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
    const timeval patience{.tv_sec = 2};
    ::setsockopt(socket.get(), SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    LoopbackAddress address(port);
    if (::connect(socket.get(), address.generic(), sizeof address) != 0)
        throw Error("cannot connect to 127.0.0.1:{} ({}); start what should listen there first",
                    port, std::strerror(errno));
    ::fcntl(socket.get(), F_SETFL, O_NONBLOCK);
    switch_on(socket, IPPROTO_TCP, TCP_NODELAY);
}

bool HostStream::accept() {
    if (!listener_ || peer_)
        return false;
    const int client = ::accept4(listener_->get(), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (client >= 0)
        switch_on(peer_.emplace(client), IPPROTO_TCP, TCP_NODELAY);
    return client >= 0;
}

void HostStream::send(ByteView bytes) {
    if (unsent_.size() < most_unsent_bytes)
        append_bytes(unsent_, bytes);
    else if (!std::exchange(overflowed_, true))
        spdlog::warn("nothing is reading from a link, so what the machine sends is being lost");
}

/// False if the peer took nothing.
bool HostStream::write_some() {
    if (!peer_ || unsent_.empty())
        return false;
    const ssize_t written =
        terminal_ ? ::write(peer_->get(), unsent_.data(), unsent_.size())
                  : ::send(peer_->get(), unsent_.data(), unsent_.size(), MSG_NOSIGNAL);
    if (written > 0)
        unsent_.erase(unsent_.begin(), unsent_.begin() + written);
    return written > 0;
}

void HostStream::read_some() {
    std::array<u8, 4096> buffer; // NOLINT(*-member-init): read() fills it
    while (peer_ && received_.size() < most_received_bytes) {
        const ssize_t count = ::read(peer_->get(), buffer.data(), buffer.size());
        if (count < 0 && (errno == EAGAIN || errno == EINTR))
            return;
        if (count <= 0)
            return hang_up();
        received_.insert(received_.end(), buffer.begin(), buffer.begin() + count);
    }
}

void HostStream::exchange() {
    write_some();
    read_some();
}

void HostStream::finish() {
    while (peer_ && !unsent_.empty()) {
        pollfd writable{peer_->get(), POLLOUT, 0};
        if (::poll(&writable, 1, closing_patience_milliseconds) <= 0 || !write_some())
            break;
    }
    // Closing a socket with unread bytes would reset the connection, and the peer would lose ours.
    read_some();
}

} // namespace wirewrap
