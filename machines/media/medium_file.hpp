#pragma once

#include "components/host/tracked_file.hpp"
#include "components/storage/media_slot.hpp"

namespace wirewrap {

class HardDisk;
class HdfFile;

/// Where a medium came from, and where its changes go: back to that file if they can, and
/// otherwise, with a warning, to a spare one.
class MediumFile {
public:
    using Shared = std::shared_ptr<MediumFile>;

    /// `path` held `contents`, which decode to `medium`.
    static Shared existing(const std::filesystem::path& path, Bytes contents, SharedMedium medium);
    /// A file that the user has just asked for. With no `contents`, it is made by the first write.
    static Shared created(const std::filesystem::path& path, Bytes contents, SharedMedium medium);
    /// A source that cannot be written to, because of `obstacle`. The spare file is named after
    /// `spare`, whose extension gives its format; with no folder there, it goes with the user's
    /// data.
    static Shared unwritable(std::string name, std::filesystem::path spare, std::string obstacle,
                             SharedMedium medium);

    /// A hard disk's file, which is changed in place.
    static Shared in_place(std::shared_ptr<HdfFile> file, SharedMedium medium, bool is_new);

    /// For a medium that has gone back in time, and so must leave this file alone.
    Shared for_older(SharedMedium medium) const;

    /// Safe to print.
    const std::string& name() const { return name_; }
    bool is_new() const { return is_new_; }
    bool is_writable() const { return obstacle_.empty(); }
    /// Whether `medium` is the very one that was last read or written.
    bool holds(const SharedMedium& medium) const { return medium == held_; }
    /// Takes `medium` for the one that it holds, if their contents are the same.
    bool claim(const SharedMedium& medium);

    /// Throws Error only if no file at all can be written.
    void write(const SharedMedium& medium);
    /// Writes to the file itself or not at all, for a medium that is still changing.
    bool try_write(const SharedMedium& medium);

private:
    MediumImage image_of(const Medium& medium) const;
    void replace(ByteView contents);
    void write_spare(const MediumImage& image, std::string_view cause);
    void write_hard_disk(const HardDisk& disk);

    std::string name_;
    std::filesystem::path path_;
    std::string obstacle_;
    Bytes contents_; // as first read, which settles the format
    std::optional<TrackedFile> file_;
    std::optional<TrackedFile> spare_;
    std::shared_ptr<HdfFile> hard_disk_file_; // the file itself, or its spare
    SharedMedium held_;
    bool is_new_ = false;
};

} // namespace wirewrap
