#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "support/program.hpp"
#include "support/sample_media.hpp"

#include <zlib.h>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class ImageCommand : public testing::Test {
protected:
    /// An argument that starts with '@' names a file in the scratch folder.
    Outcome image(std::vector<std::string> arguments) const {
        for (std::string& argument : arguments) {
            argument = argument.starts_with('@') ? folder_ / argument.substr(1) : argument;
        }
        arguments.insert(arguments.begin(), "image");
        return run(arguments);
    }

    /// Runs it, expects success, and gives what it printed.
    std::string done(std::vector<std::string> arguments) const {
        const Outcome outcome = image(std::move(arguments));
        EXPECT_THAT(outcome, Succeeds());
        return outcome.out;
    }

    Bytes contents(std::string_view name) const { return read_file(folder_ / name); }

    ScratchFolder folder_;
    const Bytes code_ = random_bytes(252);
    const std::string code_path_ = folder_.write("blob.bin", code_);
    const std::string listing_path_ = folder_.write("sum.bas", "10 PRINT \"SUM\";6*7\n");
};

TEST_F(ImageCommand, BuildsListsAndEmptiesAVzDisk) {
    folder_.write("game.vz", encode_vz_program(sample_code_program()));
    done({"new", "@a.dsk", "--for", "vz"});
    done({"add", "@a.dsk", "@game.vz", "@sum.bas"});
    done({"add", "@a.dsk", "@blob.bin", "--name", "tiles", "--load", "0x9000"});
    EXPECT_EQ(done({"list", "@a.dsk"}), "GAME             code        200  load 0x8000\n"
                                        "SUM              basic        18  load 0x7AE9\n"
                                        "TILES            code        252  load 0x9000\n"
                                        "3 files, 77994 bytes free\n");
    done({"extract", "@a.dsk", "--to", "@out"});
    EXPECT_EQ(decode_vz_program(contents("out/GAME.vz"), "x").data, sample_code_program().data);
    done({"extract", "@a.dsk", "tiles", "--raw", "--to", "@out"});
    EXPECT_EQ(contents("out/TILES.bin"), code_);
    done({"remove", "@a.dsk", "GAME", "SUM", "TILES"});
    EXPECT_EQ(done({"list", "@a.dsk"}), "0 files, 78624 bytes free\n");
}

TEST_F(ImageCommand, ASamDiskKeepsItsFormatAndItsGzip) {
    done({"new", "@a.sad.gz", "--for", "sam"});
    done({"add", "@a.sad.gz", "@blob.bin", "--load", "49152", "--execute", "49155"});
    EXPECT_TRUE(has_signature(gunzip(contents("a.sad.gz")), "Aley's"));
    EXPECT_THAT(done({"list", "@a.sad.gz"}), HasSubstr("252  load 0xC000  execute 0xC003\n"));
    EXPECT_THAT(done({"info", "@a.sad.gz"}), HasSubstr("2 sides, 80 tracks, 1600 sectors"));
}

TEST_F(ImageCommand, AFailureLeavesTheImageUnchanged) {
    folder_.write("huge.dat", Bytes(80'000, 1));
    done({"new", "@a.dsk", "--for", "vz"});
    done({"add", "@a.dsk", "@sum.bas"});
    const Bytes before = contents("a.dsk");
    EXPECT_THAT(image({"add", "@a.dsk", "@blob.bin", "@huge.dat"}), FailsWith(2, "too full"));
    EXPECT_THAT(image({"add", "@a.dsk", "@sum.bas"}), FailsWith(2, "already has"));
    EXPECT_THAT(image({"remove", "@a.dsk", "SUM", "NONE"}), FailsWith(2, "no file named 'NONE'"));
    EXPECT_THAT(image({"new", "@a.dsk", "--for", "sam"}), FailsWith(2, "--force"));
    EXPECT_THAT(image({"convert", "@blob.bin", "@a.dsk"}), FailsWith(2, "blob.bin"));
    EXPECT_TRUE(contents("a.dsk") == before);
    EXPECT_THAT(image({"add", "@blob.bin", "@sum.bas"}), FailsWith(2, "blob.bin: it is not"));
    EXPECT_EQ(contents("blob.bin"), code_);
    done({"add", "@a.dsk", "@sum.bas", "--force"});
}

TEST_F(ImageCommand, HostileNamesStayInTheFolderAndOffTheTerminal) {
    const auto files = open_file_system(blank_vz_disk());
    for (const char* name : {"../UP", "/ROOT", "..", "ESCAPE"}) {
        files->add({name, {1}, "data"});
    }
    Disk disk = files->disk();
    auto directory = vz_track::find_sectors(disk.track(0));
    directory[0].data[3 * 16 + 2] = 0x1B;
    directory[0].sum = vz_track::checksum(directory[0].data);
    disk.writable_track(0) = vz_track::build_track(directory);
    folder_.write("evil.dsk", encode_disk(disk, DiskFormat::vz));

    EXPECT_THAT(done({"list", "@evil.dsk"}), Not(HasSubstr("\x1B")));
    done({"extract", "@evil.dsk", "--to", "@out"});
    for (const char* name : {"out/_._UP.dat", "out/_ROOT.dat", "out/_..dat", "out/_SCAPE.dat"}) {
        EXPECT_EQ(contents(name), Bytes{1}) << name;
    }
}

TEST_F(ImageCommand, AProgramSurvivesEveryFormInTurn) {
    done({"convert", "@sum.bas", "@1.vz"});
    done({"convert", "@1.vz", "@2.cas"});
    done({"convert", "@2.cas", "@3.WAV"});
    done({"convert", "@3.WAV", "@4.cvz"});
    done({"convert", "@3.WAV", "@5.vz"});
    done({"convert", "@3.WAV", "@6.txt"});
    EXPECT_EQ(contents("4.cvz"), contents("2.cas"));
    EXPECT_EQ(contents("5.vz"), contents("1.vz"));
    EXPECT_EQ(contents("6.txt"), contents("sum.bas"));
    EXPECT_THAT(done({"list", "@3.WAV"}), HasSubstr("SUM              basic"));
}

TEST_F(ImageCommand, OneOfATapesProgramsIsChosenByName) {
    folder_.write("two.cas", joined({program_to_cas(sample_code_program()),
                                     program_to_cas(sample_basic_program())}));
    EXPECT_THAT(image({"convert", "@two.cas", "@x.vz"}), FailsWith(2, "'CODE' 'HELLO'"));
    EXPECT_THAT(image({"convert", "@two.cas", "@x.bas", "--name", "code"}),
                FailsWith(2, "machine code"));
    done({"convert", "@two.cas", "@x.vz", "--name", "hello"});
    EXPECT_EQ(contents("x.vz"), encode_vz_program(sample_basic_program()));
}

TEST_F(ImageCommand, ASamDiskSurvivesEveryFormInTurn) {
    folder_.write("1.dsk", random_bytes(819'200));
    done({"convert", "@1.dsk", "@2.sad"});
    done({"convert", "@2.sad", "@3.dsk"});
    done({"convert", "@3.dsk", "@4.dsk", "--format", "mgt"});
    EXPECT_TRUE(has_signature(contents("3.dsk"), "EXTENDED CPC DSK File"));
    EXPECT_TRUE(contents("4.dsk") == contents("1.dsk"));
}

TEST_F(ImageCommand, AScreenBecomesAPng) {
    // With no palette in the file, entries 1 and 2 are blue and red.
    folder_.write("art.scr", Bytes(24'576, 0x12));
    done({"convert", "@art.scr", "@art.png"});
    const Bytes png = contents("art.png");
    ASSERT_TRUE(has_signature(png, {"IHDR\0\0\1\0\0\0\0\xC0\x08\x02", 14}, 12));
    Bytes rows(192 * (1 + 256 * 3));
    uLongf size = rows.size();
    constexpr std::size_t data_at = 41;
    ASSERT_EQ(uncompress(rows.data(), &size, &png[data_at], png.size() - data_at), Z_OK);
    EXPECT_EQ(to_bytes(ByteView(rows).first(7)), (Bytes{0, 0, 0, 146, 146, 0, 0}));

    done({"new", "@a.mgt"});
    done({"add", "@a.mgt", "@art.scr"});
    done({"extract", "@a.mgt", "--png", "--to", "@out"});
    EXPECT_EQ(contents("out/art.png"), png);
}

TEST_F(ImageCommand, BadUsageSaysWhatIsWanted) {
    EXPECT_THAT(image({}), FailsWith(2, "info, list, new"));
    EXPECT_THAT(image({"add", "@a.dsk"}), FailsWith(2, "usage: wirewrap image add DISK FILE..."));
    EXPECT_THAT(image({"new", "@a.dsk"}), FailsWith(2, "--for vz or --for sam"));
    EXPECT_THAT(image({"list", "@a.dsk", "--raw"}), FailsWith(2, "--raw"));
    EXPECT_THAT(image({"convert", "@sum.bas", "@x.mp3"}), FailsWith(2, "converts to .vz"));
    EXPECT_THAT(done({"add", "--help"}), HasSubstr("--execute ADDRESS"));
}

TEST_F(ImageCommand, TheOriginalVzDosReadsOurDiskAndWeReadItsFiles) {
    SKIP_WITHOUT_ROMS();
    done({"new", "@a.dsk", "--for", "vz"});
    done({"add", "@a.dsk", "@sum.bas"});
    done({"add", "@a.dsk", "@blob.bin", "--load", "0x9000"});
    EXPECT_THAT(run_headless(on_original_roms({"-m", "vz300", "--with", "vz-disk"}),
                             {"insert drive1 " + folder_ / "a.dsk", "expect 400 READY",
                              "type DIR\\n", "expect 300 B:BLOB", "wait 100", "type RUN\"SUM\"\\n",
                              "expect 300 SUM 42", "wait 50", "type BLOAD\"BLOB\"\\n", "wait 300",
                              "type BSAVE\"COPY\",9000,90FB\\n", "wait 500"}),
                Succeeds());
    done({"extract", "@a.dsk", "COPY", "--raw", "--to", "@out"});
    EXPECT_EQ(contents("out/COPY.bin"), code_);
}

TEST_F(ImageCommand, SamdosBootsFromOurDiskAndWeReadItsFiles) {
    SKIP_WITHOUT_ROMS();
    const auto samdos = real_software("samdos2.sbt");
    if (!samdos) {
        GTEST_SKIP() << "WIREWRAP_SOFTWARE holds no samdos2.sbt";
    }
    done({"new", "@a.mgt"});
    done({"add", "@a.mgt", *samdos});
    done({"add", "@a.mgt", "@blob.bin", "--load", "40000"});
    EXPECT_THAT(run_headless(on_original_roms({"-m", "sam"}),
                             {"insert drive1 " + folder_ / "a.mgt", "wait 200", "press SPACE",
                              "type BOOT 1\\n", "wait 300", "type DIR 1\\n", "expect 300 40000,252",
                              "wait 50", "type LOAD \"blob\" CODE: SAVE \"copy\" CODE 40000,252\\n",
                              "wait 400"}),
                Succeeds());
    done({"extract", "@a.mgt", "copy", "--to", "@out"});
    EXPECT_EQ(contents("out/copy.bin"), code_);
}

} // namespace
} // namespace wirewrap::test
