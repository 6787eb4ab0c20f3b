#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "machines/debug/view_reports.hpp"

namespace wirewrap {

namespace {

/// Two bars, left above right.
void draw_levels(const SoundChannel& channel, ImVec2 corner, ImVec2 size) {
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const float height = size.y / 2 - 1;
    for (const float level : {channel.left, channel.right}) {
        canvas.AddRectFilled(corner, {corner.x + size.x, corner.y + height}, ui_colour::well);
        canvas.AddRectFilled(corner, {corner.x + size.x * level, corner.y + height},
                             ui_colour::good);
        corner.y += height + 2;
    }
}

void draw_wave(const SoundChannel& channel, ImVec2 corner, ImVec2 size) {
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(corner, {corner.x + size.x, corner.y + size.y}, ui_colour::well);
    const auto height_of = [&](float level) { return corner.y + (size.y - 2) * (1 - level); };
    for (std::size_t i = 0; i < channel.wave.size(); ++i) {
        const auto [low, high] = std::minmax(channel.wave[i], channel.wave[i == 0 ? 0 : i - 1]);
        const float x = corner.x + static_cast<float>(i);
        canvas.AddRectFilled({x, height_of(high)}, {x + 1, height_of(low) + 1}, ui_colour::accent);
    }
}

void draw_sound_channel(const SoundChannel& channel, float text_width, float bar_width) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float height = ImGui::GetTextLineHeight() * 1.25F;
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    const std::string pitch = describe_pitch(channel.hertz);
    const bool silent = channel.left == 0 && channel.right == 0;
    const std::string what = !pitch.empty() ? pitch : silent ? "" : channel.source;
    ImGui::GetWindowDrawList()->AddText(corner, silent ? ui_colour::dim_text : ui_colour::text,
                                        fmt::format("{:<3} {:.14}", channel.name, what).c_str());
    draw_levels(channel, {corner.x + text_width, corner.y}, {bar_width - gap, height});
    const auto wave_width = static_cast<float>(channel.wave.size());
    draw_wave(channel, {corner.x + text_width + bar_width, corner.y}, {wave_width, height});
    ImGui::Dummy({text_width + bar_width + wave_width, height});
    tooltip(fmt::format("{}; left {:.0f}%, right {:.0f}%",
                        channel.source.empty() ? "off" : channel.source, 100 * channel.left,
                        100 * channel.right));
}

} // namespace

DrawUi sound_view() {
    return [](Ui& ui) {
        constexpr int widest_wave = 600;
        const Debugger& debugger = debugger_of(ui.session());
        const float text_width = ImGui::CalcTextSize("0").x * 19;
        const float bar_width = ImGui::GetFontSize() * 2.5F;
        const int samples =
            std::clamp(static_cast<int>(ImGui::GetContentRegionAvail().x - text_width - bar_width),
                       1, widest_wave);
        bool any = false;
        for (const auto& part : debugger.machine().board().parts()) {
            const std::vector<SoundChannel> channels = sound_channels_of(debugger, *part, samples);
            if (!channels.empty()) {
                coloured_text(ui_colour::dim_text, part->name());
                ui.name_control("Sound of " + part->name());
                any = true;
            }
            for (const SoundChannel& channel : channels)
                draw_sound_channel(channel, text_width, bar_width);
        }
        if (!any)
            wrapped_text(ui_colour::dim_text, "No part of this machine makes a sound.");
    };
}

} // namespace wirewrap
