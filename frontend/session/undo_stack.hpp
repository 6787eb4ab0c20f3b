#pragma once

#include "frontend/session/machine_instance.hpp"

#include <deque>

namespace wirewrap {

/// The machines that were replaced. It is a ring: the machine that `undo` displaces goes in at the
/// far end, so undoing loses nothing either.
class UndoStack {
public:
    struct Entry {
        std::string identity;
        std::string title;
        /// Null if the machine was only set aside, and so is still among the session's.
        std::unique_ptr<MachineInstance> instance = {};
    };

    static constexpr std::size_t capacity = 8;

    bool empty() const { return entries_.empty(); }
    const Entry& latest() const { return entries_.back(); }
    /// Goes up with each `record`, so that the window can offer each one.
    u64 replacements() const { return replacements_; }
    /// Whether there has been an `undo` since, which `redo` can take back.
    bool can_redo() const { return undone_ > 0; }

    /// Notes a replacement.
    void record(Entry entry);
    /// These turn the ring. `exchange` installs the machine it is given, and returns the other.
    void undo(const std::function<Entry(Entry)>& exchange);
    void redo(const std::function<Entry(Entry)>& exchange);
    /// For when the user has switched machines, and so has found the way back.
    void forget_set_aside();

private:
    std::deque<Entry> entries_;
    u64 replacements_ = 0;
    std::size_t undone_ = 0;
};

} // namespace wirewrap
