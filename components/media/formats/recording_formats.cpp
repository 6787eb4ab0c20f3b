// Sound files, as recordings of any machine's tapes.

#include "components/core/byte_io.hpp"
#include "components/host/child_process.hpp"
#include "components/host/files.hpp"
#include "components/host/temporary_folder.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/format_registry.hpp"
#include "components/media/tape/csw.hpp"
#include "components/media/tape/recording.hpp"
#include "components/media/tape/sound_file.hpp"
#include "components/media/tape/wav.hpp"

namespace wirewrap {
namespace {
namespace recordings {

Contents decode_sound(SoundFile& sound, std::string_view name) {
    const auto listen = [](const Tape& tape) { return FormatRegistry::standard().listen(tape); };
    Contents contents{recording_to_tape(sound, listen, name)};
    contents.details.emplace_back("sound", sound.description());
    if (sound.cut_short())
        contents.warnings.emplace_back(
            "it is cut short: its header tells of more sound than it has");
    return contents;
}

Contents decode(const FileView& file) {
    SoundFile sound = file.partial() ? SoundFile(file.path) : SoundFile(file.bytes);
    return decode_sound(sound, file.name);
}

FileFormat format_of(std::string name, std::string title, std::vector<std::string> extensions,
                     std::function<Recognition(const FileView&)> recognise) {
    return {.name = std::move(name),
            .title = std::move(title),
            .holds = FileFormat::Holds::tape,
            .extensions = std::move(extensions),
            .recognise = std::move(recognise),
            .decode = decode,
            .streamed = true,
            .incidental = true};
}

Recognition recognise_wav(const FileView& file) {
    if (has_signature(file.bytes, "RF64") && has_signature(file.bytes, "WAVE", 8))
        return Match::certain;
    if (!is_wav(file.bytes))
        return {};
    const std::optional<std::size_t> samples_at = find_wav_samples(file.bytes);
    return {Match::certain,
            samples_at == file.size ? "the tape is empty: the WAV file holds no sound" : ""};
}

/// Without a tag, eleven set bits and "layer 3" are all that marks one.
Recognition recognise_mp3(const FileView& file) {
    constexpr u64 larger_than_a_program = 0x11000;
    const bool named = file.extension() == ".mp3";
    if (has_signature(file.bytes, "ID3") && file.bytes.size() > 3 && file.bytes[3] <= 4)
        return Match::likely;
    if (file.bytes.size() > 1 && file.bytes[0] == 0xFF && (file.bytes[1] & 0xE6) == 0xE2 &&
        (named || file.size > larger_than_a_program))
        return Match::weak;
    return named ? Match::by_name : Match::none;
}

/// A container that libsndfile does not read.
struct ForeignSound {
    std::string_view title;
    const char* ffmpeg_name;
    std::string_view signature;
    std::size_t signature_at = 0;
};

constexpr ForeignSound foreign_sounds[] = {{"M4A", "mov", "ftyp", 4},
                                           {"WMA", "asf", "\x30\x26\xB2\x75\x8E\x66"},
                                           {"WebM", "matroska", "\x1A\x45\xDF\xA3"},
                                           {"AAC", "aac", "\xFF\xF1"}};

const ForeignSound* foreign_sound_of(const FileView& file) {
    for (const ForeignSound& sound : foreign_sounds)
        if (has_signature(file.bytes, sound.signature, sound.signature_at) &&
            (sound.signature.size() > 2 || file.extension() == ".aac"))
            return &sound;
    return nullptr;
}

Contents decode_through_ffmpeg(const FileView& file) {
    const ForeignSound& kind = *foreign_sound_of(file);
    const TemporaryFolder folder;
    const std::filesystem::path source = file.partial() ? file.path : folder.path() / "source";
    const std::filesystem::path converted = folder.path() / "sound.flac";
    if (!file.partial())
        write_file(source, file.bytes);
    try {
        // Told the container, ffmpeg cannot be led to open any other file or address.
        ChildProcess ffmpeg("ffmpeg",
                            {"-nostdin", "-v", "error", "-protocol_whitelist", "file", "-f",
                             kind.ffmpeg_name, "-i", "file:" + source.native(), "-vn", "-t",
                             std::to_string(limits::tape_hours * 3600), "-sample_fmt", "s16",
                             "-compression_level", "0", converted.native()});
        if (!ffmpeg.finish())
            throw Error("ffmpeg cannot read its sound: {}", printable_text(ffmpeg.first_line()));
    } catch (const std::system_error&) {
        throw Error(
            "it is {} sound, which needs ffmpeg; install that, or convert it to WAV or FLAC",
            kind.title);
    }
    SoundFile sound(converted);
    return decode_sound(sound, file.name);
}

} // namespace recordings
} // namespace

FileFormat wav_format() {
    FileFormat format = recordings::format_of("wav", "WAV", {".wav"}, recordings::recognise_wav);
    format.encode_tape = [](const Tape& tape) { return DecodedSignal{tape_to_wav(tape)}; };
    format.incidental = false;
    return format;
}

FileFormat aiff_format() {
    return recordings::format_of(
        "aiff", "AIFF", {".aiff", ".aif", ".aifc"}, [](const FileView& file) {
            return has_signature(file.bytes, "FORM") && has_signature(file.bytes, "AIF", 8)
                       ? Match::certain
                       : Match::none;
        });
}

FileFormat flac_format() {
    return recordings::format_of("flac", "FLAC", {".flac"}, starts_with_signature("fLaC"));
}

FileFormat ogg_format() {
    return recordings::format_of("ogg", "Ogg", {".ogg", ".oga", ".opus"},
                                 starts_with_signature(std::string("OggS\0", 5)));
}

FileFormat mp3_format() {
    return recordings::format_of("mp3", "MP3", {".mp3"}, recordings::recognise_mp3);
}

FileFormat ffmpeg_sound_format() {
    FileFormat format = recordings::format_of(
        "m4a", "M4A", {".m4a", ".aac", ".wma", ".webm"}, [](const FileView& file) {
            return recordings::foreign_sound_of(file) != nullptr ? Match::likely : Match::none;
        });
    format.decode = recordings::decode_through_ffmpeg;
    return format;
}

FileFormat csw_format() {
    return {
        .name = "csw",
        .title = "CSW",
        .holds = FileFormat::Holds::tape,
        .extensions = {".csw"},
        .recognise =
            [](const FileView& file) { return is_csw(file.bytes) ? Match::certain : Match::none; },
        .decode = [](const FileView& file) { return Contents{csw_to_tape(file.bytes)}; }};
}

} // namespace wirewrap
