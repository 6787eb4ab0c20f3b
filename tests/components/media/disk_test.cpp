#include "components/host/gzip.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/media/identify.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>
#include <numeric>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

/// Writes .dsk files the ways that other programs do.
struct VzDumper {
    std::size_t track_size = 2480;
    std::size_t id_sync = 5;
    std::size_t data_sync = 6;
    std::array<u8, 16> order = vz_track::interleave;
    /// Goes before every sector 3.
    Bytes litter;

    static Bytes data(int track, int sector) {
        Bytes bytes(128, low_byte(track * 16 + sector));
        // A sector's data may itself look like an ID and a data mark.
        std::ranges::copy(Bytes{0xFE, 0xE7, 0x18, 0xC3, 1, 1, 2, 0xC3, 0x18, 0xE7, 0xFE},
                          &bytes[9]);
        return bytes;
    }

    Bytes dump() const {
        Bytes file;
        for (u8 track = 0; track < 40; ++track) {
            Bytes bytes;
            for (const u8 sector : order) {
                const Bytes contents = data(track, sector);
                append_bytes(bytes, joined({sector == 3 ? litter : Bytes{}, Bytes(id_sync, 0x80),
                                            Bytes{0, 0xFE, 0xE7, 0x18, 0xC3, track, sector,
                                                  low_byte(track + sector)},
                                            Bytes(data_sync, 0x80),
                                            Bytes{0, 0xC3, 0x18, 0xE7, 0xFE}, contents}));
                append_little_endian(bytes, std::accumulate(contents.begin(), contents.end(), 0),
                                     2);
            }
            bytes.resize(std::max(bytes.size(), track_size));
            append_bytes(file, bytes);
        }
        return file;
    }

    /// How many sectors a file gives back sound, each on its own track.
    static int sound_sectors_in(ByteView file) {
        EXPECT_EQ(identify(file, "any.name").kind, MediaKind::vz_disk);
        const Disk disk = decode_disk(file, "x");
        int count = 0;
        for (int track = 0; track < disk.cylinders(); ++track) {
            EXPECT_EQ(disk.track(track).bytes.size(), 2720U);
            for (const vz_track::Sector& sector : vz_track::find_sectors(disk.track(track))) {
                count += to_bytes(sector.data) == data(track, sector.number) &&
                         sector.sum == vz_track::checksum(sector.data);
            }
        }
        return count;
    }
};

TEST(VzImage, EverySizeInTheWildOpens) {
    const std::tuple<std::size_t, std::size_t, int> cases[] = {{2480, 99'185, 640},
                                                               {2480, 99'184, 640},
                                                               {2464, 98'560, 640},
                                                               {2464, 98'561, 640},
                                                               {2480, 98'560, 635}};
    for (const auto& [track_size, file_size, sectors] : cases) {
        Bytes file = VzDumper{track_size}.dump();
        file.resize(file_size);
        EXPECT_EQ(VzDumper::sound_sectors_in(file), sectors) << file_size;
    }
}

TEST(VzImage, IsSavedAsTheDosWritesIt) {
    const Bytes file = VzDumper{2464}.dump();
    const Bytes expected = VzDumper{2480, 6, 5}.dump();
    EXPECT_EQ(expected.size(), 99'200U);
    EXPECT_EQ(reencode_disk(decode_disk(file, "x"), file, "x").contents, expected);
}

TEST(VzImage, AnotherSectorOrderIsKept) {
    const Bytes file =
        VzDumper{2480, 6, 5, {0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15}}.dump();
    EXPECT_EQ(encode_disk(decode_disk(file, "x"), DiskFormat::vz), file);
}

TEST(VzImage, HalfWrittenSectorsAreSkipped) {
    const Bytes id_without_data{0x80, 0, 0xFE, 0xE7, 0x18, 0xC3, 7, 3, 10};
    const Bytes bad_id{0x80, 0, 0xFE, 0xE7, 0x18, 0xC3, 7, 3, 99, 0x80, 0, 0xC3, 0x18, 0xE7, 0xFE};
    const VzDumper dumper{
        .id_sync = 9, .data_sync = 9, .litter = joined({bad_id, id_without_data})};
    EXPECT_EQ(VzDumper::sound_sectors_in(dumper.dump()), 640);
}

TEST(VzImage, ADiskWithoutItsFirstSectorsMountsButCannotBeListed) {
    Bytes file = VzDumper{}.dump();
    std::fill_n(file.begin(), 881, 0x0D);
    EXPECT_EQ(VzDumper::sound_sectors_in(file), 634);
    EXPECT_THAT(error_from([&] { open_file_system(decode_disk(file, "x"))->list(); }),
                HasSubstr("track 0, sector 0, in the directory, is missing"));
}

TEST(VzImage, ADumpOfSectorsAloneOpens) {
    Bytes file;
    for (int sector = 0; sector < 640; ++sector) {
        append_bytes(file, Bytes(128, low_byte(sector)));
    }
    const auto sectors = vz_track::find_sectors(decode_disk(file, "x").track(2));
    ASSERT_EQ(sectors.size(), 16U);
    EXPECT_EQ(sectors[1].data[0], 2 * 16 + 11);
}

TEST(VzTrack, SectorsAreFoundAtAnyBitEvenAcrossTheEnd) {
    const Track aligned = decode_disk(VzDumper{}.dump(), "x").track(5);
    for (const std::size_t shift : {1, 7, 3003, 21'000}) {
        Track turned = aligned;
        for (std::size_t cell = 0; cell < aligned.cell_count(); ++cell) {
            turned.set_cell((cell + shift) % aligned.cell_count(), aligned.cell(cell));
        }
        EXPECT_TRUE(std::ranges::is_permutation(vz_track::find_sectors(turned),
                                                vz_track::find_sectors(aligned)))
            << shift;
    }
}

TEST(VzImage, ATrackInAFormatOfItsOwnIsKeptBitForBit) {
    const Bytes file = encode_disk(blank_vz_disk(), DiskFormat::vz);
    Disk disk = blank_vz_disk();
    disk.writable_track(7).bytes = random_bytes(2720);
    const ReencodedDisk saved = reencode_disk(disk, file, "x");
    EXPECT_THAT(saved.misfit, HasSubstr("track 7 holds data outside"));
    EXPECT_EQ(saved.format, DiskFormat::raw);
    EXPECT_EQ(identify(saved.contents).kind, MediaKind::vz_disk);
    EXPECT_EQ(decode_disk(saved.contents, "x"), disk);
}

TEST(RawDisk, VersionOneReadsForEver) {
    const Bytes file = joined({as_bytes("wirewrap disk\x1A"), Bytes{1, 1, 2, 1, 2, 0, 0x4E, 0xA1, 1,
                                                                    0, 1, 0, 0, 1, 0, 0x80, 0, 0}});
    const Disk disk = decode_disk(file, "x");
    EXPECT_EQ(disk.track(0), (Track{Encoding::mfm, {0x4E, 0xA1}, {false, true}}));
    EXPECT_EQ(disk.track(1), (Track{Encoding::fm, {0x80}, {}}));
    EXPECT_EQ(encode_disk(disk, DiskFormat::raw), file);
    Bytes newer = file;
    newer[14] = 2;
    EXPECT_THAT(identify(newer).refusal, HasSubstr("version 2"));
}

Bytes data_of_sector(const Disk& disk, int cylinder, int side, int number) {
    for (const mfm::Sector& sector : mfm::find_sectors(disk.track(cylinder, side))) {
        if (sector.id.number == number) {
            return sector.data;
        }
    }
    return {};
}

std::vector<mfm::Sector> plain_sectors_of(const Track& track) {
    const auto found = mfm::find_sectors(track);
    return {found.begin(), found.end()};
}

const std::vector<mfm::Sector> protected_sectors{
    {{9, 0, 200, 3}, Bytes(1024, 1)},
    {{2, 0, 1, 0}, Bytes(128, 2), true},
    {{2, 0, 1, 1}, Bytes(256, 3), false, false, true},
    {{2, 0, 2, 2}, Bytes(512, 4), false, true},
    {{2, 0, 3, 2}, {}},
};

TEST(MfmTrack, HasTheSyncMarksAndCrcsOfARealOne) {
    const Track track = blank_sam_disk().track(0);
    ASSERT_EQ(track.bytes.size(), 6250U);
    EXPECT_EQ(std::ranges::count(track.sync_marks, true), 10 * 2 * 3);
    const std::size_t id = mfm::find_sectors(track).at(0).id_position;
    EXPECT_THAT(to_bytes(ByteView(track.bytes).subspan(id - 4, 10)),
                testing::ElementsAre(0xA1, 0xA1, 0xA1, 0xFE, 0, 0, 1, 2, 0xCA, 0x6F));
    EXPECT_EQ(mfm::crc(0xFFFF, Bytes(3, 0xA1)), mfm::crc_after_sync);
}

TEST(MfmTrack, KeepsFaultsAndIgnoresMarksInsideData) {
    std::vector<mfm::Sector> sectors = protected_sectors;
    std::ranges::copy(Bytes{0xA1, 0xA1, 0xA1, 0xFE}, sectors[0].data.begin());
    EXPECT_EQ(plain_sectors_of(mfm::build_track(sectors)), sectors);
}

TEST(SamImage, MgtAlternatesSidesAndSadDoesNot) {
    for (const int sectors : {10, 9}) {
        const Bytes mgt = random_bytes(2 * 80 * sectors * 512);
        EXPECT_EQ(identify(mgt, "x.sad").kind, MediaKind::sam_disk);
        const Disk disk = decode_disk(mgt, "x");
        const Bytes expected =
            to_bytes(ByteView(mgt).subspan(((2 * 5 + 1) * sectors + 2) * 512, 512));
        EXPECT_EQ(data_of_sector(disk, 5, 1, 3), expected);

        const Bytes sad = encode_disk(disk, DiskFormat::sad);
        EXPECT_TRUE(has_signature(sad, fmt::format("Aley's disk backup\x02\x50{:c}\x08", sectors)));
        EXPECT_EQ(to_bytes(ByteView(sad).subspan(22 + (85 * sectors + 2) * 512, 512)), expected);

        const Bytes edsk = encode_disk(decode_disk(sad, "x"), DiskFormat::edsk);
        EXPECT_TRUE(encode_disk(decode_disk(edsk, "x"), DiskFormat::mgt) == mgt);
    }
}

TEST(SamImage, WritingBackChangesOnlyTheSectorWrittenAndKeepsTheGzip) {
    Bytes mgt(819'200, 0xE5);
    const Bytes file = gzip(mgt);
    Disk disk = decode_disk(file, "x.mgt.gz");
    mfm::rewrite_sector(disk.writable_track(1, 0), mfm::find_sectors(disk.track(1, 0))[0],
                        Bytes(512, 7));
    const ReencodedDisk saved = reencode_disk(disk, file, "x.mgt.gz");
    std::fill_n(&mgt[2 * 10 * 512], 512, 7);
    EXPECT_THAT(saved.misfit, IsEmpty());
    EXPECT_TRUE(gunzip(saved.contents) == mgt);
}

TEST(SamImage, WhatMgtCannotHoldIsKeptAsEdsk) {
    Disk disk = blank_sam_disk();
    disk.writable_track(2, 1) = mfm::build_track(protected_sectors);
    const ReencodedDisk saved = reencode_disk(disk, Bytes(819'200), "x");
    EXPECT_THAT(saved.misfit,
                HasSubstr("MGT format cannot hold this disk: track 2 of side 1 has 5"));
    EXPECT_EQ(saved.format, DiskFormat::edsk);
    EXPECT_EQ(plain_sectors_of(decode_disk(saved.contents, "x").track(2, 1)), protected_sectors);
}

TEST(SamImage, EveryIrregularityIsNoticed) {
    using Spoiler = void (*)(mfm::Sector&);
    const std::pair<Spoiler, std::string_view> cases[] = {
        {[](mfm::Sector& sector) { sector.deleted = true; }, "deleted"},
        {[](mfm::Sector& sector) { sector.bad_data_crc = true; }, "CRC"},
        {[](mfm::Sector& sector) { sector.data.clear(); }, "no data"},
        {[](mfm::Sector& sector) { sector.id.size_code = 6; }, "size"},
        {[](mfm::Sector& sector) { sector.id.cylinder = 1; }, "another track"},
        {[](mfm::Sector& sector) { sector.id.number = 11; }, "out of range"},
        {[](mfm::Sector& sector) { sector.id.number = 2; }, "twice"}};
    const Disk blank = blank_sam_disk();
    for (const auto& [spoil, cause] : cases) {
        Disk disk = blank;
        auto sectors = plain_sectors_of(disk.track(0));
        spoil(sectors[4]);
        disk.writable_track(0) = mfm::build_track(sectors);
        EXPECT_THAT(error_from([&] { encode_disk(disk, DiskFormat::mgt); }), HasSubstr(cause));
    }
}

/// One track of two 256-byte sectors, the first of which was read with a CRC error.
Bytes small_cpc_image(bool extended) {
    Bytes file = to_bytes(as_bytes(extended ? "EXTENDED CPC DSK File\r\nDisk-Info\r\nOther tool"
                                            : "MV - CPCEMU Disk-File\r\nDisk-Info\r\nOther tool"));
    file.resize(256);
    file[0x30] = file[0x31] = 1;
    file[extended ? 0x34 : 0x33] = extended ? 4 : 3;
    const u8 length = extended ? 1 : 0;
    file = joined(
        {file, as_bytes("Track-Info\r\n"), Bytes{0, 0, 0, 0, 0, 0, 1, 2, 1, 2, 0x52, 0xE5},
         Bytes{0, 0, 1, 1, 0xA0, 0x20, 0, low_byte(2 * length), 0, 0, 2, 1, 0, 0, 0, length}});
    file.resize(512);
    // An extended file can hold two readings of a sector that never reads the same.
    return joined({file, Bytes(256, 1), Bytes(extended ? 256 : 0, 9), Bytes(256, 2)});
}

TEST(SamImage, CpcFilesKeepWhatADiskCannotShowWhenWrittenBack) {
    for (const bool extended : {true, false}) {
        Bytes file = small_cpc_image(extended);
        Disk disk = decode_disk(file, "x");
        const auto sectors = mfm::find_sectors(disk.track(0));
        ASSERT_EQ(sectors.size(), 2U);
        EXPECT_TRUE(sectors[0].bad_data_crc && !sectors[0].bad_id_crc);
        EXPECT_EQ(sectors[1].data, Bytes(256, 2));

        mfm::rewrite_sector(disk.writable_track(0), sectors[1], Bytes(256, 5));
        const Bytes saved = reencode_disk(disk, file, "x").contents;
        std::fill(file.end() - 256, file.end(), 5);
        EXPECT_EQ(saved, file) << extended;
    }
}

TEST(SamImage, ADamagedFileIsRefusedWithItsName) {
    Bytes cut = small_cpc_image(true);
    cut.resize(700);
    EXPECT_THAT(error_from([&] { decode_disk(cut, "a.dsk"); }),
                HasSubstr("a.dsk: the file is cut short"));
    EXPECT_THAT(
        error_from([] { decode_disk(as_bytes("Aley's disk backup\xFF\xFF\xFF\xFF"), "b"); }),
        HasSubstr("b: its SAD header is damaged"));
    EXPECT_THAT(identify(Bytes(819'000), "c.MGT").refusal, HasSubstr("819000 bytes"));
}

TEST(SamImage, AnSbtFileIsADiskOfOneFile) {
    Bytes code(600, 0x55);
    EXPECT_FALSE(identify(code, "plain.bin").kind);
    EXPECT_EQ(identify(code, "PLAIN.SBT").kind, MediaKind::sam_disk);
    std::ranges::copy(as_bytes("BOO\xD4"), &code[247]);
    EXPECT_EQ(identify(code, "dos.bin").kind, MediaKind::sam_disk);

    const Disk disk = decode_disk(code, "dos.bin");
    const Bytes entry = data_of_sector(disk, 0, 0, 1);
    EXPECT_TRUE(has_signature(entry, "\x13\x61utoExec  "));
    EXPECT_EQ(to_bytes(ByteView(entry).subspan(236, 9)),
              (Bytes{1, 0, 0x80, 0, 0x58, 2, 2, 0, 0x80}));
    EXPECT_TRUE(has_signature(data_of_sector(disk, 4, 0, 1), "BOO\xD4", 256));
}

} // namespace
} // namespace wirewrap::test
