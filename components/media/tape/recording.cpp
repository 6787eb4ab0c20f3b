#include "components/media/tape/recording.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/tape/sam_signal.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/wav.hpp"

#include <algorithm>
#include <cmath>

namespace wirewrap {
namespace {
namespace recording {

/// How quickly the centre line and the loudness are followed, in seconds.
constexpr double settling_time = 0.03;
/// The level changes once the signal is this far past the centre, as a share of its loudness.
constexpr double hysteresis = 0.4;
/// Anything this much quieter than the loudest part is silence.
constexpr double squelch = 0.06;
/// Smoothing hides hiss, but would hide a turbo loader too, so the least that works is used.
constexpr double smoothing_times[] = {0, 90e-6, 200e-6};

struct Channel {
    int number = 0;
    /// The standard deviation over the loudest tenth of a second, and over all the tenths.
    double peak = 0;
    double total = 0;
};

double mean_of(const WavSamples& wav, int channel, std::size_t first, std::size_t end) {
    double sum = 0;
    for (std::size_t frame = first; frame < end; ++frame) {
        sum += wav.at(frame, channel);
    }
    return sum / static_cast<double>(end - first);
}

Channel measure(const WavSamples& wav, int number) {
    Channel channel{number};
    const std::size_t window = wav.rate() / 10;
    const std::size_t frames = wav.frames();
    for (std::size_t first = 0; first < frames; first += window) {
        const std::size_t end = std::min(first + window, frames);
        const double origin = wav.at(first, number);
        double sum = 0;
        double squares = 0;
        for (std::size_t frame = first; frame < end; ++frame) {
            const double sample = wav.at(frame, number) - origin;
            sum += sample;
            squares += sample * sample;
        }
        const auto count = static_cast<double>(end - first);
        const double deviation = std::sqrt(std::max(squares - sum * sum / count, 0.0) / count);
        channel.peak = std::max(channel.peak, deviation);
        channel.total += deviation;
    }
    return channel;
}

/// Channels are not mixed: they may be in opposite phase, or one may hold only hum.
Channel loudest_channel(const WavSamples& wav) {
    Channel loudest;
    for (int number = 0; number < wav.channels(); ++number) {
        const Channel channel = measure(wav, number);
        loudest = channel.total > loudest.total ? channel : loudest;
    }
    return loudest;
}

class MovingAverage {
public:
    MovingAverage(std::size_t size, double initial)
        : window_(size, initial), sum_(initial * static_cast<double>(size)),
          weight_(1 / static_cast<double>(size)) {}

    double add(double sample) {
        sum_ += sample - std::exchange(window_[next_], sample);
        next_ = next_ + 1 < window_.size() ? next_ + 1 : 0;
        return sum_ * weight_;
    }

private:
    std::vector<double> window_;
    std::size_t next_ = 0;
    double sum_;
    double weight_;
};

/// A comparator with hysteresis, as in a computer's tape input. Edges fall between samples.
Tape slice(const WavSamples& wav, const Channel& channel, std::size_t smoothing) {
    const std::size_t frames = wav.frames();
    const double settling_frames = settling_time * wav.rate();
    const double follow = 1 / settling_frames;
    const double frame_time = 1e9 / wav.rate();
    double centre = mean_of(wav, channel.number, 0, std::min<std::size_t>(frames, settling_frames));
    MovingAverage smoother(smoothing, centre);

    Tape tape;
    bool high = false;
    const auto end_pulse_at = [&](double frame) {
        tape.append(high, TapeTime{std::llround(frame * frame_time)} - tape.length());
        high = !high;
    };
    double loudness = 0;
    double previous = 0;
    std::size_t last_loud = 0;
    const std::size_t shortest_rest = wav.rate() / 1000;
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const double swing = smoother.add(wav.at(frame, channel.number)) - centre;
        // The tiny sums keep long silences out of denormal numbers, which are slow.
        centre += swing * follow + 1e-30;
        loudness += (std::abs(swing) - loudness) * follow + 1e-30;
        const double margin = std::max(hysteresis * loudness, squelch * channel.peak);
        if (high ? swing < -margin : swing > margin) {
            const double overshoot = (std::abs(swing) - margin) / std::abs(swing - previous);
            end_pulse_at(static_cast<double>(frame) - std::min(overshoot, 1.0));
        } else if (std::abs(swing) > margin && frame > last_loud + shortest_rest) {
            // It rested and came back on the same side, so the rest stood for the other level.
            end_pulse_at(static_cast<double>(last_loud) + 0.5);
            end_pulse_at(static_cast<double>(frame) - 0.5);
        }
        last_loud = std::abs(swing) > margin ? frame : last_loud;
        previous = swing;
    }
    end_pulse_at(static_cast<double>(frames));
    return tape;
}

DecodedSignal decode_either_signal(const Tape& tape) {
    DecodedSignal vz = decode_vz_signal(tape);
    return vz.file.empty() ? decode_sam_signal(tape) : vz;
}

Tape slice_for_most_data(const WavSamples& wav, const Channel& channel) {
    Tape best;
    DecodedSignal best_decoded;
    std::size_t last_smoothing = 0;
    for (const double time : smoothing_times) {
        const std::size_t smoothing = std::max(1L, std::lround(time * wav.rate()));
        if (std::exchange(last_smoothing, smoothing) == smoothing || best_decoded.is_whole_tape()) {
            continue;
        }
        Tape tape = slice(wav, channel, smoothing);
        DecodedSignal decoded = decode_either_signal(tape);
        // A byte or two at either end may come out by chance.
        if (best.empty() || decoded.file.size() > best_decoded.file.size() + 2) {
            best = std::move(tape);
            best_decoded = std::move(decoded);
        }
    }
    return best;
}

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

Tape wav_to_tape(ByteView contents) {
    const WavSamples wav(contents);
    const recording::Channel channel = recording::loudest_channel(wav);
    if (channel.peak == 0) {
        throw Error("the tape is empty: the WAV file holds only silence");
    }
    return retime_vz_signal(recording::slice_for_most_data(wav, channel));
}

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
