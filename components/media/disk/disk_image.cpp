#include "components/media/disk/disk_image.hpp"

#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/file_system/sam_file_system.hpp"

namespace wirewrap {
namespace {

struct DiskFormatInfo {
    std::string_view name;
    std::string_view extension;
    Disk (*decode)(ByteView);
    Bytes (*encode)(const Disk&);
};

Bytes encode_sbt(const Disk&) {
    throw Error("an SBT file is one program, not a disk");
}

const DiskFormatInfo& disk_format_info(DiskFormat format) {
    static constexpr DiskFormatInfo in_order_of_enum[] = {
        {"VZ", ".dsk", decode_vz_image, encode_vz_image},
        {"MGT", ".mgt", decode_mgt, encode_mgt},
        {"SAD", ".sad", decode_sad, encode_sad},
        {"EDSK", ".dsk", decode_edsk, [](const Disk& disk) { return encode_edsk(disk); }},
        {"SBT", ".sbt", decode_sbt, encode_sbt},
        {"WWD", ".wwd", decode_raw_disk, encode_raw_disk},
    };
    return in_order_of_enum[static_cast<int>(format)];
}

/// An image with any gzip wrapping taken off.
class UnwrappedImage {
public:
    UnwrappedImage(ByteView contents, std::string_view name) : contents_(contents) {
        if (is_gzip(contents)) {
            unpacked_ = gunzip(contents, limits::disk_size);
            contents_ = unpacked_;
            name.remove_suffix(extension_of(name) == ".gz" ? 3 : 0);
        }
        if (contents_.size() > limits::disk_size) {
            throw Error("too large; the limit for a floppy disk is {} MB",
                        limits::disk_size / limits::megabyte);
        }
        const auto format = detect_disk_format(contents_, name);
        if (!format) {
            throw Error("not a VZ or SAM disk image");
        }
        format_ = *format;
    }

    ByteView contents() const { return contents_; }
    DiskFormat format() const { return format_; }

private:
    Bytes unpacked_;
    ByteView contents_;
    DiskFormat format_{};
};

ReencodedDisk encode_in_fallback_format(const Disk& disk, const std::string& misfit) {
    try {
        return {encode_edsk(disk), DiskFormat::edsk, misfit};
    } catch (const Error&) {
        return {encode_raw_disk(disk), DiskFormat::raw, misfit};
    }
}

std::string misfit_message(DiskFormat format, const Error& cause) {
    return fmt::format("the {} format cannot hold this disk: {}", disk_format_name(format),
                       cause.what());
}

} // namespace

std::string_view disk_format_name(DiskFormat format) {
    return disk_format_info(format).name;
}

std::string_view disk_format_extension(DiskFormat format) {
    return disk_format_info(format).extension;
}

std::optional<DiskFormat> detect_disk_format(ByteView contents, std::string_view name) {
    if (is_edsk(contents)) {
        return DiskFormat::edsk;
    }
    if (is_sad(contents)) {
        return DiskFormat::sad;
    }
    if (is_raw_disk(contents)) {
        return DiskFormat::raw;
    }
    if (is_mgt(contents)) {
        return DiskFormat::mgt;
    }
    if (is_sam_boot_file(contents) || (extension_of(name) == ".sbt" && !contents.empty())) {
        return DiskFormat::sbt;
    }
    if (is_vz_image(contents)) {
        return DiskFormat::vz;
    }
    return std::nullopt;
}

Disk decode_disk(ByteView contents, std::string_view name) {
    return naming_file(name, [&] {
        const UnwrappedImage image(contents, name);
        return disk_format_info(image.format()).decode(image.contents());
    });
}

Bytes encode_disk(const Disk& disk, DiskFormat format) {
    try {
        return disk_format_info(format).encode(disk);
    } catch (const Error& cause) {
        throw Error("{}", misfit_message(format, cause));
    }
}

ReencodedDisk reencode_disk(const Disk& disk, ByteView original, std::string_view name) {
    const auto image = naming_file(name, [&] { return UnwrappedImage(original, name); });
    const DiskFormat format = image.format();
    try {
        Bytes contents = format == DiskFormat::edsk ? encode_edsk(disk, image.contents())
                                                    : disk_format_info(format).encode(disk);
        return {is_gzip(original) ? gzip(contents) : std::move(contents), format, {}};
    } catch (const Error& cause) {
        return encode_in_fallback_format(disk, misfit_message(format, cause));
    }
}

Disk decode_sbt(ByteView contents) {
    constexpr u32 start = 0x8000;
    SamFileSystem files(blank_sam_disk());
    files.add({"autoExec", to_bytes(contents), "code", start, start});
    return files.disk();
}

} // namespace wirewrap
