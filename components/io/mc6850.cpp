#include "components/io/mc6850.hpp"

#include <utility>

namespace wirewrap {

namespace {

constexpr int acia_receive_interrupt = 7; // a bit of the control register
/// By bits 1-0 of the control register. In reset, a waiting sender is asked at the slowest rate.
constexpr std::array<i64, 4> acia_cycles_a_bit = {1, 16, 64, 64};
/// By bits 4-2: the start, data, parity and stop bits together.
constexpr std::array<i64, 8> acia_bits_a_character = {11, 11, 10, 10, 11, 10, 11, 11};

} // namespace

PartType Mc6850::declare() {
    return Declare<Mc6850>("mc6850", "Motorola's ACIA: a serial port for a terminal or `link`.")
        .clock("For sending and receiving: 1, 16 or 64 times the bit rate")
        .flag("handshake", true,
              "The other end waits while RTS is high or the last byte is unread, so none is lost")
        .input("cts", &Mc6850::cts_, "Clear to send, active low, as it is if it is not wired")
        .input("dcd", &Mc6850::dcd_, "Carrier detect; likewise")
        .open_collector("irq", &Mc6850::irq_, "Interrupt request, active low")
        .output("rts", &Mc6850::rts_, "Request to send, active low")
        .port("Status and control with A0 low; data with A0 high");
}

Mc6850::Mc6850(const PartContext& context)
    : LinkedPart(context), clock_(context.clock()), handshake_(context.flag("handshake")) {}

u8 Mc6850::status() const {
    const u8 pins = (dcd_.high() ? carrier_lost : 0) | (cts_.high() ? not_clear_to_send : 0);
    if (in_reset())
        return pins;
    const bool can_send = !holding_full_ && cts_.low();
    const bool full = received_full_ && dcd_.low();
    const bool interrupting = (bit(control_, acia_receive_interrupt) && (full || carrier_lost_)) ||
                              (transmitter() == Transmitter::interrupting && can_send);
    return pins | (full ? receiver_full : 0) | (can_send ? transmitter_empty : 0) |
           (carrier_lost_ ? carrier_lost : 0) | (overrun_ ? overrun : 0) |
           (interrupting ? interrupt_request : 0);
}

void Mc6850::update_pins() {
    irq_.set((status() & interrupt_request) == 0);
    rts_.set(transmitter() == Transmitter::rts_high);
}

u8 Mc6850::read(u32 address) {
    const u8 value = peek(address);
    if (bit(address, 0))
        take_received();
    else
        carrier_loss_seen_ = carrier_lost_;
    return value;
}

void Mc6850::take_received() {
    received_full_ = overrun_ = std::exchange(byte_lost_, false);
    if (std::exchange(carrier_loss_seen_, false))
        carrier_lost_ = false;
    update_pins();
}

void Mc6850::write(u32 address, u8 value) {
    if (!bit(address, 0)) {
        write_control(value);
    } else if (!in_reset()) {
        holding_ = value;
        holding_full_ = true;
        if (!character_sent_.pending())
            start_character();
    }
    update_pins();
}

void Mc6850::write_control(u8 value) {
    control_ = value;
    if (!in_reset())
        return;
    character_sent_.cancel();
    received_full_ = holding_full_ = byte_lost_ = overrun_ = false;
    carrier_lost_ = carrier_loss_seen_ = false;
}

void Mc6850::on_carrier_pin() {
    carrier_lost_ = carrier_lost_ || (dcd_.high() && !in_reset());
    update_pins();
}

Time Mc6850::byte_time() const {
    return clock_.time_of(
        Cycles{acia_cycles_a_bit[control_ & 3] * acia_bits_a_character[control_ >> 2 & 7]});
}

bool Mc6850::clear_to_receive() const {
    return !handshake_ || (!in_reset() && !rts_.high() && !received_full_ && dcd_.low());
}

void Mc6850::receive(u8 byte) {
    if (in_reset() || dcd_.high())
        return;
    if (received_full_)
        byte_lost_ = true;
    else
        received_ = byte & data_mask();
    received_full_ = true;
    update_pins();
}

void Mc6850::start_character() {
    shifting_ = holding_ & data_mask();
    holding_full_ = false;
    character_sent_.after(byte_time());
}

void Mc6850::end_character() {
    const u8 sent = shifting_;
    if (holding_full_)
        start_character();
    update_pins();
    if (transmitter() != Transmitter::breaking)
        send(sent);
}

void Mc6850::serialize(Archive& archive) {
    archive.field("control", control_);
    archive.field("received", received_);
    archive.field("holding", holding_);
    archive.field("shifting", shifting_);
    archive.field("received_full", received_full_);
    archive.field("holding_full", holding_full_);
    archive.field("byte_lost", byte_lost_);
    archive.field("overrun", overrun_);
    archive.field("carrier_lost", carrier_lost_);
    archive.field("carrier_loss_seen", carrier_loss_seen_);
    archive.field("character_sent", character_sent_);
}

} // namespace wirewrap
