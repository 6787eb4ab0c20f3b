#include "components/core/byte_io.hpp"
#include "components/media/formats/description.hpp"
#include "components/media/formats/encoding.hpp"
#include "frontend/image/actions.hpp"

#include <fmt/format.h>
#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap::image {
namespace {

void list_disk(const MediaFile& file, std::ostream& out) {
    const auto files = file_system_of(file);
    file.report_warnings();
    for (const DirectoryEntry& entry : naming_file(file.name, [&] { return files->list(); }))
        out << describe_entry(entry) << '\n';
    out << naming_file(file.name, [&] { return summary_of(*files); }) << '\n';
}

void list_program(const Request& request, std::ostream& out) {
    const MediaFile file = read_media_file(request.operands[0], request.formats);
    if (file.holds(FileFormat::Holds::disk))
        return print_listing(request, file, out);
    const Program program = program_in(request, file, request.operands[1]);
    out << as_text(naming_file(file.name, [&] {
        return program_format_named(request.formats, ".bas", program)->encode_program(program);
    }));
}

void print_description(const MediaFile& file, const FormatRegistry& formats, std::ostream& out) {
    out << file.name << '\n';
    if (file.archived && file.partial())
        return; // one of more than can be unpacked together
    for (const auto& [name, value] : describe_file(file, formats))
        out << fmt::format("  {:<9} {}\n", name, value);
}

} // namespace

void describe_files(const Request& request, std::ostream& out) {
    std::size_t failures = 0;
    for (const std::string& path : request.operands) {
        try {
            for (const MediaFile& file : read_usable_media_files(path, request.formats))
                print_description(file, request.formats, out);
        } catch (const Error& error) {
            if (request.operands.size() == 1)
                throw;
            spdlog::error("{}", error.what());
            ++failures;
        }
    }
    if (failures > 0)
        throw Error("{} of the {} files could not be read", failures, request.operands.size());
}

void list_contents(const Request& request, std::ostream& out) {
    if (request.operands.size() > 1)
        return list_program(request, out);
    const auto files = read_usable_media_files(request.operands[0], request.formats);
    if (files.size() > 1) {
        for (const MediaFile& file : files)
            out << fmt::format("{:<10} {}\n", file.format().label(), file.name);
    } else if (const MediaFile& file = files[0]; file.holds(FileFormat::Holds::disk)) {
        list_disk(file, out);
    } else {
        for (const TapeFile& heard : request.formats.listen(*file.tape()))
            out << describe_entry(heard) << '\n';
    }
}

void list_formats(const Request& request, std::ostream& out) {
    const auto print_row = [&](auto name, auto extensions, auto written, auto kinds) {
        out << fmt::format("{:<14} {:<24} {:<8} {}\n", name, extensions, written, kinds);
    };
    print_row("FORMAT", "EXTENSIONS", "WRITTEN", "KINDS FOR [opens]");
    for (const SharedFormat& format : request.formats.all()) {
        std::vector<std::string> kinds;
        for (const FileKind& kind : format->kinds)
            kinds.push_back(kind.name);
        const bool written = format->encode_program || format->encode_tape || format->encode_disk ||
                             format->holds == FileFormat::Holds::hard_disk;
        if (!kinds.empty())
            print_row(format->name, fmt::to_string(fmt::join(format->extensions, " ")),
                      written ? "yes" : "no", fmt::to_string(fmt::join(kinds, ", ")));
    }
}

} // namespace wirewrap::image
