#include "components/core/part_views.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/debugger/views.hpp"
#include "machines/debug/reports.hpp"

#include <cmath>

namespace wirewrap {

namespace {

/// Each track under a head, unrolled from the index hole. Click a sector for its bytes.
class TrackStrips {
public:
    void operator()(Ui& ui) {
        const auto drives = ui.session().machine().board().all<TrackView>();
        if (drives.empty())
            wrapped_text(ui_colour::dim_text, "This machine has no disk drive.");
        std::optional<SectorSpan> chosen;
        for (const TrackView* drive : drives) {
            const std::string& name = dynamic_cast<const Part&>(*drive).name();
            const std::vector<TrackUnderHead> tracks = drive->tracks_under_heads();
            if (tracks.empty())
                coloured_text(ui_colour::dim_text, name + ": no disk");
            for (const TrackUnderHead& track : tracks) {
                const std::string title =
                    fmt::format("{}: cylinder {}, side {}", name, track.cylinder, track.side);
                draw_text(title + (track.sectors.empty() ? ", no sectors" : ""));
                draw_strip(ui, track, fmt::format("{} side {}", name, track.side), chosen);
            }
        }
        if (!chosen)
            return;
        coloured_text(ui_colour::accent, fmt::format("Sector {}: {}", chosen->number, chosen->id));
        const bool wide = ImGui::GetContentRegionAvail().x > ImGui::CalcTextSize("0").x * 72;
        draw_text(hex_dump(chosen->data, 0, wide ? 16 : 8));
    }

private:
    void draw_strip(Ui& ui, const TrackUnderHead& track, const std::string& surface,
                    std::optional<SectorSpan>& chosen) {
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        const ImVec2 size{std::max(ImGui::GetContentRegionAvail().x, 1.F),
                          ImGui::GetFrameHeight() * 1.25F};
        const auto x_of = [&](double turn) { return corner.x + size.x * static_cast<float>(turn); };
        const bool clicked = ImGui::InvisibleButton(surface.c_str(), size);
        ui.name_control("Track of " + surface);
        const double mouse = (ImGui::GetMousePos().x - corner.x) / size.x;
        ImDrawList& canvas = *ImGui::GetWindowDrawList();
        const ImVec2 far{corner.x + size.x, corner.y + size.y};
        canvas.AddRectFilled(corner, far, ui_colour::well);
        for (std::size_t index = 0; index < track.sectors.size(); ++index) {
            const SectorSpan& sector = track.sectors[index];
            const std::pair key(surface, index);
            if (ImGui::IsItemHovered() && std::fmod(mouse - sector.start + 1, 1) < sector.length) {
                tooltip(fmt::format("Sector {}: {}\n{}", sector.number, sector.id, sector.fault));
                selected_ = clicked ? key : selected_;
            }
            if (key == selected_)
                chosen = sector;
            const u32 colour = !sector.fault.empty() ? ui_colour::error
                               : key == selected_    ? ui_colour::dim_accent
                                                     : ui_colour::hovered;
            canvas.PushClipRect(corner, far, true);
            // The second copy is what runs on past the index hole.
            for (const double start : {sector.start, sector.start - 1}) {
                canvas.AddRectFilled({x_of(start), corner.y + 2},
                                     {x_of(start + sector.length) - 1, far.y - 2}, colour);
                canvas.AddText({x_of(start) + 1, corner.y + (size.y - ImGui::GetFontSize()) / 2},
                               ui_colour::text, std::to_string(sector.number).c_str());
            }
            canvas.PopClipRect();
        }
        canvas.AddRectFilled({x_of(track.head) - 1, corner.y}, {x_of(track.head) + 1, far.y},
                             ui_colour::accent);
    }

    std::pair<std::string, std::size_t> selected_; // a surface, and the sector's place on it
};

} // namespace

DrawUi track_view() {
    return TrackStrips();
}

} // namespace wirewrap
