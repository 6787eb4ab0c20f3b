#include "components/video/mc6847.hpp"

#include "components/video/config_colour.hpp"

#include <fmt/format.h>

namespace wirewrap {

PartType Mc6847::declare() {
    return Declare<Mc6847>("mc6847", "Motorola's video display generator: 262 lines of 228 cycles.")
        .clock("About 3.58 MHz")
        .part("memory", "The RAM that it shows, of any size, or a window on one")
        .size("offset", 0, Memory::max_size, 0, "Where in that RAM the picture starts")
        .table("sources",
               "For inv, as, css, int_ext, ag and gm0 to gm2: pin, d0 to d7, or "
               "attribute0 to attribute7, with ! to invert. Unwired, inv is d6 and as is d7")
        .optional()
        .part("attributes", "A RAM with a byte for each cell of text; it may be `memory` again")
        .optional()
        .size("attribute_offset", 0, Memory::max_size, 0, "Where in that RAM they start")
        .part("font", "A ROM or RAM of glyphs, which text uses while INT/EXT is high")
        .optional()
        .size("font_offset", 0, Memory::max_size, 0, "Where in its memory the font starts")
        .integer("font_stride", 1, 256, 16, "Bytes from one glyph to the next; it shows up to 12")
        .integer("font_codes", 1, 256, 256, "Glyphs in the font; codes wrap")
        .table("palette", "Colour = \"#RRGGBB\", for any of green, yellow, blue, red, buff, cyan, "
                          "magenta, orange, black, dark_green, bright_orange and dark_orange")
        .optional()
        .integer("gm", 0, 7, 0, "The levels of the graphics mode pins that are not wired")
        .flag("snow", true, "A fetch that meets the CPU in the memory gets the CPU's byte")
        .flag("monochrome", false, "Only the luminance reaches the screen")
        .number("pixel_aspect", 0.5, 2, 1.03, "A pixel's width over its height: 0.86 at 60 Hz")
        .input("ag", &Mc6847::ag_, "High for graphics, low for text and blocks")
        .input("css", &Mc6847::css_, "Colour set")
        .input("gm", &Mc6847::gm_, "Graphics mode, from 64 x 64 to 256 x 192", 3)
        .input("int_ext", &Mc6847::int_ext_,
               "High for the outside font, and six blocks instead of four")
        .input("inv", &Mc6847::inv_, "High inverts text")
        .input("as", &Mc6847::as_, "High for blocks instead of text")
        .input("start", &Mc6847::start_, "Added to the address of the picture and attributes", 24)
        .input("stop", &Mc6847::stop_, "High stops its clock")
        .output("fs", &Mc6847::fs_, "Field sync: low for 32 lines from the end of the screen")
        .output("hs", &Mc6847::hs_, "Line sync: low for 17 cycles of each line")
        .state_version(2);
}

Mc6847::Mc6847(const PartContext& context)
    : Part(context), clock_(context.clock()),
      memory_(
          context, "memory", [this] { before_change(); }, [this] { follow_windows(); }),
      raster_(memory_.bytes(), context.flag("monochrome"), context.number("pixel_aspect")),
      snow_(context.flag("snow")),
      gm_(static_cast<u32>(context.integer("gm")), [this] { on_mode_pin(); }) {
    if (clock_.time_of(Cycles{Mc6847Raster::line_length}) < Time{4})
        context.refuse("clock", "it is too fast for the CPU's clock");
    read_wiring(context);
    context.read("palette", [&](const Value& palette) {
        const auto& names = Mc6847Painter::colour_names;
        for (const auto& [name, value] : palette.table()) {
            const auto* found = std::ranges::find(names, name);
            if (found == names.end())
                throw Error("there is no colour '{}'; choose from {}", name,
                            fmt::join(names, ", "));
            const u32 colour = config_colour(value);
            raster_.set_colour(found - names.begin(), context.flag("monochrome")
                                                          ? Mc6847Painter::luminance_of(colour)
                                                          : colour);
        }
    });
    memory_.watch(*this);
}

void Mc6847::read_wiring(const PartContext& context) {
    const auto open = [&](std::optional<MemoryView>& view, std::string_view key) {
        view.emplace(
            context, key, [this] { before_change(); }, [this] { follow_windows(); });
        if (&view->memory() != &memory_.memory())
            view->watch(quiet_watcher_);
    };
    const auto offset_in = [&](const MemoryView& view, std::string_view key) {
        if (static_cast<u32>(context.integer(key)) >= view.size())
            context.refuse(key, fmt::format("that memory has only {} bytes", view.size()));
        return static_cast<u32>(context.integer(key));
    };
    Mc6847Wiring wiring{memory_.bytes(), offset_in(memory_, "offset")};
    context.read("sources", [&](const Value& sources) { wiring.sources.read(sources.table()); });
    if (wiring.sources.uses_attributes() != context.has("attributes"))
        context.refuse(context.has("attributes") ? "attributes" : "sources",
                       "name the RAM in `attributes`, and say in `sources` what its bits do");
    if (context.has("attributes")) {
        open(attributes_, "attributes");
        wiring.attribute_offset = offset_in(*attributes_, "attribute_offset");
    }
    if (context.has("font")) {
        open(font_, "font");
        wiring.font_offset = offset_in(*font_, "font_offset");
        wiring.font_stride = context.integer("font_stride");
        wiring.font_codes = context.integer("font_codes");
    }
    raster_.fetcher().rewire(wiring);
    follow_windows();
}

void Mc6847::follow_windows() {
    const auto bytes_of = [](MemoryView& view) {
        view.refresh();
        return view.bytes();
    };
    Mc6847Wiring wiring = raster_.fetcher().wiring();
    wiring.memory = bytes_of(memory_);
    wiring.attributes = attributes_ ? bytes_of(*attributes_) : ByteView{};
    wiring.font = font_ ? bytes_of(*font_) : ByteView{};
    if (inv_.wired())
        wiring.sources.prefer_pin(Mc6847Sources::inv);
    if (as_.wired())
        wiring.sources.prefer_pin(Mc6847Sources::as);
    raster_.fetcher().rewire(wiring);
}

Mc6847Mode Mc6847::mode() const {
    return {ag_.high(),      css_.high(), static_cast<u8>(gm_.value()),
            int_ext_.high(), inv_.high(), as_.high()};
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
    raster_.set_mode(mode(), start_.value());
}

void Mc6847::on_stop_pin() {
    anchor_position_ = position();
    anchor_cycle_ = clock_.cycles_at(now());
    running_ = stop_.low();
    book_milestone();
    follow_line_sync();
}

void Mc6847::power_on() {
    book_milestone();
    restored();
}

void Mc6847::restored() {
    follow_windows();
    raster_.set_mode(mode(), start_.value());
    follow_line_sync();
}

/// It costs two events a line, so it moves only if it is wired.
void Mc6847::follow_line_sync() {
    using Raster = Mc6847Raster;
    if (!hs_.wired())
        return;
    const Cycles cycle = clock_.cycles_at(now());
    const i64 along =
        (anchor_position_ + (running_ ? (cycle - anchor_cycle_).count : 0)) % Raster::line_length;
    const int edge = along < Raster::line_sync_start ? Raster::line_sync_start
                     : along < Raster::line_sync_end
                         ? Raster::line_sync_end
                         : Raster::line_length + Raster::line_sync_start;
    line_sync_due_.at(running_ ? clock_.time_of(cycle + Cycles{edge - along}) : never);
    hs_.set(edge != Raster::line_sync_end);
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
