#pragma once

#include "components/core/part_views.hpp"
#include "components/core/signal.hpp"
#include "components/storage/floppy.hpp"

namespace wirewrap {

/// The mechanics of a floppy drive. A controller names it in a parameter and calls it directly.
/// The disk's angle follows from the timeline alone: the index hole passes at each multiple of
/// turn_time(), and a track's bytes are spread evenly over the turn.
class FloppyDrive final : public MediaSlot, public TrackView {
public:
    static PartType declare();
    explicit FloppyDrive(const PartContext& context);

    Encoding encoding() const { return encoding_; }
    bool has_disk() const { return floppy_ != nullptr; }
    /// What the sensor says: only a disk that is in can be protected.
    bool senses_protection() const { return has_disk() && write_protected(); }
    /// Calls `listener` just before a disk goes in or out, so that a controller can catch up.
    void before_disk_change(std::function<void()> listener) { listener_ = std::move(listener); }

    int selected_side() const { return side_select_.high() ? 1 : 0; }

    bool motor() const { return motor_; }
    void set_motor(bool on) { motor_ = on; }
    bool spinning() const { return motor_ && has_disk(); }
    /// The CPU is waiting on the disk. A motor alone is no sign of that: it runs on for seconds.
    void note_use() { last_use_ = now(); }

    Time turn_time() const { return turn_time_; }
    /// How long before `time` the index hole passed.
    Time angle_at(Time time) const { return Time{time.count % turn_time_.count}; }
    /// Whether the sensor sees the hole now.
    bool index() const { return spinning() && angle_at(now()) < index_time_; }
    /// The first start of an index pulse after now, or `never` unless spinning.
    Time next_index() const { return spinning() ? now() - angle_at(now()) + turn_time_ : never; }

    /// In steps of the motor, which are half tracks in a drive that has them.
    int head_position() const { return head_position_; }
    int cylinder() const { return head_position_ / steps_per_track_; }
    bool at_track_zero() const { return head_position_ == 0; }
    /// One step inwards (+1) or outwards (-1), as far as the end stops allow.
    void step(int direction);

    /// The track under a head: unformatted if there is no disk or no such head. The reference
    /// lasts until the next call of anything that is not const.
    const Track& track(int side = 0) const;
    /// The same, to be written on; each call counts as a change. Null if there is no disk or no
    /// such head, or the disk is protected. Do not keep it: call again for each write.
    Track* writable_track(int side = 0);
    std::vector<TrackUnderHead> tracks_under_heads() const override;

    /// Puts in a copy of `disk`.
    void insert_disk(const Disk& disk) { insert(floppy_of(disk)); }
    /// A copy of the disk; a blank one if the drive is empty.
    Disk disk() const { return has_disk() ? floppy_->disk() : Disk{}; }

    bool takes(const FileFormat& format) const override;
    SharedMedium decode(const MediaFile& file) const override;
    SharedMedium unpack(ByteView packed) const override;
    SharedMedium blank() const override;
    std::string_view extension() const override;
    SharedMedium from_folder(const std::string& folder,
                             std::vector<std::string>& warnings) const override;
    SharedMedium medium() const override { return floppy_; }
    void restore(SharedMedium medium) override;
    void insert(SharedMedium medium) override;
    SlotActivity activity() const override;

    void serialize(Archive& archive) override;

private:
    const FileFormat& usual_format() const;
    SharedMedium floppy_of(const Disk& disk) const;

    std::shared_ptr<const Floppy> floppy_;
    std::function<void()> listener_;
    Input side_select_{0};
    Encoding encoding_;
    std::string format_;
    Time turn_time_;
    Time index_time_;
    std::optional<Time> last_use_; // only for activity(), so no part of the state
    int sides_;
    int steps_per_track_;
    int last_position_;
    int head_position_ = 0;
    bool motor_ = false;
};

} // namespace wirewrap
