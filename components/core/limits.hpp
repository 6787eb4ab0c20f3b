#pragma once

#include "components/core/error.hpp"

#include <cstddef>

namespace wirewrap {

/// A file is past one of the limits, rather than damaged.
class LimitError : public Error {
public:
    using Error::Error;
};

} // namespace wirewrap

/// How much wirewrap accepts from a file. Each is well above real use, and small enough that a
/// hostile file is refused within 256 MB and two seconds.
namespace wirewrap::limits {

constexpr std::size_t megabyte = std::size_t{1024} * 1024;

/// A file read whole. Ten minutes of 44.1 kHz 16-bit stereo are 101 MB.
constexpr std::size_t file_size = 128 * megabyte;
/// Everything unpacked from one archive, nested archives included.
constexpr std::size_t unpacked_size = 64 * megabyte;
constexpr int archive_nesting = 4;
constexpr std::size_t archive_members = 10'000;
/// Members that are only listed or passed over, and their size if that means unpacking them.
constexpr std::size_t collection_members = 200'000;
constexpr std::size_t passed_over_size = 1024 * megabyte;

/// A listing, config, script or symbol file.
constexpr std::size_t text_size = 4 * megabyte;
/// A floppy disk image, and the tracks that it decodes to.
constexpr std::size_t disk_size = 8 * megabyte;
constexpr int disk_tracks = 128;
/// Level changes on one tape. A megabyte of SAM data takes 17 million.
constexpr std::size_t tape_pulses = 24'000'000;
constexpr int tape_hours = 4;

} // namespace wirewrap::limits
