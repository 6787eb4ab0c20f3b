#include "components/storage/floppy_drive.hpp"

#include "components/media/disk/disk_image.hpp"
#include "components/media/file_system/folder_disk.hpp"
#include "components/media/identify.hpp"
#include "components/media/limits.hpp"

#include <cmath>

namespace wirewrap {

namespace {

constexpr i64 index_pulse_microseconds = 4000;

Time time_of_a_turn(const PartContext& context) {
    constexpr double seconds_per_minute = 60;
    const double ticks =
        context.scheduler().rate().hertz() * seconds_per_minute / context.number("rpm");
    return Time{std::max<i64>(1, std::llround(ticks))};
}

} // namespace

PartType FloppyDrive::declare() {
    return Declare<FloppyDrive>("floppy_drive", "A floppy disk drive, worked by a controller.")
        .choice("encoding", {"mfm", "fm"}, "How its disks are recorded")
        .number("rpm", 10, 1000, 300, "Turns a minute")
        .integer("cylinders", 1, limits::disk_tracks, 83, "How many tracks the head can reach")
        .integer("sides", 1, Disk::max_sides, 2, "How many heads it has")
        .flag("half_tracks", false, "Whether a step moves the head by only half a track")
        .flag("fast", false, "Run the machine unthrottled while the disk turns")
        .slot("disk", "A floppy disk image, or a folder");
}

FloppyDrive::FloppyDrive(const PartContext& context)
    : MediaSlot(context, context.flag("fast")),
      encoding_(context.text("encoding") == "fm" ? Encoding::fm : Encoding::mfm),
      turn_time_(time_of_a_turn(context)),
      index_time_(scheduler().microseconds(index_pulse_microseconds)),
      sides_(context.integer("sides")), steps_per_track_(context.flag("half_tracks") ? 2 : 1),
      last_position_((context.integer("cylinders") - 1) * steps_per_track_) {}

void FloppyDrive::step(int direction) {
    head_position_ = std::clamp(head_position_ + direction, 0, last_position_);
}

const Track& FloppyDrive::track(int side) const {
    static const Track nothing;
    return has_disk() && side < sides_ ? floppy_->track(cylinder(), side) : nothing;
}

Track* FloppyDrive::writable_track(int side) {
    if (!has_disk() || side >= sides_ || write_protected())
        return nullptr;
    count_change();
    return &unshare(floppy_).writable_track(cylinder(), side);
}

bool FloppyDrive::accepts(MediaKind kind) const {
    return kind == (encoding_ == Encoding::fm ? MediaKind::vz_disk : MediaKind::sam_disk);
}

SharedMedium FloppyDrive::decode(const MediaFile& file) const {
    return std::make_shared<Floppy>(decode_disk(file.contents, file.name));
}

SharedMedium FloppyDrive::unpack(ByteView packed) const {
    return std::make_shared<Floppy>(decode_disk(packed, name()));
}

SharedMedium FloppyDrive::blank() const {
    return std::make_shared<Floppy>(encoding_ == Encoding::fm ? blank_vz_disk() : blank_sam_disk());
}

std::string_view FloppyDrive::extension() const {
    return disk_format_extension(encoding_ == Encoding::fm ? DiskFormat::vz : DiskFormat::mgt);
}

SharedMedium FloppyDrive::from_folder(const std::string& folder,
                                      std::vector<std::string>& warnings) const {
    FolderDisk made = disk_from_folder(folder, encoding_);
    warnings = std::move(made.warnings);
    return std::make_shared<Floppy>(made.disk);
}

void FloppyDrive::restore(SharedMedium medium) {
    floppy_ = std::dynamic_pointer_cast<const Floppy>(medium);
}

void FloppyDrive::insert(SharedMedium medium) {
    if (listener_)
        listener_();
    restore(std::move(medium));
}

SlotActivity FloppyDrive::activity() const {
    return {.light = motor_, .loading = spinning(), .track = cylinder()};
}

void FloppyDrive::serialize(Archive& archive) {
    serialize_slot(archive);
    archive.field("head", head_position_, 0, last_position_);
    archive.field("motor", motor_);
}

} // namespace wirewrap
