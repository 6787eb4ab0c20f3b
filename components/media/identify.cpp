#include "components/media/identify.hpp"

#include "components/host/archive.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/disk/disk_image.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/tzx.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "components/media/tape/wav.hpp"

#include <algorithm>

namespace wirewrap {
namespace {

/// In the order of MediaKind.
constexpr std::string_view kind_names[] = {"vz-program", "vz-listing", "vz-tape", "vz-disk",
                                           "sam-disk",   "tap",        "tzx",     "wav",
                                           "hdf",        "midi",       "archive"};

Identity refuse(std::string cause) {
    return {std::nullopt, std::move(cause)};
}

/// `kind`, unless `check` throws. It is given an empty name, which leaves ": " before the cause.
template <typename Check>
Identity if_sound(MediaKind kind, Check check) {
    try {
        check();
        return {kind, {}};
    } catch (const Error& error) {
        const std::string_view cause = error.what();
        return refuse(std::string(cause.substr(cause.starts_with(": ") ? 2 : 0)));
    }
}

std::optional<Identity> identify_by_signature(ByteView contents) {
    if (is_archive(contents)) {
        return Identity{MediaKind::archive};
    }
    if (is_wav(contents)) {
        return if_sound(MediaKind::wav, [&] { return WavSamples(contents); });
    }
    if (is_tzx(contents)) {
        return Identity{MediaKind::tzx};
    }
    if (has_signature(contents, "RS-IDE\x1A")) {
        return Identity{MediaKind::hdf};
    }
    if (has_signature(contents, "MThd")) {
        return Identity{MediaKind::midi};
    }
    if (is_cas(contents)) {
        return Identity{MediaKind::vz_tape};
    }
    if (is_picview(contents)) {
        return refuse("it is a PicView picture; 'wirewrap image convert' makes a PNG of it");
    }
    return std::nullopt;
}

Identity identify_disk(ByteView contents, DiskFormat format) {
    if (format != DiskFormat::raw) {
        return {format == DiskFormat::vz ? MediaKind::vz_disk : MediaKind::sam_disk};
    }
    Encoding encoding{};
    const Identity identity =
        if_sound(MediaKind::sam_disk, [&] { encoding = decode_disk(contents, "").encoding(); });
    return identity.kind && encoding == Encoding::fm ? Identity{MediaKind::vz_disk} : identity;
}

bool is_trs80_tape(ByteView contents) {
    constexpr std::size_t least_leader = 32;
    const std::size_t leader = as_text(contents).find_first_not_of('\0');
    return leader >= least_leader && (has_signature(contents, "\xA5\xD3\xD3\xD3", leader) ||
                                      has_signature(contents, "\xA5\x55", leader));
}

Identity identify_vz_program(ByteView contents) {
    return if_sound(MediaKind::vz_program, [&] { decode_vz_program(contents, ""); });
}

/// Content has failed, so say why the file is not what its name claims.
Identity refuse_by_name(ByteView contents, std::string_view name) {
    const std::string extension = extension_of(name);
    if (extension == ".vz") {
        return identify_vz_program(contents);
    }
    if (extension == ".dsk" || extension == ".dvz" || extension == ".mgt") {
        return refuse(
            fmt::format("it is no disk image: it has no VZ sectors, no SAD or EDSK header, "
                        "and {} bytes where an MGT image has 819200 or 737280",
                        contents.size()));
    }
    if (extension == ".cas" || extension == ".cvz") {
        return refuse("it is no VZ tape: it does not start with a leader and sync bytes");
    }
    if (extension == ".tap") {
        return refuse("it is no TAP file, or is damaged: its blocks do not add up");
    }
    if (extension == ".bas") {
        return refuse("it is no BASIC listing: most of its lines do not start with a number");
    }
    return refuse("it is not a program, disk or tape that wirewrap knows");
}

} // namespace

std::string_view media_kind_name(MediaKind kind) {
    return kind_names[static_cast<int>(kind)];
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

// The surest signs come first: a .vz has nothing but its type byte, and a listing is any text.
Identity identify(ByteView contents, std::string_view name) {
    if (contents.empty()) {
        return refuse("the file is empty");
    }
    if (const auto identity = identify_by_signature(contents)) {
        return *identity;
    }
    const auto disk_format = detect_disk_format(contents, name);
    // Four letters 247 bytes in are all that marks an SBT file, and other files may have them too.
    const bool maybe_sbt = disk_format == DiskFormat::sbt;
    if (disk_format && !maybe_sbt) {
        return identify_disk(contents, *disk_format);
    }
    if (extension_of(name) == ".tap" ? has_tap_layout(contents) : is_tap(contents)) {
        return {MediaKind::tap};
    }
    if (is_trs80_tape(contents)) {
        return refuse("it is a TRS-80 tape, which a VZ cannot load");
    }
    if (resembles_vz_listing(contents)) {
        return {MediaKind::vz_listing};
    }
    if (resembles_vz_program(contents) && !(maybe_sbt && extension_of(name) == ".sbt")) {
        return identify_vz_program(contents);
    }
    return maybe_sbt ? Identity{MediaKind::sam_disk} : refuse_by_name(contents, name);
}

} // namespace wirewrap
