#include "components/media/tape/sound_file.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/host/muted_errors.hpp"
#include "components/host/text.hpp"
#include "components/media/tape/wav.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <sndfile.h>

namespace wirewrap {
namespace {

constexpr int lowest_sound_rate = 4000;
constexpr int highest_sound_rate = 384'000;
constexpr int most_sound_channels = 8;

} // namespace

/// The bytes that libsndfile sees: those of a file or of memory, with a WAV header put right.
class SoundSource {
public:
    explicit SoundSource(ByteView contents) : memory_(contents), size_(std::ssize(contents)) {}
    explicit SoundSource(const std::filesystem::path& path)
        : file_(path, std::ios::binary | std::ios::ate), size_(file_.tellg()) {
        if (!file_)
            throw Error("it cannot be read");
    }

    /// A recorder that is stopped abruptly, or writes to a pipe, leaves a length of 0 or one that
    /// runs past the end.
    void mend_wav_header() {
        Bytes start(std::min<i64>(size_, 64 * 1024));
        read(start.data(), std::ssize(start));
        position_ = 0;
        const std::optional<std::size_t> samples_at = find_wav_samples(start);
        if (!samples_at)
            return;
        constexpr u32 unknown = 0x7FFF'0000; // and above
        const u32 stated = little_endian(ByteView(start).subspan(*samples_at - 4, 4));
        const i64 present = std::min<i64>(size_ - static_cast<i64>(*samples_at), 0xFFFF'0000);
        cut_short_ = stated > present && stated < unknown;
        const auto length = static_cast<u32>(stated == 0 || stated > present ? present : stated);
        header_.assign(start.begin(), start.begin() + 4);
        append_little_endian(header_, static_cast<u32>(*samples_at - 8 + length), 4);
        append_bytes(header_, ByteView(start).subspan(8, *samples_at - 12));
        append_little_endian(header_, length, 4);
        size_ = static_cast<i64>(*samples_at) + length;
    }

    bool cut_short() const { return cut_short_; }

    static SF_VIRTUAL_IO calls() {
        return {[](void* self) { return sf_count_t{of(self).size_}; },
                [](sf_count_t offset, int from, void* self) { return of(self).seek(offset, from); },
                [](void* into, sf_count_t count, void* self) {
                    return of(self).read(static_cast<u8*>(into), count);
                },
                nullptr, [](void* self) { return sf_count_t{of(self).position_}; }};
    }

private:
    static SoundSource& of(void* self) { return *static_cast<SoundSource*>(self); }

    sf_count_t seek(sf_count_t offset, int from) {
        const i64 base = from == SEEK_SET ? 0 : from == SEEK_CUR ? position_ : size_;
        position_ = base + std::clamp<i64>(offset, -base, size_ - base);
        return position_;
    }

    sf_count_t read(u8* into, sf_count_t wanted) {
        i64 count = std::clamp<i64>(wanted, 0, size_ - position_);
        if (file_.is_open()) {
            file_.clear();
            count = file_.seekg(position_).read(reinterpret_cast<char*>(into), count).gcount();
        } else {
            std::copy_n(memory_.begin() + position_, count, into);
        }
        if (position_ < std::ssize(header_))
            std::copy_n(&header_[position_], std::min(count, std::ssize(header_) - position_),
                        into);
        position_ += count;
        return count;
    }

    std::ifstream file_;
    ByteView memory_;
    Bytes header_;
    i64 size_;
    i64 position_ = 0;
    bool cut_short_ = false;
};

struct SoundFile::Private {
    SoundSource source;
    SF_VIRTUAL_IO calls = SoundSource::calls();
    SF_INFO info{};
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file{nullptr, sf_close};
    std::vector<float> block = {};

    void open() {
        source.mend_wav_header();
        {
            const MutedErrors mp3_decoder_chatter;
            file.reset(sf_open_virtual(&calls, SFM_READ, &info, &source));
        }
        if (!file)
            throw Error("its sound cannot be read ({}); save it again as WAV or FLAC",
                        printable_text(sf_strerror(nullptr)));
        if (info.samplerate < lowest_sound_rate || info.samplerate > highest_sound_rate ||
            info.channels > most_sound_channels)
            throw Error("it has {} channels at {} Hz; use 1 to {} channels at {} to {} Hz",
                        info.channels, info.samplerate, most_sound_channels, lowest_sound_rate,
                        highest_sound_rate);
        if (info.frames <= 0)
            throw Error("the tape is empty: the file holds no sound");
        // A stream that does not know its length claims the most that there can be.
        const i64 longest = i64{limits::tape_hours} * 3600 * info.samplerate;
        if (info.frames > longest && info.frames != SF_COUNT_MAX)
            throw LimitError("the tape is longer than the limit of {} hours", limits::tape_hours);
        info.frames = std::min<i64>(info.frames, longest);
    }
};

SoundFile::SoundFile(ByteView contents) : private_(new Private{SoundSource(contents)}) {
    private_->open();
}

SoundFile::SoundFile(const std::filesystem::path& path) : private_(new Private{SoundSource(path)}) {
    private_->open();
}

SoundFile::~SoundFile() = default;

int SoundFile::rate() const {
    return private_->info.samplerate;
}

int SoundFile::channels() const {
    return private_->info.channels;
}

i64 SoundFile::frames() const {
    return private_->info.frames;
}

std::string SoundFile::description() const {
    SF_FORMAT_INFO coding{private_->info.format & SF_FORMAT_SUBMASK, nullptr, nullptr};
    sf_command(nullptr, SFC_GET_FORMAT_INFO, &coding, sizeof coding);
    return fmt::format("{} Hz, {} channel{}, {}", rate(), channels(), channels() == 1 ? "" : "s",
                       coding.name != nullptr ? coding.name : "unknown coding");
}

bool SoundFile::cut_short() const {
    return private_->source.cut_short();
}

void SoundFile::seek(i64 frame) {
    // Some codings, such as GSM, can only be read from their start.
    if (sf_seek(private_->file.get(), frame, SEEK_SET) == frame)
        return;
    SoundSource::calls().seek(0, SEEK_SET, &private_->source);
    SF_INFO info{};
    private_->file.reset(sf_open_virtual(&private_->calls, SFM_READ, &info, &private_->source));
    constexpr i64 block_frames = 4096;
    while (frame > 0 && !read(std::min(frame, block_frames)).empty())
        frame -= block_frames;
}

std::span<const float> SoundFile::read(std::size_t count) {
    std::vector<float>& block = private_->block;
    block.resize(count * channels());
    const sf_count_t frames =
        sf_readf_float(private_->file.get(), block.data(), static_cast<sf_count_t>(count));
    const auto samples = std::span(block).first(std::max<sf_count_t>(frames, 0) * channels());
    // Some editors scale floats like 24-bit numbers. Beyond that, and NaN, is not sound.
    for (float& sample : samples)
        sample = std::abs(sample) <= 1 << 24 ? sample : 0;
    return samples;
}

} // namespace wirewrap
