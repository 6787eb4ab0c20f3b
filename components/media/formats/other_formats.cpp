// Files that are neither program, tape nor disk, and files that can only be named.

#include "components/core/byte_io.hpp"
#include "components/core/state_signature.hpp"
#include "components/host/archive.hpp"
#include "components/media/formats/file_format.hpp"
#include "components/media/picture/sam_picture.hpp"

namespace wirewrap {
namespace {
namespace foreign {

using namespace std::string_view_literals;

constexpr std::pair<std::string_view, std::string_view> disk_signatures[] = {
    {"HXCPICFE", "an HFE"}, {"HXCHFEV3", "an HFE"},        {"IMD ", "an ImageDisk"},
    {"CAPS\0"sv, "an IPF"}, {"MAMEFLOPPYIMAGE", "an MFI"}, {"MESSFLOPPYIMAGE", "an MFI"}};

Recognition unread_disk(Match match, std::string_view format) {
    return {match, fmt::format("it is {} disk image, which wirewrap does not read; SAMdisk can "
                               "convert it to EDSK",
                               format)};
}

/// "TD", or "td" if packed; then the volume, a check byte, and a version from 1.0 to 2.1.
bool is_teledisk(ByteView bytes) {
    constexpr std::size_t header_size = 12;
    return (has_signature(bytes, "TD\0"sv) || has_signature(bytes, "td\0"sv)) &&
           bytes.size() >= header_size && bytes[4] >= 10 && bytes[4] <= 21;
}

/// SimCoupe's old format has no header: 80 to 83 tracks on two sides, in 6,144 bytes each.
bool has_sdf_size(u64 size) {
    constexpr u64 cylinder_size = u64{2} * 6144;
    return size % cylinder_size == 0 && size / cylinder_size >= 80 && size / cylinder_size <= 83;
}

bool is_trs80_tape(ByteView contents) {
    constexpr std::size_t least_leader = 32;
    const std::size_t leader = as_text(contents).find_first_not_of('\0');
    return leader >= least_leader && (has_signature(contents, "\xA5\xD3\xD3\xD3", leader) ||
                                      has_signature(contents, "\xA5\x55", leader));
}

Recognition recognise(const FileView& file) {
    for (const auto& [signature, format] : disk_signatures)
        if (has_signature(file.bytes, signature))
            return unread_disk(Match::weak, format);
    if (is_teledisk(file.bytes) || file.extension() == ".td0")
        return unread_disk(Match::weak, "a Teledisk");
    if (has_sdf_size(file.size) || file.extension() == ".sdf")
        return unread_disk(Match::weak, "an SDF");
    if (has_signature(file.bytes, "Rar!\x1A\x07"))
        return {Match::certain, "it is a RAR archive; unpack it first"};
    if (has_signature(file.bytes, "{\\rtf"))
        return {Match::certain, "it is a word processor's RTF; save it as plain text"};
    if (is_picview(file.bytes))
        return {Match::certain,
                "it is a PicView picture; 'wirewrap image convert' makes a PNG of it"};
    if (is_trs80_tape(file.bytes))
        return {Match::likely, "it is a TRS-80 tape, which a VZ cannot load"};
    return {};
}

} // namespace foreign
} // namespace

FileFormat archive_format() {
    return {.name = "archive",
            .holds = FileFormat::Holds::other,
            .extensions = {".zip", ".7z", ".gz", ".tgz", ".tar"},
            .recognise = [](const FileView& file) {
                return is_archive(file.bytes) ? Match::certain : Match::none;
            }};
}

FileFormat midi_format() {
    return {.name = "midi",
            .title = "MIDI",
            .holds = FileFormat::Holds::other,
            .extensions = {".mid", ".midi"},
            .kinds = {{"midi", "a MIDI file"}},
            .recognise = starts_with_signature("MThd")};
}

FileFormat saved_state_format() {
    return {.name = "state",
            .title = "saved state",
            .holds = FileFormat::Holds::other,
            .extensions = {".wws"},
            .recognise = starts_with_signature(std::string(state_signature)),
            .incidental = true};
}

/// It refuses every file that it knows, and says what that is.
FileFormat foreign_format() {
    return {.name = "foreign", .holds = FileFormat::Holds::other, .recognise = foreign::recognise};
}

} // namespace wirewrap
