#include "frontend/window/main_view.hpp"

#include "components/host/text.hpp"
#include "components/video/mc6847.hpp"
#include "frontend/session/opened_files.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/picture_layout.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"

#include <cmath>
#include <imgui.h>

namespace wirewrap {

namespace {

int text_pixels(const Settings& settings, HostWindow::Size desktop) {
    constexpr int smallest = 10;
    constexpr int usual = 16;
    constexpr int lines_on_a_dense_display = 80;
    return settings.text_size != 0 ? std::max(settings.text_size, smallest)
                                   : std::max(usual, desktop.height / lines_on_a_dense_display);
}

/// Room for the menu bar, and for any submenu beside its menu.
HostWindow::Size least_window_size(const Settings& settings, HostWindow::Size desktop) {
    const int unit = text_pixels(settings, desktop);
    return {std::min(40 * unit, desktop.width), std::min(28 * unit, desktop.height)};
}

/// The user's size, or the largest that sits well on the desktop.
HostWindow::Size window_size(const Settings& settings, const Picture& picture,
                             HostWindow::Size desktop) {
    HostWindow::Size size{settings.width, settings.height};
    if (size.width == 0 || size.height == 0) {
        const int bars = 2 * bar_height(text_pixels(settings, desktop));
        const double shape = picture_shape(picture);
        const double height = std::min(0.88 * desktop.height - bars, 0.9 * desktop.width / shape);
        size = {static_cast<int>(std::lround(height * shape)), static_cast<int>(height) + bars};
    }
    const HostWindow::Size least = least_window_size(settings, desktop);
    return {std::clamp(size.width, least.width, desktop.width),
            std::clamp(size.height, least.height, desktop.height)};
}

/// The size that a layout has asked for, or else room for it beside the picture.
HostWindow::Size enlarged_size(Ui::Size asked, HostWindow::Size usual, const Settings& settings,
                               HostWindow::Size desktop) {
    const int unit = text_pixels(settings, desktop);
    if (asked.width == 0 || asked.height == 0)
        asked = {std::max(std::min(desktop.width * 98 / 100, 112 * unit), usual.width),
                 std::max(std::min(desktop.height * 90 / 100, 60 * unit), usual.height)};
    const HostWindow::Size least = least_window_size(settings, desktop);
    return {std::clamp(asked.width, least.width, desktop.width),
            std::clamp(asked.height, least.height, desktop.height)};
}

} // namespace

MainView::MainView(Session& session, Settings& settings, Notices& notices)
    : session_(session), settings_(settings), notices_(notices),
      host_(window_size(settings, session.machine().picture(), desktop_)),
      ui_(session, host_.fonts()), input_(session, host_, ui_),
      files_(ui_, settings), wanted_size_{settings.width, settings.height},
      actual_size_(host_.size()) {
    add_standard_ui(*this);
}

void MainView::follow_settings() {
    const std::string file =
        printable_text(session_.service<OpenedFiles>().current().filename().native());
    const std::string& machine = session_.machine().info().title;
    host_.set_title("wirewrap: " +
                    (file.empty() ? machine : fmt::format("{} ({})", file, machine)));
    host_.set_vsync(settings_.vsync);
    if (const int pixels = text_pixels(settings_, desktop_);
        std::exchange(text_pixels_, pixels) != pixels) {
        host_.fonts().set_size(pixels);
        apply_style(static_cast<float>(pixels));
    }
    host_.set_minimum_size(least_window_size(settings_, desktop_));
    host_.set_full_screen(settings_.full_screen);
    follow_size();
}

void MainView::follow_size() {
    const HostWindow::Size size = host_.size();
    std::optional<Ui::Size>& temporary = ui_.temporary_size();
    int& width = temporary ? temporary->width : settings_.width;
    int& height = temporary ? temporary->height : settings_.height;
    if (!host_.full_screen() &&
        std::exchange(enlarged_, temporary.has_value()) != temporary.has_value())
        wanted_size_ = {-1, -1};
    if (wanted_size_ != HostWindow::Size{width, height}) {
        const HostWindow::Size usual =
            window_size(settings_, session_.machine().picture(), desktop_);
        host_.resize(temporary ? enlarged_size(*temporary, usual, settings_, desktop_) : usual);
        actual_size_ = host_.size();
    } else if (size != actual_size_ && size != desktop_ && !host_.full_screen()) {
        // The desktop's size lingers for a moment after full screen, and is not the user's choice.
        width = size.width;
        height = size.height;
        actual_size_ = size;
    }
    wanted_size_ = {width, height};
}

void MainView::take_events() {
    const HostEvents events = host_.poll(input_.capturing_source() ? KeyUse::binding
                                         : ui_.wants_keyboard()    ? KeyUse::imgui
                                                                   : KeyUse::machine);
    if (events.closed)
        ui_.run("quit");
    if (!events.dropped_files.empty())
        files_.open_together(events.dropped_files);
    input_.route(events, picture_place_);
}

/// On a full screen, the bars and the pointer go away when the mouse is left alone.
bool MainView::bars_hidden() {
    constexpr float seconds_until_hidden = 2.5F;
    const ImGuiIO& io = ImGui::GetIO();
    const bool in_use = io.MouseDelta.x != 0 || io.MouseDelta.y != 0 || io.WantCaptureMouse ||
                        ui_.menu_open() || ui_.menus_toggled();
    seconds_mouse_still_ = in_use ? 0 : seconds_mouse_still_ + io.DeltaTime;
    return host_.full_screen() && seconds_mouse_still_ > seconds_until_hidden;
}

void MainView::compose(int percent) {
    follow_settings();
    host_.begin_frame();
    ui_.begin_frame();
    const HostWindow::Size size = host_.size();
    const int bar = static_cast<int>(ImGui::GetFrameHeight());
    const auto status_top = static_cast<float>(size.height - bar);
    const bool hidden = bars_hidden();
    host_.show_pointer(!hidden);
    if (!hidden) {
        ui_.draw_menu_bar();
        draw_status_bar(*this, status_top, percent);
    }
    const float panels_top = ui_.draw_panels(status_top);
    const Rectangle between_bars{0, bar, size.width, static_cast<int>(panels_top) - bar};
    Rectangle room = ui_.draw_layouts(between_bars);
    if (session_.machine().video() == nullptr)
        draw_no_picture_note(room);
    notices_.draw_recent(ui_, panels_top);
    host_.end_frame();

    // There the bars lie over the picture, so that it does not jump as they come and go.
    if (host_.full_screen() && panels_top == status_top && room.width == between_bars.width &&
        room.height == between_bars.height)
        room = {0, 0, size.width, size.height};
    picture_place_ = place_picture(session_.machine().picture(), room, settings_.scaling);
}

PictureLook MainView::picture_look() const {
    // The MC6847 has no RGB outputs, so every machine that has one sends composite video.
    const bool composite = dynamic_cast<const Mc6847*>(session_.machine().video()) != nullptr;
    return {settings_.scan_lines, settings_.crt, composite};
}

void MainView::present() {
    picture_.update(session_.machine().picture());
    host_.present({&picture_, picture_place_, picture_look()});
}

} // namespace wirewrap
