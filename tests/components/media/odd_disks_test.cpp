// Copy-protected EDSK images, and SAM disks of nine sectors a track.

#include "components/core/byte_io.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/file_system/sam_file_system.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

/// One track of ten sound sectors, and `extra` of 1,024 bytes with bad CRCs and `stored` bytes
/// each.
Bytes protected_edsk(int extra, std::size_t stored, u8 sides = 1) {
    Bytes track = to_bytes(as_bytes("Track-Info\r\n"));
    track.resize(0x18);
    track[0x15] = 10 + extra;
    Bytes data;
    for (u8 number = 1; number <= track[0x15]; ++number) {
        const bool sound = number <= 10;
        const u8 status = sound ? 0 : 0x20;
        track.insert(track.end(), {0, 0, number, low_byte(sound ? 2 : 3), status, status});
        append_little_endian(track, sound ? 512 : stored, 2);
        append_bytes(data, Bytes(sound ? 512 : stored, number));
    }
    track.resize((track.size() + 255) / 256 * 256);
    append_bytes(track, data);
    track.resize((track.size() + 255) / 256 * 256);

    Bytes header = to_bytes(as_bytes("EXTENDED CPC DSK File\r\nDisk-Info\r\n"));
    header.resize(256);
    header[0x30] = 1;
    header[0x31] = sides;
    header[0x34] = track.size() / 256;
    return joined({header, track});
}

TEST(ProtectedEdsk, SectorsOverlapSoThatTheTrackIsOneTurnLong) {
    for (const auto& [extra, stored] : {std::pair{4, 32}, {4, 1024}, {20, 0}, {12, 8}}) {
        SCOPED_TRACE(fmt::format("{} of {}", extra, stored));
        const Bytes file = protected_edsk(extra, stored);
        const Disk disk = decode_edsk(file);
        EXPECT_EQ(disk.track(0).bytes.size(), mfm::track_size);
        const auto sectors = mfm::find_sectors(disk.track(0));
        ASSERT_EQ(std::ssize(sectors), 10 + extra);
        for (const mfm::Sector& sector : sectors) {
            const u8 number = sector.id.number;
            const std::size_t kept = number <= 10 ? 512 : std::min(stored, 32);
            EXPECT_EQ(sector.bad_data_crc, number > 10 && stored > 0);
            EXPECT_EQ(to_bytes(ByteView(sector.data).first(kept)), Bytes(kept, number));
        }
        EXPECT_EQ(encode_edsk(disk, file), file);
    }
}

TEST(ProtectedEdsk, TheTopBitOfTheSidesIsNoCount) {
    EXPECT_EQ(decode_edsk(protected_edsk(0, 0, 0x81)), decode_edsk(protected_edsk(0, 0)));
}

TEST(NineSectorDisk, FilesAreListedAddedAndExtracted) {
    SamFileSystem files(decode_mgt(Bytes(737'280)));
    EXPECT_EQ(files.free_bytes(), 156U * 9 * 510);
    const Bytes contents = random_bytes(6000);
    files.add({"across", contents, "code"});
    const Bytes image = encode_mgt(files.disk());
    // The ninth sector of track 4 leads to the first of track 5.
    EXPECT_EQ(word_at(image, (4 * 2 * 9 + 9) * 512 - 2), make_word(1, 5));
    const SamFileSystem again(decode_mgt(image));
    ASSERT_EQ(again.list().size(), 1U);
    EXPECT_EQ(again.extract(again.list()[0]), contents);
}

} // namespace
} // namespace wirewrap::test
