#include "frontend/window/input/input_router.hpp"

#include "frontend/settings/preferences.hpp"
#include "frontend/window/ui.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

std::string hot_key_name(const KeyEvent& event) {
    return fmt::format("{}{}{}{}", event.control ? "Ctrl+" : "", event.alt ? "Alt+" : "",
                       event.shift ? "Shift+" : "", event.key);
}

bool is_function_key(std::string_view key) {
    return key.size() > 1 && key.front() == 'F';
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

void InputRouter::take_events(Rectangle picture) {
    const HostEvents events = host_.poll();
    if (events.closed)
        ui_.run("quit");
    for (const KeyEvent& event : events.keys)
        route_key(event);
    if (events.focus_lost)
        lose_focus();
    if (ui_.wants_keyboard())
        keyboard_.let_go();
    if (ui_.dialog_open())
        host_.capture_mouse(false);
    keyboard_.set_gamepads(host_.gamepad_controls());
    route_mouse(events, picture);
}

void InputRouter::route_key(const KeyEvent& event) {
    if (is_control_with_alt(event))
        host_.capture_mouse(false);
    if (!event.down) {
        if (const auto held = release_commands_.extract(event.key))
            ui_.run(held.mapped());
        keyboard_.release(event.key);
    } else if (run_hot_key(event) || ui_.wants_keyboard() || event.alt) {
        return;
    } else if (event.key == "Escape" && session_.seat().typist.busy()) {
        session_.seat().typist.cancel();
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
    if (hot_key == ui_.hot_keys().end())
        return false;
    ui_.show("help", false);
    if (!event.repeat || hot_key->repeats)
        ui_.run(hot_key->command);
    if (!hot_key->release_command.empty())
        release_commands_[event.key] = hot_key->release_command;
    return true;
}

void InputRouter::lose_focus() {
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
    if (!session_.seat().typist.busy())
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
