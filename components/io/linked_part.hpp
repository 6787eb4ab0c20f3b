#pragma once

#include "components/core/part.hpp"

#include <optional>

namespace wirewrap {

/// The host's end of a link. `seconds` is the machine's time.
class LinkPeer {
public:
    virtual ~LinkPeer() = default;
    virtual void take(u8 byte, double seconds) = 0;
    /// The next byte, if one is due.
    virtual std::optional<u8> give(double seconds) = 0;
};

/// A part with a cable to the world outside: a printer, a serial port, MIDI. Only the user plugs
/// it in, so a link is no part of a config or of a state.
class LinkedPart : public Part {
public:
    /// Null unplugs it.
    void link(LinkPeer* peer);
    bool linked() const { return peer_ != nullptr; }

    // For a part of the same machine on its cable, such as a terminal. Unlike a link, that is part
    // of the machine's state, and works while rewind runs the past again.

    /// Calls `listener` with each byte that the part sends.
    void on_send(std::function<void(u8)> listener) { listeners_.push_back(std::move(listener)); }
    /// How long a byte takes to reach the part, or `never`.
    Time arrival_time() const { return byte_time(); }
    /// Hands the part a byte, unless it is not ready for one.
    bool offer(u8 byte);

    void restored() override { link(peer_); }

protected:
    using Part::Part;

    void send(u8 byte);
    /// Whether a link or another part takes what it sends.
    bool heard() const { return linked() || !listeners_.empty(); }

    /// How long a byte takes to arrive, or `never` for a part that only sends.
    virtual Time byte_time() const { return never; }
    /// While this is false, the host keeps its bytes.
    virtual bool clear_to_receive() const { return true; }
    virtual void receive(u8 /*byte*/) {}

private:
    void listen();

    LinkPeer* peer_ = nullptr;
    std::vector<std::function<void(u8)>> listeners_;
    Event listen_{scheduler(), [this] { listen(); }};
};

} // namespace wirewrap
