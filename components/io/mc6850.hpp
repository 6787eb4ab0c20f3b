#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/signal.hpp"
#include "components/io/linked_part.hpp"

namespace wirewrap {

/// Motorola's asynchronous communications interface adapter. Its line carries whole characters at
/// the programmed rate, so there are no parity, framing or break conditions.
///
///   A0 low, write   bits 1-0  divide the clock by 1, 16 or 64; 3 is the master reset
///                   bits 4-2  7E2, 7O2, 7E1, 7O1, 8N2, 8N1, 8E1, 8O1
///                   bits 6-5  RTS low; RTS low, with the transmit interrupt; RTS high; break
///                   bit 7     the receive interrupt
///   A0 low, read    bit 0 a byte has come, 1 one can be sent, 2 DCD, 3 CTS, 5 overrun, 7 IRQ
///   A0 high         the data
///
/// The pins irq, rts, cts and dcd are all active low. It has no reset pin.
class Mc6850 : public LinkedPart, public BusPort {
public:
    static PartType declare();
    explicit Mc6850(const PartContext& context);

    u8 peek(u32 address) const override { return bit(address, 0) ? received_ : status(); }
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void serialize(Archive& archive) override;

private:
    enum Status : u8 {
        receiver_full = 0x01,
        transmitter_empty = 0x02,
        carrier_lost = 0x04,
        not_clear_to_send = 0x08,
        overrun = 0x20,
        interrupt_request = 0x80,
    };
    enum class Transmitter : u8 { plain, interrupting, rts_high, breaking };
    static constexpr u8 master_reset = 0x03;

    Time byte_time() const override;
    bool clear_to_receive() const override;
    void receive(u8 byte) override;

    bool in_reset() const { return (control_ & master_reset) == master_reset; }
    Transmitter transmitter() const { return static_cast<Transmitter>(control_ >> 5 & 3); }
    u8 data_mask() const { return bit(control_, 4) ? 0xFF : 0x7F; }
    u8 status() const;
    void update_pins();

    void write_control(u8 value);
    void take_received();
    void on_carrier_pin();
    void start_character();
    void end_character();

    Clock clock_;
    bool handshake_;
    Input cts_{0, [this] { update_pins(); }};
    Input dcd_{0, [this] { on_carrier_pin(); }};
    Output irq_{1};
    Output rts_{1};
    Event character_sent_{scheduler(), [this] { end_character(); }};

    u8 control_ = master_reset | static_cast<u8>(Transmitter::rts_high) << 5;
    u8 received_ = 0;
    u8 holding_ = 0;
    u8 shifting_ = 0;
    bool received_full_ = false;
    bool holding_full_ = false;
    bool byte_lost_ = false; // it shows as an overrun once the good byte has been read
    bool overrun_ = false;
    bool carrier_lost_ = false;
    bool carrier_loss_seen_ = false; // in the status, so that reading the data clears it
};

} // namespace wirewrap
