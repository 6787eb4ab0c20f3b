#include "frontend/window/input/host_keyboard.hpp"

#include "frontend/window/host/key_names.hpp"
#include "frontend/window/input/key_translation.hpp"
#include "machines/typing_pace.hpp"

#include <ranges>

namespace wirewrap {

namespace {

/// No typist leaves a key down this long.
constexpr int frames_until_held = 12;

/// "Joy1Up" and so on, if the key stands in for a joystick.
std::string joystick_control_of(const std::string& key, CursorKeys role) {
    const std::string control = is_cursor_key(key)         ? key
                                : key.ends_with("Control") ? "Fire"
                                : key == "RShift"          ? "Fire2"
                                                           : "";
    if (role == CursorKeys::keys || control.empty())
        return {};
    return (role == CursorKeys::joystick1 ? "Joy1" : "Joy2") + control;
}

} // namespace

void HostKeyboard::handle(const Machine& machine, const KeyEvent& event, const Settings& settings) {
    if (!event.down)
        return release(event.position);
    if (event.repeat)
        return;
    if (const std::string control = joystick_control_of(event.key, settings.cursor_keys);
        !control.empty())
        return hold(event.position, mapped_keys(machine, control));
    if (is_host_modifier(event.key))
        return press_modifier(machine, event);

    for (auto& [source, modifier] : modifiers_)
        modifier.alone = false;
    if (settings.keyboard == KeyboardMode::positions || shift_is_a_button(event)) {
        const bool by_position = settings.keyboard == KeyboardMode::positions;
        hold(event.position, keys_for_position(machine, by_position ? event.position : event.key));
    } else if (types_character(machine, event)) {
        press_character(machine, event);
    } else if (const Chord own = keys_for_position(machine, event.key); !own.empty()) {
        // One of these that typed nothing is part of a dead-key sequence.
        if (is_character_key(event.key) && !event.control)
            return;
        Chord keys = typing() || event.control ? modifier_keys() : Chord{};
        keys.insert(keys.end(), own.begin(), own.end());
        add(machine, {event.position, std::move(keys)});
    }
}

void HostKeyboard::press_modifier(const Machine& machine, const KeyEvent& event) {
    modifiers_[event.position] = {mapped_keys(machine, event.key), event.key.ends_with("Shift")};
    for (Stroke& stroke : down_) {
        if (stroke.held)
            stroke.shift = ShiftRole::apart;
        else if (stroke.exact)
            stroke.hold_frames = 1;
    }
}

void HostKeyboard::press_character(const Machine& machine, const KeyEvent& event) {
    Stroke stroke{event.position, keys_for_character(machine, event.character), true};
    if (event.shift) {
        Chord both = modifier_keys();
        std::ranges::copy(keys_for_position(machine, event.key), std::back_inserter(both));
        stroke.shift = both == stroke.keys ? ShiftRole::same_place : ShiftRole::hidden;
    }
    add(machine, std::move(stroke));
}

/// In a game, Shift with M means two keys. In a question that BASIC asks, it means a capital.
bool HostKeyboard::shift_is_a_button(const KeyEvent& event) const {
    const bool is_letter = event.key.size() == 1;
    return event.shift && !typing() &&
           (shift_used_alone_ || (is_letter && prompt_.in_machine_code()));
}

void HostKeyboard::press(const Machine& machine, std::string source, Chord keys) {
    add(machine, {std::move(source), std::move(keys), true});
}

void HostKeyboard::hold(std::string source, Chord keys) {
    if (!keys.empty())
        down_.push_back({std::move(source), std::move(keys)});
}

void HostKeyboard::add(const Machine& machine, Stroke stroke) {
    if (stroke.keys.empty())
        return;
    if (!typing())
        return add_at_once(std::move(stroke));
    const TypingPace pace = typing_pace(machine, stroke.keys);
    stroke.hold_frames = pace.hold_frames;
    stroke.gap_frames = pace.gap_frames;
    waiting_.push_back(std::move(stroke));
}

/// Earlier taps give way once they have had a frame, and a key that comes again is up for one.
void HostKeyboard::add_at_once(Stroke stroke) {
    bool unseen = false;
    bool again = false;
    for (Stroke& other : down_) {
        if (other.held)
            continue;
        other.hold_frames = 1;
        unseen |= other.frames_down == 0;
        again |= other.keys.back() == stroke.keys.back();
    }
    stroke.delay_frames = std::min(int{unseen} + int{again}, 2);
    down_.push_back(std::move(stroke));
}

void HostKeyboard::release(std::string_view source) {
    if (const auto found = modifiers_.find(source); found != modifiers_.end()) {
        const Modifier modifier = std::move(modifiers_.extract(found).mapped());
        if (modifier.alone && !typing() && !modifier.keys.empty()) {
            shift_used_alone_ |= modifier.is_shift;
            down_.push_back(
                {.keys = modifier.keys, .frames_down = modifier.frames_down, .held = false});
        }
    }
    const auto lift = [&](Stroke& stroke) { stroke.held = stroke.held && stroke.source != source; };
    std::ranges::for_each(waiting_, lift);
    std::ranges::for_each(down_, lift);
    if (being_typed_)
        lift(*being_typed_);
}

void HostKeyboard::let_go() {
    modifiers_.clear();
    const auto lift = [](Stroke& stroke) { stroke.held = false; };
    std::ranges::for_each(waiting_, lift);
    std::ranges::for_each(down_, lift);
    if (being_typed_)
        lift(*being_typed_);
}

void HostKeyboard::forget_unseen() {
    const auto unseen = [](const Stroke& stroke) {
        return !stroke.held && stroke.frames_down == 0;
    };
    std::erase_if(down_, unseen);
    std::erase_if(waiting_,
                  [&](const Stroke& stroke) { return unseen(stroke) && !stroke.overdue; });
}

void HostKeyboard::advance_typing() {
    if (being_typed_ && being_typed_->held && being_typed_->frames_down >= frames_until_held) {
        down_.push_back(*std::exchange(being_typed_, {})); // it stays down, and others join it
    } else if (being_typed_ && being_typed_->frames_down >= being_typed_->hold_frames &&
               (behind() || !being_typed_->held)) {
        Stroke typed = *std::exchange(being_typed_, {});
        rest_frames_ = typed.gap_frames;
        // If this is a game after all, a key that the next overtook must come back.
        if (typed.held && !prompt_.certain()) {
            typed.delay_frames = frames_until_held;
            down_.push_back(std::move(typed));
        }
    }
    if (!being_typed_ && rest_frames_ == 0 && behind()) {
        being_typed_ = std::move(waiting_.front());
        waiting_.pop_front();
    }
}

Chord HostKeyboard::modifier_keys() const {
    Chord keys;
    for (const auto& [source, modifier] : modifiers_)
        std::ranges::copy(modifier.keys, std::back_inserter(keys));
    return keys;
}

/// Whether the host's modifiers, as they are now, may reach the machine. They must not change the
/// meaning of a key that was typed earlier.
bool HostKeyboard::modifiers_pass() const {
    return !behind() && !being_typed_ && std::ranges::none_of(down_, [](const Stroke& stroke) {
        return stroke.shift == ShiftRole::hidden || (stroke.exact && !stroke.held);
    });
}

std::set<std::string> HostKeyboard::wanted_keys() const {
    std::set<std::string> keys = latched_;
    const auto add_keys = [&](const Chord& chord) { keys.insert(chord.begin(), chord.end()); };
    for (const Stroke& stroke : down_) {
        if (stroke.delay_frames > 0)
            continue;
        // Once it has been seen, its Shift comes and goes with the host's.
        if (stroke.shift == ShiftRole::same_place && stroke.frames_down >= stroke.hold_frames)
            keys.insert(stroke.keys.back());
        else
            add_keys(stroke.keys);
    }
    if (being_typed_)
        add_keys(being_typed_->keys);
    if (modifiers_pass())
        add_keys(modifier_keys());
    add_keys(gamepad_keys_);
    return keys;
}

void HostKeyboard::before_frame(Machine& machine) {
    prompt_.watch(machine);
    shift_used_alone_ = shift_used_alone_ && !prompt_.at_prompt();
    std::erase_if(down_, [](const Stroke& stroke) { return stroke.finished(); });
    advance_typing();

    const std::set<std::string> wanted = wanted_keys();
    in_use_ = !wanted.empty();
    for (const KeyMatrix* matrix : machine.key_matrices())
        for (const std::string& key : matrix->key_names())
            if (matrix->is_down(key) != wanted.contains(key))
                machine.send(KeyInput{key, wanted.contains(key)});

    rest_frames_ = std::max(rest_frames_ - 1, 0);
    if (being_typed_)
        ++being_typed_->frames_down;
    for (Stroke& stroke : waiting_)
        stroke.overdue = true;
    for (Stroke& stroke : down_) {
        if (stroke.delay_frames == 0)
            ++stroke.frames_down;
        else if (!behind()) // frames that are run ahead take none of the user's time
            --stroke.delay_frames;
    }
    for (auto& [source, modifier] : modifiers_)
        ++modifier.frames_down;
}

} // namespace wirewrap
