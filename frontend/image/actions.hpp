#pragma once

#include "components/media/disk/disk_image.hpp"
#include "components/media/identify.hpp"

#include <iosfwd>
#include <map>

namespace wirewrap::image {

/// What follows the action on the command line.
struct Request {
    std::vector<std::string> operands;
    std::map<std::string, std::string, std::less<>> options;

    bool has(std::string_view option) const { return options.contains(option); }
    std::optional<std::string> text(std::string_view option) const;
    std::optional<u32> number(std::string_view option, u32 least, u32 most) const;
    std::optional<int> screen_mode() const { return number("mode", 1, 4); }
};

void describe_files(const Request& request, std::ostream& out);
void list_contents(const Request& request, std::ostream& out);
void make_disk(const Request& request, std::ostream& out);
void add_files(const Request& request, std::ostream& out);
void extract_files(const Request& request, std::ostream& out);
void remove_files(const Request& request, std::ostream& out);
void convert_file(const Request& request, std::ostream& out);

/// Whether `path` or --format names a disk format.
bool asks_for_disk(const Request& request, const std::string& path);

/// A disk in that format. If they leave it open, as ".dsk" does, a SAM disk takes
/// `usual_sam_format`.
Bytes encode_disk_for(const Request& request, const std::string& path, const Disk& disk,
                      DiskFormat usual_sam_format);

inline bool is_disk(const MediaFile& file) {
    return file.identity.kind == MediaKind::vz_disk || file.identity.kind == MediaKind::sam_disk;
}

} // namespace wirewrap::image
