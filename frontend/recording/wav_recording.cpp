#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"
#include "components/media/tape/wav.hpp"
#include "frontend/recording/recording.hpp"

#include <cerrno>
#include <fstream>

namespace wirewrap {

namespace {

class WavRecording : public Recording {
public:
    explicit WavRecording(const std::filesystem::path& path)
        : path_(path), file_(path, std::ios::binary) {
        update_header();
    }

    void add(const Picture& /*picture*/, std::span<const StereoSample> sound,
             double /*seconds*/) override {
        const Bytes bytes = pcm_bytes(sound);
        if (size_ + bytes.size() > max_size) {
            update_header();
            throw Error("{}: a WAV file holds at most 4 GB, so the recording ends here",
                        printable_text(path_.native()));
        }
        file_ << as_text(bytes);
        size_ += bytes.size();
        if (size_ - size_in_header_ >= header_interval)
            update_header();
    }

    void finish() override { update_header(); }

private:
    static constexpr u64 max_size = 0xFFFF'FF00;
    static constexpr u64 header_interval = Mixer::sample_rate * sizeof(StereoSample);

    void update_header() {
        file_.seekp(0);
        file_ << as_text(wav_header(Mixer::sample_rate, 2, 16, static_cast<u32>(size_)));
        file_.seekp(0, std::ios::end).flush();
        if (!file_)
            throw Error("{}: cannot write it: {}", printable_text(path_.native()),
                        lower_case(std::generic_category().message(errno)));
        size_in_header_ = size_;
    }

    std::filesystem::path path_;
    std::ofstream file_;
    u64 size_ = 0;
    u64 size_in_header_ = 0;
};

} // namespace

Bytes pcm_bytes(std::span<const StereoSample> sound) {
    Bytes bytes(sound.size_bytes());
    for (std::size_t i = 0; i < sound.size(); ++i) {
        set_word_at(bytes, 4 * i, static_cast<u16>(sound[i].left));
        set_word_at(bytes, 4 * i + 2, static_cast<u16>(sound[i].right));
    }
    return bytes;
}

std::unique_ptr<Recording> record_wav(const std::filesystem::path& path) {
    return std::make_unique<WavRecording>(path);
}

} // namespace wirewrap
