#include "components/storage/ata_disk.hpp"

#include "components/core/byte_io.hpp"
#include "components/media/formats/media_file.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

enum AtaStatus : u8 { ata_failed = 0x01, ata_data_request = 0x08, ata_ready = 0x50 };
enum AtaError : u8 {
    ata_self_test_passed = 0x01,
    ata_aborted = 0x04,
    ata_not_found = 0x10,
    ata_unreadable = 0x40,
};

enum AtaCommand : u8 {
    ata_recalibrate = 0x10,
    ata_read = 0x20,
    ata_read_once = 0x21,
    ata_write = 0x30,
    ata_write_once = 0x31,
    ata_verify = 0x40,
    ata_verify_once = 0x41,
    ata_seek = 0x70,
    ata_diagnose = 0x90,
    ata_set_geometry = 0x91,
    ata_read_multiple = 0xC4,
    ata_write_multiple = 0xC5,
    ata_set_multiple = 0xC6,
    ata_first_power_command = 0xE0,
    ata_check_power = 0xE5,
    ata_flush = 0xE7,
    ata_identify = 0xEC,
    ata_set_features = 0xEF,
};

constexpr u8 ata_eight_bits = 0x01; // a feature; with bit 7 set, it is turned off
constexpr u32 sectors_in_a_megabyte = 2048;

} // namespace

PartType AtaDisk::declare() {
    return Declare<AtaDisk>("ata_disk",
                            "An IDE hard disk or CompactFlash card, on the bus or an ide_adapter.")
        .flag("card", false,
              "Whether it says that it is a CompactFlash card, whatever its image says")
        .integer("megabytes", 1, 65536, 32, "The size of an image that 'new' makes")
        .port("", &AtaDisk::command_block_, "The eight registers, by A0 to A2, eight bits wide")
        .port("control", &AtaDisk::control_block_, "With A0 low, the other status and the reset")
        .slot("hard disk", "An HDF image, or a raw image of a card");
}

AtaDisk::AtaDisk(const PartContext& context)
    : MediaSlot(context, false), new_sectors_(context.integer("megabytes") * sectors_in_a_megabyte),
      is_card_(context.flag("card")) {}

void AtaDisk::reset() {
    registers_ = {0, 0, 1, 1};
    end();
    error_ = ata_self_test_passed;
    heads_ = track_sectors_ = 0;
    eight_bits_ = false;
}

u16 AtaDisk::peek(Register which) const {
    if (which == drive_address) // the head and the drive, all active low
        return low_byte(~((registers_[drive_head] & 15) << 2 | (slave_chosen() ? 2 : 1)));
    if (which >= status_command)
        return ata_ready | (transfer_ != Transfer::none ? ata_data_request : 0) |
               (failed_ ? ata_failed : 0);
    if (which != data)
        return which == error_features ? error_ : registers_[which];
    if (transfer_ == Transfer::none || transfer_ == Transfer::writing)
        return 0xFFFF;
    return eight_bits_ ? buffer_[position_] : word_at(buffer_, position_ & ~1);
}

u16 AtaDisk::read(Register which) {
    const u16 value = peek(which);
    if (which == data && (transfer_ == Transfer::reading || transfer_ == Transfer::identity))
        advance();
    return value;
}

void AtaDisk::write(Register which, u16 value, bool chosen) {
    if (which == status_control) {
        if (bit(value, reset_bit))
            reset();
    } else if (which == status_command) {
        if (chosen && present())
            execute(low_byte(value));
    } else if (which == drive_address) {
        return;
    } else if (which != data) {
        registers_[which] = low_byte(value);
    } else if (chosen && transfer_ == Transfer::writing) {
        if (eight_bits_)
            buffer_[position_] = low_byte(value);
        else
            set_word_at(buffer_, position_ & ~1, value);
        advance();
    }
}

void AtaDisk::execute(u8 command) {
    constexpr int light_microseconds = 100'000;
    light_until_ = now() + scheduler().microseconds(light_microseconds);
    end();
    switch (command) {
    case ata_read:
    case ata_read_once:
    case ata_read_multiple: return start_sector(Transfer::reading);
    case ata_write:
    case ata_write_once:
    case ata_write_multiple: return start_sector(Transfer::writing);
    case ata_verify:
    case ata_verify_once: return verify();
    case ata_identify: return identify();
    case ata_set_geometry: return set_geometry();
    case ata_seek: return end(address() ? 0 : ata_not_found);
    case ata_diagnose: error_ = ata_self_test_passed; return;
    case ata_check_power: registers_[count] = 0xFF; return;
    case ata_set_features:
        if ((registers_[error_features] & 0x7F) == ata_eight_bits)
            eight_bits_ = !bit(registers_[error_features], 7);
        return;
    case ata_set_multiple: return;
    default:
        const bool harmless = (command & 0xF0) == ata_recalibrate ||
                              (command >= ata_first_power_command && command <= ata_flush);
        end(harmless ? 0 : ata_aborted);
    }
}

void AtaDisk::end(u8 error) {
    transfer_ = Transfer::none;
    position_ = 0;
    error_ = error;
    failed_ = error != 0;
}

void AtaDisk::identify() {
    buffer_ = disk_->header().identity();
    if (is_card_)
        set_word_at(buffer_, 0, hdf::card_identity);
    transfer_ = Transfer::identity;
}

void AtaDisk::verify() {
    while (address())
        if (!next_sector())
            return;
    end(ata_not_found);
}

void AtaDisk::set_geometry() {
    if (registers_[count] == 0)
        return end(ata_aborted);
    heads_ = (registers_[drive_head] & 15) + 1;
    track_sectors_ = registers_[count];
}

void AtaDisk::start_sector(Transfer transfer) {
    const std::optional<u32> at = address();
    if (!at)
        return end(ata_not_found);
    if (transfer == Transfer::writing && write_protected())
        return end(ata_aborted);
    transfer_ = transfer;
    try {
        if (transfer == Transfer::reading)
            disk_->read(*at, buffer_);
    } catch (const Error& error) {
        spdlog::warn("{}", error.what());
        end(ata_unreadable);
    }
}

/// Moves past one access to the data register.
void AtaDisk::advance() {
    position_ += eight_bits_ ? 1 : 2;
    if (position_ < buffer_.size())
        return;
    const Transfer transfer = transfer_;
    end();
    if (transfer == Transfer::identity)
        return;
    const std::optional<u32> at = address();
    if (!at)
        return end(ata_not_found);
    if (transfer == Transfer::writing) {
        try {
            unshare(disk_).write(*at, buffer_);
            count_change();
        } catch (const Error& error) {
            spdlog::warn("{}", error.what());
            return end(ata_unreadable);
        }
    }
    if (next_sector())
        start_sector(transfer);
}

/// False after the last, on which the registers stay. A count of 0 means 256.
bool AtaDisk::next_sector() {
    if (--registers_[count] == 0)
        return false;
    set_address(*address() + 1);
    return true;
}

hdf::Geometry AtaDisk::geometry() const {
    return heads_ != 0 && track_sectors_ != 0 ? hdf::Geometry{0, heads_, track_sectors_}
                                              : disk_->header().geometry();
}

std::optional<u32> AtaDisk::address() const {
    if (!present())
        return std::nullopt;
    const u32 cylinder = make_word(registers_[cylinder_high], registers_[cylinder_low]);
    const u32 head = registers_[drive_head] & 15;
    u32 at = head << 24 | cylinder << 8 | registers_[sector];
    if (!bit(registers_[drive_head], linear_bit)) {
        const hdf::Geometry shape = geometry();
        if (head >= shape.heads || registers_[sector] == 0 || registers_[sector] > shape.sectors)
            return std::nullopt;
        at = (cylinder * shape.heads + head) * shape.sectors + registers_[sector] - 1;
    }
    return at < disk_->header().sector_count() ? std::optional(at) : std::nullopt;
}

void AtaDisk::set_address(u32 address) {
    const bool linear = bit(registers_[drive_head], linear_bit);
    const hdf::Geometry shape = geometry();
    const u32 track = address / shape.sectors;
    const u32 cylinder = linear ? address >> 8 : track / shape.heads;
    const u32 head = linear ? address >> 24 : track % shape.heads;
    registers_[sector] = low_byte(linear ? address : address % shape.sectors + 1);
    registers_[cylinder_low] = low_byte(cylinder);
    registers_[cylinder_high] = high_byte(cylinder);
    registers_[drive_head] = (registers_[drive_head] & 0xF0) | (head & 15);
}

bool AtaDisk::takes(const FileFormat& format) const {
    return format.holds == FileFormat::Holds::hard_disk;
}

SharedMedium AtaDisk::decode(const MediaFile& file) const {
    const auto* disk = std::get_if<HardDisk>(&file.decoded().medium);
    if (disk == nullptr)
        throw Error("{}: it is no hard disk that can be held in memory", file.name);
    return std::make_shared<HardDiskMedium>(*disk);
}

SharedMedium AtaDisk::unpack(ByteView packed) const {
    return std::make_shared<HardDiskMedium>(HardDisk::unpack(packed));
}

SharedMedium AtaDisk::blank() const {
    return std::make_shared<HardDiskMedium>(HardDisk(hdf::Header(new_sectors_)));
}

void AtaDisk::restore(SharedMedium medium) {
    disk_ = std::dynamic_pointer_cast<const HardDiskMedium>(std::move(medium));
}

void AtaDisk::insert(SharedMedium medium) {
    restore(std::move(medium));
    end();
    heads_ = track_sectors_ = 0;
}

SlotActivity AtaDisk::activity() const {
    return {.light = now() < light_until_};
}

void AtaDisk::serialize(Archive& archive) {
    serialize_slot(archive);
    archive.field("registers", registers_);
    archive.field("buffer", buffer_);
    archive.field("position", position_, 0, hdf::sector_size - 1);
    archive.field("transfer", transfer_, Transfer::none, Transfer::writing);
    archive.field("error", error_);
    archive.field("heads", heads_, 0, 16);
    archive.field("track_sectors", track_sectors_);
    archive.field("failed", failed_);
    archive.field("eight_bits", eight_bits_);
    archive.field("light_until", light_until_);
}

} // namespace wirewrap
