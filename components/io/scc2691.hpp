#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/signal.hpp"
#include "components/io/linked_part.hpp"

namespace wirewrap {

/// The SCC2691 (IM26C91) UART. Its line carries whole characters at the programmed rate, so there
/// are no parity, framing or break conditions.
///
///   A2-0  read                                                   write
///   0     MR1, then MR2                                          the same
///   1     bit 0 a byte has come, 1 FIFO full, 2 one can be       rates: receive in bits 7-4,
///         sent, 3 all is sent, 4 overrun                         send in bits 3-0
///   2                                                            command
///   3     the byte received                                      the byte to send
///   4                                                            ACR
///   5     bit 0 can send, 1 all sent, 2 received, 4 counter      their mask, for the pin intrn
///   6, 7  the count, high and low                                its preset
class Scc2691 : public LinkedPart, public BusPort {
public:
    static PartType declare();
    explicit Scc2691(const PartContext& context);

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void reset() override;
    void serialize(Archive& archive) override;

private:
    static constexpr std::size_t fifo_size = 3;
    enum class Path : u8 { normal, echo, local_loop, remote_loop };

    Time byte_time() const override;
    bool clear_to_receive() const override;
    void receive(u8 byte) override;

    Path path() const { return static_cast<Path>(modes_[1] >> 6); }
    int data_bits() const { return 5 + (modes_[0] & 3); }
    Time character_time(int rate) const;
    u8 status() const;
    u8 interrupts() const;
    void update_interrupt() { intrn_.set((interrupts() & interrupt_mask_) == 0); }

    void command(u8 value);
    void store_received(u8 byte);
    void start_character();
    void end_character();

    bool is_timer() const { return bit(auxiliary_, 6); }
    i64 counter_divisor() const;
    u16 count() const;
    void book_counter();
    void on_counter();

    Clock clock_;
    Output intrn_{1};
    Event character_sent_{scheduler(), [this] { end_character(); }};
    Event counter_ends_{scheduler(), [this] { on_counter(); }};

    std::array<u8, 2> modes_{};
    u8 mode_pointer_ = 0;
    u8 rates_ = 0;
    u8 auxiliary_ = 0;
    u8 interrupt_mask_ = 0;

    std::array<u8, fifo_size + 1> received_{}; // the last waits in the shift register
    u8 received_count_ = 0;
    bool receiver_on_ = false;
    bool overrun_ = false;

    u8 holding_ = 0;
    u8 shifting_ = 0;
    bool holding_full_ = false;
    bool transmitter_on_ = false;

    Cycles counter_started_;
    u16 preset_ = 0;
    u16 stopped_count_ = 0;
    bool counting_ = false;
    bool counter_ready_ = false;
};

} // namespace wirewrap
