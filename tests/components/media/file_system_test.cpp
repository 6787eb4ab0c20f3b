#include "components/media/byte_io.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/media/file_system/folder_disk.hpp"
#include "components/media/picture/sam_picture.hpp"
#include "support/files.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>
#include <numeric>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> names_on(const FileSystem& files) {
    std::vector<std::string> names;
    for (const DirectoryEntry& entry : files.list()) {
        names.push_back(entry.name);
    }
    return names;
}

NewFile code_named(std::string name, std::size_t size) {
    return {std::move(name), random_bytes(size, size), "code", 0x8000};
}

class EitherFileSystem : public testing::TestWithParam<Disk (*)()> {
protected:
    std::unique_ptr<FileSystem> files_ = open_file_system(GetParam()());
};

INSTANTIATE_TEST_SUITE_P(VzThenSam, EitherFileSystem,
                         testing::Values(blank_vz_disk, blank_sam_disk),
                         [](const auto& each) { return each.index == 0 ? "Vz" : "Sam"; });

TEST_P(EitherFileSystem, FilesOfAnySizeComeBackWhole) {
    for (const std::size_t size : {0, 1, 125, 126, 127, 501, 502, 16'384, 20'000}) {
        const NewFile file = code_named(std::to_string(size), size);
        files_->add(file);
        const DirectoryEntry entry = files_->find(file.name).value();
        EXPECT_EQ(entry.size, size);
        EXPECT_EQ(entry.load_address, 0x8000U);
        EXPECT_EQ(files_->extract(entry), file.contents);
    }
}

TEST_P(EitherFileSystem, RemovingFreesTheSlotAndTheSectors) {
    files_->add(code_named("FIRST", 1000));
    files_->add(code_named("SECOND", 2000));
    const std::size_t free = files_->free_bytes();
    files_->remove(files_->find("first").value());
    EXPECT_GE(files_->free_bytes(), free + 1000);
    files_->add(code_named("THIRD", 3000));
    EXPECT_THAT(names_on(*files_), ElementsAre("THIRD", "SECOND"));
    EXPECT_EQ(files_->extract(files_->list()[0]), code_named("", 3000).contents);
    EXPECT_EQ(files_->extract(files_->list()[1]), code_named("", 2000).contents);
}

TEST_P(EitherFileSystem, ARefusedFileChangesNothing) {
    for (int i = 0; files_->free_bytes() > 30'000; ++i) {
        files_->add(code_named(std::to_string(i), 29'000));
    }
    const Disk before = files_->disk();
    const std::pair<NewFile, std::string_view> cases[] = {
        {code_named("BIG", 30'001), "too full"},
        {code_named("0", 1), "already has"},
        {code_named("MUCH TOO LONG", 1), "is no name"},
        {code_named("A\"B", 1), "is no name"},
        {{"TYPE", {1}, "poem"}, "poem"}};
    for (const auto& refused : cases) {
        EXPECT_THAT(error_from([&] { files_->add(refused.first); }), HasSubstr(refused.second));
    }
    EXPECT_TRUE(files_->disk() == before);
}

TEST_P(EitherFileSystem, TheDirectoryFills) {
    const int slots = files_->disk().encoding() == Encoding::fm ? 120 : 80;
    for (int i = 0; i < slots; ++i) {
        files_->add(code_named(std::to_string(i), 1));
    }
    EXPECT_THAT(error_from([&] { files_->add(code_named("MORE", 1)); }),
                HasSubstr("directory is full"));
}

/// Sector 0 comes first on each track.
void edit_vz_sector_zero(Disk& disk, int track, std::size_t offset, ByteView bytes) {
    auto sectors = vz_track::find_sectors(disk.track(track));
    std::ranges::copy(bytes, &sectors[0].data[offset]);
    sectors[0].sum = vz_track::checksum(sectors[0].data);
    disk.writable_track(track) = vz_track::build_track(sectors);
}

TEST(VzDirectory, IsWrittenAsTheDosExpects) {
    const auto files = open_file_system(blank_vz_disk());
    EXPECT_EQ(files->free_bytes(), 624U * 126);
    files->add(code_named("game", 200));
    const auto directory = vz_track::find_sectors(files->disk().track(0));
    EXPECT_EQ(to_bytes(ByteView(directory[0].data).first(16)),
              joined({as_bytes("B:GAME    "), Bytes{1, 0, 0x00, 0x80, 0xC8, 0x80}}));
    EXPECT_EQ(std::ranges::find(directory, 15, &vz_track::Sector::number)->data[0], 0b11);
    EXPECT_EQ(word_at(vz_track::find_sectors(files->disk().track(1))[0].data, 126),
              make_word(1, 1));
}

TEST(VzDirectory, BannersAndUnknownTypesAreListed) {
    Disk disk = blank_vz_disk();
    edit_vz_sector_zero(disk, 0, 0, as_bytes("\xE0_\xD8\xC2 V2.0 "));
    edit_vz_sector_zero(disk, 0, 16, as_bytes("\x01:ERASED  "));
    edit_vz_sector_zero(disk, 0, 32, as_bytes("F:WORKFILE"));
    const auto files = open_file_system(disk);
    EXPECT_THAT(names_on(*files), ElementsAre("?? V2.0", "WORKFILE"));
    EXPECT_EQ(files->list()[1].type, "F");
}

TEST(VzDirectory, AChainThatLoopsIsAnErrorNotAHang) {
    const auto files = open_file_system(blank_vz_disk());
    files->add(code_named("LOOP", 1000));
    Disk disk = files->disk();
    edit_vz_sector_zero(disk, 1, 126, Bytes{1, 0});
    EXPECT_THAT(error_from([&] { open_file_system(disk)->extract(files->list()[0]); }),
                HasSubstr("LOOP: its sectors end after 126 of its 1000 bytes"));
}

TEST(SamDirectory, AFileRunsOnToTheSecondSide) {
    const auto files = open_file_system(blank_sam_disk());
    files->add({"big", random_bytes(400'000), "code", 49'153, 65'540});
    const Bytes image = encode_disk(files->disk(), DiskFormat::mgt);
    const auto part = [&](std::size_t at, std::size_t size) {
        return to_bytes(ByteView(image).subspan(at, size));
    };
    EXPECT_EQ(part(11, 5), (Bytes{0x03, 0x11, 4, 1, 0xFF}));
    EXPECT_EQ(part(236, 9), (Bytes{2, 0x01, 0x80, 24, 0x80, 0x1A, 4, 0x04, 0x80}));
    EXPECT_EQ(part(2 * 4 * 5120, 9), (Bytes{19, 0x80, 0x1A, 0x01, 0x80, 0xFF, 0xFF, 24, 2}));
    EXPECT_EQ(part((2 * 79 + 1) * 5120 - 2, 2), (Bytes{128, 1}));
    EXPECT_TRUE(files->extract(files->list()[0]) == random_bytes(400'000));
}

TEST(SamDirectory, ABasicFileGetsTheLengthsOfItsParts) {
    const Bytes lines{0, 10, 2, 0, 0xB3, 0x0D, 0xFF};
    const Bytes numbers =
        joined({Bytes{51, 0}, Bytes(50, 0xFF), Bytes{1, 0xFF, 0xFF, 'b', 0, 0, 5, 0, 0}});
    const Bytes string_variable = joined({as_bytes("\x01\x61         "), Bytes{0, 2, 0, 'h', 'i'}});
    const auto files = open_file_system(blank_sam_disk());
    files->add({"prog", joined({lines, numbers, Bytes(512), string_variable}), "basic", {}, 10});
    const Bytes image = encode_disk(files->disk(), DiskFormat::mgt);
    EXPECT_EQ(word_at(image, 222), 0x8000 + 7);
    EXPECT_EQ(word_at(image, 225), 0x8000 + 7 + 61);
    EXPECT_EQ(word_at(image, 228), 0x8000 + 7 + 61 + 512);
    EXPECT_EQ(files->list()[0].execute, 10U);
    EXPECT_THAT(error_from([&] {
                    files->add({"text", Bytes(200, 'A'), "basic"});
                }),
                HasSubstr("not a BASIC"));
}

TEST(SamDirectory, AnEnlargedMasterDosDirectoryIsNotWrittenOver) {
    Bytes image(819'200);
    image[210] = '*';
    image[255] = 1;
    const auto files = open_file_system(decode_disk(image, "x"));
    EXPECT_EQ(files->free_bytes(), (1560U - 9) * 510);
    files->add(code_named("two", 600));
    image = encode_disk(files->disk(), DiskFormat::mgt);
    EXPECT_EQ(image[255], 1);
    EXPECT_EQ(word_at(image, 2 * 4 * 5120 + 510), make_word(1, 5));
}

TEST(FolderDisk, AVzDiskTakesProgramsListingsAndData) {
    const ScratchFolder folder;
    folder.write("adventure one.vz", encode_vz_program(sample_code_program()));
    folder.write("adventure two.bas", "10 print\"hi\"\n20 goto10\n");
    folder.write("scores.txt", "ANN,3\r");
    folder.write("broken.vz", "VZF0");
    folder.write("too-big.bin", Bytes(90'000));
    folder.write(".hidden", "x");
    const FolderDisk made = disk_from_folder(folder.path(), Encoding::fm);
    const auto files = open_file_system(made.disk);
    ASSERT_THAT(names_on(*files), ElementsAre("ADVENTUR", "ADVENT-2", "SCORES"));
    EXPECT_EQ(files->list()[1].type, "basic");
    EXPECT_EQ(files->extract(files->list()[1]), sample_basic_program().data);
    EXPECT_EQ(as_text(files->extract(files->list()[2])), "ANN,3\r");
    EXPECT_THAT(made.warnings, ElementsAre(HasSubstr("broken.vz"), HasSubstr("too-big.bin")));
}

TEST(FolderDisk, ASamDiskHasItsDosFirstAndStartsItsAutoFile) {
    const ScratchFolder folder;
    folder.write("auto.bin", Bytes{0xC9});
    folder.write("samdos2", joined({Bytes(247), as_bytes("BOOT")}));
    const auto files = open_file_system(disk_from_folder(folder.path(), Encoding::mfm).disk);
    ASSERT_THAT(names_on(*files), ElementsAre("samdos2", "auto"));
    EXPECT_EQ(files->list()[1].execute, 0x8000U);
}

/// Palette entry n is colour 100 + n.
Bytes screen_file_of(Bytes memory, ByteView changes = {}) {
    Bytes palettes(40);
    std::iota(palettes.begin(), palettes.end(), 100);
    return joined({memory, palettes, changes, Bytes{0xFF}});
}

TEST(SamPicture, EachModeHasItsOwnLayout) {
    Bytes spectrum(6912);
    spectrum[256 + 32 + 1] = 0x80;
    spectrum[0x1800 + 32 + 1] = 0b01'010'001;
    const Picture one = decode_sam_picture(screen_file_of(spectrum));
    EXPECT_THAT(to_bytes({one.row(9) + 7, 3}), ElementsAre(100, 109, 110));

    Bytes linear(14'336);
    linear[32 * 9] = 0x40;
    linear[0x2000 + 32 * 9] = 0b00'011'101;
    EXPECT_THAT(to_bytes({decode_sam_picture(screen_file_of(linear)).row(9), 2}),
                ElementsAre(103, 105));

    const Bytes file = screen_file_of(Bytes(24'576, 0b00'01'10'11));
    EXPECT_EQ(decode_sam_picture(file, 3).width, 512);
    EXPECT_THAT(to_bytes({decode_sam_picture(file, 3).row(0), 4}), ElementsAre(100, 102, 101, 103));
    EXPECT_THAT(to_bytes({decode_sam_picture(file).row(0), 2}), ElementsAre(101, 111));
    EXPECT_THAT(error_from([&] { decode_sam_picture(file, 2); }), HasSubstr("in mode 2"));
}

TEST(SamPicture, ThePaletteChangesDownTheScreen) {
    const Picture picture =
        decode_sam_picture(screen_file_of(Bytes(24'576), Bytes{49, 0, 0x2A, 0x2A}));
    EXPECT_EQ(picture.row(49)[0], 100);
    EXPECT_EQ(picture.palette[picture.row(50)[0]], rgba(255, 36, 36));
}

TEST(SamPicture, PicViewMayBeAnySize) {
    Bytes file = joined({as_bytes("PICVIEW: (C) CGPPVS$"), Bytes{3, 0, 2, 0, 10, 11, 12, 13}});
    file.resize(128);
    EXPECT_THAT(decode_sam_picture(joined({file, Bytes{0x01, 0x20, 0x32, 0x10}})).pixels,
                ElementsAre(10, 11, 12, 13, 12, 11));
    EXPECT_THAT(error_from([&] { decode_sam_picture(file); }), HasSubstr("cut short"));
}

} // namespace
} // namespace wirewrap::test
