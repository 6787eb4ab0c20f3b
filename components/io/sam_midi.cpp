#include "components/io/sam_midi.hpp"

#include "components/video/sam/sam_asic.hpp"

namespace wirewrap {

namespace {

/// Ten bits at 31,250 baud.
constexpr int midi_byte_microseconds = 320;

} // namespace

PartType SamMidi::declare() {
    return Declare<SamMidi>("sam_midi", "The SAM's MIDI sockets. The 'link' command plugs them in.")
        .part("asic", "The sam_asic that sends and receives");
}

SamMidi::SamMidi(const PartContext& context)
    : LinkedPart(context), asic_(context.part<SamAsic>("asic")),
      byte_time_(scheduler().microseconds(midi_byte_microseconds)) {
    asic_.on_midi_out([this](u8 byte) { send(byte); });
}

void SamMidi::receive(u8 byte) {
    asic_.receive_midi(byte);
}

} // namespace wirewrap
