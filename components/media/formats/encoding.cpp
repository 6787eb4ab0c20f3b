#include "components/media/formats/encoding.hpp"

#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/media_file.hpp"

namespace wirewrap {
namespace {

DiskImage image_that_holds_any_disk(const FormatRegistry& formats, const Disk& disk,
                                    const std::string& misfit) {
    try {
        const FileFormat& edsk = formats.get("edsk");
        return {encode_disk_as(edsk, disk), &edsk, misfit};
    } catch (const Error&) {
        const FileFormat& wwd = *disk_format_named(formats, ".wwd", disk.encoding());
        return {encode_disk_as(wwd, disk), &wwd, misfit};
    }
}

} // namespace

Bytes packed_as_named(Bytes contents, std::string_view file_name) {
    return extension_of(file_name) == ".gz" ? gzip(contents) : std::move(contents);
}

const FileFormat* program_format_named(const FormatRegistry& formats, std::string_view file_name,
                                       const Program& program) {
    const FileFormat* alike = formats.for_name(file_name, [&](const FileFormat& format) {
        return format.encode_program && format.dialect == program.dialect;
    });
    return alike != nullptr ? alike : formats.for_name(file_name, [](const FileFormat& format) {
        return format.encode_program != nullptr;
    });
}

const FileFormat& usual_disk_format(const FormatRegistry& formats, Encoding encoding) {
    for (const SharedFormat& format : formats.all())
        if (format->blank_disk && format->encode_disk && format->encoding == encoding)
            return *format;
    throw Error("no file format can make such a disk");
}

const FileFormat* disk_format_named(const FormatRegistry& formats, std::string_view file_name,
                                    Encoding encoding) {
    const FileFormat* alike = formats.for_name(file_name, [&](const FileFormat& format) {
        return format.encode_disk && format.encoding == encoding;
    });
    return alike != nullptr ? alike : formats.for_name(file_name, [](const FileFormat& format) {
        return format.encode_disk != nullptr;
    });
}

Bytes encode_disk_as(const FileFormat& format, const Disk& disk, ByteView original) {
    try {
        if (!format.encode_disk)
            throw Error("it cannot be written");
        return format.encode_disk(disk, original);
    } catch (const Error& cause) {
        throw Error("the {} format cannot hold this disk: {}", format.title, cause.what());
    }
}

DiskImage new_disk_image(const FormatRegistry& formats, const Disk& disk, const FileFormat& format,
                         std::string_view name) {
    try {
        return {packed_as_named(encode_disk_as(format, disk), name), &format};
    } catch (const Error& misfit) {
        return image_that_holds_any_disk(formats, disk, misfit.what());
    }
}

DiskImage update_disk_image(const FormatRegistry& formats, const Disk& disk, ByteView original,
                            std::string_view name) {
    const MediaFile file = MediaFile::of(original, name, formats, [](const FileFormat& format) {
        return format.holds == FileFormat::Holds::disk;
    });
    const FileFormat& format = file.format();
    try {
        Bytes contents = encode_disk_as(format, disk, file.contents);
        return {is_gzip(original) ? gzip(contents) : std::move(contents), &format};
    } catch (const Error& misfit) {
        return image_that_holds_any_disk(formats, disk, misfit.what());
    }
}

const FileFormat& tape_format_named(const FormatRegistry& formats, std::string_view file_name) {
    const auto writes_tapes = [](const FileFormat& format) {
        return format.encode_tape != nullptr;
    };
    if (const FileFormat* format = formats.for_name(file_name, writes_tapes))
        return *format;
    throw Error("a tape can be saved as {}", formats.extensions(writes_tapes));
}

Bytes encode_tape_as(const FileFormat& format, const Tape& tape) {
    if (!format.encode_tape)
        throw Error("its format cannot be recorded on");
    DecodedSignal decoded = format.encode_tape(tape);
    if (!decoded.is_whole_tape())
        throw Error("the {} format cannot hold {}the signal on this tape; WAV can", format.title,
                    decoded.file.empty() ? "" : "all of ");
    return std::move(decoded.file);
}

} // namespace wirewrap
