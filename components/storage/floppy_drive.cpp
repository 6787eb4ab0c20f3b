#include "components/storage/floppy_drive.hpp"

#include "components/core/limits.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/file_system/folder_disk.hpp"
#include "components/media/formats/encoding.hpp"
#include "components/media/formats/media_file.hpp"

#include <cmath>

namespace wirewrap {

namespace {

constexpr i64 index_pulse_microseconds = 4000;
/// A loader may work this long between two sectors.
constexpr i64 longest_pause_microseconds = 300'000;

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
        .text("format", "", "The file format of a new disk; if empty, the first with that encoding")
        .number("rpm", 10, 1000, 300, "Turns a minute")
        .integer("cylinders", 1, limits::disk_tracks, 83, "How many tracks the head can reach")
        .integer("sides", 1, Disk::max_sides, 2, "How many heads it has")
        .flag("half_tracks", false, "Whether a step moves the head by only half a track")
        .flag("fast", true, "Run the machine unthrottled while it waits on the disk")
        .input("side", &FloppyDrive::side_select_, "High for the second head, under a wd1772")
        .slot("disk", "A floppy disk image, or a folder");
}

FloppyDrive::FloppyDrive(const PartContext& context)
    : MediaSlot(context, context.flag("fast")),
      encoding_(context.text("encoding") == "fm" ? Encoding::fm : Encoding::mfm),
      format_(context.text("format")), turn_time_(time_of_a_turn(context)),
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

bool FloppyDrive::takes(const FileFormat& format) const {
    return format.holds == FileFormat::Holds::disk && format.encoding == encoding_;
}

const FileFormat& FloppyDrive::usual_format() const {
    if (format_.empty())
        return usual_disk_format(*formats(), encoding_);
    const FileFormat& format = formats()->get(format_);
    if (!takes(format) || !format.blank_disk || !format.encode_disk || format.extensions.empty())
        throw Error("the format '{}' cannot make new disks for {}", format_, name());
    return format;
}

SharedMedium FloppyDrive::floppy_of(const Disk& disk) const {
    return std::make_shared<Floppy>(disk, formats(), &usual_format());
}

SharedMedium FloppyDrive::decode(const MediaFile& file) const {
    return floppy_of(file.disk());
}

SharedMedium FloppyDrive::unpack(ByteView packed) const {
    if (!is_raw_disk(packed) || packed.size() > limits::disk_size)
        throw Error("{}: it holds no disk", name());
    return floppy_of(decode_raw_disk(packed));
}

SharedMedium FloppyDrive::blank() const {
    return floppy_of(usual_format().blank_disk());
}

std::string_view FloppyDrive::extension() const {
    return usual_format().extensions.front();
}

SharedMedium FloppyDrive::from_folder(const std::string& folder,
                                      std::vector<std::string>& warnings) const {
    const FileFormat& format = usual_format();
    if (!format.file_system)
        return MediaSlot::from_folder(folder, warnings);
    FolderDisk made = disk_from_folder(folder, *format.file_system(format.blank_disk()));
    warnings = std::move(made.warnings);
    return floppy_of(made.disk);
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
    const bool in_use = last_use_ && *last_use_ <= now() &&
                        now() - *last_use_ < scheduler().microseconds(longest_pause_microseconds);
    return {.light = motor_, .loading = spinning() && in_use, .track = cylinder()};
}

void FloppyDrive::serialize(Archive& archive) {
    serialize_slot(archive);
    archive.field("head", head_position_, 0, last_position_);
    archive.field("motor", motor_);
}

} // namespace wirewrap
