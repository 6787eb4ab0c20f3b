#include "machines/debug/source_lines.hpp"

#include "components/core/error.hpp"
#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/format.h>

namespace wirewrap {

namespace {

std::string folded_source_name(std::string_view name) {
    std::string folded = lower_case(name.substr(name.starts_with("./") ? 2 : 0));
    for (char& character : folded) {
        if (character == '\\')
            character = '/';
        else if (character != '/' && std::isalnum(static_cast<u8>(character)) == 0)
            character = '_';
    }
    return '/' + folded.substr(folded.starts_with('/') ? 1 : 0);
}

std::string_view without_folder(std::string_view path) {
    return path.substr(path.find_last_of("/\\") + 1);
}

} // namespace

std::string SourceLine::describe() const {
    return fmt::format("{}:{}", without_folder(file), number);
}

bool source_name_matches(std::string_view path, std::string_view ending) {
    return folded_source_name(path).ends_with(folded_source_name(ending));
}

void LineTable::set(const std::string& origin, std::vector<SourceLine> lines) {
    origins_[origin] = std::move(lines);
    index();
}

void LineTable::clear() {
    origins_.clear();
    index();
}

void LineTable::index() {
    files_.clear();
    by_address_.clear();
    by_line_.clear();
    for (const auto& [origin, lines] : origins_) {
        for (const SourceLine& line : lines) {
            files_[line.file] = origin;
            // Lines that share an address, such as a function's heading, lead up to the last.
            SourceLine& at_address = by_address_[line.address];
            if (at_address.file != line.file || at_address.number < line.number)
                at_address = line;
            SourceLine& first = by_line_.try_emplace({line.file, line.number}, line).first->second;
            if (line.address < first.address)
                first = line;
        }
    }
}

const SourceLine* LineTable::line_at(u16 address) const {
    auto after = by_address_.upper_bound(address);
    if (after == by_address_.begin())
        return nullptr;
    const SourceLine& line = (--after)->second;
    return address - line.address < line.size ? &line : nullptr;
}

const std::string& LineTable::file_named(std::string_view name) const {
    if (files_.empty())
        throw Error("there are no source lines, so '{}' means nothing; load them with "
                    "`symbols FILE`",
                    printable_text(name));
    std::vector<std::string> known;
    std::vector<std::string> matching;
    for (const auto& [file, origin] : files_) {
        if (file == name)
            return file;
        known.emplace_back(without_folder(file));
        // Some tools leave the folder out, and the user may not.
        if (source_name_matches(file, name) || source_name_matches(name, file))
            matching.push_back(file);
    }
    if (matching.empty())
        throw Error("no code comes from '{}'{}", printable_text(name),
                    suggestion(name, known).value_or("; `source-files` lists the files"));
    if (matching.size() > 1)
        throw Error("'{}' could be {}", printable_text(name), fmt::join(matching, " or "));
    return files_.find(matching.front())->first;
}

const SourceLine& LineTable::find(std::string_view file, int number) const {
    const std::string& known = file_named(file);
    const auto next = by_line_.lower_bound({known, number});
    if (next == by_line_.end() || next->second.file != known)
        throw Error("{} has no code at or after line {}", known, number);
    return next->second;
}

const SourceLine* LineTable::code_of(const std::string& file, int number) const {
    const auto found = by_line_.find({file, number});
    return found != by_line_.end() ? &found->second : nullptr;
}

} // namespace wirewrap
