#include "components/io/terminal/vt100.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace wirewrap {

namespace {

namespace vt {
enum Control : u8 {
    bell = 0x07,
    shift_out = 0x0E,
    shift_in = 0x0F,
    cancel = 0x18,
    substitute = 0x1A,
    escape = 0x1B,
    rub_out = 0x7F,
};

enum Mode : int {
    insert = 4,
    new_line = 20,
    dec_private = 10'000, // added to those that follow a '?'
    cursor_keys = dec_private + 1,
    origin = dec_private + 6,
    wrap = dec_private + 7,
    cursor = dec_private + 25,
};

constexpr int tab_width = 8;
constexpr const char* identity = "\x1B[?1;2c"; // a VT100 with the advanced video option

u32 coloured(u32 pen, int shift, int colour) {
    return (pen & ~(0xFFU << shift)) | u32{low_byte(colour)} << shift;
}

/// The colour of the palette's cube that is near these levels of red, green and blue.
int cube_colour(std::span<const u16> levels) {
    constexpr int first_in_cube = 16;
    int colour = 0;
    for (const int level : levels)
        colour = colour * 6 + std::clamp((level - 35) / 40, 0, 5);
    return first_in_cube + colour;
}

/// What one number of ESC [ m does to a pen.
u32 with_rendition(u32 pen, int code) {
    using Screen = TerminalScreen;
    switch (code) {
    case 0: return Screen::plain_pen;
    case 1: return pen | Screen::bold;
    case 4: return pen | Screen::underlined;
    case 7: return pen | Screen::reversed;
    case 22: return pen & ~Screen::bold;
    case 24: return pen & ~Screen::underlined;
    case 27: return pen & ~Screen::reversed;
    case 39: return coloured(pen, Screen::ink_shift, 7);
    case 49: return coloured(pen, Screen::paper_shift, 0);
    default: break;
    }
    const int colour = code % 10;
    switch (colour < 8 ? code - colour : 0) {
    case 30: return coloured(pen, Screen::ink_shift, colour);
    case 40: return coloured(pen, Screen::paper_shift, colour);
    case 90: return coloured(pen, Screen::ink_shift, 8 + colour);
    case 100: return coloured(pen, Screen::paper_shift, 8 + colour);
    default: return pen;
    }
}
} // namespace vt

} // namespace

Vt100::Vt100(int columns, int rows, bool new_line_mode)
    : screen_(columns, rows), tab_stops_(columns), new_line_at_reset_(new_line_mode),
      new_line_mode_(new_line_mode) {
    for (int x = 0; x < columns; x += vt::tab_width)
        tab_stops_[x] = 1;
}

std::string Vt100::take(u8 byte) {
    const u8 code = byte & 0x7F; // it has seven data bits
    if (code == vt::rub_out)
        return "";
    if (code < ' ') {
        control(code); // even within a sequence
        return "";
    }
    switch (const Expecting expected = std::exchange(expecting_, Expecting::text)) {
    case Expecting::text: print(code); break;
    case Expecting::escape: return escape(code);
    case Expecting::sequence: return sequence(code);
    case Expecting::g0_set:
    case Expecting::g1_set: line_drawing_[expected == Expecting::g1_set] = code == '0'; break;
    case Expecting::final_byte: break;
    case Expecting::string_end: expecting_ = expected; break;
    }
    return "";
}

void Vt100::print(u8 code) {
    constexpr u8 first = TerminalScreen::first_line_drawing_code;
    if (insert_mode_)
        screen_.shift_right(1);
    screen_.put(line_drawing_[shifted_out_] != 0 && code >= first ? code - first : code);
}

void Vt100::control(u8 code) {
    switch (code) {
    case '\b': return screen_.move_to(screen_.x() - 1, screen_.y());
    case '\r': return screen_.move_to(0, screen_.y());
    case '\t': {
        const auto stop = std::find(tab_stops_.begin() + screen_.x() + 1, tab_stops_.end(), 1);
        return screen_.move_to(static_cast<int>(stop - tab_stops_.begin()), screen_.y());
    }
    case '\n':
    case '\v':
    case '\f':
        screen_.line_feed();
        return screen_.move_to(new_line_mode_ ? 0 : screen_.x(), screen_.y());
    case vt::shift_out:
    case vt::shift_in: shifted_out_ = code == vt::shift_out; return;
    case vt::escape: expecting_ = Expecting::escape; return;
    case vt::cancel:
    case vt::substitute: expecting_ = Expecting::text; return;
    case vt::bell:
        if (expecting_ == Expecting::string_end)
            expecting_ = Expecting::text;
        return;
    default: return;
    }
}

std::string Vt100::escape(u8 code) {
    switch (code) {
    case '[':
        expecting_ = Expecting::sequence;
        numbers_ = {};
        last_number_ = marker_ = 0;
        break;
    case '(': expecting_ = Expecting::g0_set; break;
    case ')': expecting_ = Expecting::g1_set; break;
    case ']': expecting_ = Expecting::string_end; break; // such as a window's title
    case '7': save_cursor(); break;
    case '8': restore_cursor(); break;
    case 'E': screen_.move_to(0, screen_.y()); [[fallthrough]];
    case 'D': screen_.line_feed(); break;
    case 'M': screen_.reverse_line_feed(); break;
    case 'H': tab_stops_[screen_.x()] = 1; break;
    case 'Z': return vt::identity;
    case 'c': *this = Vt100(screen_.columns(), screen_.rows(), new_line_at_reset_); break;
    default: expecting_ = code < '0' ? Expecting::final_byte : Expecting::text;
    }
    return "";
}

std::string Vt100::sequence(u8 code) {
    if (code >= '@')
        return finish_sequence(code);
    expecting_ = Expecting::sequence;
    u16& last = numbers_[last_number_];
    if (code >= '0' && code <= '9')
        last = static_cast<u16>(std::min(last * 10 + code - '0', largest_number));
    else if (code != ';')
        marker_ = code;
    else if (last_number_ + 1U < numbers_.size())
        ++last_number_;
    return "";
}

int Vt100::number(std::size_t index, int fallback) const {
    return numbers_[index] != 0 ? numbers_[index] : fallback;
}

std::string Vt100::finish_sequence(u8 code) {
    if ((code == 'h' || code == 'l') && (marker_ == 0 || marker_ == '?'))
        for (std::size_t index = 0; index <= last_number_; ++index)
            set_mode(numbers_[index] + (marker_ == '?' ? vt::dec_private : 0), code == 'h');
    if (marker_ != 0)
        return "";
    const int count = number(0, 1);
    const int x = screen_.x();
    const int y = screen_.y();
    const int row_start = y * screen_.columns();
    switch (code) {
    case 'F': screen_.move_to(0, y); [[fallthrough]];
    case 'A': screen_.move_down(-count); break;
    case 'E': screen_.move_to(0, y); [[fallthrough]];
    case 'B': screen_.move_down(count); break;
    case 'C': screen_.move_to(x + count, y); break;
    case 'D': screen_.move_to(x - count, y); break;
    case 'G': screen_.move_to(count - 1, y); break;
    case 'd': move_to(x, count - 1); break;
    case 'H':
    case 'f': move_to(number(1, 1) - 1, count - 1); break;
    case 'J': erase_part(0, screen_.rows() * screen_.columns()); break;
    case 'K': erase_part(row_start, row_start + screen_.columns()); break;
    case 'X':
        screen_.erase(row_start + x, row_start + std::min(x + count, screen_.columns()));
        break;
    case '@': screen_.shift_right(count); break;
    case 'P': screen_.shift_right(-count); break;
    case 'L': screen_.scroll_up(y, -count); break;
    case 'M': screen_.scroll_up(y, count); break;
    case 'S': screen_.scroll_up(screen_.top(), count); break;
    case 'T': screen_.scroll_up(screen_.top(), -count); break;
    case 'm': set_rendition(); break;
    case 's': save_cursor(); break;
    case 'u': restore_cursor(); break;
    case 'r':
        screen_.set_region(count - 1, number(1, screen_.rows()) - 1);
        move_to(0, 0);
        break;
    case 'g': // 0 clears one tab stop, and 3 all
        if (numbers_[0] == 3)
            std::ranges::fill(tab_stops_, 0);
        else if (numbers_[0] == 0)
            tab_stops_[x] = 0;
        break;
    case 'c': return vt::identity;
    case 'n': // 5 asks whether it is well, and 6 where the cursor is
        if (count == 6)
            return fmt::format("\x1B[{};{}R", y + 1 - (origin_mode_ ? screen_.top() : 0), x + 1);
        return count == 5 ? "\x1B[0n" : "";
    default: break;
    }
    return "";
}

void Vt100::move_to(int x, int row) {
    screen_.move_to(x, origin_mode_ ? std::min(screen_.top() + row, screen_.bottom()) : row);
}

/// 0 erases from the cursor on, 1 up to and including the cursor, and 2 all.
void Vt100::erase_part(int first, int last) {
    const int cursor = screen_.y() * screen_.columns() + screen_.x();
    if (numbers_[0] <= 2)
        screen_.erase(numbers_[0] == 0 ? cursor : first, numbers_[0] == 1 ? cursor + 1 : last);
}

void Vt100::set_mode(int mode, bool on) {
    switch (mode) {
    case vt::insert: insert_mode_ = on; break;
    case vt::new_line: new_line_mode_ = on; break;
    case vt::cursor_keys: application_keys_ = on; break;
    case vt::wrap: screen_.wraps = on; break;
    case vt::cursor: screen_.cursor_shown = on; break;
    case vt::origin:
        origin_mode_ = on;
        move_to(0, 0);
        break;
    default: break;
    }
}

void Vt100::set_rendition() {
    // After 38 for the ink or 48 for the paper come 5 and a colour, or 2 and three levels.
    for (std::span<const u16> rest(numbers_.data(), last_number_ + 1U); !rest.empty();) {
        const bool extended = (rest[0] == 38 || rest[0] == 48) && rest.size() > 1;
        const std::size_t length = !extended ? 1 : rest[1] == 5 ? 3 : 5;
        if (length > rest.size())
            return;
        const int shift = rest[0] == 38 ? TerminalScreen::ink_shift : TerminalScreen::paper_shift;
        screen_.pen =
            !extended ? vt::with_rendition(screen_.pen, rest[0])
                      : vt::coloured(screen_.pen, shift,
                                     length == 3 ? rest[2] : vt::cube_colour(rest.subspan(2, 3)));
        rest = rest.subspan(length);
    }
}

void Vt100::save_cursor() {
    saved_x_ = screen_.x();
    saved_y_ = screen_.y();
    saved_pen_ = screen_.pen;
}

void Vt100::restore_cursor() {
    screen_.move_to(saved_x_, saved_y_);
    screen_.pen = saved_pen_;
}

void Vt100::serialize(Archive& archive) {
    screen_.serialize(archive);
    archive.field("tab_stops", std::span(tab_stops_));
    archive.field("new_line_mode", new_line_mode_);
    archive.field("insert_mode", insert_mode_);
    archive.field("origin_mode", origin_mode_);
    archive.field("application_keys", application_keys_);
    archive.field("line_drawing", line_drawing_);
    archive.field("shifted_out", shifted_out_);
    archive.field("saved_x", saved_x_);
    archive.field("saved_y", saved_y_);
    archive.field("saved_pen", saved_pen_);
    archive.field("expecting", expecting_, Expecting::text, Expecting::string_end);
    archive.field("numbers", numbers_);
    archive.field("last_number", last_number_, 0, numbers_.size() - 1);
    archive.field("marker", marker_);
}

} // namespace wirewrap
