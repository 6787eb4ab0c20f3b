#include "frontend/session/session.hpp"
#include "frontend/window/debugger/schematic.hpp"
#include "frontend/window/debugger/views.hpp"

#include <cmath>

namespace wirewrap {

namespace {

/// Keeps the current machine's schematic, which must go when the machine does.
class CurrentSchematic : public Service {
public:
    explicit CurrentSchematic(Session& session) : session_(session) {}

    const Schematic& get() {
        if (!schematic_)
            schematic_ = lay_out_schematic(session_.machine());
        return *schematic_;
    }
    void machine_leaving() override { schematic_.reset(); }

private:
    Session& session_;
    std::optional<Schematic> schematic_;
};

/// The machine's wiring. A line is green while it is high and blue while it is low.
class WiringView {
public:
    void operator()(Ui& ui) {
        const Schematic& schematic = ui.session().service<CurrentSchematic>().get();
        ImGui::Checkbox("Fit", &fit_);
        ui.name_control("Fit");
        for (const auto& [colour, meaning] : {std::pair{high, "high"},
                                              {low, "low"},
                                              {ui_colour::accent, "several lines"},
                                              {ui_colour::dim_text, "uses"}}) {
            ImGui::SameLine();
            coloured_text(colour, meaning);
        }
        ImGui::PushStyleColor(ImGuiCol_ChildBg, ui_colour::well);
        if (ImGui::BeginChild("sheet", {}, false, ImGuiWindowFlags_HorizontalScrollbar))
            draw_sheet(ui, schematic);
        ImGui::EndChild();
        ImGui::PopStyleColor();
    }

private:
    static constexpr u32 high = ui_colour::good;
    static constexpr u32 low = rgba(0x5B, 0x8D, 0xD9);

    static u32 colour_of(u32 level, int width) {
        return width > 1 ? ui_colour::accent : level != 0 ? high : low;
    }

    ImVec2 on_screen(Schematic::Point point) const {
        return {std::round(origin_.x + point.x * cell_.x),
                std::round(origin_.y + point.y * cell_.y)};
    }

    bool under_mouse(ImVec2 one, ImVec2 other, float margin) const {
        return hovered_ &&
               ImGui::IsMouseHoveringRect(
                   {std::min(one.x, other.x) - margin, std::min(one.y, other.y) - margin},
                   {std::max(one.x, other.x) + margin, std::max(one.y, other.y) + margin});
    }

    void draw_sheet(Ui& ui, const Schematic& schematic) {
        constexpr float smallest_legible = 0.62F;
        const ImVec2 whole{ImGui::CalcTextSize("0").x, ImGui::GetTextLineHeightWithSpacing()};
        const ImVec2 room = ImGui::GetWindowSize();
        const float fitting =
            std::min((room.x - ImGui::GetStyle().ScrollbarSize) / (schematic.size.x * whole.x),
                     room.y / (schematic.size.y * whole.y));
        zoom_ = fit_ ? std::clamp(fitting, smallest_legible, 1.F) : 1;
        cell_ = {whole.x * zoom_, whole.y * zoom_};
        origin_ = ImGui::GetCursorScreenPos();
        ImGui::InvisibleButton("drag", {schematic.size.x * cell_.x, schematic.size.y * cell_.y});
        ui.name_control("Schematic");
        hovered_ = ImGui::IsItemHovered();
        if (ImGui::IsItemActive()) {
            ImGui::SetScrollX(ImGui::GetScrollX() - ImGui::GetIO().MouseDelta.x);
            ImGui::SetScrollY(ImGui::GetScrollY() - ImGui::GetIO().MouseDelta.y);
        }
        hint_.clear();
        const Part* pointed_at = nullptr;
        for (const Schematic::Box& box : schematic.boxes)
            if (draw_box(box))
                pointed_at = box.part;
        for (const Schematic::Connection& connection : schematic.connections)
            draw_connection(connection, schematic.boxes[connection.from].part == pointed_at ||
                                            schematic.boxes[connection.to].part == pointed_at);
        if (!hint_.empty())
            tooltip(hint_);
    }

    void write(Schematic::Point at, u32 colour, const std::string& text) const {
        ImGui::GetWindowDrawList()->AddText(ImGui::GetFont(), ImGui::GetFontSize() * zoom_,
                                            on_screen(at), colour, text.c_str());
    }

    /// True if the mouse is over it.
    bool draw_box(const Schematic::Box& box) {
        const auto [left, top] = box.corner;
        const float right = left + box.size.x;
        ImDrawList& canvas = *ImGui::GetWindowDrawList();
        const ImVec2 corner = on_screen(box.corner);
        const ImVec2 far = on_screen({right, top + box.size.y});
        canvas.AddRectFilled(corner, far, ui_colour::panel);
        canvas.AddRectFilled(corner, on_screen({right, top + 1}), ui_colour::control);
        canvas.AddRect(corner, far, ui_colour::hovered);
        write({left + 0.5F, top}, ui_colour::text, box.part->name());
        for (std::size_t i = 0; i < box.notes.size(); ++i)
            write({left + 0.5F, top + static_cast<float>(i + 1)}, ui_colour::dim_text,
                  box.notes[i]);
        const bool hovered = under_mouse(corner, far, 0);
        if (hovered)
            hint_ = box.part->type().help;
        for (const Schematic::Pin& pin : box.pins) {
            const std::string label = pin.label();
            const auto length = static_cast<float>(label.size());
            const Schematic::Point at{pin.input != nullptr ? left + 0.5F : right - 0.5F - length,
                                      top + static_cast<float>(pin.row)};
            write(at, pin.wired ? colour_of(pin.level(), pin.width) : ui_colour::dim_text, label);
            if (under_mouse(on_screen(at), on_screen({at.x + length, at.y + 1}), 0))
                hint_ = fmt::format("{} = {:0{}b}\n{}", pin.name, pin.level(), pin.width, pin.help);
        }
        return hovered;
    }

    void draw_connection(const Schematic::Connection& connection, bool emphasised) {
        std::vector<ImVec2> points;
        bool hovered = false;
        for (const Schematic::Point point : connection.path) {
            points.push_back(on_screen(point));
            hovered |=
                points.size() > 1 && under_mouse(points.back(), points[points.size() - 2], 3);
        }
        const bool is_wire = connection.source != nullptr;
        const u32 colour =
            is_wire ? colour_of(connection.level(), connection.wire.width) : ui_colour::dim_text;
        if (hovered)
            hint_ += (hint_.empty() ? "" : "\n") + connection.text +
                     (is_wire ? fmt::format(": {:0{}b}", connection.level(), connection.wire.width)
                              : "");
        ImDrawList& canvas = *ImGui::GetWindowDrawList();
        for (std::size_t i = 1; i < points.size(); ++i)
            canvas.AddLine(points[i - 1], points[i], colour, hovered || emphasised ? 3 : 1);
        if (connection.wire.inverted) {
            const float radius = cell_.x * 0.45F;
            const ImVec2 centre{points.back().x - radius, points.back().y};
            canvas.AddCircleFilled(centre, radius, ui_colour::well);
            canvas.AddCircle(centre, radius, colour);
        }
    }

    bool fit_ = true;
    bool hovered_ = false;
    float zoom_ = 1;
    ImVec2 origin_;
    ImVec2 cell_;
    std::string hint_;
};

} // namespace

DrawUi wiring_view() {
    return WiringView();
}

} // namespace wirewrap
