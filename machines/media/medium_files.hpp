#pragma once

#include "machines/media/medium_file.hpp"

namespace wirewrap {

/// Opens media, and knows those that are open, so that a file has one MediumFile however often and
/// in however many machines it is inserted.
class MediumFiles {
public:
    /// These throw Error if the file does not go in the slot. `path` is a file, an archive, a
    /// member of one, or a folder.
    MediumFile::Shared open(const MediaSlot& slot, const std::filesystem::path& path);
    /// `file` has been read from `path`.
    MediumFile::Shared open(const MediaSlot& slot, const std::filesystem::path& path,
                            const MediaFile& file);
    /// Takes in one that the caller has made.
    MediumFile::Shared add(MediumFile::Source source, OpenedMedium opened);

    /// Null unless the medium is in use, and no other program has changed its file.
    MediumFile::Shared find_open(const std::filesystem::path& origin) const;

private:
    MediumFile::Shared find(const std::filesystem::path& origin) const;
    MediumFile::Shared open_source(const MediaSlot& slot, MediumFile::Source source,
                                   const std::function<OpenedMedium()>& read);

    std::vector<std::weak_ptr<MediumFile>> files_;
};

/// Reads one image as it is, with no regard for a companion. Throws Error.
OpenedMedium read_image(const MediaSlot& slot, const std::filesystem::path& path);

} // namespace wirewrap
