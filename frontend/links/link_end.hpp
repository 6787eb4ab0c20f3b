#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

namespace wirewrap {

/// What a part's cable is plugged into on the host. Times are the machine's, in microseconds since
/// the end was made, and never go back. None of these calls blocks the machine.
class LinkEnd {
public:
    struct Ways {
        bool takes = false;
        bool gives = false;
    };

    virtual ~LinkEnd() = default;

    Ways ways() const { return ways_; }
    /// As in the `link` command: "to song.mid".
    const std::string& description() const { return description_; }

    virtual void take(u8 /*byte*/, i64 /*time*/) {}
    virtual std::optional<u8> give(i64 /*time*/) { return std::nullopt; }
    /// Trades with the host, once a frame. Throws Error if the host has failed.
    virtual void exchange(i64 /*time*/) {}
    /// Passes on all that it has taken.
    virtual void finish() {}

protected:
    LinkEnd(Ways ways, std::string description)
        : ways_(ways), description_(std::move(description)) {}

private:
    Ways ways_;
    std::string description_;
};

// Each of these throws Error if the host refuses.

/// A .mid file is recorded afresh; any other file is added to.
std::unique_ptr<LinkEnd> link_to_file(const std::filesystem::path& path);
/// A MIDI file is played in time; any other file gives its bytes as fast as the part takes them.
std::unique_ptr<LinkEnd> link_from_file(const std::filesystem::path& path);

/// The description of this one ends with the terminal's path.
std::unique_ptr<LinkEnd> link_terminal();
/// All TCP is on 127.0.0.1. Port 0 is any free one, with which the description then ends.
std::unique_ptr<LinkEnd> link_listening(u16 port);
std::unique_ptr<LinkEnd> link_connecting(u16 port);
/// To another wirewrap, keeping the time between bytes. The first on a port waits for the second.
std::unique_ptr<LinkEnd> link_network(u16 port);

/// The host's first MIDI port whose name contains `name`.
std::unique_ptr<LinkEnd> link_midi_out(const std::string& name);
std::unique_ptr<LinkEnd> link_midi_in(const std::string& name);
/// One line for each of the host's MIDI ports.
std::string list_midi_ports();

} // namespace wirewrap
