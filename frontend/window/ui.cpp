#include "frontend/window/ui.hpp"

#include "components/core/suggestion.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/host/imgui_keys.hpp"
#include "frontend/window/widgets.hpp"

#include <cfloat>
#include <imgui.h>
#include <spdlog/spdlog.h>
#include <sstream>

namespace wirewrap {

void Ui::add_menu(std::string title, DrawUi draw) {
    if (const auto menu = std::ranges::find(menus_, title, &Menu::title); menu != menus_.end())
        menu->sections.push_back(std::move(draw));
    else
        menus_.push_back({std::move(title), {std::move(draw)}});
}

void Ui::add_panel(Panel panel) {
    panels_.push_back({std::move(panel)});
}

Ui::PanelState& Ui::panel_named(std::string_view name) {
    std::vector<std::string> names;
    for (PanelState& state : panels_) {
        if (state.panel.name == name)
            return state;
        names.push_back(state.panel.name);
    }
    throw Error("there is no panel '{}'{}", name,
                suggestion(name, names)
                    .value_or(fmt::format("; the panels are {}", fmt::join(names, ", "))));
}

bool Ui::shown(std::string_view panel) {
    return panel_named(panel).shown;
}

void Ui::show(std::string_view panel, bool shown) {
    PanelState& chosen = panel_named(panel);
    if (shown && chosen.panel.kind == Panel::Kind::dialog)
        for (PanelState& state : panels_)
            state.shown = state.shown && state.panel.kind != Panel::Kind::dialog;
    chosen.shown = chosen.raised = shown;
}

bool Ui::take_raised(std::string_view panel) {
    return std::exchange(panel_named(panel).raised, false);
}

void Ui::retitle(std::string_view panel, std::string title) {
    panel_named(panel).panel.title = std::move(title);
}

void Ui::run(std::string command, Completion done) {
    run_action([command = std::move(command)](Session& session) { session.execute(command); },
               std::move(done));
}

void Ui::run_action(std::function<void(Session&)> action, Completion done) {
    requests_.push_back({std::move(action), std::move(done)});
}

CommandResult Ui::execute(const Request& request) {
    struct Capture {
        Session& session;
        std::ostringstream output{};
        std::ostream& usual = session.redirect(output);
        ~Capture() { session.redirect(usual); }
    } capture{session_};
    try {
        request.action(session_);
    } catch (const std::exception& error) {
        return {capture.output.str(), error.what()};
    }
    return {capture.output.str(), {}};
}

void Ui::run_queued() {
    // A command that runs frames comes back here, so each leaves the queue before it runs.
    while (!requests_.empty()) {
        const Request request = std::move(requests_.front());
        requests_.pop_front();
        const CommandResult result = execute(request);
        if (request.done)
            request.done(result);
        else if (!result.error.empty())
            spdlog::error("{}", result.error);
        else if (!result.output.empty())
            spdlog::info("{}", result.output.substr(0, result.output.find_last_not_of('\n') + 1));
    }
}

void Ui::name_control(std::string_view label, bool focused) {
    if (!ImGui::IsItemVisible())
        return;
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    const std::string name(label.substr(0, label.find("##")));
    controls_[name] = {(min.x + max.x) / 2, (min.y + max.y) / 2};
    if (focused || ImGui::IsItemFocused())
        focused_control_ = name;
}

bool Ui::begin_menu(const std::string& label, bool enabled) {
    require_glyphs(label);
    // A submenu that fitted on neither side would open over its parent, and under the pointer.
    const float left = ImGui::GetWindowPos().x;
    const float right = ImGui::GetIO().DisplaySize.x - left - ImGui::GetWindowWidth();
    if (const float room = std::max(left, right) - ImGui::GetStyle().DisplaySafeAreaPadding.x;
        room > 0)
        ImGui::SetNextWindowSizeConstraints({0, 0}, {room, FLT_MAX});
    const bool open = ImGui::BeginMenu(label.c_str(), enabled);
    if (!open)
        name_control(label);
    return open;
}

bool Ui::item(const std::string& label, const std::string& command, bool checked, bool enabled) {
    require_glyphs(label);
    const auto hot_key = std::ranges::find(hot_keys_, command, &HotKey::command);
    const bool clicked =
        ImGui::MenuItem(label.c_str(), hot_key != hot_keys_.end() ? hot_key->keys.c_str() : nullptr,
                        checked, enabled);
    name_control(label);
    if (ImGui::CalcTextSize(label.c_str(), nullptr, true).x > ImGui::GetContentRegionAvail().x)
        tooltip(label.substr(0, label.find("##")));
    if (clicked && !command.empty())
        run(command);
    return clicked;
}

void Ui::panel_item(const std::string& label, const std::string& panel) {
    const bool is_dialog = panel_named(panel).panel.kind == Panel::Kind::dialog;
    item(label, fmt::format("show {}{}", panel, is_dialog ? "" : " toggle"), shown(panel));
}

bool Ui::button(const std::string& label, const std::string& command, bool enabled) {
    require_glyphs(label);
    ImGui::BeginDisabled(!enabled);
    const bool clicked = ImGui::Button(label.c_str());
    ImGui::EndDisabled();
    name_control(label);
    if (clicked && !command.empty())
        run(command);
    return clicked;
}

ImFont* Ui::fixed_font() const {
    return ImGui::GetIO().Fonts->Fonts.back();
}

void Ui::begin_frame() {
    controls_.clear();
    focused_control_.clear();
    for (const DrawUi& listener : frame_listeners_)
        listener(*this);
    // At other times the cursor keys are the machine's, or a panel's own.
    set_keyboard_navigation(!std::exchange(cursor_keys_kept_, false) &&
                            (menu_open() || dialog_open()));
}

void Ui::toggle_menus() {
    menus_toggled_ = !dialog_open();
}

void Ui::draw_menu_bar() {
    const bool toggled = std::exchange(menus_toggled_, false);
    const bool close = key_pressed(ImGuiKey_Escape) || (toggled && menu_open());
    bool open_first = toggled && !close;
    // Left or Right closes a menu and moves along the bar, which takes ImGui a few frames.
    constexpr int frames_to_move = 3;
    const bool moving = key_pressed(ImGuiKey_LeftArrow) || key_pressed(ImGuiKey_RightArrow);
    frames_left_on_menu_bar_ = open_first || (moving && menu_open())
                                   ? frames_to_move
                                   : std::max(frames_left_on_menu_bar_ - 1, 0);
    if (frames_left_on_menu_bar_ > 0)
        show_keyboard_cursor();
    if (!ImGui::BeginMainMenuBar())
        return;
    for (const Menu& menu : menus_) {
        if (std::exchange(open_first, false))
            ImGui::OpenPopup(menu.title.c_str());
        draw_menu(menu, close);
    }
    ImGui::EndMainMenuBar();
}

void Ui::draw_menu(const Menu& menu, bool close) {
    if (!begin_menu(menu.title)) {
        if (frames_left_on_menu_bar_ > 0 && ImGui::IsItemFocused())
            ImGui::OpenPopup(menu.title.c_str());
        return;
    }
    for (const DrawUi& section : menu.sections)
        section(*this);
    if (close)
        ImGui::CloseCurrentPopup();
    ImGui::EndMenu();
}

float Ui::draw_panels(float bottom) {
    tool_has_focus_ = false;
    // Only a panel that has just been opened uses its place, which is after all the others.
    const auto floating = std::ranges::count_if(panels_, [](const PanelState& state) {
        return state.shown && state.panel.kind == Panel::Kind::tool;
    });
    for (PanelState& state : panels_) {
        if (state.panel.kind == Panel::Kind::dialog)
            draw_dialog(state);
        else if (state.shown && state.panel.kind == Panel::Kind::docked)
            bottom = draw_docked(state, bottom);
        else if (state.shown && state.panel.kind == Panel::Kind::tool)
            draw_floating(state, static_cast<int>(floating) - 1);
    }
    return bottom;
}

Rectangle Ui::draw_layouts(Rectangle room) {
    for (const DrawLayout& layout : layouts_)
        room = layout(*this, room);
    return room;
}

float Ui::draw_docked(PanelState& state, float bottom) {
    const float top = bottom - state.docked_height;
    begin_strip(state.panel.name, top, state.docked_height);
    state.panel.draw(*this);
    const ImGuiStyle& style = ImGui::GetStyle();
    state.docked_height = ImGui::GetCursorPosY() - style.ItemSpacing.y + style.WindowPadding.y;
    ImGui::End();
    return top;
}

void Ui::draw_floating(PanelState& state, int place_in_cascade) {
    const Panel& panel = state.panel;
    const float unit = ImGui::GetFontSize();
    const float offset = unit * (2.5F + 1.75F * static_cast<float>(place_in_cascade));
    ImGui::SetNextWindowPos({offset - 1.5F * unit, offset}, ImGuiCond_FirstUseEver);
    const ImVec2 room = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowSize({std::min(panel.width * unit, room.x - offset),
                              std::min(panel.height * unit, room.y - offset - unit)},
                             ImGuiCond_FirstUseEver);
    const ImGuiWindowFlags flags =
        panel.width == 0 && panel.height == 0 ? ImGuiWindowFlags_AlwaysAutoResize : 0;
    if (ImGui::Begin(panel.title.c_str(), &state.shown, flags)) {
        if (ImGui::IsWindowFocused(ImGuiFocusedFlags_RootAndChildWindows))
            tool_has_focus_ = true;
        panel.draw(*this);
    }
    ImGui::End();
}

void Ui::draw_dialog(PanelState& state) {
    const Panel& panel = state.panel;
    const std::string id = panel.title + "###" + panel.name;
    if (state.shown && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
        ImGui::OpenPopup(id.c_str());
    const float unit = ImGui::GetFontSize();
    const ImVec2 room = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({room.x / 2, room.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    // It keeps clear of the status bar, where notices go while it is open.
    const ImVec2 most{room.x - unit, room.y - 2 * ImGui::GetFrameHeight() - unit / 2};
    ImGui::SetNextWindowSizeConstraints({0, 0}, most);
    ImGui::SetNextWindowSize({panel.width * unit, panel.height * unit});
    bool stays_open = true;
    if (ImGui::BeginPopupModal(id.c_str(), &stays_open,
                               ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                                   ImGuiWindowFlags_NoSavedSettings)) {
        if (state.shown)
            panel.draw(*this);
        if (key_pressed(ImGuiKey_Escape))
            stays_open = false;
        if (!state.shown || !stays_open)
            ImGui::CloseCurrentPopup();
        ImGui::EndPopup();
    }
    state.shown = state.shown && stays_open;
}

bool Ui::dialog_open() const {
    return std::ranges::any_of(panels_, [](const PanelState& state) {
        return state.shown && state.panel.kind == Panel::Kind::dialog;
    });
}

bool Ui::menu_open() const {
    return !dialog_open() &&
           (frames_left_on_menu_bar_ > 0 || ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup));
}

bool Ui::wants_keyboard() const {
    return tool_has_focus_ || dialog_open() || menu_open() || ImGui::GetIO().WantTextInput;
}

} // namespace wirewrap
