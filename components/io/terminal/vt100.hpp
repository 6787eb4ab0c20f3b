#pragma once

#include "components/io/terminal/terminal_screen.hpp"

namespace wirewrap {

/// Acts on the codes of a VT100, with ANSI colours and the VT102's editing. Others are passed over.
///
///   controls  BS HT LF VT FF CR SO SI CAN SUB
///   ESC       7 8 D E H M Z c, and ( or ) with 0 or B
///   ESC [     @ A B C D E F G H J K L M P S T X c d f g m n r s u
///             h and l with 4 (insert), 20 (new line), ?1 (cursor keys), ?6 (origin), ?7 (wrap)
///             and ?25 (cursor)
class Vt100 {
public:
    Vt100(int columns, int rows, bool new_line_mode);

    /// Returns the terminal's answer, if the byte ends a question.
    std::string take(u8 byte);

    const TerminalScreen& screen() const { return screen_; }
    /// The cursor keys send ESC O instead of ESC [.
    bool application_keys() const { return application_keys_; }

    void serialize(Archive& archive);

private:
    enum class Expecting : u8 { text, escape, sequence, g0_set, g1_set, final_byte, string_end };
    static constexpr int largest_number = 9999;

    void control(u8 code);
    void print(u8 code);
    std::string escape(u8 code);
    std::string sequence(u8 code);
    std::string finish_sequence(u8 code);

    int number(std::size_t index, int fallback) const;
    void move_to(int x, int row);
    void erase_part(int first, int last);
    void set_mode(int mode, bool on);
    void set_rendition();
    void save_cursor();
    void restore_cursor();

    TerminalScreen screen_;
    Bytes tab_stops_; // 1 at each
    bool new_line_at_reset_;
    bool new_line_mode_;
    bool insert_mode_ = false;
    bool origin_mode_ = false;
    bool application_keys_ = false;
    std::array<u8, 2> line_drawing_{}; // 1 if G0 or G1 is that set
    bool shifted_out_ = false;
    int saved_x_ = 0;
    int saved_y_ = 0;
    u32 saved_pen_ = TerminalScreen::plain_pen;

    Expecting expecting_ = Expecting::text;
    std::array<u16, 16> numbers_{};
    u8 last_number_ = 0;
    u8 marker_ = 0; // such as '?'
};

} // namespace wirewrap
