#include "components/storage/vl1772.hpp"

namespace wirewrap {

PartType Vl1772::declare() {
    return declare_as<Vl1772>(
        "vl1772", "The SAM's disk interface: a wd1772 whose address also chooses the side.",
        "A1..A0: status or command, track, sector, data. A2 of a write chooses the side");
}

void Vl1772::write(u32 address, u8 value) {
    side_ = bit(address, 2);
    Wd1772::write(address, value);
}

void Vl1772::reset() {
    Wd1772::reset();
    side_ = 0;
}

void Vl1772::serialize(Archive& archive) {
    Wd1772::serialize(archive);
    archive.field("side", side_, 0, 1);
}

} // namespace wirewrap
