#pragma once

#include "machines/debug/symbols.hpp"

#include <filesystem>

namespace wirewrap {

/// What an assembler or a linker tells of a program.
struct DebugInfo {
    std::vector<Symbol> symbols;
    std::vector<SourceLine> lines;
};

/// Reads a symbol, map, listing or debug file of pasmo, sjasmplus, pyz80, z88dk or SDCC. Lines of
/// no known form are skipped; throws Error if there are only such lines. pyz80's listing names no
/// lines, so the sources beside `path` are read too.
DebugInfo parse_debug_info(ByteView contents, const std::filesystem::path& path = {});

} // namespace wirewrap
