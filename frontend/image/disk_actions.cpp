#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "components/host/tracked_file.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/file_system/host_file.hpp"
#include "components/media/picture/png.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "frontend/image/actions.hpp"

#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap::image {
namespace {

std::string extension_under_gzip(std::string_view path) {
    path.remove_suffix(extension_of(path) == ".gz" ? 3 : 0);
    return extension_of(path);
}

std::optional<DiskFormat> requested_disk_format(const Request& request, std::string_view path) {
    constexpr std::pair<std::string_view, DiskFormat> formats[] = {{".mgt", DiskFormat::mgt},
                                                                   {".sad", DiskFormat::sad},
                                                                   {".edsk", DiskFormat::edsk},
                                                                   {".dvz", DiskFormat::vz},
                                                                   {".wwd", DiskFormat::raw}};
    const auto named = request.text("format");
    for (const auto& [extension, format] : formats) {
        if (named ? upper_case(*named) == disk_format_name(format)
                  : extension == extension_under_gzip(path)) {
            return format;
        }
    }
    if (named) {
        throw Error("--format takes mgt, sad, edsk, vz or wwd, not '{}'", printable_text(*named));
    }
    return std::nullopt;
}

Disk blank_disk_for(const Request& request) {
    const auto machine = request.text("for");
    const auto format = requested_disk_format(request, request.operands[0]);
    if (machine ? machine != "vz" && machine != "sam" : !format || format == DiskFormat::raw) {
        throw Error("say which machine the disk is for: --for vz or --for sam");
    }
    return (machine ? machine == "vz" : format == DiskFormat::vz) ? blank_vz_disk()
                                                                  : blank_sam_disk();
}

MediaFile read_disk_file(const std::string& path) {
    MediaFile file = read_media_file(path);
    if (!is_disk(file)) {
        throw Error("{}: it is not a disk but a {} file", file.name,
                    media_kind_name(*file.identity.kind));
    }
    return file;
}

DirectoryEntry entry_named(const FileSystem& files, std::string_view name) {
    const auto entry = files.find(name);
    if (!entry) {
        throw Error("it has no file named '{}'; 'wirewrap image list' shows what it has",
                    printable_text(name));
    }
    return *entry;
}

/// A disk image that changes only when save() succeeds, and then all at once.
class EditedDisk {
public:
    explicit EditedDisk(const std::string& path) {
        const MediaFile file = read_disk_file(path);
        if (file.archived) {
            throw Error("{}: a disk in an archive cannot be changed; unpack it first", file.name);
        }
        name_ = file.name;
        original_ = read_file(path);
        files_ = open_file_system(decode_disk(original_, name_));
        file_.emplace(path, original_);
    }

    const FileSystem& files() const { return *files_; }

    template <typename Change>
    void change(Change apply) {
        naming_file(name_, [&] { apply(*files_); });
    }

    void save() {
        const ReencodedDisk encoded = reencode_disk(files_->disk(), original_, name_);
        if (!encoded.misfit.empty()) {
            throw Error("{}: {}; convert it to another format first", name_, encoded.misfit);
        }
        file_->replace(encoded.contents);
    }

private:
    std::string name_;
    Bytes original_;
    std::unique_ptr<FileSystem> files_;
    std::optional<TrackedFile> file_;
};

NewFile requested_file(const Request& request, const FileSystem& files, const std::string& path) {
    constexpr u32 highest_address = 0x84000;
    NewFile file = file_for_disk(files, printable_text(path), read_file(path, limits::megabyte),
                                 request.has("raw"));
    file.name = request.text("name").value_or(file.name);
    file.type = request.text("type").value_or(file.type);
    file.execute = request.number("execute", 0, highest_address);
    file.screen_mode = request.screen_mode();
    if (const auto address = request.number("load", 0, highest_address)) {
        file.load_address = address;
    }
    return file;
}

HostFile requested_copy(const Request& request, const FileSystem& files,
                        const DirectoryEntry& entry) {
    HostFile file = file_for_host(files, entry, request.has("raw"));
    if (request.has("png") && (entry.screen_mode || is_picview(file.contents))) {
        const Picture picture = naming_file(
            entry.name, [&] { return decode_sam_picture(file.contents, entry.screen_mode); });
        return {safe_file_name(entry.name) + ".png",
                encode_png(picture.to_rgba(), picture.width, picture.height)};
    }
    return file;
}

std::vector<DirectoryEntry> requested_entries(const Request& request, const FileSystem& files) {
    std::vector<DirectoryEntry> entries;
    for (const std::string& name : std::span(request.operands).subspan(1)) {
        entries.push_back(entry_named(files, name));
    }
    return entries.empty() ? files.list() : entries;
}

} // namespace

Bytes encode_disk_for(const Request& request, const std::string& path, const Disk& disk,
                      DiskFormat usual_sam_format) {
    const DiskFormat usual = disk.encoding() == Encoding::fm ? DiskFormat::vz : usual_sam_format;
    const DiskFormat format = requested_disk_format(request, path).value_or(usual);
    const Bytes contents =
        naming_file(printable_text(path), [&] { return encode_disk(disk, format); });
    return extension_of(path) == ".gz" ? gzip(contents) : contents;
}

bool asks_for_disk(const Request& request, const std::string& path) {
    return requested_disk_format(request, path) || extension_under_gzip(path) == ".dsk";
}

void make_disk(const Request& request, std::ostream& /*out*/) {
    const std::string& path = request.operands[0];
    const Bytes contents = encode_disk_for(request, path, blank_disk_for(request), DiskFormat::mgt);
    if (request.has("force")) {
        write_file(path, contents);
    } else if (!create_file(path, contents)) {
        throw Error("{}: there is a file of that name; --force replaces it", printable_text(path));
    }
}

void add_files(const Request& request, std::ostream& /*out*/) {
    if (request.has("name") && request.operands.size() > 2) {
        throw Error("--name needs just one FILE");
    }
    EditedDisk disk(request.operands[0]);
    for (const std::string& path : std::span(request.operands).subspan(1)) {
        const NewFile file = requested_file(request, disk.files(), path);
        disk.change([&](FileSystem& files) {
            if (const auto old = files.find(file.name); old && request.has("force")) {
                files.remove(*old);
            }
            files.add(file);
        });
    }
    disk.save();
}

void remove_files(const Request& request, std::ostream& /*out*/) {
    EditedDisk disk(request.operands[0]);
    for (const std::string& name : std::span(request.operands).subspan(1)) {
        disk.change([&](FileSystem& files) { files.remove(entry_named(files, name)); });
    }
    disk.save();
}

void extract_files(const Request& request, std::ostream& out) {
    const MediaFile disk = read_disk_file(request.operands[0]);
    const auto files = open_file_system(decode_disk(disk.contents, disk.name));
    const auto entries = naming_file(disk.name, [&] { return requested_entries(request, *files); });
    const std::filesystem::path folder = request.text("to").value_or("");
    // If this fails, so will the first file, and that says why.
    std::error_code ignored;
    std::filesystem::create_directories(folder, ignored);

    // One damaged file should not keep the others on the disk.
    int failures = 0;
    for (const DirectoryEntry& entry : entries) {
        try {
            const HostFile file = requested_copy(request, *files, entry);
            out << printable_text(create_numbered_file(folder / file.name, file.contents).native())
                << '\n';
        } catch (const Error& error) {
            spdlog::error("{}: {}", disk.name, error.what());
            ++failures;
        }
    }
    if (failures > 0) {
        throw Error("{}: {} of {} files could not be extracted", disk.name, failures,
                    entries.size());
    }
}

} // namespace wirewrap::image
