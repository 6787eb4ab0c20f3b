#include "components/storage/tape_deck.hpp"

#include "components/core/limits.hpp"
#include "components/cpu/z80.hpp"
#include "components/media/formats/media_file.hpp"
#include "components/media/tape/recording.hpp"
#include "components/media/tape/wav.hpp"
#include "components/storage/image_file.hpp"
#include "components/storage/pin_probe.hpp"

#include <utility>

namespace wirewrap {

namespace {

using namespace std::chrono_literals;

/// Loaders read over 500 times a frame, and a keyboard scan about ten times.
constexpr u32 reads_of_a_listener = 100;
/// How long the tape runs on without proof that it is heard. Leaders are far longer.
constexpr int deck_patience_frames = 8;
constexpr int deck_probe_below_frames = 5;

constexpr TapeTime recording_lead_in = 250ms;
/// Recording pauses after this long without a signal.
constexpr TapeTime longest_recorded_gap = 1s;

Cycles in_tape_steps(TapeTime time) {
    return Cycles{time / Tape::resolution};
}

double in_seconds(TapeTime time) {
    return std::chrono::duration<double>(time).count();
}

} // namespace

PartType TapeDeck::declare() {
    return Declare<TapeDeck>("tape_deck", "A cassette recorder that plays while it is listened to.")
        .part("cpu", "The processor that listens")
        .flag("fast", true, "Run the machine unthrottled while it loads")
        .output("level", &TapeDeck::level_, "High while the signal is positive")
        .input("record", &TapeDeck::record_, "The signal to record")
        .port("Map this for reading wherever the CPU sees the level; it drives no data lines")
        .slot("tape", "A recording, a tape image or a program");
}

TapeDeck::TapeDeck(const PartContext& context)
    : MediaSlot(context, context.flag("fast")),
      probe_(std::make_unique<PinProbe>(context.board(), context.part<Z80>("cpu"))),
      tape_clock_(scheduler().clock({static_cast<u64>(1s / Tape::resolution)})) {}

TapeDeck::~TapeDeck() = default;

TapeTime TapeDeck::tape_time(Time span) const {
    return Tape::resolution * tape_clock_.cycles_at(span).count;
}

TapeTime TapeDeck::position() const {
    const TapeTime played = moving_ ? tape_time(now() - started_) : TapeTime{};
    return std::min(Tape::resolution * start_point_.count + played, length());
}

void TapeDeck::set_mode(Mode mode) {
    mode_ = mode;
    update_motor();
    scheduler().disturb();
}

void TapeDeck::wind_to(TapeTime position) {
    halt();
    start_point_ = in_tape_steps(std::clamp(position, TapeTime{}, length()));
    update_motor();
    scheduler().disturb();
}

void TapeDeck::update_motor() {
    const bool wanted = mode_ == Mode::play || (mode_ == Mode::automatic && listening());
    if (!wanted) {
        halt();
    } else if (!moving_) {
        moving_ = true;
        started_ = now();
        play_pulse();
    }
}

void TapeDeck::halt() {
    start_point_ = in_tape_steps(position());
    moving_ = false;
    edge_.cancel();
    level_.set(0);
}

void TapeDeck::play_pulse() {
    if (cassette_)
        cursor_.seek(cassette_->tape(), position());
    if (!cassette_ || !moving_ || cursor_.end() == TapeTime::max()) {
        halt();
        return;
    }
    level_.set(cursor_.high() ? 1 : 0);
    edge_.at(started_ + tape_clock_.time_of(in_tape_steps(cursor_.end()) - start_point_));
}

void TapeDeck::finish_frame() {
    const bool reads_often = std::exchange(reads_, 0) >= reads_of_a_listener;
    patience_ = std::max(patience_ - 1, 0);
    if (!cassette_)
        return;
    // Waiting for a key, or for the end of the field, reads just as often as loading does.
    if (reads_often && patience_ < deck_probe_below_frames && probe_->program_heeds(level_))
        patience_ = deck_patience_frames;
    update_motor();

    if (recording_) {
        record_until_now(record_.high());
        recording_ = tape_time(now() - last_signal_) < longest_recorded_gap;
    }
}

void TapeDeck::on_record_pin() {
    if (!cassette_ || write_protected())
        return;
    if (!recording_) {
        recording_ = true;
        recorded_to_ = now() - tape_clock_.time_of(in_tape_steps(recording_lead_in));
    }
    last_signal_ = now();
    record_until_now(record_.low());
    count_change(); // the silence that follows is no change worth a write
}

void TapeDeck::record_until_now(bool high) {
    const TapeTime length = tape_time(now()) - tape_time(recorded_to_);
    recorded_to_ = now();
    if (write_protected())
        return;
    try {
        unshare(cassette_).tape().append(high, length);
        cursor_ = {};
    } catch (const LimitError&) {
        set_write_protected(true); // the tape has run out
    }
}

bool TapeDeck::takes(const FileFormat& format) const {
    return format.holds == FileFormat::Holds::tape || format.play;
}

SharedMedium TapeDeck::decode(const MediaFile& file) const {
    return std::make_shared<Cassette>(*file.tape(), formats());
}

OpenedMedium TapeDeck::open(const MediaFile& file, const std::filesystem::path& path) const {
    // A tape holds only when the level changes, so the sound itself could never be written back.
    if (is_wav(file.contents) && !is_synthesised_wav(file.contents))
        return {decode(file), nullptr, "it is a recording, which is never rewritten"};
    return MediaSlot::open(file, path);
}

SharedMedium TapeDeck::unpack(ByteView packed) const {
    return std::make_shared<Cassette>(Tape::from_bytes(packed), formats());
}

void TapeDeck::restore(SharedMedium medium) {
    cassette_ = std::dynamic_pointer_cast<const Cassette>(medium);
    cursor_ = {};
}

void TapeDeck::insert(SharedMedium medium) {
    halt();
    restore(std::move(medium));
    start_point_ = {};
    mode_ = Mode::automatic;
    recording_ = false;
}

SlotActivity TapeDeck::activity() const {
    if (!cassette_)
        return {};
    return {.light = moving_ || recording_,
            .loading = moving_ && listening(),
            .position = in_seconds(position()),
            .length = in_seconds(length())};
}

void TapeDeck::serialize(Archive& archive) {
    const Time lead_in = tape_clock_.time_of(in_tape_steps(recording_lead_in));
    const Cycles longest = in_tape_steps(std::chrono::hours(limits::tape_hours));
    serialize_slot(archive);
    archive.field("mode", mode_, Mode::automatic, Mode::stop);
    archive.field("moving", moving_);
    archive.recent("started", started_, now());
    archive.field("start_point", start_point_.count, 0, longest.count);
    archive.field("edge", edge_);
    archive.field("reads", reads_);
    archive.field("patience", patience_, 0, deck_patience_frames);
    archive.field("recording", recording_);
    archive.recent("recorded_to", recorded_to_, now() + lead_in);
    archive.recent("last_signal", last_signal_, now());
}

} // namespace wirewrap
