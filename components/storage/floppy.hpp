#pragma once

#include "components/media/disk/disk.hpp"
#include "components/storage/media_slot.hpp"

namespace wirewrap {

/// A disk in a drive. Copies share the tracks that neither has changed, so a snapshot is cheap.
class Floppy final : public Medium {
public:
    /// `usual` is the format for a name that asks for none; if null, the first that suits the disk.
    explicit Floppy(const Disk& disk, SharedFormats formats = standard_formats(),
                    const FileFormat* usual = nullptr);

    Disk disk() const;

    /// Anywhere beyond the disk's extent is an unformatted track.
    const Track& track(int cylinder, int side) const;
    Track& writable_track(int cylinder, int side);

    Bytes pack() const override;
    Bytes encode(std::string_view file_name) const override;
    MediumImage reencode(ByteView original, std::string_view file_name) const override;

private:
    const FileFormat& format_for(std::string_view file_name, Encoding encoding) const;

    SharedFormats formats_;
    const FileFormat* usual_;                    // one of those
    std::vector<std::shared_ptr<Track>> tracks_; // sides alternate; null where there is none
};

} // namespace wirewrap
