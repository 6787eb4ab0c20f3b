#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/host/tracked_file.hpp"
#include "components/media/file_system/host_file.hpp"
#include "components/media/formats/description.hpp"
#include "components/media/formats/encoding.hpp"
#include "components/media/picture/png.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "frontend/image/actions.hpp"

#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap::image {
namespace {

const FileFormat* disk_format_titled(const Request& request, std::string_view title,
                                     Encoding encoding) {
    const FileFormat* found = nullptr;
    for (const SharedFormat& format : request.formats.all()) {
        const bool named = upper_case(format->title) == upper_case(title) || format->name == title;
        if (named && format->encode_disk && (found == nullptr || format->encoding == encoding)) {
            found = format.get();
        }
    }
    if (found == nullptr) {
        throw Error("--format takes mgt, sad, edsk, vz or wwd, not '{}'", printable_text(title));
    }
    return found;
}

/// The format that makes the blank disk: that of the machine in --for, or else the only one that
/// the file's name can mean.
const FileFormat& format_of_blank_disk(const Request& request) {
    const std::string& path = request.operands[0];
    if (const auto machine = request.text("for")) {
        for (const SharedFormat& format : request.formats.all()) {
            if (format->blank_disk && format->has_kind(*machine + "-disk")) {
                return *format;
            }
        }
    } else if (const FileFormat* format = requested_disk_format(request, path, Encoding::mfm);
               format != nullptr && format->blank_disk &&
               format == requested_disk_format(request, path, Encoding::fm)) {
        return *format;
    }
    throw Error("say which machine the disk is for: --for vz or --for sam");
}

MediaFile read_disk_file(const Request& request) {
    MediaFile file = read_media_file(request.operands[0], request.formats);
    file.disk();
    file.report_warnings();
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
    explicit EditedDisk(const Request& request) : formats_(request.formats) {
        const std::string& path = request.operands[0];
        const MediaFile file = read_disk_file(request);
        if (file.archived) {
            throw Error("{}: a disk in an archive cannot be changed; unpack it first", file.name);
        }
        name_ = file.name;
        original_ = file.host_file.empty() ? read_file(path) : file.contents;
        files_ = file_system_of(file);
        file_.emplace(path, original_);
    }

    const FileSystem& files() const { return *files_; }

    template <typename Change>
    void change(Change apply) {
        naming_file(name_, [&] { apply(*files_); });
    }

    void save() {
        const DiskImage encoded = update_disk_image(formats_, files_->disk(), original_, name_);
        if (!encoded.misfit.empty()) {
            throw Error("{}: {}; convert it to another format first", name_, encoded.misfit);
        }
        file_->replace(encoded.contents);
    }

private:
    const FormatRegistry& formats_;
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
    for (const std::string& warning : file.warnings) {
        spdlog::warn("{}: {}", printable_text(path), warning);
    }
    if (const auto address = request.number("execute", 0, highest_address)) {
        file.execute = address;
    }
    file.screen_mode = request.screen_mode();
    if (const auto address = request.number("load", 0, highest_address)) {
        file.load_address = address;
    }
    return file;
}

HostFile requested_copy(const Request& request, const FileSystem& files,
                        const DirectoryEntry& entry) {
    if (request.has("text") && entry.type == "basic") {
        return {safe_file_name(entry.name) + ".bas", to_bytes(as_bytes(listing_of(files, entry)))};
    }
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

const FileFormat* requested_disk_format(const Request& request, const std::string& path,
                                        Encoding encoding, const FileFormat* preferred) {
    if (const auto title = request.text("format")) {
        return disk_format_titled(request, *title, encoding);
    }
    const FileFormat* format = request.formats.for_name(path, [&](const FileFormat& each) {
        return &each == preferred && each.encoding == encoding;
    });
    return format != nullptr ? format : disk_format_named(request.formats, path, encoding);
}

Bytes encode_disk_for(const std::string& path, const FileFormat& format, const Disk& disk) {
    return naming_file(printable_text(path),
                       [&] { return packed_as_named(encode_disk_as(format, disk), path); });
}

void make_disk(const Request& request, std::ostream& /*out*/) {
    const std::string& path = request.operands[0];
    const FileFormat& maker = format_of_blank_disk(request);
    const FileFormat* format = requested_disk_format(request, path, maker.encoding, &maker);
    const Bytes contents =
        encode_disk_for(path, format != nullptr ? *format : maker, maker.blank_disk());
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
    EditedDisk disk(request);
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
    EditedDisk disk(request);
    for (const std::string& name : std::span(request.operands).subspan(1)) {
        disk.change([&](FileSystem& files) { files.remove(entry_named(files, name)); });
    }
    disk.save();
}

void print_listing(const Request& request, const MediaFile& disk, std::ostream& out) {
    const auto files = file_system_of(disk);
    out << naming_file(
        disk.name, [&] { return listing_of(*files, entry_named(*files, request.operands[1])); });
}

void extract_files(const Request& request, std::ostream& out) {
    const MediaFile disk = read_disk_file(request);
    const auto files = file_system_of(disk);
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
