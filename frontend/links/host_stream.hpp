#pragma once

#include "components/host/byte_stream.hpp"

#include <deque>

namespace wirewrap {

/// Two queues of bytes, traded with a pseudo-terminal or a loopback socket without blocking.
class HostStream {
public:
    // One of these sets it up. They throw Error if the host refuses.

    /// Returns the terminal's path.
    std::string open_terminal();
    /// Serves one client at a time. Returns the port, or nothing if it is taken.
    std::optional<u16> listen(u16 port);
    void connect(u16 port) { peer_ = connect_on_loopback(port); }

    /// Takes a waiting client, if there is room for one. True if it did.
    bool accept();
    bool connected() const { return peer_ != nullptr; }
    void hang_up() { peer_.reset(); }

    /// Bytes wait for a peer, up to a limit.
    void send(ByteView bytes);
    std::deque<u8>& received() { return received_; }

    void exchange();
    /// Waits briefly for the peer to take what is left.
    void finish();

private:
    bool write_some();
    void read_some(std::size_t most);

    std::unique_ptr<TcpListener> listener_;
    std::unique_ptr<ByteStream> peer_;
    Bytes unsent_;
    std::deque<u8> received_;
    bool losing_unsent_ = false;
    bool losing_received_ = false;
};

} // namespace wirewrap
