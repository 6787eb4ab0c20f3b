#include "frontend/window/input/input_router.hpp"

#include "frontend/settings/preferences.hpp"
#include "frontend/window/host/gamepads.hpp"
#include "frontend/window/host/key_names.hpp"
#include "frontend/window/input/bindings.hpp"
#include "frontend/window/ui.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

std::string hot_key_name(const KeyEvent& event) {
    return fmt::format("{}{}{}{}", event.control ? "Ctrl+" : "", event.alt ? "Alt+" : "",
                       event.shift ? "Shift+" : "", event.key);
}

/// In a text field, only those that leave the machine alone, and the debugger's own.
bool works_in_text_field(const HotKey& hot_key, const KeyEvent& event) {
    return is_function_key(event.key) &&
           (event.control || event.shift || hot_key.command.starts_with("show ") ||
            hot_key.command.starts_with("setting "));
}

bool is_control_with_alt(const KeyEvent& event) {
    return event.down && ((event.control && event.key.ends_with("Alt")) ||
                          (event.alt && event.key.ends_with("Control")));
}

} // namespace

bool InputRouter::machine_has_mouse() const {
    return std::ranges::any_of(session_.machine().board().all<PointerDevice>(),
                               &PointerDevice::wants_capture);
}

void InputRouter::route(const HostEvents& events, Rectangle picture) {
    for (const KeyEvent& event : events.keys)
        route_key(event);
    if (events.focus_lost)
        lose_focus();
    if (events.mouse_buttons != 0)
        alt_alone_ = false;
    if (ui_.wants_keyboard())
        keyboard_.let_go();
    if (ui_.dialog_open() || ui_.menu_open())
        host_.capture_mouse(false);
    if (!ui_.dialog_open())
        source_listener_ = {};
    route_gamepads();
    route_mouse(events, picture);
}

std::string InputRouter::target_of_source(const std::string& source) const {
    return target_of(session_.service<Preferences>().settings, session_.machine(), source);
}

void InputRouter::route_key(const KeyEvent& event) {
    if (is_control_with_alt(event))
        host_.capture_mouse(false);
    if (event.down)
        return route_key_press(event);
    if (const auto held = release_commands_.extract(event.key))
        ui_.run(held.mapped());
    keyboard_.release(event.position);
    if (event.key == "LAlt" && std::exchange(alt_alone_, false))
        ui_.toggle_menus();
}

void InputRouter::route_key_press(const KeyEvent& event) {
    const bool for_machine = !ui_.wants_keyboard() && !event.alt;
    const std::string target = for_machine ? target_of_source(event.position) : "";
    alt_alone_ = event.key == "LAlt" && !event.control && !event.shift && target.empty();
    if (source_listener_) {
        if (!event.repeat && event.key != "Escape" && event.position != unknown_host_key)
            std::exchange(source_listener_, {})(event.position);
    } else if (!target.empty()) {
        if (!event.repeat && !run_window_target(target))
            keyboard_.hold(event.position, keys_of_target(session_.machine(), target));
    } else if (event.key == "Menu") {
        if (!event.repeat)
            ui_.toggle_menus();
    } else if (run_hot_key(event) || !for_machine) {
        return;
    } else if (event.key == "Escape" && session_.typist().busy()) {
        session_.typist().cancel();
    } else {
        keyboard_.handle(session_.machine(), event, session_.service<Preferences>().settings);
    }
}

bool InputRouter::run_hot_key(const KeyEvent& event) {
    // The list of hot keys is the one dialog in which they work: people try them as they read.
    const bool in_dialog = ui_.dialog_open() && !ui_.shown("help");
    if (in_dialog || (ui_.wants_keyboard() && !is_function_key(event.key) && !event.alt))
        return false;
    const auto hot_key = std::ranges::find(ui_.hot_keys(), hot_key_name(event), &HotKey::keys);
    if (hot_key == ui_.hot_keys().end() ||
        (ImGui::GetIO().WantTextInput && !works_in_text_field(*hot_key, event)))
        return false;
    ui_.show("help", false);
    if (!event.repeat || hot_key->repeats)
        ui_.run(hot_key->command);
    if (!hot_key->release_command.empty())
        release_commands_[event.key] = hot_key->release_command;
    return true;
}

/// False if the target is the machine's.
bool InputRouter::run_window_target(const std::string& target) {
    if (target == menu_target) {
        ui_.toggle_menus();
    } else if (target == keyboard_target) {
        pad_on_keyboard_ = !pad_on_keyboard_;
        ui_.show("keyboard", pad_on_keyboard_);
    }
    return target == menu_target || target == keyboard_target;
}

void InputRouter::set_scripted_pad(const std::string& control, bool on) {
    check_pad_control(control);
    if (on)
        scripted_pads_.insert(control);
    else
        scripted_pads_.erase(control);
}

void InputRouter::route_gamepads() {
    std::set<std::string> controls = read_gamepads();
    controls.insert(scripted_pads_.begin(), scripted_pads_.end());
    pad_on_keyboard_ = pad_on_keyboard_ && ui_.shown("keyboard");
    if (pad_on_keyboard_ || ui_.menu_open() || ui_.dialog_open())
        pads_in_menus_ = controls;
    std::erase_if(pads_in_menus_, [&](const auto& control) { return !controls.contains(control); });
    for (const std::string& control :
         pad_presses_.update(controls, std::chrono::steady_clock::now()))
        route_pad_press(control);

    Chord keys;
    for (const std::string& control : controls)
        if (!pads_in_menus_.contains(control))
            std::ranges::copy(keys_of_target(session_.machine(), target_of_source(control)),
                              std::back_inserter(keys));
    keyboard_.set_gamepad_keys(std::move(keys));
}

void InputRouter::route_pad_press(const std::string& control) {
    if (source_listener_)
        return std::exchange(source_listener_, {})(control);
    const std::string key = menu_key_of(control);
    if (key.empty() || !pads_in_menus_.contains(control)) {
        run_window_target(target_of_source(control));
    } else if (ui_.menu_open() || ui_.dialog_open()) {
        host_.tap_menu_key(key);
    } else if (pad_on_keyboard_) {
        keyboard_moves_.push_back(key);
    }
}

void InputRouter::lose_focus() {
    alt_alone_ = false;
    keyboard_.let_go();
    host_.capture_mouse(false);
    for (const auto& [key, command] : std::exchange(release_commands_, {}))
        ui_.run(command);
}

void InputRouter::route_mouse(const HostEvents& events, Rectangle picture) {
    pointer_ = {pointer_.dx + events.mouse_dx, pointer_.dy + events.mouse_dy};
    if (host_.mouse_captured()) {
        pointer_.buttons = events.mouse_buttons;
        return;
    }
    const ImGuiIO& io = ImGui::GetIO();
    const float across =
        (io.MousePos.x - static_cast<float>(picture.x)) / static_cast<float>(picture.width);
    const float down =
        (io.MousePos.y - static_cast<float>(picture.y)) / static_cast<float>(picture.height);
    if (io.WantCaptureMouse || !(across >= 0 && across < 1 && down >= 0 && down < 1))
        return;
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && machine_has_mouse()) {
        ui_.run("mouse capture");
        return;
    }
    const Picture& shown = session_.machine().picture();
    pointer_.x = static_cast<int>(across * static_cast<float>(shown.width));
    pointer_.y = static_cast<int>(down * static_cast<float>(shown.height));
    pointer_.buttons = machine_has_mouse() ? 0 : events.mouse_buttons;
}

void InputRouter::before_frame() {
    Machine& machine = session_.machine();
    if (session_.typist().busy())
        keyboard_.sit_out_frame(machine);
    else
        keyboard_.before_frame(machine);
    if (pointer_ != last_pointer_ && !machine.board().all<PointerDevice>().empty())
        machine.send(pointer_);
    pointer_.dx = pointer_.dy = 0;
    last_pointer_ = pointer_;
}

void InputRouter::machine_changed() {
    keyboard_.clear();
    if (!machine_has_mouse())
        host_.capture_mouse(false);
}

} // namespace wirewrap
