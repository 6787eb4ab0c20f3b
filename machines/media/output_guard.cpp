#include "machines/media/output_guard.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/media_file.hpp"
#include "components/media/tape/wav.hpp"
#include "components/storage/media_slot.hpp"

namespace wirewrap {

namespace {

/// What the file is, as in "it is a VZ disk". Empty if it is nothing that a user works on.
std::string kind_of_work(const MediaFile& file) {
    if (file.archived)
        return "an archive";
    if (!file.usable())
        return {};
    const FileFormat& format = file.format();
    switch (format.holds) {
    case FileFormat::Holds::disk:
        return format.kinds.empty() ? "a disk" : format.kinds.front().description;
    case FileFormat::Holds::hard_disk: return "a hard disk";
    case FileFormat::Holds::tape: return "a tape";
    case FileFormat::Holds::program: return "a program";
    default: return format.name == "state" ? "a saved state" : "";
    }
}

/// A held note sounds like a leader, but little that passes for data follows it.
bool is_mere_tone(const TapeFile& heard) {
    constexpr std::size_t smallest_nameless_file = 16;
    return heard.name.empty() && heard.size < smallest_nameless_file;
}

/// Earlier outputs may pass for work: a trace or a printout for a listing, any bytes for a binary,
/// and recorded sound for a tape.
bool is_only_lookalike(const MediaFile& file, const FormatRegistry& formats) {
    if (file.archived || !file.usable())
        return false;
    const FileFormat& format = file.format();
    if (!format.dialect.empty())
        return extension_of(file.name) != format.usual_extension();
    if (format.holds == FileFormat::Holds::program)
        return std::ranges::any_of(format.kinds, &FileKind::needs_address);
    return is_wav(file.contents) && std::ranges::all_of(formats.listen(*file.tape()), is_mere_tone);
}

std::optional<MediaFile> file_in_the_way(const std::filesystem::path& path,
                                         const FormatRegistry& formats) {
    if (std::error_code unreadable; !is_regular_file(path, unreadable))
        return std::nullopt;
    try {
        std::vector<MediaFile> files = read_media_files(path, formats);
        if (!files.empty() && !is_only_lookalike(files.front(), formats))
            return std::move(files.front());
    } catch (const Error&) {
        return std::nullopt; // it is nothing that can be opened
    }
    return std::nullopt;
}

[[noreturn]] void refuse_to_replace(const std::filesystem::path& path, std::string_view kind) {
    throw Error("{}: it is {}, which this would destroy; choose another name",
                printable_text(path.native()), kind);
}

} // namespace

bool require_same_kind(const std::filesystem::path& path, ByteView contents,
                       const FormatRegistry& formats) {
    const std::optional<MediaFile> old = file_in_the_way(path, formats);
    const std::string kind = old ? kind_of_work(*old) : "";
    if (kind.empty())
        return false;
    if (kind != kind_of_work(MediaFile::of(contents, path.native(), formats)))
        refuse_to_replace(path, kind);
    return true;
}

void require_same_kind(const std::filesystem::path& path, const MediaSlot& slot) {
    const std::optional<MediaFile> old = file_in_the_way(path, *slot.formats());
    const std::string kind = old ? kind_of_work(*old) : "";
    if (!kind.empty() && (old->archived || !old->usable() || !slot.takes(old->format())))
        refuse_to_replace(path, kind);
}

} // namespace wirewrap
