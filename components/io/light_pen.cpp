#include "components/io/light_pen.hpp"

namespace wirewrap {

namespace {

constexpr int farthest_pen_position = 4096;

} // namespace

PartType LightPen::declare() {
    return Declare<LightPen>("light_pen", "A light pen, held to the picture by the left button.")
        .part("video", "The part that draws the picture")
        .clock("That part's clock")
        .integer("lines", 16, 1024, {}, "Lines in a frame")
        .integer("line_cycles", 16, 4096, {}, "Cycles in a line")
        .integer("cycle_pixels", 1, 8, {}, "Pixels of the picture in a cycle")
        .output("strobe", &LightPen::strobe_,
                "Rises each time that the beam passes, and stays high while the pen is down");
}

LightPen::LightPen(const PartContext& context)
    : Part(context), video_(context.part<VideoSource>("video")), clock_(context.clock()),
      lines_(context.integer("lines")), line_cycles_(context.integer("line_cycles")),
      cycle_pixels_(context.integer("cycle_pixels")) {}

void LightPen::point(const PointerInput& input) {
    if (!bit(input.buttons, 0) || input.x < 0 || input.y < 0) {
        beam_.cancel();
        strobe_.set(0);
        return;
    }
    x_ = std::min(input.x, farthest_pen_position);
    y_ = std::min(input.y, farthest_pen_position);
    await_beam();
}

void LightPen::await_beam() {
    const int frame = lines_ * line_cycles_;
    const Beam beam = video_.beam();
    const int ahead = (y_ - beam.y) * line_cycles_ + x_ / cycle_pixels_ - beam.x / cycle_pixels_;
    const int wait = ahead % frame + (ahead % frame <= 0 ? frame : 0);
    beam_.at(clock_.time_of(clock_.cycles_at(now()) + Cycles{wait}));
}

void LightPen::see_beam() {
    strobe_.set(0);
    strobe_.set(1);
    await_beam();
}

void LightPen::serialize(Archive& archive) {
    archive.field("x", x_, 0, farthest_pen_position);
    archive.field("y", y_, 0, farthest_pen_position);
    archive.field("beam", beam_);
}

} // namespace wirewrap
