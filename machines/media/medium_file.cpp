#include "machines/media/medium_file.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "machines/user_folders.hpp"

#include <spdlog/spdlog.h>
#include <utility>

namespace wirewrap {

namespace {

/// Beside `wanted` if that is possible, and otherwise with the user's data.
std::filesystem::path create_spare_file(const std::filesystem::path& wanted, ByteView contents) {
    if (wanted.has_parent_path()) {
        try {
            return create_numbered_file(wanted, contents);
        } catch (const Error& error) {
            spdlog::debug("{}", error.what());
        }
    }
    const std::filesystem::path folder = user_data_folder() / "media";
    std::error_code reported_by_the_write;
    std::filesystem::create_directories(folder, reported_by_the_write);
    return create_numbered_file(folder / wanted.filename(), contents);
}

} // namespace

MediumFile::Shared MediumFile::existing(const std::filesystem::path& path, Bytes contents,
                                        SharedMedium medium) {
    Shared made = unwritable(printable_text(path.native()), absolute(path), {}, std::move(medium));
    if (!contents.empty())
        made->file_.emplace(made->path_, contents);
    made->contents_ = std::move(contents);
    return made;
}

MediumFile::Shared MediumFile::created(const std::filesystem::path& path, Bytes contents,
                                       SharedMedium medium) {
    Shared made = existing(path, std::move(contents), std::move(medium));
    made->is_new_ = true;
    return made;
}

MediumFile::Shared MediumFile::unwritable(std::string name, std::filesystem::path spare,
                                          std::string obstacle, SharedMedium medium) {
    auto made = std::make_shared<MediumFile>();
    made->name_ = std::move(name);
    made->path_ = std::move(spare);
    made->obstacle_ = std::move(obstacle);
    made->held_ = std::move(medium);
    return made;
}

MediumFile::Shared MediumFile::in_place(std::shared_ptr<HdfFile> file, SharedMedium medium,
                                        bool is_new) {
    Shared made = existing(file->path(), {}, std::move(medium));
    made->hard_disk_file_ = std::move(file);
    made->is_new_ = is_new;
    return made;
}

MediumFile::Shared MediumFile::for_older(SharedMedium medium) const {
    Shared made = unwritable(name_, path_, "the file is newer than what the machine went back to",
                             std::move(medium));
    made->contents_ = contents_;
    made->is_new_ = is_new_;
    return made;
}

bool MediumFile::claim(const SharedMedium& medium) {
    try {
        if (medium->pack() != held_->pack())
            return false;
    } catch (const LimitError&) {
        return false; // the file holds more than any state can
    }
    held_ = medium;
    return true;
}

MediumImage MediumFile::image_of(const Medium& medium) const {
    return medium.reencode(contents_, path_.filename().native());
}

void MediumFile::replace(ByteView contents) {
    if (file_) {
        file_->replace(contents);
    } else {
        if (!create_file(path_, contents))
            throw Error("{}: another program has made a file of that name", name_);
        file_.emplace(path_, contents);
    }
}

bool MediumFile::try_write(const SharedMedium& medium) {
    if (dynamic_cast<const HardDisk*>(medium.get()) != nullptr) {
        write(medium); // it is whole after every sector
        return true;
    }
    if (!is_writable() || spare_)
        return false;
    try {
        const MediumImage image = image_of(*medium);
        if (!image.misfit.empty())
            return false;
        replace(image.contents);
    } catch (const Error&) {
        return false; // `write` reports it, once the medium has settled
    }
    held_ = medium;
    return true;
}

void MediumFile::write_hard_disk(const HardDisk& disk) {
    std::string cause = fmt::format("{}: {}", name_, obstacle_);
    try {
        if (hard_disk_file_)
            return hard_disk_file_->commit(disk);
    } catch (const Error& error) {
        cause = error.what();
    }
    const std::filesystem::path spare = create_spare_file(path_, {});
    try {
        hard_disk_file_ = HdfFile::save(spare, disk);
    } catch (const Error& error) {
        std::error_code ignored;
        std::filesystem::remove(spare, ignored);
        throw Error("{}; nor can the changes be kept elsewhere ({}); use save-as", cause,
                    error.what());
    }
    spdlog::warn("{}; the changes are kept in {}", cause, printable_text(spare.native()));
}

void MediumFile::write(const SharedMedium& medium) {
    if (const auto* disk = dynamic_cast<const HardDisk*>(medium.get())) {
        write_hard_disk(*disk);
        held_ = medium;
        return;
    }
    const MediumImage image = image_of(*medium);
    std::string cause = is_writable() ? image.misfit : obstacle_;
    if (!cause.empty()) {
        write_spare(image, fmt::format("{}: {}", name_, cause));
    } else {
        try {
            replace(image.contents);
            if (std::exchange(spare_, std::nullopt))
                spdlog::info("{}: it is up to date again", name_);
        } catch (const Error& error) {
            write_spare(image, error.what());
        }
    }
    held_ = medium;
}

void MediumFile::write_spare(const MediumImage& image, std::string_view cause) {
    std::filesystem::path wanted = path_;
    if (!image.misfit.empty())
        wanted.replace_extension(image.extension);
    if (spare_ && spare_->path().extension() == wanted.extension()) {
        try {
            spare_->replace(image.contents);
            return;
        } catch (const Error& error) {
            spdlog::warn("{}", error.what());
        }
    }
    try {
        spare_.emplace(create_spare_file(wanted, image.contents), image.contents);
    } catch (const Error& error) {
        throw Error("{}; nor can the changes be kept elsewhere ({}); use save-as", cause,
                    error.what());
    }
    spdlog::warn("{}; the changes are kept in {}", cause, printable_text(spare_->path().native()));
}

} // namespace wirewrap
