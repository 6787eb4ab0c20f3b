#include "machines/media/medium_file.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/media/companion.hpp"
#include "machines/media/new_image.hpp"
#include "machines/user_folders.hpp"

#include <spdlog/spdlog.h>
#include <utility>

namespace wirewrap {

namespace {

std::string name_of_image(const ImageFile& image) {
    return printable_text(image.path().native());
}

} // namespace

MediumFile::MediumFile(Source source, OpenedMedium opened)
    : source_(std::move(source)), obstacle_(std::move(opened.obstacle)),
      image_(std::move(opened.image)), contents_(std::move(opened.medium)),
      came_from_state_(source_.origin.empty()) {}

void MediumFile::reload(OpenedMedium opened) {
    obstacle_ = std::move(opened.obstacle);
    image_ = std::move(opened.image);
    contents_ = std::move(opened.medium);
    spare_.reset();
    refusal_.clear();
    first_of_line_ = ++version_;
}

std::filesystem::path MediumFile::companion() const {
    return image_ && !is_writable() ? image_->path() : std::filesystem::path();
}

std::vector<std::filesystem::path> MediumFile::host_files() const {
    std::vector<std::filesystem::path> files{host_part_of(origin())};
    for (const ImageFile* image : {image_.get(), spare_.get()})
        if (image != nullptr)
            files.push_back(image->path());
    return files;
}

bool MediumFile::is_current() const {
    std::error_code unreadable;
    if (!image_)
        return is_writable() && !exists(origin(), unreadable);
    return refusal_.empty() && !image_->changed();
}

bool MediumFile::holds_copy_of(const Medium& medium) const {
    try {
        return medium.pack() == contents_->pack();
    } catch (const LimitError&) {
        return false; // the file holds more than any state can
    }
}

/// A medium from a state has no file until it is first written, but this is the likely one.
std::filesystem::path MediumFile::backup_key() const {
    return !origin().empty() ? origin()
                             : full_path(user_media_folder() / safe_file_name(name()))
                                   .replace_extension(source_.extension);
}

std::string MediumFile::image_extension() const {
    const std::string extension = image_ ? extension_of(image_->path().native()) : "";
    return extension.empty() || extension == ".gz" ? source_.extension : extension;
}

std::unique_ptr<ImageFile> MediumFile::back_up(const Medium& medium, Backup::Reason reason) const {
    return create_backup(medium, backup_key(), image_extension(), reason);
}

std::vector<Backup> MediumFile::backups() const {
    return list_backups(backup_key());
}

void MediumFile::back_up_contents() const {
    // A source that is never written needs none.
    if (image_ || spare_)
        spdlog::info("{}: what it held until now is kept as a backup, {}", name(),
                     name_of_image(*back_up(*contents_, Backup::Reason::replaced)));
}

void MediumFile::write(const SharedMedium& medium, const SharedMedium& base) {
    const bool goes_back = !holds(base);
    // With no backup, the file that has the newer contents must be left alone for good.
    try {
        if (goes_back && refusal_.empty())
            back_up_contents();
    } catch (const Error& error) {
        refusal_ = fmt::format("{}: it cannot be backed up ({})", name(), error.what());
    }
    if (!refusal_.empty()) {
        if (goes_back)
            spare_.reset();
        write_spare(*medium, refusal_);
    } else {
        try {
            write_home(*medium);
            if (std::exchange(spare_, nullptr))
                spdlog::info("{}: it is up to date again", name());
        } catch (const Error& error) {
            write_spare(*medium, error.what());
        }
    }
    contents_ = medium;
    ++version_;
    first_of_line_ = goes_back ? version_ : first_of_line_;
}

void MediumFile::write_home(const Medium& medium) {
    if (!image_ && !is_writable())
        return move_home(medium, obstacle_, source_.extension);
    if (image_ && !wirewrap::is_writable(image_->path()) && !image_->changed())
        return move_home(medium, "it or its folder is read-only", image_extension());
    try {
        write_image(medium);
    } catch (const FormatMisfit& misfit) {
        move_home(medium, misfit.what(), misfit.extension());
    }
}

void MediumFile::write_image(const Medium& medium) {
    if (image_)
        return image_->write(medium);
    if (!create_file(origin(), {}))
        throw Error("{}: another program has made a file of that name", name());
    image_ = save_reserved_image(medium, origin(), {});
}

void MediumFile::move_home(const Medium& medium, std::string obstacle, std::string_view extension) {
    if (origin().empty()) {
        make_folder(user_media_folder());
        image_ = save_new_image(medium, backup_key(), {});
        spdlog::warn("{}: {}; the changes are kept in {}", name(), obstacle,
                     name_of_image(*image_));
        source_.origin = image_->path();
        obstacle_.clear();
        return;
    }
    image_ = create_companion(medium, origin(), extension);
    obstacle_ = std::move(obstacle);
    spdlog::warn("{}: {}; the changes are kept in {}", name(), obstacle_, name_of_image(*image_));
}

void MediumFile::write_spare(const Medium& medium, std::string_view cause) {
    try {
        if (spare_)
            return spare_->write(medium);
    } catch (const Error& error) {
        spdlog::warn("{}", error.what());
    }
    const std::filesystem::path beside =
        image_ ? image_->path() : backup_key().replace_extension(source_.extension);
    try {
        try {
            spare_ = save_new_image(medium, beside, origin());
        } catch (const Error& error) {
            spdlog::debug("{}", error.what());
            spare_ = save_new_image(medium, make_folder(user_media_folder()) / beside.filename(),
                                    origin());
        }
    } catch (const Error& error) {
        throw Error("{}; nor can the changes be kept elsewhere ({}); use save-as", cause,
                    error.what());
    }
    spdlog::warn("{}; the changes are kept in {}", cause, name_of_image(*spare_));
}

} // namespace wirewrap
