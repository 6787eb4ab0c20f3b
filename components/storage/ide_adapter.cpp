#include "components/storage/ide_adapter.hpp"

namespace wirewrap {

PartType IdeAdapter::declare() {
    return Declare<IdeAdapter>("ide_adapter", "An IDE interface for one or two ata_disk parts.")
        .choice("words", {"in_turn", "split", "low_byte"},
                "How 16 bits pass: low byte then high; high at A0 = 0 then low at A0 = 1; or only "
                "the low byte")
        .part("master", "The first disk")
        .part("slave", "The second disk")
        .optional()
        .part("extra", "A chip that takes the cable's place while the latch holds 1D hex")
        .optional()
        .port("Data, for the register that the latch selects")
        .port("latch", &IdeAdapter::address_latch_,
              "Bits 2..0 are a register; bit 3 low selects the command block, and bit 4 low the "
              "control block. With split words, bit 5 low resets the disks");
}

IdeAdapter::IdeAdapter(const PartContext& context)
    : Part(context), disks_{&context.part<AtaDisk>("master"),
                            context.has("slave") ? &context.part<AtaDisk>("slave") : nullptr},
      extra_(context.has("extra") ? &context.part<BusPort>("extra") : nullptr),
      words_(context.text("words") == "in_turn" ? Words::in_turn
             : context.text("words") == "split" ? Words::split
                                                : Words::low_byte) {}

void IdeAdapter::set_latch(u8 value) {
    latch_ = value;
    second_turn_ = false;
    for (AtaDisk* disk : disks_)
        if (disk != nullptr && words_ == Words::split && !bit(value, 5))
            disk->reset();
}

bool IdeAdapter::reaches_extra() const {
    return extra_ != nullptr && (latch_ & 0x1F) == 0x1D;
}

std::optional<AtaDisk::Register> IdeAdapter::selected() const {
    constexpr u8 command_block = 0x10;
    constexpr u8 control_registers = 0x0E;
    if ((latch_ & 0x18) == command_block)
        return static_cast<AtaDisk::Register>(latch_ & 7);
    if ((latch_ & 0x1E) == control_registers)
        return bit(latch_, 0) ? AtaDisk::drive_address : AtaDisk::status_control;
    return std::nullopt;
}

/// Null if nothing is there.
AtaDisk* IdeAdapter::chosen_disk() const {
    AtaDisk* disk = disks_[disks_[0]->slave_chosen() ? 1 : 0];
    return disk != nullptr && disk->present() ? disk : nullptr;
}

u16 IdeAdapter::peek_cable() const {
    if (!selected())
        return 0xFFFF;
    if (const AtaDisk* disk = chosen_disk())
        return disk->peek(*selected());
    // A master answers for a missing slave, with a status of zero.
    if (!disks_[0]->present())
        return 0xFFFF;
    if (selected() == AtaDisk::drive_address)
        return 0xFFFF;
    return *selected() >= AtaDisk::status_command ? 0 : disks_[0]->peek(*selected());
}

void IdeAdapter::write_cable(u16 word) {
    const AtaDisk* chosen = chosen_disk();
    for (AtaDisk* disk : disks_)
        if (disk != nullptr && selected())
            disk->write(*selected(), word, disk == chosen);
}

bool IdeAdapter::gives_held_byte(u32 address) const {
    return words_ == Words::split ? bit(address, 0) : second_turn_;
}

u8 IdeAdapter::peek(u32 address) const {
    if (reaches_extra())
        return extra_->peek(address & 1);
    if (gives_held_byte(address))
        return held_;
    return words_ == Words::split ? high_byte(peek_cable()) : low_byte(peek_cable());
}

u8 IdeAdapter::read(u32 address) {
    if (reaches_extra())
        return extra_->read(address & 1);
    const u8 value = peek(address);
    if (!gives_held_byte(address)) {
        const u16 word =
            selected() && chosen_disk() ? chosen_disk()->read(*selected()) : peek_cable();
        held_ = words_ == Words::split ? low_byte(word) : high_byte(word);
    }
    second_turn_ = words_ == Words::in_turn && !second_turn_;
    return value;
}

void IdeAdapter::write(u32 address, u8 value) {
    if (reaches_extra())
        return extra_->write(address & 1, value);
    if (words_ == Words::low_byte)
        write_cable(value);
    else if (!gives_held_byte(address))
        held_ = value;
    else
        write_cable(words_ == Words::split ? make_word(held_, value) : make_word(value, held_));
    second_turn_ = words_ == Words::in_turn && !second_turn_;
}

void IdeAdapter::serialize(Archive& archive) {
    archive.field("latch", latch_);
    archive.field("held", held_);
    archive.field("second_turn", second_turn_);
}

} // namespace wirewrap
