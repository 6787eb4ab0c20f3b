#pragma once

#include "frontend/window/host/texture.hpp"
#include "frontend/window/input/input_router.hpp"
#include "frontend/window/notices.hpp"
#include "frontend/window/ui.hpp"
#include "frontend/window/views/file_browser.hpp"

namespace wirewrap {

/// All that the user sees and touches: the picture, with the menus and panels around it.
class MainView {
public:
    MainView(Session& session, Settings& settings, Notices& notices);

    HostWindow& host() { return host_; }
    Ui& ui() { return ui_; }
    InputRouter& input() { return input_; }
    FileBrowser& files() { return files_; }
    Notices& notices() { return notices_; }

    /// Lays everything out. `percent` is the measured speed, for the status bar.
    void compose(int percent);
    /// Shows what was last laid out.
    void present();
    void take_events();
    /// The window has found that there is no sound device.
    void set_silent(bool silent) { silent_ = silent; }
    bool silent() const { return silent_; }

private:
    void follow_settings();
    void follow_size();
    PictureLook picture_look() const;
    bool bars_hidden();

    Session& session_;
    Settings& settings_;
    Notices& notices_;
    HostWindow::Size desktop_ = HostWindow::desktop_size();
    HostWindow host_;
    Ui ui_;
    InputRouter input_;
    FileBrowser files_;
    Texture picture_;
    Rectangle picture_place_{0, 0, 1, 1};
    HostWindow::Size wanted_size_;
    HostWindow::Size actual_size_;
    bool enlarged_ = false;
    int text_pixels_ = 0;
    float seconds_mouse_still_ = 0;
    bool silent_ = false;
};

} // namespace wirewrap
