#pragma once

#include "components/core/bytes.hpp"

#include <optional>

namespace wirewrap {

bool is_wav(ByteView contents);

/// Where the samples start, if the bytes are the start of a WAV file and reach that far.
std::optional<std::size_t> find_wav_samples(ByteView start);

/// The sound in a WAV file: 8 to 32-bit PCM, or floating point. It points into the file's bytes.
class WavSamples {
public:
    /// Throws if the file is damaged, compressed or empty.
    explicit WavSamples(ByteView contents);

    int rate() const { return rate_; }
    int channels() const { return channels_; }
    int bits() const { return 8 * sample_size_; }
    std::size_t frames() const { return data_.size() / (channels_ * sample_size_); }

    /// From -1 to 1, unless a floating-point file is louder.
    float at(std::size_t frame, int channel) const;

private:
    void read_format(ByteView chunk);

    ByteView data_;
    int rate_ = 0;
    int channels_ = 0;
    int sample_size_ = 0;
    bool floating_ = false;
};

/// The 44 bytes that start a PCM file with `data_size` bytes of samples.
Bytes wav_header(int rate, int channels, int bits, u32 data_size);

} // namespace wirewrap
