#pragma once

#include "components/core/text_screen.hpp"
#include "components/io/key_matrix.hpp"
#include "components/io/linked_part.hpp"
#include "components/io/terminal/terminal_painter.hpp"
#include "components/io/terminal/vt100.hpp"

namespace wirewrap {

/// A screen and a keyboard on the cable of a serial part, at whatever rate that part is set to.
/// It scans its keys and paints its screen 50 times a second. The machine's reset leaves it alone.
class SerialTerminal : public KeyMatrix, public VideoSource, public TextScreen {
public:
    static PartType declare();
    explicit SerialTerminal(const PartContext& context);

    const Picture& picture() const override { return painter_.picture(); }
    Picture picture_so_far() const override;
    Beam beam() const override;
    std::vector<std::string> rows() const override { return vt100_.screen().text(); }

    void power_on() override;
    void serialize(Archive& archive) override;
    void restored() override;

private:
    void book_frame();
    void end_frame();
    void scan_keys();
    void send_key(std::size_t key);
    void queue(std::string_view codes);
    void book_byte();
    void hand_over_byte();

    LinkedPart& serial_;
    Clock frames_;
    bool capitals_;
    bool backspace_deletes_;
    Vt100 vt100_;
    TerminalPainter painter_;

    Bytes was_down_; // 1 for each such key, at the last scan
    std::size_t last_key_ = 0;
    int frames_to_repeat_ = 0;
    std::string unsent_;
    Event byte_arrives_{scheduler(), [this] { hand_over_byte(); }};
    Event frame_ends_{scheduler(), [this] { end_frame(); }};
};

} // namespace wirewrap
