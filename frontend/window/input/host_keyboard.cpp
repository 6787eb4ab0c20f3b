#include "frontend/window/input/host_keyboard.hpp"

#include "components/core/memory.hpp"
#include "frontend/window/input/key_translation.hpp"

namespace wirewrap {

namespace {

/// No typist leaves a key down this long.
constexpr int frames_until_held = 12;
/// Nor two keys down together this long.
constexpr int longest_rollover_frames = 7;
/// A program that has kept out of ROM this long reads the keys for itself.
constexpr int frames_until_game = 100;
constexpr int game_hold_frames = 3;
constexpr int game_gap_frames = 2;

bool is_running_rom(const Machine& machine) {
    const Memory* memory = machine.memory().locate(machine.cpu().registers().pc).memory;
    return memory != nullptr && !memory->writable();
}

} // namespace

void HostKeyboard::handle(const Machine& machine, const KeyEvent& event, const Settings& settings) {
    if (!event.down)
        return release(event.key);
    if (event.repeat || act_as_joystick(event, settings.cursor_keys))
        return;
    if (is_host_modifier(event.key)) {
        modifiers_.insert(event.key);
        return;
    }
    const bool by_character = settings.keyboard == KeyboardMode::characters;
    if (by_character && types_character(machine, event)) {
        if (Chord keys = keys_for_character(machine, event.character); !keys.empty())
            queue(machine, event.key, std::move(keys), true).hides_shift = event.shift;
    } else if (const Chord own = keys_for_position(machine, event.key); !own.empty()) {
        // One of these that typed nothing is part of a dead-key sequence.
        if (by_character && is_character_key(event.key) && !event.control)
            return;
        Chord keys = by_character ? modifier_keys(machine) : Chord{};
        keys.insert(keys.end(), own.begin(), own.end());
        queue(machine, event.key, std::move(keys), by_character);
    }
}

bool HostKeyboard::act_as_joystick(const KeyEvent& event, CursorKeys role) {
    const std::string control = is_cursor_key(event.key)         ? event.key
                                : event.key.ends_with("Control") ? "Fire"
                                : event.key == "RShift"          ? "Fire2"
                                                                 : "";
    if (role == CursorKeys::keys || control.empty())
        return false;
    joystick_keys_[event.key] = (role == CursorKeys::joystick1 ? "Joy1" : "Joy2") + control;
    return true;
}

void HostKeyboard::press(const Machine& machine, std::string source, Chord keys) {
    if (!keys.empty())
        queue(machine, std::move(source), std::move(keys), true);
}

HostKeyboard::Stroke& HostKeyboard::queue(const Machine& machine, std::string source, Chord keys,
                                          bool at_typing_pace) {
    Stroke stroke{std::move(source), std::move(keys), game_hold_frames, game_gap_frames};
    if (at_typing_pace && frames_outside_firmware_ < frames_until_game) {
        const bool ends_line = stroke.keys == keys_for_character(machine, U'\n');
        for (const KeyMatrix* matrix : machine.key_matrices()) {
            if (!matrix->has_key(stroke.keys.back()))
                continue;
            stroke.hold_frames = matrix->map().hold_frames;
            stroke.gap_frames = ends_line ? matrix->map().return_frames : matrix->map().gap_frames;
            stroke.typing = true;
        }
    }
    return waiting_.emplace_back(std::move(stroke));
}

void HostKeyboard::release(std::string_view source) {
    modifiers_.erase(std::string(source));
    joystick_keys_.erase(std::string(source));
    // A composed character has no key of its own to come up, so it goes with any other.
    const auto lift = [&](Stroke& stroke) {
        stroke.held = stroke.held && stroke.source != source && stroke.source != unknown_host_key;
    };
    std::ranges::for_each(waiting_, lift);
    std::ranges::for_each(down_, lift);
}

void HostKeyboard::let_go() {
    modifiers_.clear();
    joystick_keys_.clear();
    const auto lift = [](Stroke& stroke) { stroke.held = false; };
    std::ranges::for_each(waiting_, lift);
    std::ranges::for_each(down_, lift);
}

void HostKeyboard::forget_unseen() {
    std::erase_if(waiting_, [](const Stroke& stroke) {
        return !stroke.held && stroke.frames_since_press == 0;
    });
}

Chord HostKeyboard::modifier_keys(const Machine& machine) const {
    Chord keys;
    for (const std::string& modifier : modifiers_)
        std::ranges::copy(mapped_keys(machine, modifier), std::back_inserter(keys));
    return keys;
}

void HostKeyboard::lift_finished() {
    std::erase_if(down_, [&](const Stroke& stroke) {
        if (stroke.held || stroke.frames_down < stroke.hold_frames)
            return false;
        const bool in_play = !stroke.typing || down_.size() > 1;
        const bool comes_again = !waiting_.empty() && waiting_.front().keys == stroke.keys;
        rest_frames_ = !in_play ? stroke.gap_frames : comes_again ? game_gap_frames : 0;
        return true;
    });
}

bool HostKeyboard::may_start(const Stroke& next) const {
    return rest_frames_ == 0 && std::ranges::all_of(down_, [&](const Stroke& other) {
               if (other.keys.back() == next.keys.back() && !other.held)
                   return false;
               if (!other.typing)
                   return true;
               return other.held && (other.frames_down >= frames_until_held ||
                                     next.frames_since_press >= longest_rollover_frames ||
                                     is_cursor_key(other.source));
           });
}

/// Whether the host's modifiers, as they are now, may reach the machine. They must not change the
/// meaning of a key that was typed earlier.
bool HostKeyboard::modifiers_pass() const {
    const bool queued_typing = std::ranges::any_of(waiting_, &Stroke::typing);
    return !queued_typing && std::ranges::none_of(down_, [](const Stroke& stroke) {
        return stroke.hides_shift ||
               (stroke.typing && (!stroke.held || stroke.frames_down < frames_until_held));
    });
}

std::set<std::string> HostKeyboard::wanted_keys(const Machine& machine) const {
    std::set<std::string> keys = latched_;
    const auto add = [&](const Chord& chord) { keys.insert(chord.begin(), chord.end()); };
    for (const Stroke& stroke : down_)
        add(stroke.keys);
    if (modifiers_pass())
        add(modifier_keys(machine));
    else if (down_.empty()) // a modifier that two strokes share stays down between them
        keys.insert(waiting_.front().keys.begin(), waiting_.front().keys.end() - 1);
    for (const std::string& control : gamepads_)
        add(mapped_keys(machine, control));
    for (const auto& [host_key, control] : joystick_keys_)
        add(mapped_keys(machine, control));
    return keys;
}

void HostKeyboard::before_frame(Machine& machine) {
    frames_outside_firmware_ =
        is_running_rom(machine) ? 0 : std::min(frames_outside_firmware_ + 1, frames_until_game);
    lift_finished();
    while (!waiting_.empty() && may_start(waiting_.front())) {
        down_.push_back(std::move(waiting_.front()));
        waiting_.pop_front();
    }

    const std::set<std::string> wanted = wanted_keys(machine);
    for (const KeyMatrix* matrix : machine.key_matrices())
        for (const std::string& key : matrix->key_names())
            if (matrix->is_down(key) != wanted.contains(key))
                machine.send(KeyInput{key, wanted.contains(key)});

    rest_frames_ = std::max(rest_frames_ - 1, 0);
    for (Stroke& stroke : waiting_)
        ++stroke.frames_since_press;
    for (Stroke& stroke : down_)
        ++stroke.frames_down;
}

} // namespace wirewrap
