// The registry, and the formats and archives that have no test file of their own.

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/host/gzip.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/formats/description.hpp"
#include "components/media/program/intel_hex.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "support/files.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using namespace std::string_view_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

MediaFile file_of(ByteView bytes, std::string_view name) {
    return MediaFile::of(bytes, name, FormatRegistry::standard());
}

TEST(FormatRegistry, AnAddedFormatIsRecognisedDecodedOnceAndDescribed) {
    int decodings = 0;
    FormatRegistry formats = FormatRegistry::standard();
    formats.add(
        {.name = "mine",
         .kinds = {{"my-code", "my code"}},
         .recognise = starts_with_signature("MINE"),
         .decode = [&](const FileView& file) {
             ++decodings;
             return Contents{Program{.blocks = {{0x9000, to_bytes(file.bytes.subspan(4))}}}};
         }});
    const MediaFile file = MediaFile::of(gzip(as_bytes("MINE123")), "x.vz.gz", formats);
    EXPECT_EQ(file.program().image(), to_bytes(as_bytes("123")));
    EXPECT_THAT(describe_file(file, formats),
                testing::Contains(testing::Pair("memory", "0x9000 to 0x9002, 3 bytes")));
    EXPECT_EQ(decodings, 1);
    EXPECT_THAT(formats.kind_names(), testing::Contains("my-code"));
    EXPECT_THAT(error_from([&] { formats.add({.name = "mine"}); }), HasSubstr("already"));
    EXPECT_EQ(FormatRegistry::standard().find("mine"), nullptr);
}

TEST(FormatRegistry, ContentOutweighsTheNameUnlessItIsOnlyAHint) {
    Bytes program = encode_vz_program(sample_code_program());
    EXPECT_EQ(file_of(program, "a.bin").format().name, "vz-program");
    program[0] = 0xF3; // now only the type byte is left to go by
    EXPECT_EQ(file_of(program, "a").format().name, "vz-program");
    EXPECT_EQ(file_of(program, "a.BIN").format().name, "binary");
    EXPECT_EQ(file_of(as_bytes("\xAA\x55\xE7\x18\xC9"), "a.bin").format().name, "vz-cartridge");
}

TEST(FormatRegistry, AFormatThatCannotBeReadIsNamed) {
    EXPECT_THAT(file_of(as_bytes("TD\0\x01\x15\0\x03\0\0\x02\xAB\xCD"sv), "a.dsk").identity.refusal,
                HasSubstr("a Teledisk disk image"));
    EXPECT_THAT(file_of(Bytes(983'040, 1), "a.dsk").identity.refusal, HasSubstr("an SDF disk"));
    EXPECT_THAT(file_of(as_bytes("{\\rtf1 10 CLS\\par}"), "a.bas").identity.refusal,
                HasSubstr("RTF"));
}

TEST(FormatRegistry, HalfOfAFileOpensWithAWarning) {
    HardDisk hard_disk(hdf::Header(1024));
    const std::pair<Bytes, std::string_view> cases[] = {
        {encode_vz_image(blank_vz_disk()), "320 of its 640 sectors are missing"},
        {Recorder{.rate = 8000}.record(cas_to_tape(program_to_cas(sample_code_program(9)))),
         "cut short"},
        {hard_disk.encode(), "tells of 1024 sectors, and it holds 511"}};
    for (const auto& [whole, warning] : cases) {
        EXPECT_THAT(file_of(whole, "a").decoded().warnings, IsEmpty()) << warning;
        EXPECT_THAT(file_of(ByteView(whole).first(whole.size() / 2), "a").decoded().warnings,
                    ElementsAre(HasSubstr(warning)));
    }
}

TEST(FormatRegistry, ALaterPartOfAVzTapePlaysWithItsTypeByte) {
    const VzProgram part{"T", VzProgram::Type::tape_part, 0x9000, {1, 2, 3}};
    const MediaFile file = file_of(encode_vz_program(part), "part.vz");
    EXPECT_THAT(std::string(as_text(tape_to_cas(*file.tape()))),
                HasSubstr(std::string("\xFE\xF2T\0\0\x90\x03\x90\x01\x02\x03"sv)));
}

Program hex_program(std::string_view text) {
    return file_of(as_bytes(text), "a.hex").program();
}

TEST(IntelHex, RecordsComeInAnyOrderAndTheLaterOneCounts) {
    const Program program = hex_program("Made by hand\r\n:019000000966\r\n:02800200030475\r\n"
                                        " :038000000102abcf\r\n:00000001FF\r\n\x1A\x1A");
    EXPECT_THAT(program.blocks,
                ElementsAre(MemoryBlock{0x8000, {1, 2, 0xAB, 4}}, MemoryBlock{0x9000, {9}}));
    EXPECT_FALSE(program.entry);
}

TEST(IntelHex, EachKindOfEntryRecordIsRead) {
    for (const std::string entry : {":040000050000800275", ":0400000308000002EF", ":008002017D"})
        EXPECT_EQ(hex_program(":019000000966\n" + entry).entry, 0x8002U) << entry;
}

TEST(IntelHex, ABadRecordIsNamedByItsLine) {
    const std::pair<std::string, std::string_view> cases[] = {
        {":019000000967", "a.hex:2: the record's checksum is 67, and should be 66"},
        {":029000000965", "a.hex:2: the record should have 2 bytes of data, and has 1"},
        {":01900000O966", "a.hex:2: a record must be"},
        {":00000007F9", "a.hex:2: there is no record of type 07"},
        {":020000047FFF7C\n:019000000966", "a.hex:3: address 7FFF9000 is beyond"}};
    for (const auto& [line, message] : cases)
        EXPECT_THAT(error_from([line = line] { hex_program(":019000000966\n" + line); }),
                    HasSubstr(message));
    EXPECT_THAT(file_of(as_bytes(":019000000966\n"), "a").decoded().warnings,
                ElementsAre(HasSubstr("no end record")));
}

TEST(IntelHex, WhatIsWrittenReadsBack) {
    const Program program{.blocks = {{0x0007, random_bytes(40)}, {0x1FFF0, random_bytes(50, 2)}},
                          .entry = 0x1234};
    EXPECT_EQ(hex_program(encode_intel_hex(program)), program);
}

class Collection : public testing::Test {
protected:
    std::vector<std::string> names_in(const std::string& path) const {
        std::vector<std::string> names;
        for (const MediaFile& file : read_usable_media_files(path, formats))
            names.push_back(file.name.substr(path.size() + 1));
        return names;
    }

    const FormatRegistry& formats = FormatRegistry::standard();
    const ScratchFolder folder;
    const Bytes program = encode_vz_program(sample_code_program());
};

TEST_F(Collection, OfMoreThanTheLimitIsListedAndOneMemberOpens) {
    // Each is within the limit for a file, and no two are within that for an archive.
    const Bytes large = gzip(Bytes(limits::unpacked_size / 2 + 1));
    const std::string path =
        folder.write("all.zip", make_archive(ArchiveKind::zip, {{"a.dsk.gz", large},
                                                                {"notes.doc", program},
                                                                {"b.dsk.gz", large},
                                                                {"c/game.vz", program}}));
    EXPECT_THAT(names_in(path), ElementsAre("a.dsk.gz", "b.dsk.gz", "c/game.vz"));
    EXPECT_EQ(read_media_file(path + "/c/game.vz", formats).contents, program);
    EXPECT_EQ(read_media_file(path + "/c", formats).contents, program);
}

TEST_F(Collection, OfThousandsOpensOneMember) {
    std::vector<ArchiveMember> members;
    for (std::size_t number = 0; number <= limits::archive_members; ++number)
        members.push_back({fmt::format("{}.vz", number), program});
    members.back().contents.back() ^= 1;
    const std::string path = folder.write("all.tar", make_archive(ArchiveKind::tar, members));
    const MediaFile last = read_media_file(path + "/" + members.back().name, formats);
    EXPECT_EQ(last.contents, members.back().contents);
}

TEST_F(Collection, NamesThatAreNotUtf8AreCodePage437) {
    std::string zip(as_text(
        make_archive(ArchiveKind::zip, {{"Coup1.vz", program}, {"Coup2.vz", Bytes(program)}})));
    for (std::size_t at = 0; (at = zip.find("Coup", at)) != std::string::npos; at += 4)
        zip[at + 4] = zip[at + 4] == '1' ? '\x82' : '\x8A';
    const std::string path = folder.write("old.zip", zip);
    EXPECT_THAT(names_in(path), ElementsAre("Coupé.vz", "Coupè.vz"));
    EXPECT_EQ(read_media_file(path + "/Coupè.vz", formats).contents, program);
}

TEST_F(Collection, WhatOnlyLiesBesideTheProgramIsNotOffered) {
    const std::string path =
        folder.write("a.zip", make_archive(ArchiveKind::zip, {{"__MACOSX/._demo.sbt", Bytes(9)},
                                                              {"demo.bin", Bytes(9)},
                                                              {"demo.sbt", Bytes(9)}}));
    EXPECT_THAT(names_in(path), ElementsAre("demo.sbt"));
    EXPECT_EQ(read_media_file(path + "/demo.bin", formats).format().name, "binary");
}

} // namespace
} // namespace wirewrap::test
