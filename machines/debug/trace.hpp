#pragma once

#include "machines/debug/symbols.hpp"
#include "machines/machine.hpp"

#include <cstdio>
#include <filesystem>

namespace wirewrap {

/// Writes a line to a file for each step, with the time and the registers before it.
class Trace {
public:
    /// Throws Error if the file cannot be created.
    explicit Trace(std::filesystem::path path);

    /// Call before the step. A HALT's idle fetches are left out.
    void write(const Machine& machine, const SymbolTable& symbols);
    /// Throws Error if anything could not be written.
    void flush();

private:
    std::filesystem::path path_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

} // namespace wirewrap
