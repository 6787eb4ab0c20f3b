#pragma once

#include "components/core/part_views.hpp"
#include "components/core/text_screen.hpp"
#include "components/video/char_raster.hpp"
#include "components/video/character_set.hpp"

namespace wirewrap {

/// The counters and character generator that most early computers have in place of a video chip.
///
///   start0-15      added to the address of each code and attribute
///   font_page0-3   the font's upper address lines
///   ink, paper, border, eight lines each: colours, where no attribute gives them
///   invert, wide, blank: all active high
///   frame          low for some lines of each frame
///   line           low from the end of each row of dots to the start of the next
class CharDisplay : public Part,
                    public VideoSource,
                    public VideoMemoryView,
                    public TextScreen,
                    private MemoryWatcher {
public:
    static PartType declare();
    explicit CharDisplay(const PartContext& context);

    const Picture& picture() const override { return raster_.picture(); }
    Picture picture_so_far() const override { return raster_.picture_at(position()); }
    Beam beam() const override;
    std::vector<std::string> rows() const override;

    std::vector<PaletteEntry> palette() const override;
    std::vector<VideoMode> video_modes() const override { return {{"Characters"}}; }
    Choice on_screen() const override { return {}; }
    Picture draw_page(Choice /*choice*/) const override { return raster_.screen_now(); }

    void power_on() override;
    void serialize(Archive& archive) override;
    void restored() override;

private:
    void before_change() override { raster_.draw_to(position()); }
    void on_cpu_access(u8 /*value*/) override { before_change(); }

    int position() const;
    int lines_since_frame_pulse(int position) const;
    void take_pins();
    void on_pin();
    void book_milestone();
    void pass_milestone();

    Clock clock_;
    CharRaster raster_;
    CharacterSet characters_;
    int pulse_start_; // a line of the picture
    int pulse_lines_;

    Input start_{0, [this] { on_pin(); }};
    Input font_page_{0, [this] { on_pin(); }};
    Input ink_{1, [this] { on_pin(); }};
    Input paper_{0, [this] { on_pin(); }};
    Input border_{0, [this] { on_pin(); }};
    Input invert_{0, [this] { on_pin(); }};
    Input wide_{0, [this] { on_pin(); }};
    Input blank_{0, [this] { on_pin(); }};
    Output frame_{1};
    Output line_{1};

    i64 frames_ = 0; // that have ended
    Event milestone_due_{scheduler(), [this] { pass_milestone(); }};
};

} // namespace wirewrap
