#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/host/texture.hpp"
#include "machines/debug/reports.hpp"

#include <cmath>

namespace wirewrap {

namespace {

/// The picture so far, inside the blanking, with a mark at each port write and interrupt.
class BeamView {
public:
    void operator()(Ui& ui) {
        const Debugger& debugger = debugger_of(ui.session());
        const Machine& machine = debugger.machine();
        if (machine.video() == nullptr) {
            wrapped_text(ui_colour::dim_text, "This machine has no video chip.");
            return;
        }
        if (!texture_)
            texture_ = std::make_shared<Texture>();
        const Picture picture = machine.video()->picture_so_far();
        if (picture.width != texture_->picture().width ||
            picture.height != texture_->picture().height)
            raster_ = {0, 0, picture.width, picture.height};
        texture_->update(picture);
        const FrameEventLog* log = debugger.frame_events();
        const std::vector<FrameEvent> events =
            log != nullptr ? log->recent() : std::vector<FrameEvent>();
        for (const FrameEvent& event : events)
            widen_raster(event.beam);

        const std::string report = beam_report(machine);
        draw_text(report.substr(0, report.find(", pixel")));
        draw_key(events);
        draw_picture(picture, machine.video()->beam());
        ui.name_control("Raster");
        draw_events(events);
    }

private:
    static u32 colour_of(const FrameEvent& event) {
        constexpr int hues = 11; // neighbouring ports get hues that are far apart
        const auto hue = static_cast<float>(low_byte(event.port) * 4 % hues) / hues;
        return event.kind == FrameEvent::Kind::port_write ? u32{ImColor::HSV(hue, 0.65F, 1)}
                                                          : rgba(0xFF, 0xFF, 0xFF);
    }

    /// A chip does not say how much blanking it has, but the events that fall there do.
    void widen_raster(const Beam& beam) {
        const int right = std::max(raster_.x + raster_.width, beam.x + 1);
        const int bottom = std::max(raster_.y + raster_.height, beam.y + 1);
        raster_.x = std::min(raster_.x, beam.x);
        raster_.y = std::min(raster_.y, beam.y);
        raster_.width = right - raster_.x;
        raster_.height = bottom - raster_.y;
    }

    static void draw_key(const std::vector<FrameEvent>& events) {
        std::map<std::string, std::pair<u32, int>> kinds;
        for (const FrameEvent& event : events) {
            auto& [colour, count] = kinds[event.kind == FrameEvent::Kind::port_write
                                              ? fmt::format("{:02X}", low_byte(event.port))
                                              : "int"];
            colour = colour_of(event);
            ++count;
        }
        for (const auto& [name, kind] : kinds) {
            coloured_text(kind.first, fmt::format("{}:{}", name, kind.second));
            tooltip("The port, and how often it was written in the last frame");
            ImGui::SameLine();
        }
        ImGui::NewLine();
    }

    ImVec2 point(int x, int y) const {
        return {corner_.x + scale_.x * static_cast<float>(x - raster_.x),
                corner_.y + scale_.y * static_cast<float>(y - raster_.y)};
    }

    void draw_picture(const Picture& picture, const Beam& beam) {
        const auto aspect = static_cast<float>(picture.pixel_aspect);
        const ImVec2 room = ImGui::GetContentRegionAvail();
        const float down = std::max(std::min(room.x / (static_cast<float>(raster_.width) * aspect),
                                             room.y / static_cast<float>(raster_.height)),
                                    0.1F);
        scale_ = {down * aspect, down};
        corner_ = ImGui::GetCursorScreenPos();
        const ImVec2 far = point(raster_.x + raster_.width, raster_.y + raster_.height);
        ImGui::Dummy({far.x - corner_.x, far.y - corner_.y});
        ImDrawList& canvas = *ImGui::GetWindowDrawList();
        canvas.AddRectFilled(corner_, far, ui_colour::well);
        canvas.AddImage(texture_->id(), point(0, 0), point(picture.width, picture.height));
        if (beam.y < 0 || beam.y >= picture.height)
            return;
        // What the beam has yet to reach is left from the last frame.
        constexpr ImU32 shade = IM_COL32(0, 0, 0, 150);
        const int x = std::clamp(beam.x, 0, picture.width);
        canvas.AddRectFilled(point(x, beam.y), point(picture.width, beam.y + 1), shade);
        canvas.AddRectFilled(point(0, beam.y + 1), point(picture.width, picture.height), shade);
        canvas.AddLine(point(0, beam.y), point(picture.width, beam.y), ui_colour::accent);
        canvas.AddCircle(point(x, beam.y), ImGui::GetFontSize() / 3, ui_colour::accent);
    }

    void draw_events(const std::vector<FrameEvent>& events) const {
        constexpr int most_described = 12;
        // A window's triangles are numbered in 16 bits.
        constexpr std::size_t most_marks = 5000;
        const bool hovered = ImGui::IsItemHovered();
        const ImVec2 mouse = ImGui::GetMousePos();
        const float size = std::max(std::round(ImGui::GetFontSize() / 12), 1.F);
        ImDrawList& canvas = *ImGui::GetWindowDrawList();
        std::string near_mouse;
        std::size_t marks = 0;
        int described = 0;
        for (const FrameEvent& event : events) {
            const ImVec2 at = point(event.beam.x, event.beam.y);
            if (event.kind != FrameEvent::Kind::port_write && ++marks <= most_marks)
                canvas.AddRect({at.x - 3 * size, at.y - 3 * size},
                               {at.x + 3 * size, at.y + 3 * size}, colour_of(event));
            else if (++marks <= most_marks)
                canvas.AddRectFilled({at.x - size, at.y - size}, {at.x + size + 1, at.y + size + 1},
                                     colour_of(event));
            if (hovered && std::hypot(at.x - mouse.x, at.y - mouse.y) < 5 * size &&
                ++described <= most_described)
                near_mouse += event.describe() + '\n';
        }
        if (!near_mouse.empty())
            tooltip(near_mouse);
    }

    std::shared_ptr<Texture> texture_;
    Rectangle raster_; // in the picture's pixels
    ImVec2 corner_;
    ImVec2 scale_;
};

} // namespace

DrawUi beam_view() {
    return BeamView();
}

} // namespace wirewrap
