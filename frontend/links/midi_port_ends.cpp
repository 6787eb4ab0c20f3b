#include "components/core/error.hpp"
#include "frontend/links/link_end.hpp"

#if __has_include(<rtmidi/rtmidi_c.h>)

#include "components/host/muted_errors.hpp"
#include "components/host/shared_library.hpp"
#include "components/host/text.hpp"
#include "components/media/midi/midi_message.hpp"

#include <array>
#include <deque>
#include <rtmidi/rtmidi_c.h>

namespace wirewrap {

namespace {

/// RtMidi brings ALSA and JACK with it, which would slow every start, so it is loaded on demand.
void* rtmidi_symbol(const char* name) {
    for (const char* file : {"librtmidi.so.6", "librtmidi.so.7"})
        if (void* symbol = find_in_shared_library(file, name))
            return symbol;
    throw Error("host MIDI ports need the RtMidi library; install librtmidi6, or use a .mid file");
}

#define RTMIDI(function)                                                                           \
    reinterpret_cast<decltype(&rtmidi_##function)>(rtmidi_symbol("rtmidi_" #function))

using MidiClient = std::unique_ptr<RtMidiWrapper, void (*)(RtMidiPtr)>;

/// Null if the host does not have that kind of MIDI system running.
MidiClient open_midi_client(RtMidiApi system, bool input) {
    constexpr unsigned queued_messages = 1024;
    RtMidiPtr made = input ? RTMIDI(in_create)(system, "wirewrap", queued_messages)
                           : RTMIDI(out_create)(system, "wirewrap");
    MidiClient client(made, input ? RTMIDI(in_free) : RTMIDI(out_free));
    if (client && (!client->ok || client->ptr == nullptr))
        client.reset();
    return client;
}

/// Shows each port to `choose`, and opens the first that it wants.
MidiClient open_midi_port(bool input, const auto& choose) {
    const MutedErrors muted; // with no sequencer or server, the libraries print a page
    for (const RtMidiApi system : {RTMIDI_API_LINUX_ALSA, RTMIDI_API_UNIX_JACK}) {
        MidiClient client = open_midi_client(system, input);
        const unsigned count = client ? RTMIDI(get_port_count)(client.get()) : 0;
        for (unsigned number = 0; number < count && client->ok; ++number) {
            std::array<char, 256> name{};
            int size = name.size();
            RTMIDI(get_port_name)(client.get(), number, name.data(), &size);
            if (!choose(printable_text(name.data())))
                continue;
            RTMIDI(open_port)(client.get(), number, input ? "in" : "out");
            if (client->ok)
                return client;
        }
    }
    return {nullptr, nullptr};
}

MidiClient open_named_midi_port(bool input, const std::string& wanted) {
    MidiClient client = open_midi_port(input, [&](const std::string& name) {
        return lower_case(name).find(lower_case(wanted)) != std::string::npos;
    });
    if (!client)
        throw Error("the host has no MIDI port '{}' that can be opened; see 'midi-ports', or use a "
                    ".mid file",
                    printable_text(wanted));
    return client;
}

class MidiOutEnd : public LinkEnd {
public:
    explicit MidiOutEnd(const std::string& name)
        : LinkEnd({.takes = true}, "midi-out " + printable_text(name)),
          client_(open_named_midi_port(false, name)) {}

    void take(u8 byte, i64 /*time*/) override {
        if (const auto message = gatherer_.add(byte))
            send_(client_.get(), message->data(), static_cast<int>(message->size()));
    }

private:
    MidiClient client_;
    decltype(&rtmidi_out_send_message) send_ = RTMIDI(out_send_message);
    midi::MessageGatherer gatherer_;
};

class MidiInEnd : public LinkEnd {
public:
    explicit MidiInEnd(const std::string& name)
        : LinkEnd({.gives = true}, "midi-in " + printable_text(name)),
          client_(open_named_midi_port(true, name)) {
        RTMIDI(in_ignore_types)(client_.get(), false, false, false);
    }

    std::optional<u8> give(i64 /*time*/) override {
        if (received_.empty())
            return std::nullopt;
        const u8 byte = received_.front();
        received_.pop_front();
        return byte;
    }

    void exchange(i64 /*time*/) override {
        while (received_.size() < message_.size()) {
            std::size_t size = message_.size();
            if (receive_(client_.get(), message_.data(), &size) < 0 || size == 0)
                return;
            if (size <= message_.size())
                received_.insert(received_.end(), message_.data(), message_.data() + size);
        }
    }

private:
    MidiClient client_;
    decltype(&rtmidi_in_get_message) receive_ = RTMIDI(in_get_message);
    Bytes message_ = Bytes(1 << 16);
    std::deque<u8> received_;
};

#undef RTMIDI

} // namespace

std::unique_ptr<LinkEnd> link_midi_out(const std::string& name) {
    return std::make_unique<MidiOutEnd>(name);
}

std::unique_ptr<LinkEnd> link_midi_in(const std::string& name) {
    return std::make_unique<MidiInEnd>(name);
}

std::string list_midi_ports() {
    std::string lines;
    for (const bool input : {false, true}) {
        open_midi_port(input, [&](const std::string& name) {
            lines += fmt::format("midi-{} {}\n", input ? "in" : "out", name);
            return false;
        });
    }
    return lines.empty() ? "the host has no MIDI ports\n" : lines;
}

} // namespace wirewrap

#else

namespace wirewrap {

namespace {

[[noreturn]] void refuse_host_midi() {
    throw Error("this wirewrap was built without host MIDI ports; install librtmidi-dev and build "
                "it afresh, or use a .mid file");
}

} // namespace

std::unique_ptr<LinkEnd> link_midi_out(const std::string& /*name*/) {
    refuse_host_midi();
}

std::unique_ptr<LinkEnd> link_midi_in(const std::string& /*name*/) {
    refuse_host_midi();
}

std::string list_midi_ports() {
    refuse_host_midi();
}

} // namespace wirewrap

#endif
