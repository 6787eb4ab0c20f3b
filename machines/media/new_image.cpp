#include "machines/media/new_image.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/sha1.hpp"
#include "components/host/text.hpp"
#include "machines/user_folders.hpp"

namespace wirewrap {

namespace {

void hide_like(const std::filesystem::path& file, const std::filesystem::path& source) {
    using enum std::filesystem::perms;
    std::error_code missing;
    const auto allowed = std::filesystem::status(host_part_of(source), missing).permissions();
    // FAT has no modes, which is no reason to fail.
    if (!missing)
        std::filesystem::permissions(file, (group_all | others_all) & ~allowed,
                                     std::filesystem::perm_options::remove, missing);
}

} // namespace

std::unique_ptr<ImageFile> save_reserved_image(const Medium& medium,
                                               const std::filesystem::path& reserved,
                                               const std::filesystem::path& source) {
    std::error_code gone_already;
    try {
        hide_like(reserved, source);
        auto image = medium.save(reserved);
        if (!image)
            std::filesystem::remove(reserved, gone_already);
        return image;
    } catch (const Error&) {
        std::filesystem::remove(reserved, gone_already);
        throw;
    }
}

std::unique_ptr<ImageFile> save_new_image(const Medium& medium, const std::filesystem::path& wanted,
                                          const std::filesystem::path& source) {
    const auto save_as = [&](const std::filesystem::path& name) {
        auto image = save_reserved_image(medium, create_numbered_file(name, {}), source);
        if (!image)
            throw Error("{}: there is nothing to put in it", printable_text(name.native()));
        return image;
    };
    try {
        return save_as(wanted);
    } catch (const FormatMisfit& misfit) {
        return save_as(std::filesystem::path(wanted).replace_extension(misfit.extension()));
    }
}

std::filesystem::path user_media_folder() {
    return user_data_folder() / "media";
}

std::string unique_name_for(const std::filesystem::path& source) {
    constexpr std::size_t hash_digits = 12;
    return fmt::format("{}-{}", safe_file_name(source.filename().native()),
                       sha1(as_bytes(source.native())).substr(0, hash_digits));
}

} // namespace wirewrap
