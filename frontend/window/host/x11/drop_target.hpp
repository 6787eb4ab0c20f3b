#pragma once

#include <filesystem>

#include "frontend/window/host/x11/display.hpp"

namespace wirewrap::x11 {

/// The receiving end of XDND, version 5, for lists of files.
class DropTarget {
public:
    explicit DropTarget(::Window window);

    /// Ignores messages of other protocols.
    void on_message(const XClientMessageEvent& message);
    /// The files of a drop have arrived.
    std::vector<std::filesystem::path> on_selection(const XSelectionEvent& selection);

private:
    void finish(bool accepted);

    ::Window window_;
    ::Window source_ = None;
    bool offers_files_ = false;
};

} // namespace wirewrap::x11
