#include "components/io/scc2691.hpp"

namespace wirewrap {

namespace {

/// Most mean one thing to read and another to write.
enum UartRegister : u8 {
    uart_mode,
    uart_status_rates,
    uart_command,
    uart_data,
    uart_auxiliary,
    uart_interrupts,
    uart_counter_high,
    uart_counter_low,
};

enum UartCommand : u8 {
    uart_reset_mode_pointer = 1,
    uart_reset_receiver,
    uart_reset_transmitter,
    uart_reset_errors,
    uart_start_counter = 8,
    uart_stop_counter,
};

/// What the crystal is divided by to give 16 times the bit rate, for each value of ACR bit 7.
/// At 3.6864 MHz, 24 is 9600 baud.
constexpr std::array<std::array<int, 13>, 2> uart_divisors{{
    {4608, 2096, 1712, 1152, 768, 384, 192, 220, 96, 48, 32, 24, 6},
    {3072, 2096, 1712, 1536, 768, 384, 192, 115, 96, 48, 128, 24, 12},
}};

} // namespace

PartType Scc2691::declare() {
    return Declare<Scc2691>("scc2691", "SCC2691 serial port. The 'link' command plugs it in.")
        .clock("3.6864 MHz gives the standard rates")
        .open_collector("intrn", &Scc2691::intrn_, "Interrupt request, active low")
        .port("A2..A0 choose a register");
}

Scc2691::Scc2691(const PartContext& context) : LinkedPart(context), clock_(context.clock()) {}

void Scc2691::reset() {
    for (const u8 each :
         {uart_reset_mode_pointer, uart_reset_receiver, uart_reset_transmitter, uart_reset_errors})
        command(each << 4);
    counter_ends_.cancel();
    counting_ = counter_ready_ = false;
    interrupt_mask_ = 0;
    update_interrupt();
}

/// Rates 13 to 15 come from the timer or from a pin, which is taken to be wired to the timer.
Time Scc2691::character_time(int rate) const {
    const auto& divisors = uart_divisors[auxiliary_ >> 7];
    const i64 divisor = rate < std::ssize(divisors)
                            ? divisors[rate]
                            : 2 * std::max<i64>(preset_, 2) * counter_divisor();
    const bool parity = (modes_[0] >> 3 & 3) != 2;
    const int stop = modes_[1] & 15;
    const int stop_sixteenths = stop + (stop >= 8 || data_bits() == 5 ? 17 : 9);
    return clock_.time_of(Cycles{divisor * (16 * (1 + data_bits() + parity) + stop_sixteenths)});
}

Time Scc2691::byte_time() const {
    // A sleeping receiver looks up often, so that a new rate takes effect soon.
    return receiver_on_ ? character_time(rates_ >> 4) : scheduler().microseconds(1000);
}

u8 Scc2691::status() const {
    const bool ready = transmitter_on_ && !holding_full_;
    return int{received_count_ > 0} | (received_count_ >= fifo_size) << 1 | ready << 2 |
           (ready && !character_sent_.pending()) << 3 | overrun_ << 4;
}

u8 Scc2691::interrupts() const {
    const bool received = bit(status(), bit(modes_[0], 6) ? 1 : 0);
    return (status() >> 2 & 3) | received << 2 | counter_ready_ << 4;
}

u8 Scc2691::peek(u32 address) const {
    switch (address & 7) {
    case uart_mode: return modes_[mode_pointer_];
    case uart_status_rates: return status();
    case uart_data: return received_[0];
    case uart_interrupts: return interrupts();
    case uart_counter_high: return high_byte(count());
    case uart_counter_low: return low_byte(count());
    default: return 0xFF;
    }
}

u8 Scc2691::read(u32 address) {
    const u8 value = peek(address);
    if ((address & 7) == uart_mode) {
        mode_pointer_ = 1;
    } else if ((address & 7) == uart_data && received_count_ > 0) {
        std::shift_left(received_.begin(), received_.begin() + received_count_--, 1);
        update_interrupt();
    }
    return value;
}

void Scc2691::write(u32 address, u8 value) {
    switch (address & 7) {
    case uart_mode:
        modes_[mode_pointer_] = value;
        mode_pointer_ = 1;
        break;
    case uart_status_rates: rates_ = value; break;
    case uart_command: command(value); break;
    case uart_data:
        holding_ = transmitter_on_ ? value : holding_;
        holding_full_ |= transmitter_on_;
        start_character();
        break;
    case uart_auxiliary: auxiliary_ = value; break;
    case uart_interrupts: interrupt_mask_ = value; break;
    case uart_counter_high: preset_ = make_word(value, low_byte(preset_)); break;
    default: preset_ = make_word(high_byte(preset_), value);
    }
    update_interrupt();
}

void Scc2691::command(u8 value) {
    switch (value >> 4) {
    case uart_reset_mode_pointer: mode_pointer_ = 0; break;
    case uart_reset_receiver:
        receiver_on_ = false;
        received_count_ = 0;
        break;
    case uart_reset_transmitter:
        transmitter_on_ = holding_full_ = false;
        character_sent_.cancel();
        break;
    case uart_reset_errors: overrun_ = false; break;
    case uart_start_counter:
        counter_started_ = clock_.cycles_at(now());
        counting_ = true;
        book_counter();
        break;
    case uart_stop_counter: // a timer runs on
        stopped_count_ = count();
        counting_ &= is_timer();
        counter_ready_ = false;
        book_counter();
        break;
    default: break;
    }
    receiver_on_ = (receiver_on_ || bit(value, 0)) && !bit(value, 1);
    transmitter_on_ = (transmitter_on_ || bit(value, 2)) && !bit(value, 3);
}

/// With MR1 bit 7 the chip drops RTS when it is full.
bool Scc2691::clear_to_receive() const {
    return receiver_on_ && path() != Path::local_loop &&
           !(bit(modes_[0], 7) && received_count_ >= fifo_size);
}

void Scc2691::receive(u8 byte) {
    byte &= (1 << data_bits()) - 1;
    if (path() != Path::normal)
        send(byte);
    if (path() != Path::remote_loop)
        store_received(byte);
    update_interrupt();
}

void Scc2691::store_received(u8 byte) {
    if (received_count_ == received_.size())
        overrun_ = true;
    else
        ++received_count_;
    received_[received_count_ - 1] = byte;
}

void Scc2691::start_character() {
    if (!holding_full_ || character_sent_.pending())
        return;
    shifting_ = holding_ & ((1 << data_bits()) - 1);
    holding_full_ = false;
    character_sent_.after(character_time(rates_ & 15));
}

void Scc2691::end_character() {
    if (path() == Path::normal)
        send(shifting_);
    else if (path() == Path::local_loop)
        store_received(shifting_);
    start_character();
    update_interrupt();
}

i64 Scc2691::counter_divisor() const {
    constexpr int timer_on_crystal = 6;
    return (auxiliary_ >> 4 & 7) == timer_on_crystal ? 1 : 16;
}

u16 Scc2691::count() const {
    if (!counting_)
        return stopped_count_;
    const i64 steps = (clock_.cycles_at(now()) - counter_started_).count / counter_divisor();
    return static_cast<u16>(preset_ - (is_timer() ? steps % std::max<i64>(preset_, 1) : steps));
}

/// A timer is ready once in each period of its square wave, which is two counts long.
void Scc2691::book_counter() {
    const i64 period = std::max<i64>(preset_, 1) * counter_divisor() * (is_timer() ? 2 : 1);
    const i64 periods = (clock_.cycles_at(now()) - counter_started_).count / period + 1;
    counter_ends_.at(counting_ ? clock_.time_of(counter_started_ + Cycles{periods * period})
                               : never);
}

void Scc2691::on_counter() {
    counter_ready_ = true;
    update_interrupt();
}

void Scc2691::serialize(Archive& archive) {
    archive.field("character_sent", character_sent_);
    archive.field("counter_ends", counter_ends_);
    archive.field("modes", modes_);
    archive.field("mode_pointer", mode_pointer_, 0, 1);
    archive.field("rates", rates_);
    archive.field("auxiliary", auxiliary_);
    archive.field("interrupt_mask", interrupt_mask_);
    archive.field("received", received_);
    archive.field("received_count", received_count_, 0, fifo_size + 1);
    archive.field("receiver_on", receiver_on_);
    archive.field("overrun", overrun_);
    archive.field("holding", holding_);
    archive.field("shifting", shifting_);
    archive.field("holding_full", holding_full_);
    archive.field("transmitter_on", transmitter_on_);
    archive.field("counter_started", counter_started_);
    archive.field("preset", preset_);
    archive.field("stopped_count", stopped_count_);
    archive.field("counting", counting_);
    archive.field("counter_ready", counter_ready_);
}

} // namespace wirewrap
