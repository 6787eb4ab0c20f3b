#include "components/media/formats/format_registry.hpp"

namespace wirewrap {

/// Names a function, in any file of this folder, that returns a FileFormat.
#define WIREWRAP_FORMAT(function)                                                                  \
    extern FileFormat function();                                                                  \
    formats.add(function())

/// Where two formats are equally sure of a file, or share an extension, the earlier one is taken.
FormatRegistry make_standard_formats() {
    FormatRegistry formats;
    WIREWRAP_FORMAT(archive_format);
    WIREWRAP_FORMAT(mgt_format);
    WIREWRAP_FORMAT(sad_format);
    WIREWRAP_FORMAT(edsk_format);
    WIREWRAP_FORMAT(vz_disk_format);
    WIREWRAP_FORMAT(mfm_wwd_format);
    WIREWRAP_FORMAT(fm_wwd_format);
    WIREWRAP_FORMAT(hdf_format);
    WIREWRAP_FORMAT(raw_card_format);
    WIREWRAP_FORMAT(vz_program_format);
    WIREWRAP_FORMAT(vz_tape_part_format);
    WIREWRAP_FORMAT(sam_listing_format);
    WIREWRAP_FORMAT(vz_listing_format);
    WIREWRAP_FORMAT(vz_tape_format);
    WIREWRAP_FORMAT(tap_format);
    WIREWRAP_FORMAT(tzx_format);
    WIREWRAP_FORMAT(csw_format);
    WIREWRAP_FORMAT(wav_format);
    WIREWRAP_FORMAT(aiff_format);
    WIREWRAP_FORMAT(flac_format);
    WIREWRAP_FORMAT(ogg_format);
    WIREWRAP_FORMAT(mp3_format);
    WIREWRAP_FORMAT(ffmpeg_sound_format);
    WIREWRAP_FORMAT(sam_saved_basic_format);
    WIREWRAP_FORMAT(intel_hex_format);
    WIREWRAP_FORMAT(binary_format);
    WIREWRAP_FORMAT(sbt_format);
    WIREWRAP_FORMAT(vz_cartridge_format);
    WIREWRAP_FORMAT(cartridge_format);
    WIREWRAP_FORMAT(midi_format);
    WIREWRAP_FORMAT(saved_state_format);
    WIREWRAP_FORMAT(foreign_format);
    return formats;
}

#undef WIREWRAP_FORMAT

const FormatRegistry& FormatRegistry::standard() {
    static const FormatRegistry formats = make_standard_formats();
    return formats;
}

} // namespace wirewrap
