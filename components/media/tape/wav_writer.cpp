#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/tape/recording.hpp"
#include "components/media/tape/wav.hpp"

#include <algorithm>
#include <utility>

namespace wirewrap {
namespace {
namespace recording {

constexpr int written_rate = 44'100;
constexpr int written_centre = 0x80;
constexpr int written_swing = 0x60;

/// Each sample is the mean level over its time, so that edges keep their places between samples.
class Sampler {
public:
    explicit Sampler(Bytes& file) : file_(file) {}

    void hold(int level, TapeTime until) {
        const i64 end = until.count() * written_rate;
        while (now_ < end) {
            const i64 step = std::min(end - now_, sample_time - now_ % sample_time);
            area_ += level * step;
            now_ += step;
            if (now_ % sample_time == 0) {
                file_.push_back(written_centre +
                                std::exchange(area_, 0) * written_swing / sample_time);
            }
        }
    }

private:
    /// Time is counted in nanoseconds times the rate.
    static constexpr i64 sample_time = std::nano::den;
    Bytes& file_;
    i64 now_ = 0;
    i64 area_ = 0;
};

} // namespace recording
} // namespace

Bytes tape_to_wav(const Tape& tape) {
    using namespace recording;
    using namespace std::chrono_literals;
    // RIFF wants an even size. The spare samples let a last high pulse end.
    const std::size_t frames = (tape.length().count() * written_rate / std::nano::den + 2) & ~1;
    Bytes file = wav_header(written_rate, 1, 8, frames);
    const std::size_t size = file.size() + frames;
    if (size > limits::file_size) {
        throw LimitError("as WAV the tape would pass the limit of {} MB",
                         limits::file_size / limits::megabyte);
    }
    file.reserve(size);
    Sampler sampler(file);
    for (TapeCursor cursor; cursor.next(tape);) {
        // A long level sinks back to the centre line, as it would through a recorder.
        const bool is_lead_in = cursor.start() == TapeTime{} && !cursor.high();
        const TapeTime held = std::min<TapeTime>(cursor.pulse().length, is_lead_in ? 0ms : 5ms);
        sampler.hold(cursor.high() ? 1 : -1, cursor.start() + held);
        sampler.hold(0, cursor.end());
    }
    file.resize(size, written_centre);
    return file;
}

bool is_synthesised_wav(ByteView contents) {
    using namespace recording;
    const std::size_t header_size = wav_header(written_rate, 1, 8, 0).size();
    const ByteView samples = contents.subspan(std::min(header_size, contents.size()));
    const auto swing = [](u8 sample) { return std::abs(sample - written_centre); };
    // Only the sample in which the level changes lies between the three levels.
    const auto between = std::ranges::count_if(
        samples, [&](u8 sample) { return swing(sample) % written_swing != 0; });
    return has_signature(contents, as_text(wav_header(written_rate, 1, 8, samples.size()))) &&
           between < std::ssize(samples) / 4 &&
           std::ranges::none_of(samples, [&](u8 sample) { return swing(sample) > written_swing; });
}

} // namespace wirewrap
