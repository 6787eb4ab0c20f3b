#pragma once

#include "components/storage/image_file.hpp"
#include "machines/media/backups.hpp"

namespace wirewrap {

class HardDisk;
class HdfFile;

/// Where a medium came from, and where its changes go: to that file, to its companion if the file
/// can never be written, or to a spare one while something is in the way. Every slot, snapshot and
/// machine that has the medium shares this, so that one disk stays one file.
class MediumFile {
public:
    using Shared = std::shared_ptr<MediumFile>;

    struct Source {
        /// Safe to print.
        std::string name;
        /// The full path, which may lead on into an archive. Empty for a medium from a state.
        std::filesystem::path origin;
        /// The usual one for such a medium, for a file that cannot be named after the source.
        std::string extension;
        /// The user has just asked for this file.
        bool is_new = false;
    };

    MediumFile() = default;
    /// With neither an image nor an obstacle, the first write makes the file.
    MediumFile(Source source, OpenedMedium opened);

    const std::string& name() const { return source_.name; }
    const std::filesystem::path& origin() const { return source_.origin; }
    const std::string& usual_extension() const { return source_.extension; }
    bool is_new() const { return source_.is_new; }
    bool came_from_state() const { return came_from_state_; }
    /// Whether changes go to the source itself.
    bool is_writable() const { return obstacle_.empty(); }
    /// Empty unless the changes are in one.
    std::filesystem::path companion() const;
    /// Each host file that holds the medium, or did.
    std::vector<std::filesystem::path> host_files() const;
    /// Whether the file still holds what was last read or written.
    bool is_current() const;

    /// What was last read or written.
    const SharedMedium& contents() const { return contents_; }
    bool holds(const SharedMedium& medium) const { return medium == contents_; }
    bool holds_copy_of(const Medium& medium) const;
    /// Goes up with each write.
    u64 version() const { return version_; }
    /// Whether the contents grew out of those of that version, with no going back in between.
    bool descends_from(u64 version) const { return version >= first_of_line_; }

    /// Keeps `medium`, which the machine has made out of `base`. If that is not what the file
    /// holds, its contents are backed up first. Throws Error only if no file at all can be written.
    void write(const SharedMedium& medium, const SharedMedium& base);
    /// Throws Error if it cannot.
    std::unique_ptr<ImageFile> back_up(const Medium& medium, Backup::Reason reason) const;
    std::vector<Backup> backups() const;

    /// Starts again from a source or a companion that has been read anew.
    void reload(OpenedMedium opened);

    // Release 1.0's interface, which compat/ builds on the above.
    static Shared existing(const std::filesystem::path& path, Bytes contents, SharedMedium medium);
    static Shared created(const std::filesystem::path& path, Bytes contents, SharedMedium medium);
    static Shared unwritable(std::string name, std::filesystem::path spare, std::string obstacle,
                             SharedMedium medium);
    static Shared in_place(std::shared_ptr<HdfFile> file, SharedMedium medium, bool is_new);
    Shared for_older(SharedMedium medium) const;
    bool claim(const SharedMedium& medium);
    void write(const SharedMedium& medium);
    bool try_write(const SharedMedium& medium);

private:
    std::filesystem::path backup_key() const;
    std::string image_extension() const;
    void back_up_contents() const;
    void write_home(const Medium& medium);
    void write_image(const Medium& medium);
    void move_home(const Medium& medium, std::string obstacle, std::string_view extension);
    void write_spare(const Medium& medium, std::string_view cause);

    Source source_;
    std::string obstacle_;
    std::string refusal_;              // if not empty, why every change must go to the spare
    std::unique_ptr<ImageFile> image_; // the source itself, or with an obstacle its companion
    std::unique_ptr<ImageFile> spare_;
    SharedMedium contents_;
    u64 version_ = 0;
    u64 first_of_line_ = 0;
    bool came_from_state_ = false;
};

} // namespace wirewrap
