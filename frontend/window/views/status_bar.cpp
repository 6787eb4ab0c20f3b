#include "components/host/text.hpp"
#include "frontend/recording/recorder.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <fmt/format.h>
#include <imgui.h>

namespace wirewrap {

namespace {

struct StatusCell {
    std::string text;
    u32 colour = ui_colour::dim_text;
    std::string help;
    std::string command; ///< for a click
    /// In a narrow window, the least important cells are left out.
    int importance = 0;
    std::optional<SlotStatus> slot;

    float width() const {
        return ImGui::CalcTextSize(text.c_str()).x + (slot ? 2.1F : 1.2F) * ImGui::GetFontSize();
    }
};

StatusCell machine_cell(const MachineInfo& info) {
    return {info.title, ui_colour::text, "Click for other machines and add-ons", "show machines",
            4};
}

StatusCell firmware_cell(const MachineInfo& info) {
    StatusCell cell{"", ui_colour::dim_text, "", "show firmware", 1};
    for (const FittedRom& rom : info.roms) {
        cell.help += fmt::format("{}: {}\n", rom.socket, printable_text(rom.title));
        if (rom.socket == "rom" || cell.text.empty())
            cell.text = rom.origin == FittedRom::Origin::builtin
                            ? "built-in firmware"
                            : shortened(printable_text(rom.title), 18);
    }
    return cell;
}

StatusCell slot_cell(const SlotStatus& slot) {
    if (slot.file.empty())
        return {slot.slot, ui_colour::dim_text, slot.slot + " is empty", "", 0, slot};
    const std::string file = printable_text(slot.file);
    StatusCell cell{shortened(std::filesystem::path(file).stem().native(), 12),
                    ui_colour::text,
                    fmt::format("{}: {}{}{}", slot.slot, file,
                                slot.write_protected ? "\nWrite protected" : "",
                                slot.changed ? "\nHolds changes that no file has yet" : ""),
                    "",
                    3,
                    slot};
    if (slot.activity.track)
        cell.text += fmt::format(" · track {:02}", *slot.activity.track);
    if (slot.activity.position)
        cell.text += fmt::format(" · {} / {}", minutes_and_seconds(*slot.activity.position),
                                 minutes_and_seconds(slot.activity.length.value_or(0)));
    return cell;
}

StatusCell speed_cell(Session& session, int percent) {
    constexpr int measuring_error = 3;
    const auto& preferences = session.service<Preferences>();
    if (preferences.rewinding)
        return {"◀◀ Rewinding", ui_colour::accent, "", "", 5};
    if (session.paused())
        return {"Paused", ui_colour::accent, "Click to carry on", "pause off", 5};
    if (preferences.settings.fast_loading && session.media().hurrying() &&
        percent > 2 * preferences.speed)
        return {"Loading ▶▶", ui_colour::accent, "", "", 5};
    if (std::abs(percent - preferences.speed) <= measuring_error)
        percent = preferences.speed;
    return {fmt::format("{}%", percent),
            percent == Preferences::true_speed ? ui_colour::dim_text : ui_colour::accent,
            "Of the machine's true speed\nClick to pause", "pause on", 5};
}

std::vector<StatusCell> mode_cells(MainView& view) {
    Session& session = view.ui().session();
    const Settings& settings = session.service<Preferences>().settings;
    std::vector<StatusCell> cells;
    const auto add = [&](bool on, std::string text, const char* help, const char* command) {
        if (on)
            cells.push_back({std::move(text), ui_colour::accent, help, command, 2});
    };
    add(view.host().mouse_captured(), "Ctrl+Alt frees the mouse", "", "");
    add(settings.keyboard == KeyboardMode::positions, "keys by position",
        "Click to type characters", "setting keyboard characters");
    add(settings.cursor_keys != CursorKeys::keys,
        fmt::format("joystick {}", static_cast<int>(settings.cursor_keys)),
        "The cursor keys and Ctrl work it\nClick to have them back", "setting cursor-keys keys");
    add(settings.mute, "muted", "Click to hear the sound", "setting mute off");
    if (view.silent())
        cells.push_back({"no sound", ui_colour::dim_text, "No sound device was found"});
    if (const auto& recorder = session.service<Recorder>(); recorder.recording())
        cells.push_back({"● " + minutes_and_seconds(recorder.seconds()), ui_colour::error,
                         "Recording\nClick to stop", "record stop", 5});
    return cells;
}

float total_width(const std::vector<StatusCell>& cells) {
    float width = 0;
    for (const StatusCell& cell : cells)
        width += cell.width();
    return width;
}

void draw_slot_signs(const SlotActivity& activity, ImVec2 min, ImVec2 max) {
    const float unit = ImGui::GetFontSize();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddCircleFilled({min.x + 0.85F * unit, (min.y + max.y) / 2}, 0.27F * unit,
                         activity.light ? ui_colour::good : ui_colour::hovered);
    if (activity.position && activity.length.value_or(0) > 0) {
        const auto played = static_cast<float>(*activity.position / *activity.length);
        list.AddRectFilled({min.x, max.y - 2}, {min.x + played * (max.x - min.x), max.y},
                           ui_colour::accent);
    }
}

void draw_status_cell(MainView& view, const StatusCell& cell, float left) {
    const float unit = ImGui::GetFontSize();
    const std::string id = cell.slot ? cell.slot->slot : cell.command + "#";
    view.ui().require_glyphs(cell.text + cell.help);
    ImGui::PushID(id.c_str());
    ImGui::SetCursorPos({left, 0});
    const bool clicked = ImGui::InvisibleButton("cell", {cell.width(), ImGui::GetFrameHeight()});
    view.ui().name_control("status " + cell.text);
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (ImGui::IsItemHovered() && !cell.help.empty()) {
        list.AddRectFilled(min, max, ui_colour::control);
        tooltip(cell.help);
    }
    list.AddText(
        {min.x + (cell.slot ? 1.5F : 0.6F) * unit, min.y + ImGui::GetStyle().FramePadding.y},
        cell.colour, cell.text.c_str());
    if (clicked && !cell.command.empty())
        view.ui().run(cell.command);
    if (cell.slot) {
        draw_slot_signs(cell.slot->activity, min, max);
        if (clicked)
            ImGui::OpenPopup("slot");
        if (ImGui::BeginPopup("slot")) {
            draw_slot_menu(view, *cell.slot);
            ImGui::EndPopup();
        }
    }
    ImGui::PopID();
}

} // namespace

void draw_status_bar(MainView& view, float top, int measured_percent) {
    Session& session = view.ui().session();
    const MachineInfo& info = session.machine().info();
    std::vector<StatusCell> left{machine_cell(info), firmware_cell(info)};
    for (const SlotStatus& slot : session.media().status())
        left.push_back(slot_cell(slot));
    std::vector<StatusCell> right = mode_cells(view);
    right.push_back(speed_cell(session, measured_percent));

    const float width = ImGui::GetIO().DisplaySize.x;
    while (!left.empty() && total_width(left) + total_width(right) > width) {
        const auto least =
            std::ranges::min_element(left.rbegin(), left.rend(), {}, &StatusCell::importance);
        left.erase(std::next(least).base());
    }

    ImGui::PushStyleColor(ImGuiCol_WindowBg, ui_colour::bar);
    begin_strip("status", top, ImGui::GetFrameHeight());
    ImGui::PopStyleColor();
    ImGui::PushClipRect({0, top}, ImGui::GetIO().DisplaySize, false);
    const auto draw_cells = [&](const std::vector<StatusCell>& cells, float x) {
        for (const StatusCell& cell : cells) {
            draw_status_cell(view, cell, x);
            x += cell.width();
        }
    };
    draw_cells(left, 0);
    draw_cells(right, width - total_width(right));
    ImGui::PopClipRect();
    ImGui::End();
}

} // namespace wirewrap
