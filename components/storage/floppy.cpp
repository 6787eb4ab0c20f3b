#include "components/storage/floppy.hpp"

#include "components/host/text.hpp"
#include "components/media/disk/disk_image.hpp"

namespace wirewrap {

namespace {

std::size_t floppy_track_index(int cylinder, int side) {
    return static_cast<std::size_t>(cylinder) * Disk::max_sides + side;
}

/// Both families call their usual image ".dsk", so the disk itself settles that one.
DiskFormat floppy_format_for(std::string_view file_name, Encoding encoding) {
    const std::string extension = extension_of(file_name);
    if (extension == ".edsk")
        return DiskFormat::edsk;
    for (const DiskFormat format : {DiskFormat::mgt, DiskFormat::sad, DiskFormat::raw})
        if (extension == disk_format_extension(format))
            return format;
    return encoding == Encoding::fm ? DiskFormat::vz : DiskFormat::mgt;
}

} // namespace

Floppy::Floppy(const Disk& disk) {
    for (int cylinder = 0; cylinder < disk.cylinders(); ++cylinder)
        for (int side = 0; side < disk.sides(); ++side)
            writable_track(cylinder, side) = disk.track(cylinder, side);
}

Disk Floppy::disk() const {
    Disk disk;
    for (int index = 0; index < std::ssize(tracks_); ++index)
        if (tracks_[index])
            disk.writable_track(index / Disk::max_sides, index % Disk::max_sides) = *tracks_[index];
    return disk;
}

const Track& Floppy::track(int cylinder, int side) const {
    static const Track unformatted;
    const std::size_t index = floppy_track_index(cylinder, side);
    return index < tracks_.size() && tracks_[index] ? *tracks_[index] : unformatted;
}

Track& Floppy::writable_track(int cylinder, int side) {
    const std::size_t index = floppy_track_index(cylinder, side);
    tracks_.resize(std::max(tracks_.size(), index + 1));
    if (tracks_[index].use_count() != 1)
        tracks_[index] = std::make_shared<Track>(track(cylinder, side));
    return *tracks_[index];
}

Bytes Floppy::pack() const {
    return encode_disk(disk(), DiskFormat::raw);
}

Bytes Floppy::encode(std::string_view file_name) const {
    const Disk whole = disk();
    return encode_disk(whole, floppy_format_for(file_name, whole.encoding()));
}

MediumImage Floppy::reencode(ByteView original, std::string_view file_name) const {
    const Disk whole = disk();
    const Bytes usual =
        original.empty()
            ? Floppy(whole.encoding() == Encoding::fm ? blank_vz_disk() : blank_sam_disk())
                  .encode(file_name)
            : Bytes{};
    ReencodedDisk image = reencode_disk(whole, original.empty() ? usual : original, file_name);
    return {std::move(image.contents), std::move(image.misfit),
            std::string(disk_format_extension(image.format))};
}

} // namespace wirewrap
