#pragma once

#include "components/core/limits.hpp"

/// The bounds on writing back. docs/robustness.md lists them.
namespace wirewrap::limits {

/// How long a machine may run on to finish a write. A VZ takes 11,000 frames to put 16K on tape.
constexpr int finishing_frames = 15'000;
/// The same in the host's time, and once a signal has asked the program to end.
constexpr int finishing_seconds = 10;
constexpr int finishing_seconds_after_signal = 3;

constexpr std::size_t backups_of_a_medium = 20;
/// Of all media together, on the host's disk.
constexpr std::size_t backups_size = 1024 * megabyte;

/// What one machine's hard disks may hold in memory: those that came from a state, and those
/// that came from the user's files.
constexpr std::size_t written_to_saved_media = 64 * megabyte;
constexpr std::size_t written_to_media = 1024 * megabyte;
constexpr std::size_t media_in_a_state = 16;

} // namespace wirewrap::limits
