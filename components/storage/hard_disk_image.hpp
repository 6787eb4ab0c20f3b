#pragma once

#include "components/media/hard_disk/hdf_file.hpp"
#include "components/storage/image_file.hpp"

namespace wirewrap {

/// A hard disk's file, which is too large to write anew, and so is changed in place.
class HardDiskImage final : public ImageFile {
public:
    explicit HardDiskImage(std::shared_ptr<HdfFile> file)
        : path_(file->path()), file_(std::move(file)) {}

    const std::filesystem::path& path() const override { return path_; }
    bool changed() const override { return file_->changed(); }
    void write(const Medium& medium) override;
    SharedMedium detach(const SharedMedium& medium) override;

private:
    std::filesystem::path path_;
    std::shared_ptr<HdfFile> file_;
};

} // namespace wirewrap
