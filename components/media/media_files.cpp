#include "components/core/error.hpp"
#include "components/host/archive.hpp"
#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "components/media/identify.hpp"

#include <algorithm>

namespace wirewrap {
namespace {

/// The part of a path that is a file on the host: all of it, unless it leads into an archive.
std::filesystem::path host_part_of(const std::filesystem::path& path) {
    std::error_code ignored;
    for (auto part = path; part.has_relative_path(); part = part.parent_path()) {
        if (std::filesystem::exists(part, ignored)) {
            return std::filesystem::is_regular_file(part, ignored) ? part : path;
        }
    }
    return path;
}

std::vector<MediaFile> identify_members(ByteView archive, const std::string& name) {
    std::vector<ArchiveMember> members = unpack_archive(archive, name);
    const bool plain_gzip = is_gzip(archive) && members.size() == 1 && members[0].depth == 1;
    std::vector<MediaFile> files;
    for (ArchiveMember& member : members) {
        Identity identity = member.fault.empty() ? identify(member.contents, member.name)
                                                 : Identity{std::nullopt, member.fault};
        files.push_back({plain_gzip ? name : name + "/" + member.name, std::move(member.contents),
                         std::move(identity), !plain_gzip});
    }
    return files;
}

std::string list_media_files(std::span<const MediaFile> files) {
    constexpr std::size_t most_listed = 200;
    std::string text;
    for (const MediaFile& file : files.first(std::min(files.size(), most_listed))) {
        const auto& kind = file.identity.kind;
        text += fmt::format("\n  {} ({})", file.name,
                            kind ? media_kind_name(*kind) : file.identity.refusal);
    }
    if (files.size() > most_listed) {
        text += fmt::format("\n  and {} more", files.size() - most_listed);
    }
    return text;
}

} // namespace

std::vector<MediaFile> read_media_files(const std::filesystem::path& path) {
    const std::filesystem::path host_path = host_part_of(path);
    const std::string host_name = printable_text(host_path.native());
    const std::string wanted = printable_text(path.native());
    std::optional<Bytes> hard_disk_start = HdfFile::read_start(host_path);
    Bytes contents = hard_disk_start ? std::move(*hard_disk_start) : read_file(host_path);

    std::vector<MediaFile> files;
    if (is_archive(contents)) {
        files = identify_members(contents, host_name);
    } else {
        Identity identity = identify(contents, host_name);
        files.push_back({host_name, std::move(contents), std::move(identity), false});
    }
    if (host_path != path) {
        const std::string folder = wanted.ends_with('/') ? wanted : wanted + "/";
        std::erase_if(files, [&](const MediaFile& file) {
            return file.name != wanted && !file.name.starts_with(folder);
        });
        if (files.empty()) {
            throw Error("{}: {} holds no such file", wanted, host_name);
        }
    }
    return files;
}

std::vector<MediaFile> read_usable_media_files(const std::filesystem::path& path) {
    std::vector<MediaFile> files = read_media_files(path);
    const auto unusable = [](const MediaFile& file) { return !file.identity.kind; };
    if (files.size() == 1 && unusable(files[0])) {
        throw Error("{}: {}", files[0].name, files[0].identity.refusal);
    }
    if (std::ranges::all_of(files, unusable)) {
        throw Error("{}: the archive holds no program, disk or tape{}",
                    printable_text(path.native()), list_media_files(files));
    }
    std::erase_if(files, unusable);
    return files;
}

MediaFile read_media_file(const std::filesystem::path& path) {
    std::vector<MediaFile> files = read_usable_media_files(path);
    if (files.size() > 1) {
        throw Error("{}: the archive holds several files; name one of them:{}",
                    printable_text(path.native()), list_media_files(files));
    }
    return std::move(files[0]);
}

} // namespace wirewrap
