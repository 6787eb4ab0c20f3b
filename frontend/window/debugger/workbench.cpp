#include "frontend/window/debugger/workbench.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "machines/user_folders.hpp"

namespace wirewrap {

namespace {

constexpr const char* main_panel = "debugger";

constexpr std::array<const char*, tile_count> tile_titles{"",
                                                          "below the picture",
                                                          "the centre",
                                                          "below the centre",
                                                          "the top right",
                                                          "the middle right",
                                                          "the bottom right"};

/// A bare window that stays behind any that floats.
void begin_tile(const std::string& name, Rectangle room, ImGuiWindowFlags flags = 0) {
    ImGui::SetNextWindowPos({static_cast<float>(room.x), static_cast<float>(room.y)});
    ImGui::SetNextWindowSize({static_cast<float>(std::max(room.width, 1)),
                              static_cast<float>(std::max(room.height, 1))});
    ImGui::Begin(("##workbench " + name).c_str(), nullptr,
                 flags | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
}

/// The fixed font, and closer spacing than the menus have, for as long as it lives.
class WorkbenchStyle {
public:
    explicit WorkbenchStyle(const Ui& ui) {
        const float unit = std::max(std::floor(ImGui::GetFontSize() / 8), 1.F);
        ImGui::PushFont(ui.fixed_font());
        ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {3 * unit, 2 * unit});
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {3 * unit, unit});
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {3 * unit, unit});
        ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
        ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
        ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    }
    ~WorkbenchStyle() {
        ImGui::PopStyleVar(6);
        ImGui::PopFont();
    }
    WorkbenchStyle(const WorkbenchStyle&) = delete;
    WorkbenchStyle& operator=(const WorkbenchStyle&) = delete;
};

} // namespace

void Workbench::install(Ui& ui, std::vector<WorkbenchPanel> panels) {
    ui_ = &ui;
    panels_ = std::move(panels);
    ui.add_panel({.name = main_panel, .title = "Debugger", .kind = Panel::Kind::tiled});
    for (const WorkbenchPanel& panel : panels_)
        ui.add_panel({.name = panel.name, .title = panel.title, .kind = Panel::Kind::tiled});
    ui.add_layout([this](Ui& /*ui*/, Rectangle room) { return draw(room); });
}

void Workbench::reset_layout() {
    layout_ = {};
    enlarged_.reset();
    ui_->show(main_panel);
    for (const WorkbenchPanel& panel : panels_)
        ui_->show(panel.name);
    for (const WorkbenchPanel& panel : panels_)
        ui_->take_raised(panel.name);
    ui_->temporary_size() = Ui::Size{};
}

/// A breakpoint brings up the debugger, unless a remote client or the console is in charge.
void Workbench::notice_stops() {
    const auto* service = session_.find_service<DebugService>();
    if (service != nullptr && std::exchange(seen_stops_, service->stops()) != service->stops() &&
        !session_.options().gdb_port && !ui_->shown("console"))
        ui_->show(main_panel);
}

Tile Workbench::tile_of(const WorkbenchPanel& panel) const {
    const auto moved = layout_.moved.find(panel.name);
    return moved != layout_.moved.end() ? moved->second : panel.usual_tile;
}

void Workbench::raise(const std::string& panel) {
    layout_.front[tile_of(*std::ranges::find(panels_, panel, &WorkbenchPanel::name))] = panel;
}

void Workbench::follow_main_panel() {
    const bool shown = ui_->shown(main_panel);
    const bool changed = std::exchange(main_panel_shown_, shown) != shown;
    for (const WorkbenchPanel& panel : panels_) {
        // One that was asked for by name, in the same breath, comes to the front and stays open.
        const bool asked_for = ui_->take_raised(panel.name) && ui_->shown(panel.name);
        if (asked_for) {
            raise(panel.name);
            chosen_ = {panel.name};
            enlarged_.reset();
        } else if (changed) {
            ui_->show(panel.name,
                      shown && (ui_->shown(panel.name) || !layout_.closed.contains(panel.name)));
            ui_->take_raised(panel.name);
        }
        if (shown && ui_->shown(panel.name))
            layout_.closed.erase(panel.name);
        else if (shown)
            layout_.closed.insert(panel.name);
    }
}

void Workbench::follow_opening(bool open) {
    std::optional<Ui::Size>& size = ui_->temporary_size();
    if (std::exchange(open_, open) != open) {
        size = open ? std::optional(Ui::Size{layout_.width, layout_.height}) : std::nullopt;
        debugger_of(session_).record_activity(open);
    } else if (size) {
        layout_.width = size->width;
        layout_.height = size->height;
    }
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left))
        file_->save(layout_);
}

void Workbench::choose_source_or_code() {
    if (!ui_->shown("source") || !ui_->shown("code") || !session_.paused() ||
        std::exchange(seen_time_, session_.machine().now()) == session_.machine().now())
        return;
    const auto in_front = [&](std::string_view name) {
        return std::ranges::any_of(layout_.front,
                                   [&](const auto& tab) { return tab.second == name; });
    };
    const u16 pc = session_.machine().cpu().registers().pc;
    const bool has_line = debugger_of(session_).symbols().lines().line_at(pc) != nullptr;
    if (!has_line && in_front("source")) {
        raise("code");
        source_is_waiting_ = true;
    } else if (has_line && std::exchange(source_is_waiting_, false) && in_front("code")) {
        raise("source");
    }
}

Rectangle Workbench::draw(Rectangle room) {
    const auto any_shown = [&] {
        return ui_->shown(main_panel) || std::ranges::any_of(panels_, [&](const auto& panel) {
                   return ui_->shown(panel.name);
               });
    };
    if (!open_ && !any_shown())
        return room;
    if (!file_)
        layout_ = file_.emplace(user_config_folder() / "workbench.toml").layout();
    follow_main_panel();
    follow_opening(any_shown());
    if (!open_)
        return room;
    debugger_of(session_).record_activity(true); // the machine may be another by now

    const WorkbenchStyle style(*ui_);
    if (main_panel_shown_) {
        const auto height =
            static_cast<int>(ImGui::GetFrameHeight() + 2 * ImGui::GetStyle().WindowPadding.y);
        begin_tile("tool bar", {room.x, room.y, room.width, height});
        draw_tool_bar(*ui_);
        ImGui::End();
        room.y += height + 1;
        room.height -= height + 1;
    }
    std::bitset<tile_count> in_use;
    for (const WorkbenchPanel& panel : panels_) {
        if (!ui_->shown(panel.name))
            continue;
        in_use.set(static_cast<std::size_t>(tile_of(panel)));
        std::string& front = layout_.front[tile_of(panel)];
        const auto known = std::ranges::find(panels_, front, &WorkbenchPanel::name);
        if (known == panels_.end() || !ui_->shown(front) || tile_of(*known) != tile_of(panel))
            front = panel.name;
    }
    choose_source_or_code();

    Tiling tiling = place_tiles(layout_, in_use, room, static_cast<int>(ImGui::GetFontSize() / 4));
    const Rectangle picture = tiling.tiles.front().value_or(room);
    if (enlarged_ && in_use[static_cast<std::size_t>(*enlarged_)]) {
        const int left = room.width * layout_.column_weights.front() / 2000;
        draw_tile(*enlarged_, {room.x + left, room.y, room.width - left, room.height});
        return {room.x, room.y, left, room.height};
    }
    for (std::size_t tile = 1; tile < tile_count; ++tile)
        if (const std::optional<Rectangle>& place = tiling.tiles[tile])
            draw_tile(static_cast<Tile>(tile), *place);
    for (std::size_t number = 0; number < tiling.dividers.size(); ++number)
        draw_divider(tiling.dividers[number], number);
    return picture;
}

void Workbench::draw_tile(Tile tile, Rectangle room) {
    begin_tile(std::string(tile_name(tile)), room);
    const std::string front = layout_.front[tile];
    for (const WorkbenchPanel& panel : panels_) {
        if (tile_of(panel) != tile || !ui_->shown(panel.name))
            continue;
        if (ImGui::GetCursorPosY() > ImGui::GetStyle().WindowPadding.y)
            flow_to_button(panel.title);
        const bool chosen = panel.name == front;
        ImGui::PushStyleColor(ImGuiCol_Button, chosen ? ui_colour::control : ui_colour::panel);
        ImGui::PushStyleColor(ImGuiCol_Text, chosen ? ui_colour::accent : ui_colour::dim_text);
        if (ImGui::Button(panel.title.c_str())) {
            raise(panel.name);
            chosen_ = {panel.name};
        }
        ImGui::PopStyleColor(2);
        ui_->name_control(panel.title + " tab");
        if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left))
            enlarged_ = enlarged_ ? std::nullopt : std::optional(tile);
        draw_tab_menu(panel);
    }
    ImGui::Separator();
    const WorkbenchPanel& panel = *std::ranges::find(panels_, front, &WorkbenchPanel::name);
    if (ImGui::BeginChild(panel.name.c_str(), {}, false, ImGuiWindowFlags_HorizontalScrollbar))
        panel.draw(*ui_);
    ImGui::EndChild();
    ImGui::End();
}

void Workbench::draw_tab_menu(const WorkbenchPanel& panel) {
    if (!ImGui::BeginPopupContextItem())
        return;
    if (ui_->item("Enlarge", {}, enlarged_.has_value())) {
        enlarged_ = enlarged_ ? std::nullopt : std::optional(tile_of(panel));
        raise(panel.name);
    }
    for (std::size_t number = 1; number < tile_count; ++number) {
        const auto tile = static_cast<Tile>(number);
        if (tile != tile_of(panel) && ui_->item(fmt::format("Move to {}", tile_titles[number]))) {
            layout_.moved[panel.name] = tile;
            ui_->show(panel.name);
        }
    }
    ui_->item("Close", fmt::format("show {} off", panel.name));
    ImGui::EndPopup();
}

void Workbench::draw_divider(const Divider& divider, std::size_t number) {
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    begin_tile(fmt::format("divider {}", number), divider.bar, ImGuiWindowFlags_NoBackground);
    ImGui::InvisibleButton("bar", ImGui::GetWindowSize());
    ui_->name_control(fmt::format("Divider {}", number));
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    const bool lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
    ImGui::GetWindowDrawList()->AddRectFilled(min, max,
                                              lit ? ui_colour::dim_accent : ui_colour::well);
    if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
        const ImVec2 mouse = ImGui::GetMousePos();
        divider.move(layout_, divider.between_columns ? mouse.x - (min.x + max.x) / 2
                                                      : mouse.y - (min.y + max.y) / 2);
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace wirewrap
