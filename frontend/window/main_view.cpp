#include "frontend/window/main_view.hpp"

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

/// The user's size, or the largest that sits well on the desktop: a whole multiple of the picture,
/// unless that would leave it unscaled.
HostWindow::Size window_size(const Settings& settings, const Picture& picture,
                             HostWindow::Size desktop) {
    constexpr HostWindow::Size smallest{320, 240};
    if (settings.width != 0 && settings.height != 0)
        return {std::max(std::min(settings.width, desktop.width), smallest.width),
                std::max(std::min(settings.height, desktop.height), smallest.height)};
    const int bars = 2 * bar_height(text_pixels(settings, desktop));
    const double shape = picture_shape(picture);
    const double room = std::min(0.88 * desktop.height - bars, 0.9 * desktop.width / shape);
    const double multiple = std::floor(room / picture.height);
    const double height = multiple >= 2 ? multiple * picture.height : room;
    return {static_cast<int>(std::lround(height * shape)), static_cast<int>(height) + bars};
}

} // namespace

MainView::MainView(Session& session, Settings& settings, Notices& notices)
    : session_(session), settings_(settings), notices_(notices),
      host_(window_size(settings, session.machine().picture(), desktop_), settings.full_screen),
      ui_(session), input_(session, host_, ui_),
      files_(ui_, settings), wanted_size_{settings.width, settings.height},
      actual_size_(host_.size()) {
    add_standard_ui(*this);
}

void MainView::follow_settings() {
    host_.set_title("wirewrap: " + session_.machine().info().title);
    host_.set_vsync(settings_.vsync);
    host_.set_text_size(text_pixels(settings_, desktop_));
    if (host_.full_screen() != settings_.full_screen) {
        input_.keyboard().let_go();
        host_.set_full_screen(settings_.full_screen);
        actual_size_ = host_.size();
    }
    if (wanted_size_ != HostWindow::Size{settings_.width, settings_.height}) {
        host_.resize(window_size(settings_, session_.machine().picture(), desktop_));
    } else if (actual_size_ != host_.size() && !host_.full_screen()) {
        settings_.width = host_.size().width;
        settings_.height = host_.size().height;
    }
    wanted_size_ = {settings_.width, settings_.height};
    actual_size_ = host_.size();
}

/// On a full screen, the bars and the pointer go away when the mouse is left alone.
bool MainView::bars_hidden() {
    constexpr float seconds_until_hidden = 2.5F;
    const ImGuiIO& io = ImGui::GetIO();
    const bool in_use = io.MouseDelta.x != 0 || io.MouseDelta.y != 0 || io.WantCaptureMouse;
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
    notices_.draw_recent(panels_top);
    host_.end_frame();

    // There the bars lie over the picture, so that it does not jump as they come and go.
    if (host_.full_screen() && panels_top == status_top && room.width == between_bars.width &&
        room.height == between_bars.height)
        room = {0, 0, size.width, size.height};
    picture_place_ = place_picture(session_.machine().picture(), room, settings_.scaling);
}

void MainView::present() {
    const bool changed = picture_.update(session_.machine().picture());
    host_.present({&picture_, picture_place_, settings_.scan_lines, changed});
}

} // namespace wirewrap
