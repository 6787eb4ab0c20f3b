#pragma once

#include "components/core/bytes.hpp"

#include <map>
#include <optional>
#include <string>

namespace wirewrap {

/// Code that one line of source became. A line may have several pieces.
struct SourceLine {
    std::string file; ///< as the tool wrote it
    int number = 0;   ///< from 1
    u16 address = 0;
    u16 size = 1;

    /// "main.c:12", without the folder.
    std::string describe() const;
    bool same_line(const SourceLine& other) const {
        return number == other.number && file == other.file;
    }
    bool operator==(const SourceLine&) const = default;
};

/// Whether `path` ends with the folders and file name in `ending`. Case and punctuation do not
/// count, since SDCC writes "my-game.c" as "my_game.c".
bool source_name_matches(std::string_view path, std::string_view ending);

/// Source lines for addresses, from any number of symbol files.
class LineTable {
public:
    /// Replaces whatever came from `origin` before.
    void set(const std::string& origin, std::vector<SourceLine> lines);
    void clear();

    /// The line whose code includes `address`, or null.
    const SourceLine* line_at(u16 address) const;
    /// The first code of that line, or of the next line that has any. Throws Error.
    const SourceLine& find(std::string_view file, int number) const;
    /// The tool's name for a file that the user names. Throws Error if none or several match.
    const std::string& file_named(std::string_view name) const;
    /// The first code of a line of a file that is named as the tool wrote it, or null.
    const SourceLine* code_of(const std::string& file, int number) const;

    /// Each source file, with the symbol file that told of it.
    const std::map<std::string, std::string>& files() const { return files_; }

private:
    void index();

    std::map<std::string, std::vector<SourceLine>> origins_;
    std::map<std::string, std::string> files_;
    std::map<u16, SourceLine> by_address_;
    std::map<std::pair<std::string, int>, SourceLine> by_line_;
};

} // namespace wirewrap
