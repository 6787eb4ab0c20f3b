#include "components/media/tape/recording.hpp"

#include "components/core/limits.hpp"
#include "components/host/signals.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/slicer.hpp"
#include "components/media/tape/sound_file.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/vz_tape.hpp"

#include <algorithm>
#include <cmath>
#include <spdlog/spdlog.h>

namespace wirewrap {
namespace {
namespace recording {

using namespace std::chrono_literals;

/// The first changes the signal least, and is kept wherever it works.
constexpr Slicing slicings[] = {{},
                                {.smoothing = 90e-6, .centring = 2.2e-3},
                                {.smoothing = 130e-6, .centring = 3.3e-3, .at_peaks = true},
                                {.smoothing = 90e-6},
                                {.smoothing = 200e-6},
                                {.smoothing = 200e-6, .centring = 1.1e-3}};

/// Sound is read and measured in blocks of a tenth of a second.
constexpr int blocks_a_second = 10;
/// No file is shorter, or has fewer pulses.
constexpr TapeTime shortest_file = 250ms;
constexpr std::size_t fewest_pulses = 200;
/// Anything longer takes long enough to read for the user to want news.
constexpr TapeTime long_recording = 5min;

struct Stretch {
    TapeTime start{};
    TapeTime end{};

    TapeTime length() const { return end - start; }
};

std::string minutes_into(TapeTime time) {
    return fmt::format("{}:{:02}", time / 1min, time / 1s % 60);
}

struct ChannelLevels {
    /// For each block.
    std::vector<float> means;
    std::vector<float> deviations;
    /// The sum of the deviations, less hum.
    double signal = 0;

    double loudest(i64 first_block, i64 last_block) const {
        const i64 last = std::ssize(deviations) - 1;
        return *std::max_element(deviations.begin() + std::clamp<i64>(first_block, 0, last),
                                 deviations.begin() + std::clamp<i64>(last_block, 0, last) + 1);
    }

    void measure(std::span<const float> samples, std::size_t stride, int rate) {
        constexpr double hum_settling_time = 0.3e-3;
        const double follow = std::min(1 / (hum_settling_time * rate), 1.0);
        const double origin = samples[0];
        double sum = 0;
        double squares = 0;
        double hum = 0;
        double squares_above_hum = 0;
        double count = 0;
        for (std::size_t at = 0; at < samples.size(); at += stride, ++count) {
            const double sample = samples[at] - origin;
            sum += sample;
            squares += sample * sample;
            squares_above_hum += (sample - hum) * (sample - hum);
            hum += (sample - hum) * follow + 1e-30;
        }
        means.push_back(static_cast<float>(origin + sum / count));
        deviations.push_back(
            static_cast<float>(std::sqrt(std::max(squares - sum * sum / count, 0.0) / count)));
        signal += std::sqrt(squares_above_hum / count);
    }
};

/// Adds to `tape` the part of `source` that `stretch` covers. Past its end there is silence.
void append_stretch(Tape& tape, const Tape& source, TapeCursor& cursor, Stretch stretch) {
    for (TapeTime now = stretch.start; now < stretch.end; now = cursor.end()) {
        cursor.seek(source, now);
        tape.append(cursor.high(), std::min(cursor.end(), stretch.end) - now);
    }
}

bool has_sound_file(std::span<const TapeFile> files) {
    return std::ranges::any_of(files, [](const TapeFile& file) { return file.fault.empty(); });
}

/// Where there is a signal, but no sound file.
std::vector<Stretch> doubtful_stretches(const Tape& tape, std::span<const TapeFile> files) {
    std::vector<Stretch> stretches{{{}, tape.length()}};
    for (std::size_t index = 0; index < files.size(); ++index) {
        const TapeFile& file = files[index];
        if (!file.fault.empty())
            continue;
        const TapeTime next = index + 1 < files.size() ? files[index + 1].position : tape.length();
        stretches.back().end = file.position;
        stretches.push_back(
            {std::max(file.end.value_or(next), stretches.back().start), tape.length()});
    }
    TapeCursor cursor;
    std::erase_if(stretches, [&](const Stretch& stretch) {
        if (stretch.length() < shortest_file)
            return true;
        std::size_t pulses = 0;
        for (cursor.seek(tape, stretch.start); cursor.end() < stretch.end && pulses < fewest_pulses;
             cursor.next(tape))
            ++pulses;
        return pulses < fewest_pulses;
    });
    return stretches;
}

/// Reads a recording through twice, and then again only where that was not good enough.
class Reader {
public:
    Reader(SoundFile& sound, const TapeListener& listen, std::string_view name)
        : sound_(sound), listen_(listen), name_(name),
          block_frames_(sound.rate() / blocks_a_second), frames_(sound.frames()) {}

    Tape read() {
        choose_channel();
        Tape tape = slice({{}, time_of(frames_)}, slicings[0]);
        const std::vector<TapeFile> files = listen_(tape);
        return improve(std::move(tape), files, {}, std::span(slicings).subspan(1));
    }

private:
    TapeTime time_of(i64 frame) const { return TapeTime{frame * std::nano::den / sound_.rate()}; }
    i64 frame_at(TapeTime time) const {
        return (time.count() * sound_.rate() + std::nano::den - 1) / std::nano::den;
    }

    /// Gives how many frames there were.
    i64 for_each_block(i64 first, i64 end,
                       const std::function<void(std::span<const float>)>& take) {
        sound_.seek(first);
        i64 frame = first;
        while (frame < end) {
            throw_if_stop_signal();
            const std::span<const float> block = sound_.read(std::min(end - frame, block_frames_));
            if (block.empty())
                break;
            take(block);
            const i64 count = std::ssize(block) / sound_.channels();
            frame += count;
            report_progress(count);
        }
        return frame - first;
    }

    void report_progress(i64 count) {
        constexpr i64 reports = 10;
        const i64 step = std::max<i64>(2 * frames_ / reports, 1);
        const i64 before = std::exchange(frames_read_, frames_read_ + count) / step;
        if (const i64 now = frames_read_ / step;
            now != before && now <= reports && time_of(frames_) > long_recording)
            spdlog::info("{}: reading {} of sound: {}%", name_, minutes_into(time_of(frames_)),
                         100 * now / reports);
    }

    /// Channels are not mixed: they may be in opposite phase, or one may hold only hum.
    void choose_channel() {
        std::vector<ChannelLevels> channels(sound_.channels());
        frames_ = for_each_block(0, frames_, [&](std::span<const float> block) {
            for (std::size_t number = 0; number < channels.size(); ++number)
                channels[number].measure(block.subspan(number), channels.size(), sound_.rate());
        });
        const auto loudest = std::ranges::max_element(channels, {}, &ChannelLevels::signal);
        channel_ = loudest - channels.begin();
        levels_ = std::move(*loudest);
        if (levels_.deviations.empty() || std::ranges::max(levels_.deviations) == 0)
            throw Error("the tape is empty: the file holds only silence");
    }

    Tape slice(Stretch stretch, const Slicing& slicing) {
        const i64 first = frame_at(stretch.start);
        const i64 end = std::min(frame_at(stretch.end), frames_);
        const double loudest = levels_.loudest(first / block_frames_, end / block_frames_);
        i64 number = std::min(first / block_frames_, std::ssize(levels_.means) - 1);
        Slicer slicer(slicing, sound_.rate(), levels_.means[number]);
        for_each_block(first, end, [&](std::span<const float> block) {
            // One program on a tape may be far quieter than another.
            constexpr double quietest_share = 0.05;
            const double nearby = levels_.loudest(number - 2, number + 3);
            ++number;
            slicer.add(block.subspan(channel_), sound_.channels(),
                       slicing.centring > 0 ? std::max(nearby, quietest_share * loudest) : loudest);
        });
        return std::move(slicer).finish();
    }

    /// The stretch as the first slicing that finds a sound file there has it. Failing that, and if
    /// nothing has been `heard` there yet, as the first that finds a damaged one.
    std::optional<Tape> slice_better(Stretch stretch, bool heard,
                                     std::span<const Slicing> untried) {
        if (stretch.length() > long_recording)
            spdlog::info("{}: filtering {} to {}, where no sound file was heard", name_,
                         minutes_into(stretch.start), minutes_into(stretch.end));
        const Slicing* second_best = nullptr;
        for (; !untried.empty(); untried = untried.subspan(1)) {
            Tape tape;
            try {
                tape = slice(stretch, untried.front());
            } catch (const LimitError&) {
                continue; // it has made pulses of hours of hiss
            }
            const std::vector<TapeFile> files = listen_(tape);
            if (has_sound_file(files))
                return improve(std::move(tape), files, stretch.start, untried.subspan(1));
            if (!files.empty() && !heard && second_best == nullptr)
                second_best = &untried.front();
        }
        return second_best != nullptr ? std::optional(slice(stretch, *second_best)) : std::nullopt;
    }

    /// `tape` holds `files`, and starts at `offset` in the recording.
    Tape improve(Tape tape, std::span<const TapeFile> files, TapeTime offset,
                 std::span<const Slicing> untried) {
        Tape better;
        TapeCursor cursor;
        for (const auto [start, end] : doubtful_stretches(tape, files)) {
            const bool heard =
                std::ranges::any_of(files, [start = start, end = end](const TapeFile& file) {
                    return file.position >= start && file.position < end;
                });
            std::optional<Tape> part = slice_better({offset + start, offset + end}, heard, untried);
            if (!part)
                continue;
            if (start == TapeTime{} && end == tape.length())
                return std::move(*part);
            append_stretch(better, tape, cursor, {better.length(), start});
            TapeCursor part_cursor;
            append_stretch(better, *part, part_cursor, {{}, end - start});
        }
        if (better.empty())
            return tape;
        append_stretch(better, tape, cursor, {better.length(), tape.length()});
        return better;
    }

    SoundFile& sound_;
    const TapeListener& listen_;
    std::string_view name_;
    i64 block_frames_;
    i64 frames_;
    i64 frames_read_ = 0;
    std::size_t channel_ = 0;
    ChannelLevels levels_;
};

std::vector<TapeFile> find_vz_or_sam_files(const Tape& tape) {
    std::vector<TapeFile> files = find_vz_tape_files(tape);
    return files.empty() ? find_sam_tape_files(tape) : files;
}

} // namespace recording
} // namespace

Tape recording_to_tape(SoundFile& sound, const TapeListener& listen, std::string_view name) {
    return retime_vz_signal(recording::Reader(sound, listen, name).read());
}

Tape wav_to_tape(ByteView contents) {
    SoundFile sound(contents);
    return recording_to_tape(sound, recording::find_vz_or_sam_files, "the recording");
}

} // namespace wirewrap
