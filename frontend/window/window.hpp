#pragma once

#include "components/host/file_watcher.hpp"
#include "frontend/commands/window_control.hpp"
#include "frontend/settings/preferences.hpp"
#include "frontend/settings/settings_file.hpp"
#include "frontend/window/fast_loading.hpp"
#include "frontend/window/notices.hpp"
#include "frontend/window/pacer.hpp"
#include "frontend/window/sound/drive_sounds.hpp"

namespace wirewrap {

class FloppyDrive;
class DisplayLossHandler;
class MainView;
class SoundCard;

/// Runs the machine in the user's time. After each frame it plays the sound, draws, sleeps until
/// the next is due and takes input, so commands run frames with it just as they do without.
class Window : public Service, public WindowControl {
public:
    /// Reads the settings and starts to collect notices, but shows nothing yet.
    explicit Window(Session& session);
    ~Window() override;

    /// Starts the first machine, and shows it. Throws Error if there is no display.
    void open();
    /// Runs the machine until the user quits.
    void run();

    MainView& view() { return *view_; }

    bool panel_shown(std::string_view panel) override;
    void show_panel(std::string_view panel, bool shown) override;
    std::vector<ControlPlace> visible_controls() override;
    std::string describe() override;
    void bind(const std::string& source, const std::string& target) override;
    void work_gamepad(const std::string& control, bool on) override;
    void paste() override;
    void capture_mouse(bool capture) override;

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
    void hurry();
    void play_sound(std::span<const StereoSample> sound, double speed);
    void idle();
    void draw(bool late);
    void process_input();
    void poll_files();
    void close_without_display();

    Session& session_;
    Preferences& preferences_;
    Notices notices_;
    SettingsFile settings_file_;
    std::unique_ptr<DisplayLossHandler> display_loss_;
    std::unique_ptr<MainView> view_;
    std::unique_ptr<SoundCard> sound_;
    FastLoading fast_loading_;
    std::map<const FloppyDrive*, DriveSounds> drive_sounds_;
    FileWatcher config_watcher_;
    Pacer pacer_;
    SpeedMeter speed_meter_;
    HostTime last_drawn_;
    HostTime picture_overdue_;
    HostTime last_file_poll_;
    Settings settings_at_last_poll_;
    u64 layouts_ = 0;
    u64 paced_frames_ = 0;
    u64 hurried_frames_ = 0;
    bool frame_finished_ = true;
    bool pasting_ = false;
};

} // namespace wirewrap
