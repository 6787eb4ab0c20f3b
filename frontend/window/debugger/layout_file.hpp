#pragma once

#include "frontend/window/debugger/layout.hpp"

#include <filesystem>

namespace wirewrap {

/// Keeps the workbench's layout. Any trouble with the file is a warning, and a file that cannot be
/// understood is left as it is.
class LayoutFile {
public:
    explicit LayoutFile(std::filesystem::path path);

    /// As it was last read or saved.
    const WorkbenchLayout& layout() const { return layout_; }
    /// Writes only if it has changed.
    void save(const WorkbenchLayout& layout);

private:
    std::filesystem::path path_;
    WorkbenchLayout layout_;
    bool may_write_ = true;
};

} // namespace wirewrap
