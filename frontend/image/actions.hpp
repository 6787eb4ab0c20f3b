#pragma once

#include "components/media/formats/media_file.hpp"

#include <iosfwd>
#include <map>

namespace wirewrap::image {

/// What follows the action on the command line.
struct Request {
    const FormatRegistry& formats;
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
void list_formats(const Request& request, std::ostream& out);

/// The program that the second operand names, as text.
void print_listing(const Request& request, const MediaFile& disk, std::ostream& out);
/// The file's own program, or one from its tape: the only one, or that with the `name`.
Program program_in(const Request& request, const MediaFile& file,
                   const std::optional<std::string>& name);

/// The format that --format or else `path` asks for, or null. Where several have the extension,
/// `preferred` is taken if it is one of them and suits the encoding.
const FileFormat* requested_disk_format(const Request& request, const std::string& path,
                                        Encoding encoding, const FileFormat* preferred = nullptr);

Bytes encode_disk_for(const std::string& path, const FileFormat& format, const Disk& disk);

} // namespace wirewrap::image
