#pragma once

#include <string>
#include <vector>

namespace wirewrap {

/// A part that can tell what text is on the screen.
class TextScreen {
public:
    virtual ~TextScreen() = default;
    /// One UTF-8 string for each row.
    virtual std::vector<std::string> rows() const = 0;
};

} // namespace wirewrap
