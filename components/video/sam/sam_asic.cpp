#include "components/video/sam/sam_asic.hpp"

namespace wirewrap {

namespace {

/// A0 to A2 of ports F8 to FF. Some mean one thing to read and another to write.
enum class AsicPort : u8 { pens_clut, status_line, lmpr, hmpr, vmpr, midi, keys_border, attribute };

/// For 49 ms after a reset the ports are dead.
constexpr Cycles asic_wake_up{291'675};

constexpr i64 midi_bit_cycles = 192;
/// A byte is taken in the middle of its stop bit.
constexpr Cycles midi_byte_taken{midi_bit_cycles * 19 / 2};

constexpr int border_mic = 3;
constexpr int border_beeper = 4;
constexpr int border_midi_through = 6;
constexpr int border_screen_off = 7;

void check_asic_memory(const PartContext& context, std::string_view key, u32 unit, u32 most) {
    const u32 size = memory_parameter(context, key).size();
    if (size % unit != 0 || size > most)
        context.refuse(key, fmt::format("the size of '{}' must be a multiple of {}K, up to {}K",
                                        context.text(key), unit / 1024, most / 1024));
}

Clock checked_asic_clock(const PartContext& context) {
    constexpr double fastest_cpu = 16;
    const Clock clock = context.clock();
    const double ratio = context.scheduler().rate().hertz() / clock.frequency().hertz();
    if (ratio < 1 || ratio > fastest_cpu)
        context.refuse(
            "clock", fmt::format("the CPU's clock must be 1 to {} times the ASIC's", fastest_cpu));
    return clock;
}

} // namespace

PartType SamAsic::declare() {
    return Declare<SamAsic>("sam_asic", "The SAM Coupé's paging, video, interrupts and contention.")
        .clock("6 MHz")
        .part("ram", "The internal RAM, up to 512K. Each of the three may be a window")
        .part("rom", "The 32K ROM")
        .part("external", "External RAM, up to 4M")
        .optional()
        .input("ear", &SamAsic::ear_, "Tape in: bit 6 of port FE")
        .input("light_pen", &SamAsic::light_pen_, "Bit 5 of port FE")
        .input("pen_strobe", &SamAsic::pen_strobe_, "LPEN and HPEN hold while this is high")
        .input("mouse_int", &SamAsic::mouse_int_, "An interrupt, active low: bit 1 of STATUS")
        .open_collector("int", &SamAsic::int_, "Interrupt request, active low")
        .output("beeper", &SamAsic::beeper_, "Bit 4 of port FE")
        .output("mic", &SamAsic::mic_, "Tape out: bit 3 of port FE")
        .port("Ports F8 to FF, with their wait states")
        .port("memory", &SamAsic::paging_, "The whole 64K, as paged")
        .port("external", &SamAsic::external_pages_, "Write the external page for C (A0 low) or D")
        .port("floating", &SamAsic::floating_bus_, "What an unused port reads");
}

SamAsic::SamAsic(const PartContext& context)
    : Part(context), clock_(checked_asic_clock(context)),
      ram_(
          context, "ram", [this] { video_.catch_up(); }, [this] { follow_windows(); }),
      rom_(context, "rom", {}, [this] { follow_windows(); }),
      video_(scheduler(), clock_, ram_.bytes()), contention_(clock_),
      paging_(ram_.memory(), rom_.memory(), nullptr, contention_.memory_waits(), video_) {
    check_asic_memory(context, "ram", 32 << 10, 512 << 10);
    check_asic_memory(context, "rom", 32 << 10, 32 << 10);
    if (context.has("external")) {
        check_asic_memory(context, "external", 16 << 10, 4 << 20);
        external_.emplace(context, "external", nullptr, [this] { follow_windows(); });
    }
    follow_windows();
}

void SamAsic::follow_windows() {
    const auto fitted = [](MemoryView& view) {
        view.refresh();
        return SamPaging::Fitted{&view.memory(), view.offset(), view.size()};
    };
    paging_.fit(fitted(ram_), fitted(rom_), external_ ? fitted(*external_) : SamPaging::Fitted{});
    video_.set_ram(ram_.bytes());
}

u8 SamAsic::FloatingBus::peek(u32 /*address*/) const {
    return sam::is_on_screen(asic.video_.cycle()) ? asic.readings().attribute : 0xFF;
}

void SamAsic::ExternalPages::write(u32 address, u8 value) {
    SamPaging::Registers registers = paging.registers();
    registers.external_pages[address & 1] = value;
    paging.set(registers);
}

SamVideo::Readings SamAsic::readings() const {
    if (video_.screen_off())
        return frozen_;
    const SamVideo::Readings live = video_.readings();
    return pen_strobe_.high() ? SamVideo::Readings{frozen_.column, frozen_.line, live.attribute}
                              : live;
}

void SamAsic::freeze_readings() {
    if (!video_.screen_off())
        frozen_ = video_.readings();
}

u8 SamAsic::peek(u32 address) const {
    if (now() < awake_at_)
        return 0x00;
    switch (static_cast<AsicPort>(address & 7)) {
    case AsicPort::pens_clut:
        if (bit(address, 8))
            return readings().line;
        return readings().column | interrupts_.midi_out_busy(cycles()) << 1 |
               int{video_.colour_bit()};
    case AsicPort::status_line:
        return 0xE0 | (interrupts_.status(cycles()) & (mouse_int_.high() ? 0xFF : 0xFD) &
                       (interrupts_.midi_in_shows(cycles()) ? 0xFB : 0xFF));
    case AsicPort::lmpr: return paging_.registers().lmpr;
    case AsicPort::hmpr: return paging_.registers().hmpr;
    case AsicPort::vmpr: return (video_.vmpr() & 0x7F) | midi_line() << 7;
    case AsicPort::midi: return midi_in_;
    case AsicPort::keys_border:
        return 0x1F | light_pen_.high() << 5 | ear_.high() << 6 | (video_.border() & 0x80);
    default: return readings().attribute;
    }
}

void SamAsic::write(u32 address, u8 value) {
    if (now() < awake_at_)
        return;
    const auto& [lmpr, hmpr, external_pages] = paging_.registers();
    switch (static_cast<AsicPort>(address & 7)) {
    case AsicPort::pens_clut: video_.set_colour(static_cast<int>(address >> 8 & 15), value); break;
    case AsicPort::status_line:
        interrupts_.set_line(value);
        update_interrupt();
        break;
    case AsicPort::lmpr: paging_.set({value, hmpr, external_pages}); break;
    case AsicPort::hmpr:
        video_.set_mode_3_bank(value >> 5 & 3);
        paging_.set({lmpr, value, external_pages});
        break;
    case AsicPort::vmpr: write_vmpr(value); break;
    case AsicPort::midi: send_midi(value); break;
    case AsicPort::keys_border: write_border(value); break;
    case AsicPort::attribute: break; // the sound chip's
    }
}

void SamAsic::write_vmpr(u8 value) {
    if (bit(video_.border(), border_screen_off))
        frozen_ = readings();
    video_.set_vmpr(value);
    paging_.follow_screen();
    select_contention();
}

void SamAsic::write_border(u8 value) {
    const bool switching = bit(value ^ video_.border(), border_screen_off);
    if (switching)
        frozen_ = readings();
    video_.set_border(value);
    if (switching)
        select_contention();
    mic_.set(bit(value, border_mic));
    beeper_.set(bit(value, border_beeper));
}

void SamAsic::send_midi(u8 byte) {
    if (interrupts_.midi_out_busy(cycles()))
        return;
    interrupts_.start_midi_out(cycles());
    update_interrupt();
    if (midi_listener_)
        midi_listener_(byte);
}

void SamAsic::receive_midi(u8 byte) {
    midi_arriving_ = byte;
    midi_arrival_.at(clock_.time_of(cycles() + midi_byte_taken));
}

/// Idle high; a byte is a low start bit, then its own bits from the lowest.
bool SamAsic::midi_line() const {
    if (!midi_arrival_.pending())
        return true;
    const Cycles along = midi_byte_taken - clock_.cycles_at(midi_arrival_.due() - now());
    return bit(0x200 | midi_arriving_ << 1,
               static_cast<int>(std::max<i64>(along.count / midi_bit_cycles, 0)));
}

void SamAsic::end_midi_byte() {
    midi_in_ = midi_arriving_;
    interrupts_.signal_midi_in(cycles());
    update_interrupt();
    const bool through = bit(video_.border(), border_midi_through);
    if (through && midi_listener_)
        midi_listener_(midi_in_);
}

void SamAsic::select_contention() {
    using enum SamContention::Pattern;
    contention_.select(video_.screen_off() ? screen_off : video_.mode() == 1 ? mode_1 : screen_on);
}

void SamAsic::update_interrupt() {
    const Cycles at = cycles();
    interrupt_change_.at(clock_.time_of(interrupts_.next_change(at)));
    int_.set(interrupts_.status(at) == 0x1F && mouse_int_.high());
}

void SamAsic::start_frame() {
    const Cycles start = video_.locate_frame();
    contention_.start_frame(clock_.time_of(start));
    frame_end_.at(clock_.time_of(start + Cycles{sam::frame_length}));
}

void SamAsic::end_frame() {
    video_.finish_frame();
    start_frame();
    announce_frame();
}

Picture SamAsic::picture_so_far() const {
    SamVideo ahead = video_;
    ahead.catch_up();
    return ahead.picture();
}

void SamAsic::power_on() {
    start_frame();
    reset();
}

/// The RAM, the CLUT and the line register keep their contents, and the beam carries on.
void SamAsic::reset() {
    paging_.set({0, 0, paging_.registers().external_pages});
    video_.set_mode_3_bank(0);
    write_border(0);
    write_vmpr(0);
    interrupts_.reset_midi();
    midi_arrival_.cancel();
    update_interrupt();
    awake_at_ = clock_.time_of(cycles() + asic_wake_up);
}

void SamAsic::serialize(Archive& archive) {
    paging_.serialize(archive);
    video_.serialize(archive);
    interrupts_.serialize(archive);
    archive.field("frozen_column", frozen_.column);
    archive.field("frozen_line", frozen_.line);
    archive.field("frozen_attribute", frozen_.attribute);
    archive.field("awake_at", awake_at_);
    archive.field("midi_in", midi_in_);
    archive.field("midi_arrival", midi_arrival_);
    archive.field("midi_arriving", midi_arriving_);
}

void SamAsic::restored() {
    start_frame();
    follow_windows();
    select_contention();
    update_interrupt();
}

} // namespace wirewrap
