#include "components/media/tape/wav.hpp"

#include "components/core/byte_io.hpp"

#include <bit>
#include <cmath>

namespace wirewrap {
namespace {
namespace riff {

constexpr u16 pcm = 1;
constexpr u16 floating_point = 3;
constexpr u16 extensible = 0xFFFE;
constexpr std::size_t form_size = 12;
constexpr std::size_t chunk_header_size = 8;
constexpr u32 format_size = 16;

constexpr u32 lowest_rate = 4000;
constexpr u32 highest_rate = 384'000;
constexpr int most_channels = 8;

} // namespace riff
} // namespace

bool is_wav(ByteView contents) {
    return has_signature(contents, "RIFF") && has_signature(contents, "WAVE", 8);
}

std::optional<std::size_t> find_wav_samples(ByteView start) {
    for (u64 at = riff::form_size; is_wav(start) && at + riff::chunk_header_size <= start.size();) {
        if (has_signature(start, "data", at)) {
            return at + riff::chunk_header_size;
        }
        const u64 size = little_endian(start.subspan(at + 4, 4));
        at += riff::chunk_header_size + size + size % 2;
    }
    return std::nullopt;
}

WavSamples::WavSamples(ByteView contents) {
    ByteReader reader(contents);
    reader.take(riff::form_size);
    bool found_data = false;
    while (reader.remaining() >= riff::chunk_header_size && !(found_data && rate_ != 0)) {
        const std::string_view id = as_text(reader.take(4));
        // A recorder that was stopped abruptly leaves a length that runs past the end.
        const ByteView chunk = reader.take_up_to(reader.number(4));
        reader.take_up_to(chunk.size() % 2);
        if (id == "fmt ") {
            read_format(chunk);
        } else if (id == "data") {
            data_ = chunk;
            found_data = true;
        }
    }
    if (rate_ == 0) {
        throw Error("the WAV file is damaged: it does not say how its sound is stored");
    }
    if (frames() == 0) {
        throw Error("the tape is empty: the WAV file holds no sound");
    }
}

void WavSamples::read_format(ByteView chunk) {
    ByteReader reader(chunk);
    u16 coding = reader.word();
    channels_ = reader.word();
    const u32 rate = reader.number(4);
    reader.take(6);
    sample_size_ = (reader.word() + 7) / 8;
    if (coding == riff::extensible) {
        reader.take(8);
        coding = reader.word();
    }
    floating_ = coding == riff::floating_point;
    const bool known = floating_ ? sample_size_ == 4 || sample_size_ == 8
                                 : coding == riff::pcm && sample_size_ >= 1 && sample_size_ <= 4;
    if (!known) {
        throw Error("its sound is compressed (WAV coding {}); save it as plain PCM", coding);
    }
    if (rate < riff::lowest_rate || rate > riff::highest_rate || channels_ < 1 ||
        channels_ > riff::most_channels) {
        throw Error("it has {} channels at {} Hz; use 1 to {} channels at {} to {} Hz", channels_,
                    rate, riff::most_channels, riff::lowest_rate, riff::highest_rate);
    }
    rate_ = static_cast<int>(rate);
}

float WavSamples::at(std::size_t frame, int channel) const {
    const ByteView sample =
        data_.subspan((frame * channels_ + channel) * sample_size_, sample_size_);
    if (floating_) {
        const u64 high_half = little_endian(sample.last(4));
        const double value =
            sample_size_ == 4
                ? std::bit_cast<float>(static_cast<u32>(high_half))
                : std::bit_cast<double>(high_half << 32 | little_endian(sample.first(4)));
        // Some editors scale floats like 24-bit numbers. Beyond that, and NaN, is not sound.
        return std::abs(value) <= 1 << 24 ? static_cast<float>(value) : 0;
    }
    // Only 8-bit samples are unsigned.
    const u32 sign = sample_size_ == 1 ? 0x8000'0000 : 0;
    const u32 scaled = (little_endian(sample) << (32 - 8 * sample_size_)) ^ sign;
    return static_cast<float>(static_cast<std::int32_t>(scaled)) * 0x1p-31F;
}

Bytes wav_header(int rate, int channels, int bits, u32 data_size) {
    const int frame_size = channels * bits / 8;
    Bytes header = to_bytes(as_bytes("RIFF"));
    append_little_endian(header, 4 + 2 * riff::chunk_header_size + riff::format_size + data_size,
                         4);
    append_bytes(header, as_bytes("WAVEfmt "));
    append_little_endian(header, riff::format_size, 4);
    append_little_endian(header, riff::pcm, 2);
    append_little_endian(header, channels, 2);
    append_little_endian(header, rate, 4);
    append_little_endian(header, rate * frame_size, 4);
    append_little_endian(header, frame_size, 2);
    append_little_endian(header, bits, 2);
    append_bytes(header, as_bytes("data"));
    append_little_endian(header, data_size, 4);
    return header;
}

} // namespace wirewrap
