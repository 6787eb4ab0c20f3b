#pragma once

#include "components/core/part.hpp"

#include <filesystem>
#include <optional>

namespace wirewrap {

class FormatRegistry;
class ImageFile;
struct FileFormat;
struct MediaFile;
struct OpenedMedium;
enum class MediaKind : u8;

using SharedFormats = std::shared_ptr<const FormatRegistry>;
/// FormatRegistry::standard().
SharedFormats standard_formats();

/// A medium as the bytes of a file.
struct MediumImage {
    Bytes contents;
    /// Empty if the image is in the format that was asked for. Otherwise, why that format cannot
    /// hold the medium; the image is then in one that can, whose extension follows.
    std::string misfit = {};
    std::string extension = {};
};

/// A disk or a tape at one moment. Once shared it never changes: a slot copies it before writing,
/// so holding the pointer is a snapshot.
class Medium {
public:
    virtual ~Medium() = default;

    /// About how much memory a snapshot keeps to itself once the machine has written again.
    virtual std::size_t copy_size() const { return 16 * 1024; }
    /// How much memory it takes, if writing can make that grow without bound.
    virtual std::size_t memory_held() const { return 0; }
    /// All of it, for a saved state. MediaSlot::unpack() reads it back.
    virtual Bytes pack() const = 0;
    /// In the format that a new file's name asks for. Throws Error if that cannot hold it.
    virtual Bytes encode(std::string_view file_name) const = 0;
    /// In the format of the file that it came from; with no `original`, as the name asks.
    virtual MediumImage reencode(ByteView original, std::string_view file_name) const = 0;
    /// Creates or replaces a file, in the format that its name asks for. Gives null, and writes
    /// nothing, if the medium is blank and has no bytes. Throws Error, or FormatMisfit.
    virtual std::unique_ptr<ImageFile> save(const std::filesystem::path& path) const;
};

using SharedMedium = std::shared_ptr<const Medium>;

/// What a slot is doing, for a status bar.
struct SlotActivity {
    bool light = false;   ///< the motor runs, or the tape moves
    bool loading = false; ///< the machine is waiting on the medium
    std::optional<int> track = {};
    std::optional<double> position = {}; ///< on a tape, in seconds
    std::optional<double> length = {};
};

/// A part that holds a medium, and goes by the part's name. It never writes a host file. The medium
/// is no part of `serialize`: whoever saves a state keeps medium() beside it.
class MediaSlot : public Part {
public:
    /// "disk", "tape" and so on, as declared.
    const std::string& medium_name() const { return type().slots.front().medium; }

    /// Whether files of that format go in here. Every slot overrides it.
    virtual bool takes(const FileFormat& format) const;
    /// What a slot written against release 1.0 overrides instead.
    virtual bool accepts(MediaKind kind) const;
    /// The formats that its media are read and written in.
    const SharedFormats& formats() const { return formats_; }
    void set_formats(SharedFormats formats) { formats_ = std::move(formats); }

    /// These make a medium for this slot, and throw Error if they cannot.
    virtual SharedMedium decode(const MediaFile& file) const = 0;
    /// As decode(), with the means to write it back. `file` has been read from `path`.
    virtual OpenedMedium open(const MediaFile& file, const std::filesystem::path& path) const;
    virtual SharedMedium unpack(ByteView packed) const = 0;
    virtual SharedMedium blank() const = 0;
    /// The usual extension for a new medium's file, with its dot.
    virtual std::string_view extension() const = 0;

    /// A medium that holds a host folder's files, with a warning for each that was left off.
    virtual SharedMedium from_folder(const std::string& folder,
                                     std::vector<std::string>& /*warnings*/) const {
        throw Error("{}: it is a folder, which cannot go in '{}'", folder, name());
    }
    /// Whether a medium from an existing file starts out protected.
    virtual bool protects_old_media() const { return false; }

    /// Null if the slot is empty.
    virtual SharedMedium medium() const = 0;
    /// Swaps the medium unknown to the machine, as for loading a state. It is null, or was made by
    /// a slot like this one.
    virtual void restore(SharedMedium medium) = 0;
    /// Swaps it as a hand would. Null ejects.
    virtual void insert(SharedMedium medium) { restore(std::move(medium)); }

    /// Goes up whenever the machine writes, except in a replay. It is no part of the state.
    u64 changes() const { return changes_; }
    /// The same, in a replay too.
    u64 writes() const { return writes_; }
    virtual SlotActivity activity() const = 0;

    bool write_protected() const { return write_protected_; }
    void set_write_protected(bool protect) { write_protected_ = protect; }

    /// Whether the user wants the machine unthrottled while it loads from here.
    bool fast() const { return fast_; }
    void set_fast(bool fast) { fast_ = fast; }

protected:
    MediaSlot(const PartContext& context, bool fast) : Part(context), fast_(fast) {}

    void count_change() {
        ++writes_;
        changes_ += scheduler().replaying() ? 0 : 1;
    }
    /// Call from `serialize`.
    void serialize_slot(Archive& archive) { archive.field("write_protected", write_protected_); }

    /// Gives a medium that may be changed, by copying `medium` if anyone else holds it.
    template <typename T>
    static T& unshare(std::shared_ptr<const T>& medium) {
        if (medium.use_count() > 1)
            medium = std::make_shared<T>(*medium);
        return const_cast<T&>(*medium); // NOLINT(*-const-cast): media are never created const
    }

private:
    SharedFormats formats_ = standard_formats();
    u64 changes_ = 0;
    u64 writes_ = 0;
    bool write_protected_ = false;
    bool fast_;
};

} // namespace wirewrap
