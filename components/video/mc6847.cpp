#include "components/video/mc6847.hpp"

#include <bit>

namespace wirewrap {

PartType Mc6847::declare() {
    return Declare<Mc6847>("mc6847", "Motorola's video display generator: 262 lines of 228 cycles.")
        .clock("About 3.58 MHz")
        .part("memory", "The RAM that it shows, from the start; the size is a power of two")
        .integer("gm", 0, 7, 0, "The levels of the graphics mode pins that are not wired")
        .flag("snow", true, "A fetch that meets the CPU in the memory gets the CPU's byte")
        .flag("monochrome", false, "Only the luminance reaches the screen")
        .number("pixel_aspect", 0.5, 2, 1.03, "A pixel's width over its height: 0.86 at 60 Hz")
        .input("ag", &Mc6847::ag_, "High for graphics, low for text and blocks")
        .input("css", &Mc6847::css_, "Colour set")
        .input("gm", &Mc6847::gm_, "Graphics mode, from 64 x 64 to 256 x 192", 3)
        .input("int_ext", &Mc6847::int_ext_, "High for six blocks in a cell instead of four")
        .input("stop", &Mc6847::stop_, "High stops its clock")
        .output("fs", &Mc6847::fs_, "Field sync: low for 32 lines from the end of the screen");
}

Mc6847::Mc6847(const PartContext& context)
    : Part(context), clock_(context.clock()),
      raster_(context.part<Memory>("memory").bytes(), context.flag("monochrome"),
              context.number("pixel_aspect")),
      snow_(context.flag("snow")),
      gm_(static_cast<u32>(context.integer("gm")), [this] { on_mode_pin(); }) {
    auto& memory = context.part<Memory>("memory");
    if (!std::has_single_bit(memory.size()) || memory.size() < Mc6847Painter::cells)
        context.refuse("memory", fmt::format("the size of '{}' must be a power of two, such as 2K",
                                             memory.name()));
    if (clock_.time_of(Cycles{Mc6847Raster::line_length}) < Time{4})
        context.refuse("clock", "it is too fast for the CPU's clock");
    memory.watch(*this);
}

Mc6847Mode Mc6847::mode() const {
    return {ag_.high(), css_.high(), static_cast<u8>(gm_.value()), int_ext_.high()};
}

int Mc6847::position() const {
    if (!running_)
        return anchor_position_;
    const i64 elapsed = (clock_.cycles_at(now()) - anchor_cycle_).count;
    return static_cast<int>(std::clamp<i64>(anchor_position_ + elapsed, 0, milestone_));
}

Picture Mc6847::picture_so_far() const {
    Mc6847Raster ahead = raster_;
    ahead.draw_to(position());
    return ahead.picture();
}

void Mc6847::on_cpu_access(u8 value) {
    if (snow_)
        raster_.disturb(position(), value);
    else
        raster_.draw_to(position());
}

void Mc6847::on_mode_pin() {
    raster_.draw_to(position());
    raster_.set_mode(mode());
}

void Mc6847::on_stop_pin() {
    anchor_position_ = position();
    anchor_cycle_ = clock_.cycles_at(now());
    running_ = stop_.low();
    book_milestone();
}

void Mc6847::power_on() {
    raster_.set_mode(mode());
    book_milestone();
}

void Mc6847::book_milestone() {
    milestone_due_.at(
        running_ ? clock_.time_of(anchor_cycle_ + Cycles{milestone_ - anchor_position_}) : never);
}

void Mc6847::pass_milestone() {
    const int reached = milestone_;
    anchor_cycle_ += Cycles{reached - anchor_position_};
    anchor_position_ = reached % Mc6847Raster::field_length;
    milestone_ = reached == Mc6847Raster::sync_start ? Mc6847Raster::sync_end
                 : reached == Mc6847Raster::sync_end ? Mc6847Raster::field_length
                                                     : Mc6847Raster::sync_start;
    book_milestone();
    if (reached == Mc6847Raster::field_length) {
        raster_.draw_to(reached);
        raster_.start_field();
        announce_frame();
    }
    // Last, because whatever is wired to it may stop the clock.
    fs_.set(reached != Mc6847Raster::sync_start);
}

void Mc6847::serialize(Archive& archive) {
    archive.field("milestone", milestone_, 1, Mc6847Raster::field_length);
    archive.field("milestone_due", milestone_due_);
    archive.field("anchor_position", anchor_position_, 0, milestone_);
    archive.field("running", running_);
    const i64 cycle = clock_.cycles_at(now()).count;
    archive.field("anchor_cycle", anchor_cycle_.count,
                  running_ ? cycle - Mc6847Raster::field_length : 0, cycle);
    raster_.serialize(archive);
}

} // namespace wirewrap
