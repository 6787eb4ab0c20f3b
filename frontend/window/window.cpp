#include "frontend/window/window.hpp"

#include "components/core/utf8.hpp"
#include "components/host/text.hpp"
#include "components/storage/floppy_drive.hpp"
#include "frontend/opening/opening.hpp"
#include "frontend/session/resume.hpp"
#include "frontend/session/rewind.hpp"
#include "frontend/window/host/sound_card.hpp"
#include "frontend/window/host/x11/display_loss.hpp"
#include "frontend/window/input/bindings.hpp"
#include "frontend/window/main_view.hpp"
#include "machines/media/member_choice.hpp"
#include "machines/user_folders.hpp"

#include <spdlog/spdlog.h>
#include <thread>

namespace wirewrap {

namespace {

using namespace std::chrono_literals;

/// The menus are drawn at about the display's rate, however fast or slow the machine runs.
constexpr auto least_between_draws = 12ms;
constexpr auto most_between_draws = 25ms;
constexpr auto idle_interval = 20ms;
/// Unthrottled, the time is better spent on the machine.
constexpr auto hurried_draw_interval = 25ms;
/// A host that cannot keep up drops pictures, but not for longer than this, unless showing
/// them would then take more than a fifth of its time.
constexpr auto most_between_presents = 60ms;
constexpr auto file_poll_interval = 250ms;
constexpr u64 frames_rewound_at_once = 2;

} // namespace

Window::Window(Session& session)
    : session_(session), preferences_(session.service<Preferences>()),
      settings_file_(user_config_folder() / "settings.toml") {
    preferences_.settings = settings_file_.settings();
}

Window::~Window() = default;

bool Window::resume_last_machine() {
    const Options& options = session_.options();
    const Settings& settings = preferences_.settings;
    MachineRequest request{.firmware = options.request.firmware};
    if (settings.machine.empty() || options.request != request || !options.files.empty() ||
        !options.script.empty() || options.resume)
        return false;
    request.machine = settings.machine;
    request.addons = settings.addons;
    try {
        session_.start(request);
    } catch (const Error& error) {
        spdlog::warn("cannot start the last machine again: {}", error.what());
    }
    return session_.has_machine();
}

std::filesystem::path Window::start_machine() {
    const Options& options = session_.options();
    try {
        if (!resume_last_machine())
            start_first_machine(session_);
        return {};
    } catch (const MemberChoice&) {
        if (options.files.size() > 1 || !options.script.empty())
            throw;
        session_.start(options.request);
        return options.files.front();
    }
}

void Window::open() {
    const std::filesystem::path archive = start_machine();
    require_display();
    display_loss_ = std::make_unique<DisplayLossHandler>([this] { close_without_display(); });
    for (const std::filesystem::path& file : session_.options().files)
        preferences_.settings.remember_file(file);
    view_ = std::make_unique<MainView>(session_, preferences_.settings, notices_);
    sound_ = std::make_unique<SoundCard>();
    view_->set_silent(!sound_->present());
    machine_arrived();
    if (!archive.empty())
        view_->files().open(archive);
    draw(false);
    pacer_.restart(HostClock::now());
    speed_meter_.restart(HostClock::now());
}

void Window::run() {
    while (!session_.quit_requested()) {
        try {
            if (session_.paused() || preferences_.rewinding)
                idle();
            else
                session_.run_frame();
        } catch (const Error& error) {
            spdlog::error("{}", error.what());
            session_.set_paused(true);
        }
    }
}

void Window::between_frames() {
    if (!view_)
        return;
    // A pause holds up the command that it interrupts, but not one that is given during it.
    const bool was_paused = session_.paused();
    pace_frame();
    while (!session_.quit_requested() &&
           (preferences_.rewinding || (session_.paused() && !was_paused)))
        idle();
    if (frame_finished_)
        view_->input().before_frame();
}

double Window::wanted_speed() const {
    if (preferences_.fast_forward || pasting_ || fast_loading_.active() ||
        view_->input().keyboard().behind())
        return 0;
    return static_cast<double>(preferences_.speed) / Preferences::true_speed;
}

void Window::play_sound(std::span<const StereoSample> sound, double speed) {
    const Settings& settings = preferences_.settings;
    std::vector<StereoSample> mixed(sound.begin(), sound.end());
    for (const FloppyDrive* drive : session_.machine().board().all<FloppyDrive>())
        if (settings.drive_sounds && !(settings.fast_loading && drive->fast()))
            drive_sounds_[drive].mix(drive->motor(), drive->cylinder(), mixed);
    sound_->configure(settings.mute ? 0 : settings.volume, settings.sound_buffer);
    sound_->play(mixed, speed);
}

/// A frame that takes none of the user's time, and is not heard.
void Window::hurry() {
    ++hurried_frames_;
    pacer_.restart(HostClock::now());
    if (HostClock::now() - last_drawn_ < hurried_draw_interval)
        return;
    draw(true);
    process_input();
}

void Window::pace_frame() {
    const auto sound =
        frame_finished_ ? session_.machine().sound() : std::span<const StereoSample>{};
    const double seconds = static_cast<double>(sound.size()) / Mixer::sample_rate;
    const bool loading = preferences_.settings.fast_loading && session_.media().hurrying();
    fast_loading_.after_frame(loading, sound, view_->input().keyboard().in_use());
    const double speed = wanted_speed();
    const HostTime start = HostClock::now();
    speed_meter_.add(start, seconds);
    if (speed == 0)
        return hurry();

    ++paced_frames_;
    if (!session_.paused())
        play_sound(sound, speed);
    const HostTime due = pacer_.advance(start, seconds / speed);
    if (start - last_drawn_ < least_between_draws && due - last_drawn_ < most_between_draws) {
        std::this_thread::sleep_until(due);
        return;
    }
    do {
        draw(due < start);
        const HostTime now = HostClock::now();
        std::this_thread::sleep_until(due - now > most_between_draws ? now + idle_interval : due);
        process_input();
    } while (HostClock::now() < due && !session_.quit_requested());
}

void Window::idle() {
    const HostTime start = HostClock::now();
    sound_->rest();
    if (preferences_.rewinding)
        rewind_up_to(session_, frames_rewound_at_once);
    draw(false);
    std::this_thread::sleep_until(start + idle_interval);
    pacer_.restart(HostClock::now());
    speed_meter_.restart(HostClock::now());
    process_input();
    view_->input().keyboard().forget_unseen();
    session_.attend_while_paused();
}

void Window::draw(bool late) {
    last_drawn_ = HostClock::now();
    if (!view_->host().visible())
        return;
    ++layouts_;
    view_->compose(speed_meter_.percent());
    const HostTime start = HostClock::now();
    if (!late || start > picture_overdue_) {
        view_->present();
        const HostTime end = HostClock::now();
        picture_overdue_ =
            end + std::max<HostClock::duration>(most_between_presents, 4 * (end - start));
    }
    last_drawn_ = HostClock::now();
}

void Window::process_input() {
    view_->take_events();
    if (HostClock::now() - last_file_poll_ > file_poll_interval)
        poll_files();
    view_->ui().run_queued();
}

void Window::poll_files() {
    last_file_poll_ = HostClock::now();
    // Not while a slider or the window's edge is still being dragged.
    if (std::exchange(settings_at_last_poll_, preferences_.settings) == preferences_.settings)
        settings_file_.save(preferences_.settings);
    if (config_watcher_.poll().empty())
        return;
    view_->ui().run("restart", [this](const CommandResult& result) {
        if (result.error.empty())
            spdlog::info("reloaded the config of {}", session_.machine().info().name);
        else
            spdlog::error("{}\nThe machine carries on as it was.", result.error);
    });
}

void Window::machine_arrived() {
    if (!view_)
        return;
    view_->input().machine_changed();
    fast_loading_ = {};
    drive_sounds_.clear();
    config_watcher_ = {};
    config_watcher_.watch(session_.machine().info().config->files);

    const auto lasting_name = [](const std::string& name) {
        return name.ends_with(".toml") ? std::filesystem::absolute(name).native() : name;
    };
    const MachineRequest& request = session_.instance().request;
    Settings& settings = preferences_.settings;
    settings.machine = lasting_name(request.machine);
    settings.addons.clear();
    std::ranges::transform(request.addons, std::back_inserter(settings.addons), lasting_name);
}

bool Window::panel_shown(std::string_view panel) {
    return view_->ui().shown(panel);
}

void Window::show_panel(std::string_view panel, bool shown) {
    view_->ui().show(panel, shown);
}

std::vector<WindowControl::ControlPlace> Window::visible_controls() {
    std::vector<ControlPlace> places;
    for (const auto& [label, place] : view_->ui().controls())
        places.push_back({label, place.x, place.y});
    return places;
}

std::string Window::describe() {
    const HostWindow& host = view_->host();
    std::string text;
    const auto add = [&](std::string_view name, const auto& value) {
        text += fmt::format("{} {}\n", name, value);
    };
    add("width", host.size().width);
    add("height", host.size().height);
    add("visible", host.visible() ? "yes" : "no");
    add("paced-frames", paced_frames_);
    add("hurried-frames", hurried_frames_);
    add("layouts", layouts_);
    add("pictures-drawn", host.frames_presented());
    add("focus", view_->ui().focused_control());
    for (const std::string& notice : notices_.in_view())
        add("notice", printable_text(notice));
    return text;
}

void Window::bind(const std::string& source, const std::string& target) {
    bind_source(preferences_.settings, session_.machine(), source, target);
}

void Window::work_gamepad(const std::string& control, bool on) {
    view_->input().set_scripted_pad(control, on);
}

void Window::capture_mouse(bool capture) {
    if (capture && !view_->input().machine_has_mouse())
        throw CommandFailure("this machine has no mouse; fit one as an add-on");
    view_->host().capture_mouse(capture);
}

void Window::paste() {
    std::u32string text = decode_utf8(decode_text(as_bytes(view_->host().clipboard())));
    if (text.empty())
        throw CommandFailure("there is no text on the clipboard");
    std::ranges::replace(text, U'\t', U' ');
    Typist& typist = session_.typist();
    if (const auto lost = std::erase_if(text, [&](char32_t c) { return !typist.chord_for(c); }))
        spdlog::warn("left out {} of the pasted characters, which this keyboard cannot type", lost);

    // The Shift of the hot key must not reach the machine with the text.
    view_->input().keyboard().clear();
    view_->input().before_frame();
    typist.type(encode_utf8(text));
    struct Hurry {
        bool& flag;
        ~Hurry() { flag = false; }
    } const hurry{pasting_ = true};
    session_.finish_typing();
}

void Window::close() {
    if (!view_)
        return;
    display_loss_.reset();
    keep_session(session_);
    settings_file_.save(preferences_.settings);
}

void Window::close_without_display() {
    spdlog::error("the display has gone away; any changes are being written, and --resume carries "
                  "on from here");
    try {
        session_.close();
    } catch (const std::exception& error) {
        spdlog::error("{}", error.what());
    }
    session_.out().flush();
}

} // namespace wirewrap
