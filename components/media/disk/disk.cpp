#include "components/media/disk/disk.hpp"

#include "components/core/limits.hpp"

namespace wirewrap {

Track Track::erased(Encoding encoding, std::size_t size) {
    return {encoding, Bytes(size), std::vector<bool>(encoding == Encoding::mfm ? size : 0)};
}

int Disk::cylinders() const {
    return static_cast<int>(sides_[0].size());
}

const Track& Disk::track(int cylinder, int side) const {
    static const Track unformatted;
    const bool present = cylinder >= 0 && cylinder < cylinders() && side >= 0 && side < sides();
    return present ? sides_[side][cylinder] : unformatted;
}

Track& Disk::writable_track(int cylinder, int side) {
    if (cylinder < 0 || cylinder >= limits::disk_tracks || side < 0 || side >= max_sides) {
        throw Error("a disk cannot have track {} on side {}", cylinder, side);
    }
    const int new_cylinders = std::max(cylinders(), cylinder + 1);
    const int new_sides = std::max(sides(), side + 1);
    for (int each = 0; each < new_sides; ++each) {
        sides_[each].resize(new_cylinders);
    }
    return sides_[side][cylinder];
}

Encoding Disk::encoding() const {
    for (const auto& side : sides_) {
        for (const Track& track : side) {
            if (track.formatted()) {
                return track.encoding;
            }
        }
    }
    return Encoding::mfm;
}

} // namespace wirewrap
