#include "components/storage/floppy.hpp"

#include "components/host/text.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/formats/encoding.hpp"

namespace wirewrap {

namespace {

std::size_t floppy_track_index(int cylinder, int side) {
    return static_cast<std::size_t>(cylinder) * Disk::max_sides + side;
}

} // namespace

Floppy::Floppy(const Disk& disk, SharedFormats formats, const FileFormat* usual)
    : formats_(std::move(formats)), usual_(usual) {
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
    return encode_raw_disk(disk());
}

const FileFormat& Floppy::format_for(std::string_view file_name, Encoding encoding) const {
    const bool usual_suits = usual_ != nullptr && usual_->encoding == encoding;
    const FileFormat* named = disk_format_named(*formats_, file_name, encoding);
    if (named != nullptr && !(usual_suits && usual_->has_extension(extension_of(file_name))))
        return *named;
    return usual_suits ? *usual_ : usual_disk_format(*formats_, encoding);
}

Bytes Floppy::encode(std::string_view file_name) const {
    const Disk whole = disk();
    return packed_as_named(encode_disk_as(format_for(file_name, whole.encoding()), whole),
                           file_name);
}

MediumImage Floppy::reencode(ByteView original, std::string_view file_name) const {
    const Disk whole = disk();
    DiskImage image =
        original.empty()
            ? new_disk_image(*formats_, whole, format_for(file_name, whole.encoding()), file_name)
            : update_disk_image(*formats_, whole, original, file_name);
    return {std::move(image.contents), std::move(image.misfit), image.format->usual_extension()};
}

} // namespace wirewrap
