#include "components/media/disk/mfm_track.hpp"
#include "components/storage/floppy_drive.hpp"
#include "components/storage/wd1772.hpp"

#include <utility>

namespace wirewrap {

namespace {

constexpr int syncs_before_mark = 3;
constexpr int zeros_before_sync = 12;
constexpr int gap_before_write = 22;
constexpr int first_byte_patience = 3;

/// While a track is written, these stand for what a program cannot send as it is.
enum FormatCode : u8 { format_sync = 0xF5, format_index_sync = 0xF6, format_crc = 0xF7 };
constexpr u8 index_sync_byte = 0xC2;

int sector_size_of(u8 size_code) {
    return 128 << (size_code & 3);
}

} // namespace

const Track& Wd1772::surface() const {
    return drive_.track(side());
}

std::size_t Wd1772::track_size() const {
    const Track& track = surface();
    return track.encoding == Encoding::mfm && track.formatted() ? track.bytes.size()
                                                                : mfm::track_size;
}

/// An image may have crammed more on a track than a drive can write. Its bytes come no faster for
/// that: the track takes longer to come round.
Time Wd1772::track_time() const {
    const auto size = static_cast<i64>(std::max(track_size(), mfm::track_size));
    return Time{drive_.turn_time().count * size / static_cast<i64>(mfm::track_size)};
}

/// The byte that is under the head.
std::size_t Wd1772::position() const {
    const i64 turn = track_time().count;
    return now().count % turn * track_size() / turn;
}

std::size_t Wd1772::passed_position() const {
    const std::size_t next = position();
    return (next == 0 ? track_size() : next) - 1;
}

/// The byte that has just passed the head. It goes into the CRC.
u8 Wd1772::take() {
    const Track& track = surface();
    const bool readable = track.encoding == Encoding::mfm && track.formatted();
    const u8 value = readable ? track.bytes[passed_position()] : 0;
    crc_ = mfm::crc(crc_, value);
    return value;
}

void Wd1772::put(u8 value, bool sync_mark) {
    crc_ = sync_mark ? mfm::crc_after_sync : mfm::crc(crc_, value);
    if (Track* track = drive_.writable_track(side())) {
        if (track->encoding != Encoding::mfm || !track->formatted())
            *track = Track::erased(Encoding::mfm, mfm::track_size);
        track->set_byte(position(), value, sync_mark);
    }
}

void Wd1772::offer(u8 value) {
    faults_ |= drq_.high() ? lost_data : 0;
    data_ = value;
    drq_.set(1);
}

/// The program's next byte, or zero if it is late.
u8 Wd1772::demand(bool another) {
    const bool late = drq_.high();
    faults_ |= late ? lost_data : 0;
    drq_.set(another);
    return late ? 0 : data_;
}

void Wd1772::enter(Phase phase) {
    phase_ = phase;
    count_ = 0;
    syncs_ = 0;
}

/// Wakes when the byte under the head has passed or, in a search, the next sync mark.
void Wd1772::book_byte() {
    const std::size_t size = track_size();
    std::size_t last = position();
    if (phase_ == Phase::finding_id && syncs_ == 0) {
        const std::vector<bool>& marks = surface().sync_marks;
        last = marks.size() == size ? last : size - 1;
        while (last < size - 1 && !marks[last])
            ++last;
    }
    const auto turn = static_cast<std::size_t>(track_time().count);
    const Time angle(static_cast<i64>(((last + 1) * turn + size - 1) / size));
    timer_.at(now() - Time{now().count % static_cast<i64>(turn)} + angle);
}

void Wd1772::start_transfer() {
    const bool writes =
        operation() == Operation::write_sector || operation() == Operation::write_track;
    if (writes && drive_.senses_protection()) {
        faults_ |= write_protected;
        enter(Phase::ending);
    } else if (operation() == Operation::write_track) {
        drq_.set(1);
        enter(Phase::awaiting_first_byte);
    } else if (operation() == Operation::read_track) {
        return enter(Phase::awaiting_index);
    } else {
        search();
    }
    book_byte();
}

void Wd1772::search() {
    turns_ = 0;
    enter(Phase::finding_id);
}

void Wd1772::start_track() {
    if (operation() == Operation::read_track) {
        enter(Phase::reading_track);
        return book_byte();
    }
    if (Track* track = drive_.writable_track(side()); track && track_size() != mfm::track_size)
        *track = Track::erased(Encoding::mfm, mfm::track_size);
    crc_low_due_ = false;
    enter(Phase::writing_track);
    on_byte();
}

void Wd1772::on_byte() {
    switch (phase_) {
    case Phase::finding_id: find_id(); break;
    case Phase::reading_id: read_id(); break;
    case Phase::finding_data: find_data(); break;
    case Phase::reading_data: read_data(); break;
    case Phase::awaiting_write: await_write(); break;
    case Phase::writing_data: write_data(); break;
    case Phase::reading_track: read_track(); break;
    case Phase::writing_track: write_track(); break;
    case Phase::awaiting_first_byte:
        if (!drq_.high())
            return enter(Phase::awaiting_index);
        if (++count_ > first_byte_patience)
            finish(lost_data);
        break;
    default: finish();
    }
    if (phase_ != Phase::idle)
        book_byte();
}

/// Counts sync bytes. True if the byte that has just passed is the mark after three of them.
bool Wd1772::take_mark() {
    const Track& track = surface();
    const std::size_t at = passed_position();
    if (at < track.sync_marks.size() && track.sync_marks[at] && track.bytes[at] == mfm::sync_byte) {
        syncs_ = std::min(syncs_ + 1, syncs_before_mark);
        return false;
    }
    crc_ = mfm::crc_after_sync;
    return std::exchange(syncs_, 0) == syncs_before_mark;
}

void Wd1772::find_id() {
    if (take_mark() && take() == mfm::id_mark)
        enter(Phase::reading_id);
}

void Wd1772::read_id() {
    const u8 value = take();
    std::shift_left(id_.begin(), id_.end(), 1);
    id_.back() = value;
    if (operation() == Operation::read_address)
        offer(value);
    if (++count_ >= std::ssize(id_))
        judge_id();
}

/// A field followed by its own CRC leaves zero.
void Wd1772::judge_id() {
    if (operation() == Operation::read_address) {
        sector_ = id_[0];
        faults_ |= crc_ != 0 ? crc_error : 0;
        return enter(Phase::ending);
    }
    if (id_[0] != track_ || (!moves_head() && id_[2] != sector_))
        return enter(Phase::finding_id);
    if (crc_ != 0) {
        faults_ |= crc_error;
        return enter(Phase::finding_id);
    }
    faults_ &= ~crc_error;
    if (moves_head())
        finish();
    else
        enter(operation() == Operation::read_sector ? Phase::finding_data : Phase::awaiting_write);
}

void Wd1772::find_data() {
    if (take_mark()) {
        const u8 mark = take();
        if (mark == mfm::id_mark)
            return enter(Phase::reading_id);
        if (mark >= mfm::deleted_data_mark && mark <= mfm::data_mark) {
            faults_ = (faults_ & ~deleted_mark) | (bit(mark, 1) ? 0 : deleted_mark);
            return enter(Phase::reading_data);
        }
    }
    if (++count_ >= static_cast<int>(mfm::data_mark_window))
        phase_ = Phase::finding_id;
}

void Wd1772::read_data() {
    const int size = sector_size_of(id_[3]);
    const u8 value = take();
    if (++count_ <= size)
        offer(value);
    else if (count_ >= size + 2)
        crc_ == 0 ? end_sector() : finish(crc_error);
}

void Wd1772::await_write() {
    if (++count_ == 2)
        drq_.set(1);
    if (count_ < gap_before_write)
        return;
    if (drq_.high())
        return finish(lost_data);
    enter(Phase::writing_data);
    write_data();
}

void Wd1772::write_data() {
    const int size = sector_size_of(id_[3]);
    const int offset = count_++ - (zeros_before_sync + syncs_before_mark + 1);
    if (offset < -1 - syncs_before_mark)
        put(0);
    else if (offset < -1)
        put(mfm::sync_byte, true);
    else if (offset < 0)
        put(has(deleted_data) ? mfm::deleted_data_mark : mfm::data_mark);
    else if (offset < size)
        put(demand(offset + 1 < size));
    else if (offset < size + 2)
        put(high_byte(crc_)); // which moves the low byte up
    else
        end_sector();
}

void Wd1772::end_sector() {
    if (!has(many_sectors))
        return finish();
    ++sector_;
    search();
}

void Wd1772::read_track() {
    offer(take());
    if (track_size() > mfm::track_size ? ++count_ >= static_cast<int>(mfm::track_size)
                                       : position() == 0)
        enter(Phase::ending);
}

void Wd1772::write_track() {
    if (count_ > 0 && position() == 0) {
        drq_.set(0);
        return finish();
    }
    count_ = 1;
    if (std::exchange(crc_low_due_, false))
        return put(high_byte(crc_));
    switch (const u8 value = demand(true)) {
    case format_sync: put(mfm::sync_byte, true); break;
    case format_index_sync: put(index_sync_byte, true); break;
    case format_crc:
        put(high_byte(crc_));
        crc_low_due_ = true;
        break;
    default: put(value);
    }
}

} // namespace wirewrap
