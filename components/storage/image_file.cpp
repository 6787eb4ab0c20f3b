#include "components/storage/image_file.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/media_file.hpp"

namespace wirewrap {

namespace {

Bytes fitting_image(const Medium& medium, ByteView original, const std::filesystem::path& path) {
    MediumImage image = medium.reencode(original, path.filename().native());
    // A new file may take another format of the same extension, as EDSK shares MGT's .dsk.
    const bool suits_name = original.empty() && image.extension == extension_of(path.native());
    if (!image.misfit.empty() && !suits_name)
        throw FormatMisfit(image.misfit, std::move(image.extension));
    return std::move(image.contents);
}

} // namespace

void WholeImageFile::write(const Medium& medium) {
    file_.replace(fitting_image(medium, first_contents_, path()));
}

std::unique_ptr<ImageFile> Medium::save(const std::filesystem::path& path) const {
    Bytes contents = fitting_image(*this, {}, path);
    if (contents.empty())
        return nullptr;
    write_file(path, contents);
    return std::make_unique<WholeImageFile>(full_path(path), std::move(contents));
}

OpenedMedium MediaSlot::open(const MediaFile& file, const std::filesystem::path& path) const {
    if (file.archived)
        return {decode(file), nullptr, "it is in an archive"};
    if (file.partial())
        return {decode(file), nullptr, "it is too large to rewrite"};
    // Of a gzipped file, `contents` is what was inside.
    return {decode(file), std::make_unique<WholeImageFile>(full_path(path), file.host_file.empty()
                                                                                ? read_file(path)
                                                                                : file.contents)};
}

} // namespace wirewrap
