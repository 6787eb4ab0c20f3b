#include "machines/media/medium_file.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/storage/hard_disk_image.hpp"

// The functions that MediumFile had in release 1.0.

namespace wirewrap {

namespace {

MediumFile::Source source_at(const std::filesystem::path& path, bool is_new) {
    return {printable_text(path.native()), full_path(path), path.extension(), is_new};
}

MediumFile::Shared file_holding(const std::filesystem::path& path, Bytes contents,
                                SharedMedium medium, bool is_new) {
    OpenedMedium opened{std::move(medium)};
    if (!contents.empty())
        opened.image = std::make_unique<WholeImageFile>(full_path(path), std::move(contents));
    return std::make_shared<MediumFile>(source_at(path, is_new), std::move(opened));
}

} // namespace

MediumFile::Shared MediumFile::existing(const std::filesystem::path& path, Bytes contents,
                                        SharedMedium medium) {
    return file_holding(path, std::move(contents), std::move(medium), false);
}

MediumFile::Shared MediumFile::created(const std::filesystem::path& path, Bytes contents,
                                       SharedMedium medium) {
    return file_holding(path, std::move(contents), std::move(medium), true);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is release 1.0's
MediumFile::Shared MediumFile::unwritable(std::string name, std::filesystem::path spare,
                                          std::string obstacle, SharedMedium medium) {
    auto file = std::make_shared<MediumFile>(
        Source{std::move(name), spare.has_parent_path() ? full_path(spare) : "", spare.extension()},
        OpenedMedium{std::move(medium), nullptr, obstacle});
    file->refusal_ = fmt::format("{}: {}", file->name(), obstacle);
    return file;
}

MediumFile::Shared MediumFile::in_place(std::shared_ptr<HdfFile> file, SharedMedium medium,
                                        bool is_new) {
    Source source = source_at(file->path(), is_new);
    return std::make_shared<MediumFile>(
        std::move(source),
        OpenedMedium{std::move(medium), std::make_unique<HardDiskImage>(std::move(file))});
}

MediumFile::Shared MediumFile::for_older(SharedMedium medium) const {
    return unwritable(name(), backup_key(), "the file is newer than what the machine went back to",
                      std::move(medium));
}

bool MediumFile::claim(const SharedMedium& medium) {
    if (!holds_copy_of(*medium))
        return false;
    contents_ = medium;
    return true;
}

void MediumFile::write(const SharedMedium& medium) {
    write(medium, contents_);
}

bool MediumFile::try_write(const SharedMedium& medium) {
    if (!is_writable() || spare_)
        return false;
    try {
        write_image(*medium);
    } catch (const Error&) {
        return false;
    }
    contents_ = medium;
    ++version_;
    return true;
}

} // namespace wirewrap
