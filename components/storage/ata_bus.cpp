#include "components/storage/ata_bus.hpp"

#include "components/storage/ata_disk.hpp"

namespace wirewrap {

namespace {

AtaDisk::Register ata_register_at(AtaBus::Block block, u32 address) {
    if (block == AtaBus::Block::command)
        return static_cast<AtaDisk::Register>(address & 7);
    return bit(address, 0) ? AtaDisk::drive_address : AtaDisk::status_control;
}

} // namespace

u8 AtaBus::peek(u32 address) const {
    const AtaDisk::Register which = ata_register_at(block_, address);
    if (!disk_.present())
        return 0xFF;
    // A master answers for a missing slave, with a status of zero.
    const bool is_status = which == AtaDisk::status_command || which == AtaDisk::status_control;
    return disk_.slave_chosen() && is_status ? 0 : low_byte(disk_.peek(which));
}

u8 AtaBus::read(u32 address) {
    if (!disk_.present() || disk_.slave_chosen())
        return peek(address);
    return low_byte(disk_.read(ata_register_at(block_, address)));
}

void AtaBus::write(u32 address, u8 value) {
    disk_.write(ata_register_at(block_, address), value, !disk_.slave_chosen());
}

} // namespace wirewrap
