#include "frontend/links/host_stream.hpp"

#include <array>
#include <spdlog/spdlog.h>
#include <utility>

namespace wirewrap {

namespace {

constexpr std::size_t most_queued_bytes = 16 << 20;
/// Beyond this, the peer is kept waiting.
constexpr std::size_t ample_received_bytes = 1 << 20;
/// Over a minute's worth at 9600 baud. A new client does not wait behind more of an old one's.
constexpr std::size_t longest_inherited_backlog = 64 << 10;
constexpr std::chrono::milliseconds closing_patience{500};

} // namespace

std::string HostStream::open_terminal() {
    std::string path;
    peer_ = open_pseudo_terminal(path);
    return path;
}

std::optional<u16> HostStream::listen(u16 port) {
    listener_ = TcpListener::open(port);
    return listener_ ? std::optional(listener_->port()) : std::nullopt;
}

bool HostStream::accept() {
    if (!listener_ || peer_)
        return false;
    peer_ = listener_->accept();
    if (peer_ && received_.size() > longest_inherited_backlog) {
        spdlog::warn("a new client has come to a link, so {} bytes that the last one sent, and the "
                     "machine has not read, are dropped",
                     received_.size());
        received_.clear();
        losing_received_ = false;
    }
    return connected();
}

void HostStream::send(ByteView bytes) {
    if (unsent_.size() < most_queued_bytes)
        unsent_.insert(unsent_.end(), bytes.begin(), bytes.end());
    else if (!std::exchange(losing_unsent_, true))
        spdlog::warn("nothing is reading from a link, so what the machine sends is being lost");
}

/// False if the peer took nothing.
bool HostStream::write_some() {
    const std::size_t written = peer_ && !unsent_.empty() ? peer_->write(unsent_).value_or(0) : 0;
    unsent_.erase(unsent_.begin(), unsent_.begin() + static_cast<std::ptrdiff_t>(written));
    return written > 0;
}

void HostStream::read_some(std::size_t most) {
    std::array<u8, 16384> buffer; // NOLINT(*-member-init): read() fills it
    for (std::size_t total = 0; peer_ && total < most;) {
        const std::optional<std::size_t> count = peer_->read(buffer);
        if (!count)
            hang_up();
        if (!count || *count == 0)
            return;
        total += *count;
        if (received_.size() < most_queued_bytes)
            received_.insert(received_.end(), buffer.data(), buffer.data() + *count);
        else if (!std::exchange(losing_received_, true))
            spdlog::warn("the machine is not reading from a link, so what comes in is being lost");
    }
}

void HostStream::exchange() {
    const bool full = received_.size() >= ample_received_bytes;
    // That a client has left shows only after all that it sent, and the next one is waiting to
    // know.
    if (full && peer_ && listener_ && listener_->wait({}))
        read_some(most_queued_bytes);
    else if (!full)
        read_some(ample_received_bytes - received_.size());
    // Last, so that nothing is sent to a client that has gone.
    write_some();
}

void HostStream::finish() {
    while (peer_ && !unsent_.empty() &&
           peer_->wait(ByteStream::Ready::to_write, closing_patience) && write_some()) {
    }
    // Closing a socket with unread bytes would reset the connection, and the peer would lose ours.
    read_some(ample_received_bytes);
}

} // namespace wirewrap
