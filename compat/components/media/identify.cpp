#include "components/media/identify.hpp"

#include "components/host/files.hpp"
#include "components/storage/media_slot.hpp"

#include <algorithm>
#include <utility>

namespace wirewrap {
namespace {

/// In the order of MediaKind.
constexpr std::string_view kind_names[] = {"vz-program", "vz-listing", "vz-tape", "vz-disk",
                                           "sam-disk",   "tap",        "tzx",     "wav",
                                           "hdf",        "midi",       "archive"};

/// Without those that a program written against release 1.0 would not expect.
const FormatRegistry& release_1_formats() {
    static const FormatRegistry formats = [] {
        FormatRegistry known;
        for (const SharedFormat& format : FormatRegistry::standard().all()) {
            if (media_kind_of(*format) != MediaKind::other || format->name == "foreign") {
                known.add(*format);
            }
        }
        return known;
    }();
    return formats;
}

/// Release 1.0 read all of any file but a hard disk.
MediaFile read_to_the_end(MediaFile file) {
    if (file.partial() && !file.host_file.empty() && !file.holds(FileFormat::Holds::hard_disk)) {
        file.contents = read_file(file.host_file);
        file.unread = 0;
    }
    return file;
}

std::vector<MediaFile> read_to_the_end(std::vector<MediaFile> files) {
    for (MediaFile& file : files) {
        file = read_to_the_end(std::move(file));
    }
    return files;
}

} // namespace

MediaKind media_kind_of(const FileFormat& format) {
    return media_kind_named(format.label()).value_or(MediaKind::other);
}

std::string_view media_kind_name(MediaKind kind) {
    return kind == MediaKind::other ? "other" : kind_names[static_cast<int>(kind)];
}

std::optional<MediaKind> media_kind_named(std::string_view name) {
    const auto* found = std::ranges::find(kind_names, name);
    if (found == std::end(kind_names)) {
        return std::nullopt;
    }
    return static_cast<MediaKind>(found - kind_names);
}

std::vector<std::string_view> media_kind_names() {
    return {std::begin(kind_names), std::end(kind_names)};
}

Identity identify(ByteView contents, std::string_view name) {
    return release_1_formats().identify({contents, name});
}

std::vector<MediaFile> read_media_files(const std::filesystem::path& path) {
    return read_to_the_end(read_media_files(path, release_1_formats()));
}

std::vector<MediaFile> read_usable_media_files(const std::filesystem::path& path) {
    return read_to_the_end(read_usable_media_files(path, release_1_formats()));
}

MediaFile read_media_file(const std::filesystem::path& path) {
    return read_to_the_end(read_media_file(path, release_1_formats()));
}

// A slot overrides one of these two, and the other then asks it.

bool MediaSlot::takes(const FileFormat& format) const {
    thread_local bool asking = false;
    if (std::exchange(asking, true)) {
        return false; // it overrides neither
    }
    const std::unique_ptr<bool, void (*)(bool*)> done(&asking, [](bool* flag) { *flag = false; });
    return accepts(media_kind_of(format));
}

bool MediaSlot::accepts(MediaKind kind) const {
    return std::ranges::any_of(formats()->all(), [&](const SharedFormat& format) {
        return media_kind_of(*format) == kind && takes(*format);
    });
}

} // namespace wirewrap
