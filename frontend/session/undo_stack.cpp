#include "frontend/session/undo_stack.hpp"

namespace wirewrap {

void UndoStack::record(Entry entry) {
    // A history may be a hundred times the size of its machine, so only the latest keeps one.
    for (const Entry& older : entries_)
        if (older.instance)
            older.instance->history.reset();
    if (entries_.size() == capacity)
        entries_.pop_front();
    entries_.push_back(std::move(entry));
    ++replacements_;
    undone_ = 0;
}

void UndoStack::undo(const std::function<Entry(Entry)>& exchange) {
    Entry latest = std::move(entries_.back());
    entries_.pop_back();
    entries_.push_front(exchange(std::move(latest)));
    ++undone_;
}

void UndoStack::redo(const std::function<Entry(Entry)>& exchange) {
    Entry oldest = std::move(entries_.front());
    entries_.pop_front();
    entries_.push_back(exchange(std::move(oldest)));
    --undone_;
}

void UndoStack::forget_set_aside() {
    if (std::erase_if(entries_, [](const Entry& entry) { return !entry.instance; }) != 0)
        undone_ = 0;
}

} // namespace wirewrap
