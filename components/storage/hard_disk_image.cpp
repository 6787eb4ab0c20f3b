#include "components/storage/hard_disk_image.hpp"

#include "components/media/formats/media_file.hpp"
#include "components/storage/ata_disk.hpp"

namespace wirewrap {

void HardDiskImage::write(const Medium& medium) {
    const auto& disk = dynamic_cast<const HardDisk&>(medium);
    if (file_->can_commit(disk))
        file_->commit(disk);
    else
        file_ = file_->replace(disk);
}

SharedMedium HardDiskImage::detach(const SharedMedium& /*medium*/) {
    file_ = HdfFile::open(path_);
    return std::make_shared<HardDiskMedium>(file_->disk());
}

std::unique_ptr<ImageFile> HardDiskMedium::save(const std::filesystem::path& path) const {
    return std::make_unique<HardDiskImage>(HdfFile::save(path, *this));
}

std::size_t HardDiskMedium::memory_held() const {
    return written().size() * block_size;
}

std::size_t HardDiskMedium::copy_size() const {
    constexpr std::size_t map_node_size = 64;
    // A block that is overwritten now and then lives on in several snapshots, which share its cost.
    std::size_t size = 0;
    for (const auto& [number, block] : written())
        size += map_node_size + block->size() / block.use_count();
    return size;
}

OpenedMedium AtaDisk::open(const MediaFile& file, const std::filesystem::path& path) const {
    if (file.host_file.empty())
        return {decode(file), nullptr, "it is in an archive"};
    auto image = HdfFile::open(path);
    return {std::make_shared<HardDiskMedium>(image->disk()),
            std::make_unique<HardDiskImage>(image)};
}

} // namespace wirewrap
