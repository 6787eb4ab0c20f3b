#pragma once

#include "machines/debug/source_lines.hpp"

#include <filesystem>

namespace wirewrap {

struct SourceText {
    std::vector<std::string> lines; ///< printable, with tabs as spaces
    std::string fault;              ///< why there are none
};

/// The text of the files that a LineTable names. Each is read when it is first wanted, and kept
/// until the next build, so that it goes on matching the code while it is being edited.
class SourceFiles {
public:
    const SourceText& text_of(const LineTable& table, const std::string& file);
    void forget() { texts_.clear(); }

private:
    std::map<std::pair<std::string, std::string>, SourceText> texts_; // by origin and name
};

} // namespace wirewrap
