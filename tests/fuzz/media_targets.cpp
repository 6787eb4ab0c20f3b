#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/host_file.hpp"
#include "components/media/formats/description.hpp"
#include "components/media/hard_disk/hard_disk.hpp"
#include "components/media/identify.hpp"
#include "components/media/midi/midi_file.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "components/media/program/intel_hex.hpp"
#include "components/media/program/sam_listing.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/sam_signal.hpp"
#include "components/media/tape/sam_tape.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "fuzz/fuzz_target.hpp"
#include "support/sample_media.hpp"

#include <algorithm>

namespace wirewrap::test {
namespace {

using namespace std::string_view_literals;

/// Enough of a disk for its directory and a few files, so that each run is quick.
constexpr int fuzzed_vz_tracks = 3;
constexpr int fuzzed_sam_tracks = 5;

/// The input is the sectors' data, so that mutations get past the checksums.
Disk vz_disk_holding(ByteView input) {
    ByteReader reader(input);
    Disk disk;
    for (u8 track = 0; track < fuzzed_vz_tracks; ++track) {
        std::vector<vz_track::Sector> sectors;
        for (u8 number = 0; number < vz_track::sectors_per_track; ++number) {
            vz_track::Sector& sector = sectors.emplace_back(vz_track::Sector{track, number});
            std::ranges::copy(reader.take_up_to(vz_track::sector_size), sector.data.begin());
            sector.sum = vz_track::checksum(sector.data);
        }
        disk.writable_track(track) = vz_track::build_track(sectors);
    }
    return disk;
}

/// The input fills the first sector of the directory, and then track 4.
Disk sam_disk_holding(ByteView input) {
    ByteReader reader(input);
    Disk disk;
    for (u8 track = 0; track < fuzzed_sam_tracks; ++track) {
        std::vector<mfm::Sector> sectors;
        for (u8 number = 1; number <= 10; ++number) {
            const bool fuzzed = track == 4 || (track == 0 && number == 1);
            sectors.push_back(
                {{track, 0, number, 2}, to_bytes(reader.take_up_to(fuzzed ? 512 : 0))});
            sectors.back().data.resize(512);
        }
        disk.writable_track(track) = mfm::build_track(sectors);
    }
    return disk;
}

void exercise_file_system(Disk disk) {
    constexpr std::size_t most_tried = 3;
    const auto files = open_file_system(std::move(disk));
    const auto entries = files->list();
    files->free_bytes();
    for (const DirectoryEntry& entry :
         std::span(entries).first(std::min(entries.size(), most_tried))) {
        const HostFile file = file_for_host(*files, entry, true);
        require(file.name.find('/') == std::string::npos, "a name stays in its folder");
        files->remove(entry);
        files->add(
            {"COPY" + std::to_string(entry.slot), file.contents, entry.type, entry.load_address});
    }
}

std::vector<Bytes> vz_files_seeds() {
    const auto files = open_file_system(vz_disk_holding({}));
    files->add({"PROGRAM", sample_basic_program().data, "basic"});
    files->add({"CODE", random_bytes(300), "code", 0x8000});
    files->add({"DATA", to_bytes(as_bytes("1,2\r")), "data"});
    Bytes seed;
    for (int track = 0; track < 2; ++track) {
        for (const vz_track::Sector& sector : vz_track::find_sectors(files->disk().track(track))) {
            append_bytes(seed, sector.data);
        }
    }
    return {seed};
}

std::vector<Bytes> sam_files_seeds() {
    const auto files = open_file_system(sam_disk_holding({}));
    files->add({"program", joined({Bytes{0, 10, 1, 0, 0x0D}, Bytes(120, 0xFF)}), "basic", {}, 10});
    files->add({"code", random_bytes(600), "code", 0x8000, 0x8000});
    const auto file_sectors = mfm::find_sectors(files->disk().track(4));
    return {joined({mfm::find_sectors(files->disk().track(0))[0].data, file_sectors[0].data,
                    file_sectors[1].data, file_sectors[2].data})};
}

void parse_disk(ByteView input) {
    const Disk disk = decode_disk(input, "disk");
    const ReencodedDisk saved = reencode_disk(disk, input, "disk");
    require(error_from([&] { decode_disk(saved.contents, "saved"); }).empty(),
            "a saved disk opens");
}

std::vector<Bytes> disk_seeds() {
    const std::vector<mfm::Sector> sectors{{{0, 0, 1, 0}, Bytes(128, 1)},
                                           {{0, 0, 2, 0}, Bytes(128, 2)}};
    Disk mfm_disk;
    mfm_disk.writable_track(0) = mfm::build_track(sectors);
    const Bytes edsk = encode_disk(mfm_disk, DiskFormat::edsk);
    Bytes old_layout = joined({as_bytes("MV - CPC"), ByteView(edsk).subspan(8)});
    old_layout[0x33] = 2;
    const Bytes sad = encode_disk(mfm_disk, DiskFormat::sad);
    return {edsk,
            old_layout,
            sad,
            gzip(sad),
            vz_disk_holding({}).track(0).bytes,
            encode_disk(mfm_disk, DiskFormat::raw),
            joined({as_bytes("wirewrap disk\x1A"), Bytes{1, 1, 1, 0, 2, 0, 0x80, 0x80, 0, 0}})};
}

void parse_tape(ByteView input) {
    const Tape tape = decode_tape(input, "tape");
    // A few bytes of TZX can ask for hours, and going over those again finds nothing new.
    if (tape.length() < std::chrono::seconds(5)) {
        require(Tape::from_bytes(tape.to_bytes()).length() == tape.length(),
                "a saved tape is as long");
        FormatRegistry::standard().listen(tape);
        cas_to_programs(tape_to_cas(tape));
    }
}

Bytes tiny_cas() {
    return joined({Bytes(6, 0x80), Bytes(5, 0xFE),
                   Bytes{0xF1, 'A', 0, 0x00, 0x80, 0x01, 0x80, 0xC9, 0xCA, 0x01, 0}});
}

std::vector<Bytes> tape_seeds() {
    return {tiny_cas(), joined({tiny_cas(), tiny_cas()}), tap_block(0xFF, Bytes{1, 2, 3}),
            joined({as_bytes("Compressed Square Wave\x1A"),
                    Bytes{1, 1, 0x10, 0x27, 1, 1, 0, 0, 0, 9, 20}})};
}

std::vector<Bytes> tzx_seeds() {
    const Bytes blocks[] = {
        {0x10, 9, 0, 2, 0, 0xFF, 0xFF, 0x20, 1, 0},
        {0x11, 0xE8, 3, 44, 1, 44, 1, 0x90, 1, 0x20, 3, 0xF4, 1, 8, 9, 0, 2, 0, 0, 0xFF, 0xFF},
        {0x24, 2, 0, 0x12, 0x5E, 1, 3, 0, 0x25, 0x26, 1, 0, 2, 0, 0x23, 3, 0, 0x13, 1, 9, 9, 0x27},
        {0x14, 0x5E, 1, 0xBC, 2, 2, 0, 0, 1, 0, 0, 0x80, 0x15, 0x5E, 1, 0, 0, 6, 1, 0, 0, 0xE4},
        {0x18, 17, 0, 0, 0, 1, 0, 0x10, 0x27, 0, 1, 3, 0, 0, 0, 10, 20, 0, 44, 1, 0, 0},
        {0x19, 21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 1, 2, 0, 0x5E, 1, 0, 0xBC, 2, 0xA0},
    };
    std::vector<Bytes> seeds;
    for (const Bytes& block : blocks) {
        seeds.push_back(joined({as_bytes("ZXTape!\x1A\x01\x14"), block}));
    }
    return seeds;
}

std::vector<Bytes> wav_seeds() {
    Tape vz;
    append_vz_signal(vz, tiny_cas());
    Tape sam;
    append_block(sam, Bytes{0xFF, 0xFF}, {.pilot_pulses = 300});
    Tape click;
    append_vz_signal(click, Bytes{1});
    return {Recorder{.rate = 8000, .bits = 8}.record(vz),
            Recorder{.rate = 8000, .bits = 8}.record(sam),
            Recorder{.bits = 24, .gains = {0.1, 0.5}}.record(click),
            Recorder{.bits = 32, .floating = true}.record(click)};
}

void parse_vz_file(ByteView input) {
    identify(input, "program.vz");
    VzProgram program = decode_vz_program(input, "program");
    require(cas_to_programs(program_to_cas(program)).size() == 1, "a program fits on a tape");
    if (program.type == VzProgram::Type::basic) {
        const std::string listing = encode_vz_listing(program);
        relink_basic(program.data, program.start);
        Bytes read_back;
        error_from([&] { read_back = decode_vz_listing(as_bytes(listing), "listing").data; });
        require(read_back == program.data, "a listing gives its program back");
    }
}

std::vector<Bytes> vz_file_seeds() {
    return {encode_vz_program(sample_basic_program()), encode_vz_program(sample_code_program(9))};
}

void parse_listing(ByteView input) {
    resembles_vz_listing(input);
    require(printable_text(as_text(input)).find('\x1B') == std::string::npos,
            "names are printable");
    require(decode_vz_listing(input, "listing").end() <= 0x10000, "a program fits in memory");
}

std::vector<Bytes> listing_seeds() {
    std::vector<Bytes> seeds;
    for (
        const std::string_view text :
        {"10 if x=1 then ?\"{8F}\" else 20'why\r\n20 DATA A,\"B\":{ON}X GO TO 10\n"sv,
         "{START 88FC}\n{VERBATIM}\n20 END\n10 REM\n{TAIL 0000C9}\n"sv,
         "<pre>Title<br>10 PRINT \x93\x41&#66;\x94;&quot;A LONG LINE THAT\n WRAPS\":REM \xE9\nRUN"sv,
         "\xFF\xFE\x31\0?\0\n\0"sv}) {
        seeds.push_back(to_bytes(as_bytes(text)));
    }
    return seeds;
}

/// The input is a listing, and then also the program that is listed.
void parse_sam_listing(ByteView input) {
    encode_sam_listing({.type = "basic", .blocks = {{0, to_bytes(input)}}, .dialect = "sam"});
    uses_sam_keywords(input);
    std::vector<std::string> warnings;
    encode_sam_listing(tokenise_sam_listing(input, "listing", warnings));
}

std::vector<Bytes> sam_listing_seeds() {
    return {to_bytes(as_bytes("10 IF a<>1.5e3 THEN go &1F,BIN 1 0: ELSE PRINT \"£{90}\";FN f(.5)\n"
                              "20 ZAP: DEF FN f(x,y$)=x: DEF KEYCODE 200: REM é\n"))};
}

void parse_hex(ByteView input) {
    std::vector<std::string> warnings;
    is_intel_hex(input);
    const Program program = decode_intel_hex(input, warnings);
    require(decode_intel_hex(as_bytes(encode_intel_hex(program)), warnings) == program,
            "written records give the program back");
}

std::vector<Bytes> hex_seeds() {
    const Program program{.blocks = {{0x8000, {1, 2, 3}}, {0x18000, {4}}}, .entry = 0x8001};
    return {to_bytes(as_bytes(encode_intel_hex(program)))};
}

/// Every format's recogniser sees the input, under the name in its first line.
void parse_any_file(ByteView input) {
    const std::string_view name = as_text(input).substr(0, as_text(input).find('\n'));
    const FormatRegistry& formats = FormatRegistry::standard();
    const MediaFile file = MediaFile::of(input.subspan(std::min(name.size() + 1, input.size())),
                                         printable_text(name), formats);
    if (!file.holds(FileFormat::Holds::tape))
        describe_file(file, formats);
}

std::vector<Bytes> any_file_seeds() {
    return {joined({as_bytes("a.hex\n"), hex_seeds()[0]}),
            joined({as_bytes("a.bas\n"), sam_listing_seeds()[0]}),
            joined({as_bytes("a.basic\n"), Bytes{0, 10, 1, 0, 0x0D}, Bytes(60, 0xFF)}),
            joined({as_bytes("a.wwd\n"), disk_seeds().back()}),
            to_bytes(as_bytes("a.rom\n\xAA\x55\xE7\x18"))};
}

void parse_archive(ByteView input) {
    unpack_collection({"archive", input}, [](std::string_view name) { return name != "a.vz"; });
    for (const ArchiveMember& member : unpack_archive(input, "archive")) {
        identify(member.contents, member.name);
    }
}

std::vector<Bytes> archive_seeds() {
    const Bytes program = encode_vz_program(sample_basic_program());
    const Bytes zip =
        make_archive(ArchiveKind::zip, {{"a.vz", program}, {"b/c.gz", gzip(program)}});
    return {zip, gzip(program), make_archive(ArchiveKind::seven_zip, {{"a.zip", zip}}),
            make_archive(ArchiveKind::tar, {{"a.zip", zip}})};
}

std::vector<Bytes> picture_seeds() {
    Bytes picview = joined({as_bytes("PICVIEW: (C) CGPPVS$"), Bytes{3, 0, 2, 0}});
    picview.resize(132);
    return {picview, joined({Bytes(6912 + 40), Bytes{9, 1, 2, 2, 0xFF}}), Bytes(14'336),
            Bytes(24'617)};
}

/// The input is an HDF file, or a hard disk as a saved state holds it.
void parse_hard_disk(ByteView input) {
    const bool is_file = has_signature(input, hdf::signature);
    HardDisk disk = is_file ? HardDisk::decode(input) : HardDisk::unpack(input);
    const u32 last = disk.header().sector_count() - 1;
    hdf::Sector sector = disk.header().identity();
    disk.write(last, sector);
    disk.read(0, sector);
}

std::vector<Bytes> hard_disk_seeds() {
    HardDisk disk(hdf::Header(2));
    disk.write(1, {1, 2, 3});
    return {disk.encode(), disk.pack()};
}

std::vector<Bytes> midi_seeds() {
    const midi::TimedMessage messages[] = {
        {0, {0x90, 60, 100}}, {500'000, {0xC1, 5}}, {600'000, {0xF0, 1, 2, 0xF7}}};
    return {midi::encode_file(messages)};
}

} // namespace

std::span<const FuzzTarget> media_fuzz_targets() {
    static constexpr FuzzTarget targets[] = {
        {"vz", parse_vz_file, vz_file_seeds},
        {"listing", parse_listing, listing_seeds},
        {"sam_listing", parse_sam_listing, sam_listing_seeds},
        {"hex", parse_hex, hex_seeds},
        {"any_file", parse_any_file, any_file_seeds},
        {"disk", parse_disk, disk_seeds, 200},
        {"vz_files", [](ByteView input) { exercise_file_system(vz_disk_holding(input)); },
         vz_files_seeds},
        {"sam_files", [](ByteView input) { exercise_file_system(sam_disk_holding(input)); },
         sam_files_seeds, 50},
        {"tape", parse_tape, tape_seeds},
        {"tzx", parse_tape, tzx_seeds},
        {"wav", parse_tape, wav_seeds},
        {"archive", parse_archive, archive_seeds},
        {"picture", [](ByteView input) { decode_sam_picture(input); }, picture_seeds},
        {"midi", [](ByteView input) { midi::decode_file(input); }, midi_seeds},
        {"hard_disk", parse_hard_disk, hard_disk_seeds},
    };
    return targets;
}

} // namespace wirewrap::test
