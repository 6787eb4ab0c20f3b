#pragma once

#include "components/core/bytes.hpp"

#include <filesystem>
#include <memory>
#include <string>

namespace wirewrap {

/// The samples of a WAV, AIFF, FLAC, Ogg or MP3 file, read a block at a time.
class SoundFile {
public:
    /// These throw Error if the file is damaged or empty. `contents` must outlive it.
    explicit SoundFile(ByteView contents);
    explicit SoundFile(const std::filesystem::path& path);
    ~SoundFile();
    SoundFile(const SoundFile&) = delete;
    SoundFile& operator=(const SoundFile&) = delete;

    int rate() const;
    int channels() const;
    /// As the header says. A damaged file may end sooner.
    i64 frames() const;
    /// "44100 Hz, 2 channels, Signed 16 bit PCM"
    std::string description() const;
    /// Whether a WAV file's header promises more sound than there is.
    bool cut_short() const;

    void seek(i64 frame);
    /// Up to `count` frames with their channels interleaved, valid until the next call.
    std::span<const float> read(std::size_t count);

private:
    struct Private;
    std::unique_ptr<Private> private_;
};

} // namespace wirewrap
