// The tape images that the SAM shares with the Spectrum.

#include "components/media/formats/file_format.hpp"
#include "components/media/tape/sam_signal.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/tzx.hpp"

namespace wirewrap {
namespace {

/// The name vouches for a file that starts with a bad block.
Recognition recognise_tap(const FileView& file) {
    if (file.extension() != ".tap")
        return is_tap(file.bytes) ? Match::likely : Match::none;
    if (has_tap_layout(file.bytes))
        return Match::likely;
    return {Match::by_name, "it is no TAP file, or is damaged: its blocks do not add up"};
}

} // namespace

FileFormat tap_format() {
    return {.name = "tap",
            .title = "TAP",
            .holds = FileFormat::Holds::tape,
            .extensions = {".tap"},
            .kinds = {{"sam-tape", "a SAM tape"}},
            .recognise = recognise_tap,
            .decode = [](const FileView& file) { return Contents{tap_to_tape(file.bytes)}; },
            .encode_tape = decode_sam_signal,
            .listen = find_sam_tape_files};
}

FileFormat tzx_format() {
    return {
        .name = "tzx",
        .title = "TZX",
        .holds = FileFormat::Holds::tape,
        .extensions = {".tzx"},
        .kinds = {{"sam-tape", "a SAM tape"}},
        .recognise =
            [](const FileView& file) { return is_tzx(file.bytes) ? Match::certain : Match::none; },
        .decode = [](const FileView& file) { return Contents{tzx_to_tape(file.bytes)}; }};
}

} // namespace wirewrap
