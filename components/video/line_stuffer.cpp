#include "components/video/line_stuffer.hpp"

namespace wirewrap {

namespace {
constexpr int max_stuffed_lines = 255;
} // namespace

PartType LineStuffer::declare() {
    return Declare<LineStuffer>("line_stuffer",
                                "Stops a 60 Hz video chip twice a field, to make it 50 Hz.")
        .clock("The video chip's clock")
        .list("lines", "The lines added while field sync is low, and those added after it rises")
        .integer("delay", 0, max_stuffed_lines, 25,
                 "Lines from the fall of field sync to the first stop")
        .integer("line_length", 1, 4096, 228, "Clock cycles in a line")
        .input("fs", &LineStuffer::fs_, "Field sync, active low")
        .output("stop", &LineStuffer::stop_, "High while the chip's clock is stopped");
}

LineStuffer::LineStuffer(const PartContext& context) : Part(context), clock_(context.clock()) {
    const Cycles line{context.integer("line_length")};
    delay_ = line * context.integer("delay");
    context.read("lines", [&](const Value& lines) {
        const auto in_range = [](const Value& count) {
            return count.integer() >= 0 && count.integer() <= max_stuffed_lines;
        };
        if (lines.list().size() != 2 || !std::ranges::all_of(lines.list(), in_range))
            throw Error("expected two numbers from 0 to {}, such as [25, 25]", max_stuffed_lines);
        stops_ = {line * lines.list()[0].integer(), line * lines.list()[1].integer()};
    });
}

void LineStuffer::on_field_sync() {
    if (fs_.low())
        first_stop_.at(after(delay_));
    else
        stop_for(stops_[1]);
}

void LineStuffer::stop_for(Cycles length) {
    // Even with its output wired to its own input, time must move on.
    if (length == Cycles{})
        return;
    restart_.at(std::max(after(length), now() + Time{1}));
    stop_.set(1);
}

void LineStuffer::serialize(Archive& archive) {
    archive.field("first_stop", first_stop_);
    archive.field("restart", restart_);
}

} // namespace wirewrap
