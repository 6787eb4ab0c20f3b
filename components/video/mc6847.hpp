#pragma once

#include "components/core/memory_view.hpp"
#include "components/core/part_views.hpp"
#include "components/core/signal.hpp"
#include "components/video/mc6847_raster.hpp"

#include <optional>

namespace wirewrap {

/// Motorola's video display generator. It has no registers; its pins choose the mode.
///
///   ag  as  int_ext
///   0   0   0        its own 64 characters; inv inverts them, and css makes them orange
///   0   0   1        the same, from an outside font
///   0   1   0        four blocks: D3-0, in the colour of D6-4
///   0   1   1        six blocks: D5-0, in the colour of css and D7-6
///   1   -   -        graphics, by gm0-2; css picks the colours
///
/// fs and hs are field and line sync, active low. start and stop stand for logic outside the chip.
class Mc6847 : public Part, public VideoSource, public VideoMemoryView, private MemoryWatcher {
public:
    static PartType declare();
    explicit Mc6847(const PartContext& context);

    const Picture& picture() const override { return raster_.picture(); }
    Picture picture_so_far() const override;
    Beam beam() const override { return Mc6847Raster::beam_at(position()); }

    std::vector<PaletteEntry> palette() const override;
    std::vector<VideoMode> video_modes() const override;
    Choice on_screen() const override;
    Picture draw_page(Choice choice) const override;

    void power_on() override;
    void serialize(Archive& archive) override;
    void restored() override;

private:
    /// For a font or attributes in a RAM of their own, which make no snow.
    struct QuietWatcher : MemoryWatcher {
        explicit QuietWatcher(Mc6847& owner) : chip(owner) {}
        void before_change() override { chip.before_change(); }
        void on_cpu_access(u8 /*value*/) override { chip.before_change(); }
        Mc6847& chip;
    };

    void before_change() override { raster_.draw_to(position()); }
    void on_cpu_access(u8 value) override;

    void read_wiring(const PartContext& context);
    void follow_windows();
    Mc6847Mode mode() const;
    int position() const;
    void on_mode_pin();
    void on_stop_pin();
    void book_milestone();
    void pass_milestone();
    void follow_line_sync();

    Clock clock_;
    MemoryView memory_;
    std::optional<MemoryView> attributes_;
    std::optional<MemoryView> font_;
    QuietWatcher quiet_watcher_{*this};
    Mc6847Raster raster_;
    bool snow_;

    Input ag_{0, [this] { on_mode_pin(); }};
    Input css_{0, [this] { on_mode_pin(); }};
    Input gm_;
    Input int_ext_{0, [this] { on_mode_pin(); }};
    Input inv_{0, [this] { on_mode_pin(); }};
    Input as_{0, [this] { on_mode_pin(); }};
    Input start_{0, [this] { on_mode_pin(); }};
    Input stop_{0, [this] { on_stop_pin(); }};
    Output fs_{1};
    Output hs_{1};

    Event milestone_due_{scheduler(), [this] { pass_milestone(); }};
    Event line_sync_due_{scheduler(), [this] { follow_line_sync(); }};
    int milestone_ = Mc6847Raster::sync_start; // the next position at which something happens
    int anchor_position_ = 0;                  // where the beam was,
    Cycles anchor_cycle_;                      // and when
    bool running_ = true;
};

} // namespace wirewrap
