#pragma once

#include "frontend/settings/settings.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

// A binding's source is a host key's position, or a gamepad's control: "Pad1Button0". Its target is
// a chord of the machine's keys, a joystick control such as "Joy1Fire", or one of these:
inline constexpr std::string_view menu_target = "menu";
inline constexpr std::string_view keyboard_target = "keyboard";
inline constexpr std::string_view no_target = "none";

/// The machines of a family share their bindings.
std::string bindings_group(const Machine& machine);

/// The user's target for a source, or else a gamepad's usual one. Empty if there is neither.
std::string target_of(const Settings& settings, const Machine& machine, const std::string& source);
/// Empty for a target that is no key of this machine.
Chord keys_of_target(const Machine& machine, const std::string& target);
/// The joystick controls that the machine has, then its keys, then the other targets.
std::vector<std::string> possible_targets(const Machine& machine);

/// The target "default" removes the binding. Throws Error for an unknown source or target.
void bind_source(Settings& settings, const Machine& machine, const std::string& source,
                 const std::string& target);
/// Throws Error unless it names a gamepad's control.
void check_pad_control(const std::string& control);

} // namespace wirewrap
