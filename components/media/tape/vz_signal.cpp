#include "components/media/tape/vz_signal.hpp"

#include "components/core/byte_io.hpp"

#include <algorithm>
#include <bit>
#include <optional>

namespace wirewrap {
namespace {
namespace vz_signal {

using namespace std::chrono_literals;

constexpr TapeTime short_pulse = 277us;
constexpr TapeTime long_pulse = 555us;
/// A unit is a short pulse, and each bit lasts six.
constexpr int units_per_byte = 48;
constexpr double nominal_unit = 277.3;
/// A machine's own ROM saves at up to the second of these.
constexpr double fastest_true_unit = 272;
constexpr double slowest_true_unit = 292;

constexpr u8 leader_byte = 0x80;
constexpr std::size_t pulses_per_leader_byte = 34;
constexpr int least_leader_bytes = 4;

constexpr std::size_t pulses_in_bit(bool value) {
    return value ? 6 : 4;
}

struct ReadByte {
    u8 value = 0;
    std::size_t end = 0;
    /// How long a unit was, going by the cycles that decide the bits.
    double unit = 0;
};

/// A tape that snags changes speed within a cycle or two, so a second cycle is long too if it
/// stands out from its neighbours, which are always short.
bool is_one(const PulseWidths& widths, std::size_t pulse, double unit) {
    const int before = widths.sum(pulse, 2);
    const int cycle = widths.sum(pulse + 2, 2);
    const int after = widths.sum(pulse + 4, 2);
    const bool stands_out = cycle > 2.2 * unit && 4 * cycle >= 3 * (before + after);
    return cycle > unit && cycle < 3 * unit && !stands_out;
}

/// Only a bit's second cycle tells its value. Pauses fall between bytes, so a byte's first and last
/// cycles may be any length.
std::optional<ReadByte> read_byte(const PulseWidths& widths, std::size_t pulse, double unit) {
    const auto is_short = [&](std::size_t first) {
        const int cycle = widths.sum(first, 2);
        return cycle > unit && cycle < 3 * unit;
    };
    ReadByte byte;
    int measured = 0;
    int measured_units = 0;
    for (int place = 7; place >= 0; --place) {
        const bool one = is_one(widths, pulse, unit);
        const bool last = place == 0;
        const int decisive = widths.sum(pulse + 2, 2);
        const bool starts_well = place == 7 || is_short(pulse);
        const bool ends_well = one    ? last || is_short(pulse + 4)
                               : last ? widths[pulse + 2] > unit && widths[pulse + 2] < 3 * unit
                                      : decisive > unit && decisive < 6 * unit;
        if (!starts_well || !ends_well) {
            return std::nullopt;
        }
        if (place != 7 && !last) {
            measured += widths.sum(pulse, pulses_in_bit(one));
            measured_units += 6;
        }
        byte.value |= (one ? 1 : 0) << place;
        pulse += pulses_in_bit(one);
    }
    byte.end = pulse;
    byte.unit = static_cast<double>(measured) / measured_units;
    return byte;
}

/// The unit of a leader that starts at this pulse.
std::optional<double> find_leader(const PulseWidths& widths, std::size_t pulse) {
    // Its second bit is a 0: a cheap test that nearly every other place fails.
    if (2 * widths.sum(pulse + 8, 2) < 3 * widths.sum(pulse + 6, 2)) {
        return std::nullopt;
    }
    const double unit =
        static_cast<double>(widths.sum(pulse + 2, pulses_per_leader_byte)) / units_per_byte;
    for (int count = 0; count < least_leader_bytes; ++count) {
        const auto byte = read_byte(widths, pulse, unit);
        if (!byte || byte->value != leader_byte) {
            return std::nullopt;
        }
        pulse = byte->end;
    }
    return unit;
}

struct Run {
    std::size_t first = 0;
    std::size_t end = 0;
    double unit = 0;
    Bytes bytes;
};

Run read_run(const PulseWidths& widths, std::size_t first, double unit) {
    Run run{first, first, 0, {}};
    double total_of_units = 0;
    while (const auto byte = read_byte(widths, run.end, unit)) {
        run.bytes.push_back(byte->value);
        run.end = byte->end;
        total_of_units += byte->unit;
        // A cassette's speed wanders.
        unit += (byte->unit - unit) / 8;
    }
    run.unit = total_of_units / static_cast<double>(run.bytes.size());
    return run;
}

std::vector<Run> find_runs(const PulseWidths& widths) {
    std::vector<Run> runs;
    for (std::size_t pulse = 0; pulse < widths.size();) {
        if (const auto unit = find_leader(widths, pulse)) {
            runs.push_back(read_run(widths, pulse, *unit));
            pulse = runs.back().end;
        } else {
            ++pulse;
        }
    }
    return runs;
}

/// Files that follow each other with no gap make one run.
void note_leaders(const Run& run, DecodedSignal& decoded) {
    std::size_t pulse = run.first;
    for (std::size_t at = 0; at < run.bytes.size(); ++at) {
        if (run.bytes[at] == leader_byte && (at == 0 || run.bytes[at - 1] != leader_byte)) {
            decoded.leaders.emplace_back(decoded.file.size() + at, pulse);
        }
        const auto ones = static_cast<std::size_t>(std::popcount(run.bytes[at]));
        pulse += ones * pulses_in_bit(true) + (8 - ones) * pulses_in_bit(false);
    }
}

template <typename Visit>
void for_each_pulse(ByteView bytes, Visit visit) {
    for (const u8 byte : bytes) {
        for (int place = 7; place >= 0; --place) {
            const bool one = bit(byte, place);
            for (std::size_t i = 0; i < pulses_in_bit(one); ++i) {
                visit(one || i < 2 ? short_pulse : long_pulse);
            }
        }
    }
}

/// Copies a tape, putting its timing and polarity right stretch by stretch.
class Retimer {
public:
    explicit Retimer(const Tape& source) : source_(source) {}

    Tape retime(std::span<const Run> runs) && {
        for (const Run& run : runs) {
            copy_until(run.first);
            regenerate(run);
        }
        copy_until(SIZE_MAX);
        return std::move(copy_);
    }

private:
    /// A signal that rests near the centre line may have a pause's second half taken as the first
    /// pulse after it. The ROM must see that pulse start, so the pause is put before it.
    void regenerate(u8 byte) {
        std::vector<Pulse> pulses;
        TapeTime pause_before{};
        for_each_pulse({&byte, 1}, [&](TapeTime exact) {
            if (!cursor_.next(source_)) {
                return;
            }
            const TapeTime excess = cursor_.pulse().length - exact;
            const TapeTime pause = excess > long_pulse ? excess : TapeTime{};
            const bool in_first_cycle = pulses.size() < 2;
            pause_before += in_first_cycle ? pause : TapeTime{};
            pulses.push_back({cursor_.high(), in_first_cycle ? exact : exact + pause});
        });
        if (pause_before > TapeTime{}) {
            copy_.append(!pulses.front().high, pause_before);
        }
        for (const auto& [high, length] : pulses) {
            copy_.append(high, length);
        }
    }

    void regenerate(const Run& run) {
        for (const u8 byte : run.bytes) {
            regenerate(byte);
        }
        pulse_ = run.end;
        scale_ = std::clamp(run.unit, fastest_true_unit, slowest_true_unit) / run.unit;
    }

    /// Whether each high pulse is as long as the low one after it, rather than the one before.
    bool cycles_start_high(std::size_t end) const {
        constexpr std::size_t enough = 32;
        std::size_t changes_before_high = 0;
        std::size_t changes_before_low = 0;
        TapeCursor cursor = cursor_;
        TapeTime previous{};
        for (std::size_t pulse = pulse_; pulse < end && cursor.next(source_); ++pulse) {
            const TapeTime length = cursor.pulse().length;
            if (4 * std::max(length, previous) > 5 * std::min(length, previous)) {
                ++(cursor.high() ? changes_before_high : changes_before_low);
            }
            previous = length;
        }
        return changes_before_high > 4 * changes_before_low + enough;
    }

    /// A turbo loader that times whole cycles waits for the input to leave its resting level and
    /// come back, so a cycle must start low. One that times halves reads either polarity.
    void copy_until(std::size_t end) {
        const bool invert = cycles_start_high(end);
        TapeTime previous{};
        for (; pulse_ < end && cursor_.next(source_); ++pulse_) {
            const auto length = std::chrono::round<TapeTime>(cursor_.pulse().length * scale_);
            // A last cycle runs on into silence, which stays low.
            const TapeTime held = invert && !cursor_.high() && length > 10ms ? previous : length;
            copy_.append(cursor_.high() != invert, std::min(held, length));
            if (held < length) {
                copy_.append(false, length - held);
            }
            previous = held;
        }
    }

    const Tape& source_;
    Tape copy_;
    TapeCursor cursor_;
    std::size_t pulse_ = 0;
    double scale_ = 1;
};

} // namespace vz_signal
} // namespace

void append_vz_signal(Tape& tape, ByteView bytes) {
    vz_signal::for_each_pulse(bytes, [&](TapeTime length) { tape.append_pulse(length); });
}

DecodedSignal decode_vz_signal(const Tape& tape) {
    const PulseWidths widths(tape);
    DecodedSignal decoded{{}, widths.size()};
    for (const vz_signal::Run& run : vz_signal::find_runs(widths)) {
        decoded.runs.emplace_back(decoded.file.size(), run.end);
        vz_signal::note_leaders(run, decoded);
        append_bytes(decoded.file, run.bytes);
        decoded.stray_pulses -= std::min(run.end, widths.size()) - run.first;
    }
    return decoded;
}

Tape retime_vz_signal(Tape tape) {
    using namespace vz_signal;
    std::vector<Run> runs = find_runs(PulseWidths(tape));
    // Further out than this, it is another loader's own speed.
    std::erase_if(runs, [](const Run& run) { return std::abs(run.unit / nominal_unit - 1) > 0.2; });
    if (runs.empty()) {
        return tape;
    }
    return Retimer(tape).retime(runs);
}

} // namespace wirewrap
