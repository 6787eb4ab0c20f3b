#include "frontend/window/input/bindings.hpp"

#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"
#include "frontend/window/host/key_names.hpp"
#include "frontend/window/input/key_translation.hpp"
#include "machines/config/machine_config.hpp"

namespace wirewrap {

namespace {

std::vector<std::string> pad_control_names() {
    constexpr int most_buttons = 32;
    std::vector<std::string> names;
    for (const std::string pad : {"Pad1", "Pad2"}) {
        for (const char* direction : {"Up", "Down", "Left", "Right"})
            names.push_back(pad + direction);
        for (int button = 0; button < most_buttons; ++button)
            names.push_back(fmt::format("{}Button{}", pad, button));
    }
    return names;
}

/// Select and Start are buttons 6 and 7 on an Xbox pad, and 8 and 9 on most others.
std::string usual_pad_target(const std::string& source) {
    const std::string joystick = "Joy" + source.substr(3, 1);
    const std::string control = source.substr(4);
    const auto is_button = [&](char one, char other) {
        return control.size() == 7 && (control.back() == one || control.back() == other);
    };
    return is_cursor_key(control) ? joystick + control
           : is_button('0', '2')  ? joystick + "Fire"
           : is_button('1', '3')  ? joystick + "Fire2"
           : is_button('6', '8')  ? std::string(keyboard_target)
           : is_button('7', '9')  ? std::string(menu_target)
                                  : "";
}

void check_listed(const std::string& name, const std::vector<std::string>& names,
                  std::string_view what, std::string_view advice) {
    if (std::ranges::count(names, name) == 0)
        throw Error("there is no {} '{}'{}", what, printable_text(name),
                    suggestion(name, names).value_or(fmt::format("; {}", advice)));
}

} // namespace

std::string bindings_group(const Machine& machine) {
    const MachineConfig& config = *machine.info().config;
    return config.family.empty() ? config.name : config.family;
}

std::string target_of(const Settings& settings, const Machine& machine, const std::string& source) {
    if (const auto group = settings.bindings.find(bindings_group(machine));
        group != settings.bindings.end())
        if (const auto bound = group->second.find(source); bound != group->second.end())
            return bound->second;
    return source.starts_with("Pad") ? usual_pad_target(source) : "";
}

Chord keys_of_target(const Machine& machine, const std::string& target) {
    if (target.starts_with("Joy"))
        return mapped_keys(machine, target);
    const Chord keys = parse_chord(target);
    const auto is_known = [&](const std::string& key) { return machine.has_key(key); };
    return std::ranges::all_of(keys, is_known) ? keys : Chord{};
}

std::vector<std::string> possible_targets(const Machine& machine) {
    std::vector<std::string> targets;
    for (const KeyMatrix* matrix : machine.key_matrices())
        for (const auto& [host_name, keys] : matrix->map().host_keys)
            if (host_name.starts_with("Joy"))
                targets.push_back(host_name);
    for (const KeyMatrix* matrix : machine.key_matrices())
        std::ranges::copy(matrix->key_names(), std::back_inserter(targets));
    for (const std::string_view other : {menu_target, keyboard_target, no_target})
        targets.emplace_back(other);
    return targets;
}

void check_pad_control(const std::string& control) {
    check_listed(control, pad_control_names(), "gamepad control",
                 "they are named like Pad1Left and Pad2Button0");
}

void bind_source(Settings& settings, const Machine& machine, const std::string& source,
                 const std::string& target) {
    if (source.starts_with("Pad"))
        check_pad_control(source);
    else
        check_listed(source, key_positions(), "host key",
                     "they are named like Q, Num1, Space, Left and LShift");
    const std::string group = bindings_group(machine);
    if (target == "default") {
        settings.bindings[group].erase(source);
        std::erase_if(settings.bindings, [](const auto& entry) { return entry.second.empty(); });
        return;
    }
    if (keys_of_target(machine, target).empty())
        check_listed(target, possible_targets(machine), "key or joystick control",
                     "the on-screen keyboard shows this machine's keys");
    settings.bindings[group][source] = target;
}

} // namespace wirewrap
