#include "components/core/part_views.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/host/texture.hpp"

namespace wirewrap {

namespace {

/// A video chip's palette, and any page of its memory in any mode.
class VideoView {
public:
    void operator()(Ui& ui) {
        const auto chips = ui.session().machine().board().all<VideoMemoryView>();
        if (chips.empty()) {
            wrapped_text(ui_colour::dim_text, "No part of this machine shows its video memory.");
            return;
        }
        chip_ = std::min(chip_, chips.size() - 1);
        if (chips.size() > 1 && ui.button(dynamic_cast<const Part&>(*chips[chip_]).name()))
            chip_ = (chip_ + 1) % chips.size();
        const VideoMemoryView& chip = *chips[chip_];
        draw_palette(chip.palette());
        draw_choice(ui, chip);
        if (!texture_)
            texture_ = std::make_shared<Texture>();
        texture_->update(chip.draw_page(choice_));
        const ImVec2 room = ImGui::GetContentRegionAvail();
        picture_box(*texture_, std::max(room.x, 1.F), std::max(room.y, 1.F));
    }

private:
    static void draw_palette(const std::vector<PaletteEntry>& palette) {
        constexpr std::size_t row_length = 16;
        const ImVec2 size{std::max(ImGui::GetContentRegionAvail().x / row_length - 1, 1.F),
                          ImGui::GetFrameHeight()};
        for (std::size_t index = 0; index < palette.size(); ++index) {
            if (index % row_length != 0)
                ImGui::SameLine(0, 1);
            ImGui::ColorButton(std::to_string(index).c_str(),
                               ImGui::ColorConvertU32ToFloat4(palette[index].colour),
                               ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop,
                               size);
            tooltip(fmt::format("{}: colour {} (0x{:02X})", index, palette[index].value,
                                palette[index].value));
        }
    }

    void draw_choice(Ui& ui, const VideoMemoryView& chip) {
        const std::vector<VideoMode> modes = chip.video_modes();
        ImGui::Checkbox("Live", &live_);
        ui.name_control("Live");
        tooltip("Follow the mode and page that are on the screen");
        if (live_ || choice_.mode >= std::ssize(modes))
            choice_ = chip.on_screen();
        ImGui::SameLine();
        ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x * 0.6F);
        if (ImGui::BeginCombo("##mode", modes[choice_.mode].name.c_str(),
                              ImGuiComboFlags_HeightLarge)) {
            for (int mode = 0; mode < std::ssize(modes); ++mode) {
                if (ui.item(modes[mode].name, {}, mode == choice_.mode)) {
                    choice_.mode = mode;
                    live_ = false;
                }
            }
            ImGui::EndCombo();
        } else {
            ui.name_control("Video mode");
        }
        const VideoMode& mode = modes[choice_.mode];
        ImGui::SameLine();
        ImGui::SetNextItemWidth(-1);
        if (ImGui::SliderInt("##page", &choice_.page, 0, mode.pages - 1, "Page %d"))
            live_ = false;
        ui.name_control("Video page");
        choice_.page = std::clamp(choice_.page, 0, mode.pages - 1);
        tooltip(fmt::format("From 0x{:04X} in its memory", choice_.page * mode.page_spacing));
    }

    std::shared_ptr<Texture> texture_;
    std::size_t chip_ = 0;
    VideoMemoryView::Choice choice_;
    bool live_ = true;
};

} // namespace

DrawUi video_view() {
    return VideoView();
}

} // namespace wirewrap
