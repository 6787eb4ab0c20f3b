#include "components/media/disk/disk_image.hpp"
#include "frontend/firmware/firmware_rig.hpp"
#include "frontend/sam/sam_at_prompt.hpp"

namespace wirewrap::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

/// Our DOS, booted from a disk that has it. The expected texts and numbers are MasterDOS 2.3's.
class SamDos : public SamOnEitherFirmware {
protected:
    void SetUp() override {
        SamOnEitherFirmware::SetUp();
        if (IsSkipped())
            return;
        TestDisk dos("sam");
        dos.add_file("dos", build_path("firmware/sam-dos.rom"), {"--raw"});
        disk.add_bytes("alpha", counting_bytes(1000), {"--load", "40000"});
        disk.add_bytes("beta.c", counting_bytes(20'000), {"--load", "100000"});
        sam = start();
        (*sam)({"insert drive1 " + dos.path(), "type BOOT 1\\n", "expect 300 0 OK",
                "insert drive1 " + disk.path()});
    }

    /// The screen, once the line has ended with that report.
    std::string after(const std::string& line, const std::string& report = "0 OK") {
        return (*sam)({"type CLS: " + line + "\\n", "expect 900 " + report, "screen"});
    }

    /// The last number is 0 if there is no such file.
    std::string type_and_status(const std::string& name) {
        const std::string screen = after("PRINT FSTAT(\"" + name + "\",4);\".\"");
        return screen.substr(0, screen.find('.'));
    }

    std::string contents_of(const std::string& name) {
        (*sam)({"eject drive1", "insert drive1 " + disk.path()});
        return disk.extracted(name, ".bin");
    }

    static std::string counted(std::size_t size) {
        return std::string(as_text(counting_bytes(size)));
    }

    TestDisk disk{"sam"};
    std::unique_ptr<RunningSam> sam;
};

TEST_P(SamDos, ListsInFullOrByNameAndByPattern) {
    EXPECT_THAT(after("DIR 1"), AllOf(HasSubstr(" 1 alpha       2 C  40000,1000"),
                                      HasSubstr(" 2 beta.c     40 C 100000,20000"),
                                      HasSubstr("Number of Free K-Bytes = 759"),
                                      HasSubstr("2 Files, 78 Free Slots")));
    EXPECT_THAT(after("DIR"), HasSubstr("alpha      beta.c"));
    EXPECT_THAT(after("DIR 1\"*.C\"!"), AllOf(HasSubstr("beta.c"), Not(HasSubstr("alpha"))));
    EXPECT_THAT(after("DIR \"?lph?\""), AllOf(HasSubstr("alpha"), Not(HasSubstr("beta"))));
}

TEST_P(SamDos, SavesAndLoadsEveryTypeOfFile) {
    (*sam)({"type 10 PRINT k;n(2);w$(2)\\n"});
    after("DIM n(2): DIM w$(2,3): LET k=5,n(2)=6,w$(2)=\"abc\"");
    after("SAVE \"p\" LINE 10: SAVE \"n\" DATA n(): SAVE \"w\" DATA w$()");
    EXPECT_THAT(after("CLEAR: LOAD \"n\" DATA x(): LOAD \"w\" DATA y$: PRINT x(2);y$(2)"),
                HasSubstr("6abc"));
    EXPECT_THAT(after("DELETE 10 TO 10: LOAD \"p\""), HasSubstr("56abc"));
    after("MODE 2: PALETTE 3,9 LINE 50: PRINT \"kept\": SAVE \"s\" SCREEN$");
    EXPECT_THAT(after("MODE 4: PALETTE: LOAD \"s\" SCREEN$"), HasSubstr("kept"));
    EXPECT_EQ((*sam)({"peek 0x5A40 1", "peek 0x5601 4"}), "01\n03 09 09 FF");
}

TEST_P(SamDos, MergesLinesAndVariables) {
    (*sam)({"type 10 PRINT a;b;c$;d$\\n30 PRINT 3\\n"});
    after("LET a=1,c$=\"new\": SAVE \"p\"");
    (*sam)({"type 10 PRINT 0\\n20 PRINT 2\\n30\\n"});
    EXPECT_THAT(after("CLEAR: LET a=9,b=8,c$=\"x\",d$=\"y\": MERGE \"p\": GO TO 10"),
                ContainsRegex("18newy *\n2 *\n3"));
}

TEST_P(SamDos, KeepsCodeOfAnyLengthAcrossSectorsAndPages) {
    after("LOAD \"beta.c\" CODE 49000");
    for (const std::size_t size : {501, 502, 1011, 20'000}) {
        after(fmt::format("SAVE OVER \"c\" CODE 49000,{}: VERIFY \"c\" CODE", size));
        EXPECT_EQ(contents_of("c"), counted(size));
    }
    after("POKE 68999,255: VERIFY \"c\" CODE", "93 Verify failed");
}

TEST_P(SamDos, AsksBeforeItOverwrites) {
    const Words save{"type SAVE \"ALPHA\" CODE 0,1\\n",
                     "expect 300 OVERWRITE \"ALPHA     \" (y/n)"};
    (*sam)(joined({save, {"type n", "expect 50 0 OK"}}));
    EXPECT_EQ(contents_of("alpha"), counted(1000));
    (*sam)(joined({save, {"type y", "expect 300 0 OK"}}));
    EXPECT_EQ(contents_of("ALPHA").size(), 1);
}

TEST_P(SamDos, ProtectsHidesRenamesAndErases) {
    after("PROTECT \"a*\": HIDE \"b*\": ERASE \"alpha\"", "116 PROTECTED file");
    EXPECT_EQ(type_and_status("alpha"), "83");
    EXPECT_THAT(after("DIR"), Not(HasSubstr("beta")));
    after("HIDE OFF \"b*\": RENAME \"b*\" TO \"z*\": RENAME \"z*\" TO \"alpha\"",
          "109 File name used");
    EXPECT_EQ(type_and_status("zeta.c"), "19");
    EXPECT_THAT(after("ERASE \"*\": DIR"), HasSubstr("1 File, 79 Free"));
    EXPECT_THAT(after("ERASE OVER \"*\": DIR"), HasSubstr("K-Bytes = 780"));
}

TEST_P(SamDos, CopiesOnOneDiskAndToAnother) {
    const TestDisk other("sam");
    (*sam)({"insert drive2 " + other.path()});
    after("COPY \"alpha\" TO \"twin\"");
    after("COPY \"*\" TO \"d2\"");
    (*sam)({"eject drive2"});
    EXPECT_EQ(other.extracted("twin", ".bin"), counted(1000));
    EXPECT_EQ(contents_of("twin"), counted(1000));
    EXPECT_THAT(run({"image", "list", other.path()}).out, ContainsRegex("beta.c +code +20000"));
}

TEST_P(SamDos, FormatsAnUnformattedDiskWithALongerDirectory) {
    const std::string blank = folder.write("new.dsk", encode_disk(Disk{}, DiskFormat::edsk));
    (*sam)({"insert drive1 " + blank, "type FORMAT \"mine\",5\\n", "expect 100 (y/n)", "type y",
            "wait 3100", "expect 900 0 OK"});
    EXPECT_THAT(after("SAVE \"x\" CODE 0,600: DIR 1"),
                AllOf(HasSubstr("mine       1:"), HasSubstr("K-Bytes = 774"),
                      HasSubstr("1 File, 97 Free Slots")));
    (*sam)({"eject drive1"});
    EXPECT_EQ(encode_disk(decode_disk(read_file(blank), blank), DiskFormat::mgt).size(), 819'200);
}

TEST_P(SamDos, ReadsAndWritesSectorsAcrossTheSides) {
    after("POKE 70512,\"over\": WRITE AT 1,79,10,70000,2: READ AT 1,128,1,50000");
    EXPECT_THAT(after("READ AT 1,0,1,90000: PRINT MEM$(50000 TO 50003);MEM$(90001 TO 90005)"),
                HasSubstr("overalpha"));
}

TEST_P(SamDos, AnswersMasterDossFunctions) {
    EXPECT_THAT(after("PRINT PEEK DVAR 7;\" \";PATH$;DIR$(\"a*\");FPAGES"),
                HasSubstr("43 1:alpha     25"));
    EXPECT_THAT(after("PRINT FSTAT(\"b*\",1);\" \";1+FSTAT(\"b*\",2),FSTAT(\"z\",2)"),
                HasSubstr("2 20001         0"));
    EXPECT_THAT(after("PRINT DSTAT(1,3);\" \";DSTAT(1,4);\" \";DSTAT(2,1)"),
                HasSubstr("774171 78 -1"));
    EXPECT_THAT(after("LOAD FSTAT(\"alpha\",1): PRINT PEEK 40007"), ContainsRegex("^7 *\n"));
}

TEST_P(SamDos, ReportsWhatIsWrongAndChangesNothing) {
    const Bytes before = read_file(disk.path());
    after("LOAD \"none\"", "107 File not found");
    after("LOAD 60", "107 File not found");
    after("LOAD \"alpha\"", "94 Wrong file type");
    after("LOAD \"alpha\" CODE 50000,10", "19 Loading error");
    after("DIR 3", "103 No such drive");
    after("DIR 2", "87 Check disk in drive");
    after("READ AT 1,0,11,50000", "85 TRK-  0,SCT-11,Error");
    (*sam)({"protect drive1 on"});
    after("ERASE \"alpha\"", "104 Disk is write protected");
    (*sam)({"eject drive1"});
    EXPECT_EQ(read_file(disk.path()), before);
}

TEST_P(SamDos, AFileThatDoesNotFitLeavesTheOldOne) {
    (*sam)({"eject drive1"});
    disk.add_bytes("filler", counting_bytes(400'000));
    (*sam)({"insert drive1 " + disk.path()});
    after("SAVE OVER \"alpha\" CODE 16384,400000", "105 Disk full");
    EXPECT_EQ(contents_of("alpha"), counted(1000));
}

TEST_P(SamDos, WritesAndErasesFilesForMachineCode) {
    (*sam)({"eject drive1"});
    disk.add_file("auto", firmware_probe("sam_writing"),
                  {"--raw", "--load", "32768", "--execute", "32768"});
    (*sam)({"insert drive1 " + disk.path()});
    after("LOAD \"auto\" CODE");
    EXPECT_EQ(contents_of("made"), "*written by hooks");
    EXPECT_EQ(type_and_status("alpha"), "0");
}

TEST_P(SamDos, SharesDisksWithSamdosAndMasterDos) {
    SKIP_WITHOUT_ROMS();
    COPY_OR_SKIP(samdos, "samdos2.sbt");
    COPY_OR_SKIP(masterdos, "master_dos_v2-3.mgt");
    for (const std::string& dos : {samdos, masterdos}) {
        SCOPED_TRACE(dos);
        (*sam)({"type 10 PRINT 6*a\\n"});
        after("LET a=7: SAVE OVER \"ours\" LINE 10");
        (*sam)({"eject drive1"});
        (*start_with(Firmware::original))(
            {"insert drive1 " + dos, "type BOOT 1\\n", "expect 400 0 OK",
             "insert drive1 " + disk.path(), "type LOAD \"ours\"\\n", "expect 300 42",
             "type LET a=9: SAVE OVER \"theirs\" LINE 10\\n", "expect 400 0 OK", "eject drive1"});
        (*sam)({"insert drive1 " + disk.path()});
        EXPECT_THAT(after("LOAD \"theirs\""), HasSubstr("54"));
    }
    EXPECT_EQ(contents_of("alpha"), counted(1000));
}

ON_EITHER_FIRMWARE(SamDos);

} // namespace
} // namespace wirewrap::test
