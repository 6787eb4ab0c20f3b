#pragma once

#include "components/media/formats/file_format.hpp"

namespace wirewrap {

enum class MediaKind : u8; // release 1.0's list of formats, in compat/
MediaKind media_kind_of(const FileFormat& format);

/// What a file was taken for.
struct Identity {
    std::optional<MediaKind> kind; ///< for programs written against release 1.0
    /// Without a format: why the file cannot be used. It does not include the file's name.
    std::string refusal = {};
    SharedFormat format = {};
};

/// The file formats that can be opened and written.
class FormatRegistry {
public:
    using Filter = std::function<bool(const FileFormat&)>;

    /// Every format that comes with the components.
    static const FormatRegistry& standard();

    /// Throws Error if the name is taken.
    void add(FileFormat format);

    const std::vector<SharedFormat>& all() const { return formats_; }
    const FileFormat* find(std::string_view name) const;
    /// Throws Error, with a suggestion, if there is none.
    const FileFormat& get(std::string_view name) const;
    /// The first format that passes `filter` and has the extension of `file_name`, less any ".gz".
    const FileFormat* for_name(std::string_view file_name, const Filter& filter) const;
    /// The extensions of those that pass, as in ".vz, .cas or .wav".
    std::string extensions(const Filter& filter) const;

    /// The surest format of those that pass `filter`. Among equals, one with the file's extension
    /// comes first, and then the one added first.
    Identity identify(const FileView& file, const Filter& filter = {}) const;
    /// As identify(), but takes a `preferred` format if the content allows it, as with a BASIC
    /// listing that could be for several machines.
    Identity identify_preferring(const FileView& file, const Filter& preferred) const;

    /// The names that [opens] may use.
    std::vector<std::string> kind_names() const;
    /// Throws Error if no format has such a kind.
    const FileKind& kind(std::string_view name) const;

    /// The files that any format hears on a tape, in order of position.
    std::vector<TapeFile> listen(const Tape& tape) const;

private:
    std::vector<SharedFormat> formats_;
};

/// The kind that every tape has, after any that is more exact.
const FileKind& any_tape_kind();

} // namespace wirewrap
