#pragma once

#include "components/media/hard_disk/hard_disk.hpp"
#include "components/storage/ata_bus.hpp"
#include "components/storage/media_slot.hpp"

namespace wirewrap {

/// A hard disk in a slot.
class HardDiskMedium final : public Medium, public HardDisk {
public:
    explicit HardDiskMedium(HardDisk disk) : HardDisk(std::move(disk)) {}

    std::size_t copy_size() const override;
    std::size_t memory_held() const override;
    std::unique_ptr<ImageFile> save(const std::filesystem::path& path) const override;
    Bytes pack() const override { return HardDisk::pack(); }
    Bytes encode(std::string_view /*file_name*/) const override { return HardDisk::encode(); }
    MediumImage reencode(ByteView /*original*/, std::string_view /*file_name*/) const override {
        return {HardDisk::encode()};
    }
};

/// An ATA hard disk or CompactFlash card that answers at once. An adapter names it in a parameter
/// and calls it directly; or it is mapped on the bus.
///
///   0 data    1 error, or features    2 sector count    3 sector    4, 5 cylinder
///   6 bits 3-0 head, 4 slave, 6 LBA (3 to 6 are then one number)
///   7 command, or status: bit 0 error, 3 data request, 4 seek done, 6 ready
///   control block: 6 status again, or bit 2 resets; 7 the drive's address
class AtaDisk final : public MediaSlot {
public:
    /// The command block's registers, then the control block's two.
    enum Register : u8 {
        data,
        error_features,
        count,
        sector,
        cylinder_low,
        cylinder_high,
        drive_head,
        status_command,
        status_control,
        drive_address,
    };

    static PartType declare();
    explicit AtaDisk(const PartContext& context);

    bool present() const { return disk_ != nullptr; }
    /// Both disks on a cable see every write. This is the one that the last of them chose.
    bool slave_chosen() const { return bit(registers_[drive_head], slave_bit); }

    u16 peek(Register which) const;
    u16 read(Register which);
    void write(Register which, u16 value, bool chosen);

    bool takes(const FileFormat& format) const override;
    SharedMedium decode(const MediaFile& file) const override;
    OpenedMedium open(const MediaFile& file, const std::filesystem::path& path) const override;
    SharedMedium unpack(ByteView packed) const override;
    SharedMedium blank() const override;
    std::string_view extension() const override { return ".hdf"; }
    SharedMedium medium() const override { return disk_; }
    void restore(SharedMedium medium) override;
    void insert(SharedMedium medium) override;
    SlotActivity activity() const override;

    void reset() override;
    void serialize(Archive& archive) override;

private:
    static constexpr int slave_bit = 4; // of drive_head, as is the next
    static constexpr int linear_bit = 6;
    static constexpr int reset_bit = 2; // of status_control

    enum class Transfer : u8 { none, identity, reading, writing };

    void execute(u8 command);
    void identify();
    void verify();
    void set_geometry();
    void end(u8 error = 0);

    void start_sector(Transfer transfer);
    void advance();
    bool next_sector();
    hdf::Geometry geometry() const;
    std::optional<u32> address() const;
    void set_address(u32 address);

    std::shared_ptr<const HardDiskMedium> disk_;
    AtaBus command_block_{*this, AtaBus::Block::command};
    AtaBus control_block_{*this, AtaBus::Block::control};
    u32 new_sectors_;
    bool is_card_;
    std::array<u8, status_command> registers_{};
    hdf::Sector buffer_{};
    u16 position_ = 0; // in the buffer
    Transfer transfer_ = Transfer::none;
    u8 error_ = 0;
    u8 heads_ = 0; // with the next, as the host has set them; 0 for the disk's own
    u8 track_sectors_ = 0;
    bool failed_ = false;
    bool eight_bits_ = false;
    Time light_until_;
};

} // namespace wirewrap
