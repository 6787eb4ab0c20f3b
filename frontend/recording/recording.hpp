#pragma once

#include "components/core/mixer.hpp"
#include "components/core/picture.hpp"

#include <filesystem>
#include <memory>

namespace wirewrap {

/// A file that grows by a frame at a time. Every call throws Error if it cannot be written.
class Recording {
public:
    virtual ~Recording() = default;

    /// `seconds` is how long the frame took on the machine's clock.
    virtual void add(const Picture& picture, std::span<const StereoSample> sound,
                     double seconds) = 0;
    virtual void finish() = 0;
};

/// Sound alone. The file is playable at any moment, so little is lost if the program is killed.
std::unique_ptr<Recording> record_wav(const std::filesystem::path& path);

/// Picture and sound through ffmpeg, in the format that it chooses for the file's extension.
/// `first` sets the size and shape.
std::unique_ptr<Recording> record_video(const std::filesystem::path& path, const Picture& first);

/// Samples as 16-bit PCM, low byte first.
Bytes pcm_bytes(std::span<const StereoSample> sound);

} // namespace wirewrap
