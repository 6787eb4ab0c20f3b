#pragma once

#include "components/core/memory_view.hpp"
#include "components/core/part_views.hpp"
#include "components/core/signal.hpp"
#include "components/video/sam/sam_contention.hpp"
#include "components/video/sam/sam_interrupts.hpp"
#include "components/video/sam/sam_paging.hpp"
#include "components/video/sam/sam_video.hpp"

#include <optional>

namespace wirewrap {

/// The SAM Coupé's custom chip. This class is its ports and pins; its paging, video, interrupts and
/// contention have a class each.
///
///   port  read                       write
///   F8    LPEN; with A8 high, HPEN   the CLUT entry that A8 to A11 pick
///   F9    STATUS                     LINE, for the line interrupt
///   FA    LMPR                       LMPR
///   FB    HMPR                       HMPR
///   FC    VMPR, with MIDI in bit 7   VMPR: bits 4-0 the screen's page, 6-5 its mode
///   FD    MIDI in                    MIDI out
///   FE    bit 5 pen, 6 EAR, 7 SOFF   BORDER: bits 5 and 2-0 colour, 3 MIC, 4 beeper, 6 MIDI
///                                    through, 7 SOFF
///   FF    the attribute being drawn
class SamAsic : public Part, public BusPort, public VideoSource, public VideoMemoryView {
public:
    static PartType declare();
    explicit SamAsic(const PartContext& context);

    u8 peek(u32 address) const override;
    void write(u32 address, u8 value) override;
    const WaitTable* io_waits() const override { return &contention_.io_waits(); }

    const Picture& picture() const override { return video_.picture(); }
    Picture picture_so_far() const override;
    Beam beam() const override { return video_.beam(); }

    std::vector<PaletteEntry> palette() const override;
    std::vector<VideoMode> video_modes() const override;
    Choice on_screen() const override;
    Picture draw_page(Choice choice) const override;

    /// Called with each byte as it starts to be sent.
    void on_midi_out(std::function<void(u8)> listener) { midi_listener_ = std::move(listener); }
    /// A byte's start bit has just begun.
    void receive_midi(u8 byte);

    void power_on() override;
    void reset() override;
    void serialize(Archive& archive) override;
    void restored() override;

    /// What a port reads when nothing drives it.
    const BusPort& floating_bus() const { return floating_bus_; }

private:
    /// An undriven bus still carries the byte that the ASIC is fetching.
    struct FloatingBus : BusPort {
        explicit FloatingBus(const SamAsic& owner) : asic(owner) {}
        u8 peek(u32 address) const override;
        const SamAsic& asic;
    };

    struct ExternalPages : BusPort {
        explicit ExternalPages(SamPaging& owner) : paging(owner) {}
        void write(u32 address, u8 value) override;
        SamPaging& paging;
    };

    Cycles cycles() const { return clock_.cycles_at(now()); }
    SamVideo::Readings readings() const;
    void freeze_readings();

    void follow_windows();
    void write_vmpr(u8 value);
    void write_border(u8 value);
    void send_midi(u8 byte);
    bool midi_line() const;
    void end_midi_byte();
    void select_contention();
    void update_interrupt();
    void start_frame();
    void end_frame();

    Clock clock_;
    MemoryView ram_;
    MemoryView rom_;
    std::optional<MemoryView> external_;
    SamVideo video_;
    SamContention contention_;
    SamPaging paging_;
    SamInterrupts interrupts_;
    FloatingBus floating_bus_{*this};
    ExternalPages external_pages_{paging_};

    Input ear_{1};
    Input light_pen_{0};
    Input pen_strobe_{0, [this] { freeze_readings(); }};
    Input mouse_int_{1, [this] { update_interrupt(); }};
    Output int_{1};
    Output beeper_;
    Output mic_;

    Event frame_end_{scheduler(), [this] { end_frame(); }};
    Event interrupt_change_{scheduler(), [this] { update_interrupt(); }};
    Event midi_arrival_{scheduler(), [this] { end_midi_byte(); }};
    std::function<void(u8)> midi_listener_;
    SamVideo::Readings frozen_;
    Time awake_at_;
    u8 midi_arriving_ = 0;
    u8 midi_in_ = 0;
};

} // namespace wirewrap
