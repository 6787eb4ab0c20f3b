#include "components/storage/sam_dos_rom.hpp"

#include "components/glue/rom.hpp"
#include "components/video/sam/sam_asic.hpp"

namespace wirewrap {

PartType SamDosRom::declare() {
    return Declare<SamDosRom>("sam_dos_rom", "Holds the DOS of the SAM's built-in firmware. It is "
                                             "empty, and has no effect, beside any other ROM.")
        .part("rom", "The socket of that firmware")
        .text("builtin", {}, "The built-in DOS")
        .part("asic", "The sam_asic, whose bus shows through when this does not answer")
        .port("Write the number of a block of 256 bytes, then read on from there");
}

SamDosRom::SamDosRom(const PartContext& context)
    : Part(context), socket_(context.part<Rom>("rom").name()), builtin_(context.text("builtin")),
      undriven_(context.part<SamAsic>("asic").floating_bus()) {}

void SamDosRom::program(ByteView image) {
    if (image.size() > max_size)
        throw Error("'{}' has {} bytes, but '{}' holds {}", builtin_, image.size(), name(),
                    max_size);
    image_.assign(image.begin(), image.end());
}

u8 SamDosRom::peek(u32 address) const {
    return position_ < image_.size() ? image_[position_] : undriven_.peek(address);
}

u8 SamDosRom::read(u32 address) {
    const u8 byte = peek(address);
    if (position_ < image_.size())
        ++position_;
    return byte;
}

void SamDosRom::write(u32 /*address*/, u8 value) {
    position_ = u32{value} << 8;
}

// A state has the firmware that it was saved with, so it must have that firmware's DOS.
void SamDosRom::serialize(Archive& archive) {
    archive.sequence("image", image_, max_size);
    archive.field("position", position_);
}

} // namespace wirewrap
