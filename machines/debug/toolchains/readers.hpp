#pragma once

#include "machines/debug/toolchains/debug_info.hpp"

namespace wirewrap::toolchains {

using Rows = std::span<const std::string_view>;

// Each is defined in the file of its tool, and gives nothing for a file of another kind.
DebugInfo read_sjasmplus_sld(Rows rows);
DebugInfo read_sjasmplus_listing(Rows rows);
DebugInfo read_sdcc(Rows rows);
DebugInfo read_z88dk_map(Rows rows);
DebugInfo read_pyz80_listing(Rows rows, const std::filesystem::path& path);

/// Empty fields are kept.
std::vector<std::string_view> fields_of(std::string_view row, char separator);
std::vector<std::string_view> words_of(std::string_view row, std::string_view separators = " \t");

/// Each passes over what makes no sense. Bits above an address's 16 are a bank's number.
void add_symbol(DebugInfo& info, std::string_view name, std::optional<i64> value,
                bool constant = false);
void add_line(DebugInfo& info, std::string_view file, std::optional<i64> number,
              std::optional<i64> address, int size);

/// For a compiler, whose lines can be of any length: the most that one is taken to have.
inline constexpr int longest_compiled_line = 1024;
inline constexpr int longest_instruction = 4;

/// Ends each line's code at the first of `boundaries` after its start.
void end_lines_at(DebugInfo& info, std::vector<u16> boundaries);

} // namespace wirewrap::toolchains
