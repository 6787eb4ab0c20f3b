#pragma once

#include "frontend/window/config_watcher.hpp"
#include "frontend/window/notices.hpp"
#include "frontend/window/pacer.hpp"
#include "frontend/window/preferences.hpp"
#include "frontend/window/settings_file.hpp"

namespace wirewrap {

class Desk;
class SoundCard;

/// Runs the machine in the user's time. After each frame it plays the sound, draws, sleeps until
/// the next is due and takes input, so commands run frames with it just as they do without.
class Window : public Service {
public:
    /// Reads the settings and starts to collect notices, but shows nothing yet.
    explicit Window(Session& session);
    ~Window() override;

    /// Starts the first machine, and shows it. Throws Error if there is no display.
    void open();
    /// Runs the machine until the user quits.
    void run();

    Desk& desk() { return *desk_; }
    /// Types the clipboard, unthrottled.
    void paste();

    void after_frame(bool finished) override { frame_finished_ = finished; }
    void between_frames() override;
    void machine_arrived() override;
    void close() override;

private:
    /// For a bare `wirewrap`: starts the machine that was last in use. False if there is none.
    bool resume_last_machine();
    /// Gives an archive from which the user has yet to choose a file, or nothing.
    std::filesystem::path start_machine();
    /// As a multiple of the machine's own; 0 is as fast as possible.
    double wanted_speed() const;
    void pace_frame();
    void stand_still();
    void draw(bool late);
    void listen();
    void do_chores();

    Session& session_;
    Preferences& preferences_;
    Notices notices_;
    SettingsFile settings_file_;
    std::unique_ptr<Desk> desk_;
    std::unique_ptr<SoundCard> sound_;
    ConfigWatcher config_watcher_;
    Pacer pacer_;
    SpeedMeter speed_meter_;
    HostTime last_drawn_;
    HostTime picture_overdue_;
    HostTime last_chores_;
    Settings settings_at_last_chores_;
    bool frame_finished_ = true;
    bool pasting_ = false;
};

} // namespace wirewrap
