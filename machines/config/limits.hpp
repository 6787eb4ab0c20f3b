#pragma once

#include "components/core/limits.hpp"

/// How much wirewrap accepts from a config. Each is well above real use.
namespace wirewrap::limits {

constexpr std::size_t config_size = 1 * megabyte;
/// Keys and list items, in one file and in all the files of a machine together.
constexpr std::size_t config_values = 20'000;
/// Tables and lists within one another.
constexpr int config_nesting = 32;
/// Files that one file may build on, through `extends`.
constexpr std::size_t extends_depth = 16;

constexpr std::size_t parts = 256;
constexpr std::size_t clocks = 64;
/// In each of [memory] and [ports]; reading and writing count apart.
constexpr std::size_t mappings = 1024;
constexpr std::size_t wires = 2048;
/// All of a machine's RAM and ROM.
constexpr std::size_t machine_memory = 64 * megabyte;

/// What one list of steps in [opens] may run for: five minutes.
constexpr int step_frames = 15'000;

} // namespace wirewrap::limits
