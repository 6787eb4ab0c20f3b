#include "components/io/terminal/serial_terminal.hpp"

#include "components/io/terminal/terminal_keys.hpp"

#include <utility>

namespace wirewrap {

namespace {

constexpr Frequency terminal_frame_rate{50};
constexpr int terminal_repeat_delay = 25; // frames
constexpr int terminal_repeat_period = 2;
constexpr std::size_t terminal_buffer_size = 4096;

PartContext terminal_keyboard(const PartContext& context) {
    static const PartType matrix = KeyMatrix::declare();
    return {context.board(), matrix, context.name(), terminal_keys::matrix_parameters()};
}

} // namespace

PartType SerialTerminal::declare() {
    return Declare<SerialTerminal>("terminal",
                                   "A VT100-like screen and keyboard for a serial part.")
        .part("serial", "The part whose cable it is on, such as an mc6850")
        .integer("columns", 16, 132, 80, "Characters in a row")
        .integer("rows", 2, 60, 24, "Rows on the screen")
        .flag("capitals", false, "Letters are always sent as capitals")
        .choice("backspace", {"backspace", "delete"}, "What that key sends: 08 or 7F hex")
        .flag("new_line", false, "A line feed also returns to the first column");
}

SerialTerminal::SerialTerminal(const PartContext& context)
    : KeyMatrix(context, terminal_keyboard(context)), serial_(context.part<LinkedPart>("serial")),
      frames_(scheduler().clock(terminal_frame_rate)), capitals_(context.flag("capitals")),
      backspace_deletes_(context.text("backspace") == "delete"),
      vt100_(context.integer("columns"), context.integer("rows"), context.flag("new_line")),
      painter_(context.integer("columns"), context.integer("rows")),
      was_down_(terminal_keys::names().size()) {
    serial_.on_send([this](u8 byte) { queue(vt100_.take(byte)); });
}

void SerialTerminal::power_on() {
    restored();
}

void SerialTerminal::restored() {
    painter_.paint(vt100_.screen());
    book_frame();
}

Picture SerialTerminal::picture_so_far() const {
    TerminalPainter ahead = painter_;
    ahead.paint(vt100_.screen());
    return ahead.picture();
}

Beam SerialTerminal::beam() const {
    const Time start = frames_.time_of(frames_.cycles_at(now()));
    const auto line = static_cast<int>((now() - start).count * picture().height /
                                       frames_.time_of(Cycles{1}).count);
    return {.line = line, .y = line};
}

void SerialTerminal::book_frame() {
    frame_ends_.at(frames_.time_of(frames_.cycles_at(now()) + Cycles{1}));
}

void SerialTerminal::end_frame() {
    book_frame();
    scan_keys();
    painter_.paint(vt100_.screen());
    announce_frame();
}

void SerialTerminal::scan_keys() {
    for (std::size_t key = 0; key < was_down_.size(); ++key) {
        const bool down = is_down(terminal_keys::names()[key]);
        if (std::exchange(was_down_[key], down) != 0 || !down)
            continue;
        last_key_ = key;
        frames_to_repeat_ = terminal_repeat_delay;
        send_key(key);
    }
    if (was_down_[last_key_] != 0 && --frames_to_repeat_ <= 0) {
        frames_to_repeat_ = terminal_repeat_period;
        if (unsent_.empty())
            send_key(last_key_);
    }
}

void SerialTerminal::send_key(std::size_t key) {
    const std::string& name = terminal_keys::names()[key];
    queue(terminal_keys::codes(
        backspace_deletes_ && name == "BACKSPACE" ? "DELETE" : name,
        {is_down("SHIFT"), is_down("CTRL"), capitals_, vt100_.application_keys()}));
}

void SerialTerminal::queue(std::string_view codes) {
    if (unsent_.size() + codes.size() <= terminal_buffer_size)
        unsent_ += codes;
    if (!byte_arrives_.pending())
        book_byte();
}

void SerialTerminal::book_byte() {
    if (!unsent_.empty() && serial_.arrival_time() != never)
        byte_arrives_.after(std::max(serial_.arrival_time(), Time{1}));
}

void SerialTerminal::hand_over_byte() {
    if (!unsent_.empty() && serial_.offer(unsent_.front()))
        unsent_.erase(0, 1);
    book_byte();
}

void SerialTerminal::serialize(Archive& archive) {
    KeyMatrix::serialize(archive);
    vt100_.serialize(archive);
    archive.field("was_down", std::span(was_down_));
    archive.field("last_key", last_key_, 0, was_down_.size() - 1);
    archive.field("frames_to_repeat", frames_to_repeat_, 0, terminal_repeat_delay);
    archive.sequence("unsent", unsent_, terminal_buffer_size);
    archive.field("byte_arrives", byte_arrives_);
}

} // namespace wirewrap
