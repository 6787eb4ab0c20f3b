#pragma once

#include "machines/state/saved_machine.hpp"

namespace wirewrap::test {

/// The names of the fields that differ; empty if the states are equal.
inline std::string state_differences(const MachineState& one, const MachineState& other) {
    std::string names = one.size() == other.size() ? "" : "(the entries) ";
    for (const auto& [name, entry] : one) {
        const auto match = other.find(name);
        if (match == other.end() || match->second.fields.size() != entry.fields.size()) {
            names += name + " ";
            continue;
        }
        for (std::size_t i = 0; i < entry.fields.size(); ++i)
            if (entry.fields[i] != match->second.fields[i])
                names += name + "." + entry.fields[i].name + " ";
    }
    return names;
}

/// A machine with its media, and what it has shown and played.
struct SavedRun {
    explicit SavedRun(std::unique_ptr<Machine> built)
        : machine(std::move(built)), media(machine->board()) {}
    SavedRun(MachineFactory& factory, const StateFile& state)
        : SavedRun(build_saved_machine(factory, state)) {
        restore_state(*machine, media, state);
    }

    void note_frame() {
        const auto samples = std::as_bytes(machine->sound());
        const std::hash<std::string_view> hash;
        pictures.push_back(hash(as_text(machine->picture().pixels)));
        sounds.push_back(hash({reinterpret_cast<const char*>(samples.data()), samples.size()}));
    }

    void run_frames(int count) {
        for (int frame = 0; frame < count; ++frame) {
            machine->run_frame();
            note_frame();
        }
    }

    /// In every field and medium now, and in the picture and sound of every frame noted.
    std::string differences_from(SavedRun& other) {
        return state_differences(everything(), other.everything()) +
               (pictures == other.pictures ? "" : "(pictures) ") +
               (sounds == other.sounds ? "" : "(sound) ");
    }

    std::unique_ptr<Machine> machine;
    MediaSet media;
    std::vector<std::size_t> pictures;
    std::vector<std::size_t> sounds;

private:
    MachineState everything() {
        MachineState state = machine->save();
        for (const MediaSlot* slot : machine->board().all<MediaSlot>())
            if (slot->medium())
                state["@media"].fields.push_back({slot->name(), 1, slot->medium()->pack()});
        return state;
    }
};

} // namespace wirewrap::test
