#pragma once

#include "components/host/tracked_file.hpp"
#include "components/storage/media_slot.hpp"

namespace wirewrap {

/// A file's format cannot hold what the machine has written.
class FormatMisfit : public Error {
public:
    FormatMisfit(std::string_view cause, std::string extension)
        : Error("{}", cause), extension_(std::move(extension)) {}

    /// Of a format that can.
    const std::string& extension() const { return extension_; }

private:
    std::string extension_;
};

/// The host file that a disk or a tape is kept in.
class ImageFile {
public:
    virtual ~ImageFile() = default;

    virtual const std::filesystem::path& path() const = 0;
    /// Whether another program has changed or removed it since it was last read or written.
    virtual bool changed() const = 0;
    /// Makes the file hold `medium`, whole or not at all. Throws Error, or FormatMisfit.
    virtual void write(const Medium& medium) = 0;
    /// `medium`, which has just been saved here, in a form that reads from no other file.
    virtual SharedMedium detach(const SharedMedium& medium) { return medium; }
};

/// An image that is small enough to be written anew each time.
class WholeImageFile final : public ImageFile {
public:
    /// `path` holds `contents`, whose format is kept.
    WholeImageFile(const std::filesystem::path& path, Bytes contents)
        : file_(path, contents), first_contents_(std::move(contents)) {}

    const std::filesystem::path& path() const override { return file_.path(); }
    bool changed() const override { return file_.changed(); }
    void write(const Medium& medium) override;

private:
    TrackedFile file_;
    Bytes first_contents_;
};

/// A medium that has just been read, and the way back to its file.
struct OpenedMedium {
    SharedMedium medium;
    /// Null if the file is never to be written, and then `obstacle` says why.
    std::unique_ptr<ImageFile> image = {};
    std::string obstacle = {};
};

} // namespace wirewrap
