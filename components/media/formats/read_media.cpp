// Finds the files that a path leads to, through any archives.

#include "components/core/error.hpp"
#include "components/host/archive.hpp"
#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/media_file.hpp"

#include <algorithm>
#include <fstream>

namespace wirewrap {
namespace {
namespace media_reading {

namespace fs = std::filesystem;

/// Enough for any format's header.
constexpr std::size_t start_size = 128 * 1024;

/// The file whole or, if it is large and a format can stream it, its start.
MediaFile read_host_file(const fs::path& path, const FormatRegistry& formats) {
    MediaFile file{printable_text(path.native())};
    std::error_code not_ordinary;
    const u64 size = fs::file_size(path, not_ordinary);
    if (!not_ordinary)
        file.host_file = path;
    if (!not_ordinary && size > limits::disk_size) {
        file.contents.resize(start_size);
        std::ifstream stream(path, std::ios::binary);
        if (stream.read(reinterpret_cast<char*>(file.contents.data()), start_size)) {
            file.unread = size - start_size;
            file.identity = formats.identify(file.view());
            if (file.usable() || is_archive(file.contents))
                return file;
        }
    }
    file.contents = read_file(path);
    file.unread = 0;
    if (!is_archive(file.contents))
        file.identity = formats.identify(file.view());
    return file;
}

/// What macOS puts beside each file that it packs.
bool is_resource_fork(std::string_view member) {
    return member.starts_with("__MACOSX/") || member.find("/__MACOSX/") != std::string::npos ||
           member.substr(member.rfind('/') + 1).starts_with("._");
}

/// Whether `inner` is `outer`, or inside it.
bool is_within(std::string_view inner, std::string_view outer) {
    return outer.empty() || inner == outer ||
           (inner.starts_with(outer) && inner[outer.size()] == '/');
}

/// A member that is still packed is known by its name alone.
Identity identity_by_name(std::string_view member, const FormatRegistry& formats) {
    const std::string extension = extension_of(member);
    for (const SharedFormat& format : formats.all())
        if (format->has_extension(extension))
            return {media_kind_of(*format), {}, format};
    return {std::nullopt, "its name is not that of a program, disk or tape"};
}

/// `wanted` is the path of a member or a folder in the archive, or empty for all.
std::vector<MediaFile> read_members(const MediaFile& archive, const std::string& wanted,
                                    const FormatRegistry& formats) {
    const ArchiveSource source{archive.name, archive.contents,
                               archive.partial() ? archive.host_file : fs::path()};
    std::vector<ArchiveMember> members = unpack_collection(source, [&](std::string_view member) {
        return !is_resource_fork(member) &&
               (is_within(member, wanted) || is_within(wanted, member));
    });
    const bool plain_gzip =
        is_gzip(archive.contents) && members.size() == 1 && members[0].depth == 1;
    std::vector<MediaFile> files;
    for (ArchiveMember& member : members) {
        if (!is_within(member.name, wanted))
            continue;
        Identity identity = !member.fault.empty() ? Identity{std::nullopt, member.fault}
                            : member.packed_size  ? identity_by_name(member.name, formats)
                                                 : formats.identify({member.contents, member.name});
        files.push_back({.name = plain_gzip ? archive.name : archive.name + "/" + member.name,
                         .contents = std::move(member.contents),
                         .identity = std::move(identity),
                         .archived = !plain_gzip,
                         .unread = member.packed_size.value_or(0)});
    }
    return files;
}

std::string listing_of(std::span<const MediaFile> files) {
    constexpr std::size_t most_listed = 200;
    std::string text;
    for (const MediaFile& file : files.first(std::min(files.size(), most_listed)))
        text += fmt::format("\n  {} ({})", file.name,
                            file.usable() ? file.format().label() : file.identity.refusal);
    if (files.size() > most_listed)
        text += fmt::format("\n  and {} more", files.size() - most_listed);
    return text;
}

} // namespace media_reading
} // namespace

std::vector<MediaFile> read_media_files(const std::filesystem::path& path,
                                        const FormatRegistry& formats) {
    using namespace media_reading;
    const fs::path host_path = host_part_of(path);
    std::string wanted = printable_text(path.native().substr(host_path.native().size()));
    wanted.erase(0, wanted.find_first_not_of('/'));
    wanted.erase(wanted.find_last_not_of('/') + 1);

    MediaFile file = read_host_file(host_path, formats);
    std::vector<MediaFile> files;
    if (is_archive(file.contents))
        files = read_members(file, wanted, formats);
    if (host_path != path && files.empty())
        throw Error("{}: {} holds no such file", printable_text(path.native()), file.name);
    if (!is_archive(file.contents))
        files.push_back(std::move(file));
    return files;
}

std::vector<MediaFile> read_usable_media_files(const std::filesystem::path& path,
                                               const FormatRegistry& formats) {
    std::vector<MediaFile> files = read_media_files(path, formats);
    if (files.size() == 1 && !files[0].usable())
        throw Error("{}: {}", files[0].name, files[0].identity.refusal);
    if (std::ranges::none_of(files, &MediaFile::usable))
        throw Error("{}: the archive holds no program, disk or tape{}",
                    printable_text(path.native()), media_reading::listing_of(files));
    std::erase_if(files, [](const MediaFile& file) { return !file.usable(); });
    const auto incidental = [](const MediaFile& file) { return file.format().incidental; };
    if (!std::ranges::all_of(files, incidental))
        std::erase_if(files, incidental);
    if (files.size() == 1 && files[0].archived && files[0].partial())
        return read_usable_media_files(files[0].name, formats);
    return files;
}

MediaFile read_media_file(const std::filesystem::path& path, const FormatRegistry& formats) {
    std::vector<MediaFile> files = read_usable_media_files(path, formats);
    if (files.size() > 1)
        throw Error("{}: the archive holds several files; name one of them:{}",
                    printable_text(path.native()), media_reading::listing_of(files));
    return std::move(files[0]);
}

Bytes read_file_or_member(const std::filesystem::path& path, std::size_t limit) {
    if (host_part_of(path) == path)
        return read_file(path, limit);
    std::vector<MediaFile> files = read_media_files(path, {});
    if (files.size() > 1)
        throw Error("{}: it holds several files; name one of them", printable_text(path.native()));
    if (files[0].contents.empty())
        throw Error("{}: {}", files[0].name, files[0].identity.refusal);
    if (files[0].contents.size() > limit)
        throw Error("{}: too large; the limit for such a file is {} bytes", files[0].name, limit);
    return std::move(files[0].contents);
}

} // namespace wirewrap
