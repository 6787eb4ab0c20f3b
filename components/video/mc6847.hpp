#pragma once

#include "components/core/memory.hpp"
#include "components/core/part_views.hpp"
#include "components/core/signal.hpp"
#include "components/video/mc6847_raster.hpp"

namespace wirewrap {

/// Motorola's video display generator. D6 is taken to be wired to INV and D7 to A/S, as is usual.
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
    void restored() override { raster_.set_mode(mode()); }

private:
    void before_change() override { raster_.draw_to(position()); }
    void on_cpu_access(u8 value) override;

    Mc6847Mode mode() const;
    int position() const;
    void on_mode_pin();
    void on_stop_pin();
    void book_milestone();
    void pass_milestone();

    Clock clock_;
    Mc6847Raster raster_;
    bool snow_;

    Input ag_{0, [this] { on_mode_pin(); }};
    Input css_{0, [this] { on_mode_pin(); }};
    Input gm_;
    Input int_ext_{0, [this] { on_mode_pin(); }};
    Input stop_{0, [this] { on_stop_pin(); }};
    Output fs_{1};

    Event milestone_due_{scheduler(), [this] { pass_milestone(); }};
    int milestone_ = Mc6847Raster::sync_start; // the next position at which something happens
    int anchor_position_ = 0;                  // where the beam was,
    Cycles anchor_cycle_;                      // and when
    bool running_ = true;
};

} // namespace wirewrap
