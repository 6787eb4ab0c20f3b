#include "frontend/firmware/firmware_rig.hpp"

namespace wirewrap::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

enum class VzRoms { builtin, original, our_dos_on_original_basic };

class VzDos : public testing::Test {
protected:
    /// Types a command on a clear screen, and waits for it to end.
    static Words enter(const std::string& command) {
        return {"type CLS:" + command + "\\n", "wait 10", "expect 6000 READY", "wait 15"};
    }

    static Words show(const std::string& command) { return joined({enter(command), {"screen"}}); }

    static Words arguments_for(VzRoms roms) {
        const Words machine{"-m", "vz300", "--with", "vz-disk"};
        switch (roms) {
        case VzRoms::builtin: return joined({machine, {"--firmware", "builtin"}});
        case VzRoms::original: return on_original_roms(machine);
        case VzRoms::our_dos_on_original_basic: break;
        }
        return on_original_roms(
            joined({machine, {"--rom", "dos=" + build_path("firmware/vz-dos.rom").string()}}));
    }

    static std::string output_with(const TestDisk& inserted, std::initializer_list<Words> steps,
                                   VzRoms roms) {
        const Outcome outcome = run_headless(
            arguments_for(roms),
            joined({{"insert drive1 " + inserted.path(), "expect 300 READY", "wait 10"},
                    joined(steps)}));
        EXPECT_THAT(outcome, Succeeds());
        return outcome.out;
    }

    std::string output(std::initializer_list<Words> steps, VzRoms roms = VzRoms::builtin) {
        return output_with(disk, steps, roms);
    }

    std::string program_output(std::string_view listing) {
        const std::string name = fmt::format("TEST{}", ++programs_);
        disk.add_listing(name, listing);
        return output({show("RUN\"" + name + "\"")});
    }

    static void add_code(TestDisk& target, const std::string& name, ByteView bytes) {
        target.add_bytes(name, bytes, {"--type", "code", "--load", "0x9000"});
    }

    /// Saves each kind of file with one set of ROMs, and reads it with another.
    void expect_interchange(VzRoms writer, VzRoms reader) {
        const Bytes code = counting_bytes(300);
        add_code(disk, "SEED", code);
        disk.add_listing("WRITER", "10 OPEN\"LOG\",1:FOR I=1 TO 20\n20 PR#\"LOG\",I*I,\"X\"\n"
                                   "30 NEXT:CLOSE\"LOG\"\n");
        disk.add_listing("READER", "10 OPEN\"LOG\",0:FOR I=1 TO 40\n20 IN#\"LOG\",A,A$:S=S+A\n"
                                   "30 NEXT:CLOSE\"LOG\":PRINT S;A$\n");
        output({enter("BLOAD\"SEED\":BSAVE\"CODE\",9000,912B"), enter("RUN\"WRITER\""),
                enter("LOAD\"READER\""), enter("SAVE\"COPY\":ERA\"SEED\"")},
               writer);
        EXPECT_THAT(output({enter("RUN\"WRITER\""),
                            show("RUN\"COPY\""),
                            show("BLOAD\"CODE\":DIR"),
                            {"peek 0x9000 300"}},
                           reader),
                    AllOf(HasSubstr("5740 X"), HasSubstr("D:LOG"), Not(HasSubstr("SEED")),
                          HasSubstr(as_peeked(code))));
    }

    void expect_jump_table_works(VzRoms roms) {
        const Words load_probe{"insert drive2 " + probe_disk_.path()};
        probe_disk_.add_file("PROBE", firmware_probe("vz_jump_table"),
                             {"--raw", "--type", "code", "--load", "0x9000", "--force"});
        EXPECT_THAT(
            output({load_probe,
                    enter("DRIVE 2:BLOAD\"PROBE\":DRIVE 1"),
                    enter("POKE 30862,0:POKE 30863,144"),
                    show("X=USR(0):DIR"),
                    {"peek 0x9400 21"}},
                   roms),
            AllOf(HasSubstr("D:ENTRY"), HasSubstr("B:TABLE"),
                  HasSubstr("1A F9 00 00 00 00 00 02 00 01 01 00 00 00 5A 00 00 07 00 00 31\n")));
    }

    TestDisk disk{"vz"};

private:
    TestDisk probe_disk_{"vz"};
    int programs_ = 0;
};

TEST_F(VzDos, NamesItselfAndTakes311BytesFromTheTopOfMemory) {
    EXPECT_THAT(output({{"screen", "peek 0x78B1 2"}}),
                AllOf(HasSubstr("WIREWRAP DOS"), HasSubstr("C8 B6\n")));
}

TEST_F(VzDos, StandsAsideOnA2KMachine) {
    EXPECT_THAT(run_headless({"-m", "laser200", "--with", "vz-disk", "--firmware", "builtin"},
                             {"expect 300 ?INSUFFICIENT MEMORY FOR DOS", "wait 10",
                              "type PRINT 6*7\\n", "expect 50 42"}),
                Succeeds());
}

TEST_F(VzDos, SavesListsRenamesAndErases) {
    output({{"type 10 PRINT 6*7\\n"}, enter("SAVE\"ANSWERING\"")});
    EXPECT_THAT(output({show("DIR:STATUS")}),
                AllOf(HasSubstr("T:ANSWERIN"), HasSubstr("623 RECORDS FREE"),
                      HasSubstr("77.875K BYTES FREE")));
    EXPECT_THAT(output({show("REN\"ANSWERIN\",\"A\":RUN\"A\"")}), HasSubstr("42"));
    EXPECT_THAT(output({show("ERA\"A\":DIR:STATUS")}),
                AllOf(Not(HasSubstr("T:")), HasSubstr("78.0K BYTES FREE")));
}

TEST_F(VzDos, MovesEveryByteOfFilesAroundTheSectorSize) {
    const Bytes code = counting_bytes(2500);
    add_code(disk, "SEED", code);
    for (const std::size_t size : {1, 126, 127, 252, 2500}) {
        const std::string name = fmt::format("N{}", size);
        output({enter("BLOAD\"SEED\""),
                enter(fmt::format("BSAVE\"{}\",9000,{:04X}", name, 0x9000 + size - 1))});
        EXPECT_EQ(disk.extracted(name, ".bin"), std::string(code.begin(), code.begin() + size));
    }
    // SEED and the last take 20 sectors each, and the rest 1, 1, 2 and 2.
    EXPECT_THAT(output({show("STATUS")}), HasSubstr("578 RECORDS FREE"));
}

TEST_F(VzDos, AProgramCanMoveItBelowALowerTopOfMemoryAndRunAgain) {
    // The READY hook goes to 36F5h, and USR to the DOS's start at 4004h.
    EXPECT_THAT(program_output("10 IF PEEK(30898)<160 THEN POKE 31148,201:PRINT\"LOWER\":END\n"
                               "20 POKE 31149,245:POKE 31150,54:POKE 31148,195\n"
                               "30 POKE 30898,160:POKE 30862,4:POKE 30863,64:X=USR(0)\n"),
                HasSubstr("\nLOWER\n"));
}

TEST_F(VzDos, BrunStartsCodeThatMayReturn) {
    const Bytes store_42{0x3E, 0x42, 0x32, 0x00, 0x91, 0xC9};
    add_code(disk, "CODE", store_42);
    EXPECT_EQ(output({enter("BRUN\"CODE\""), {"peek 0x9100 1"}}), "42\n");
}

TEST_F(VzDos, WritesAndReadsRecordsOfEveryType) {
    // {9B} is the hidden keyword DEFDBL.
    EXPECT_THAT(program_output("10 OPEN\"D\",1:PR#\"D\",1,\"TWO\",-2.5\n"
                               "20 PR#\"D\",CHR$(34)+\"A,B\"+CHR$(34),:PR#\"D\",123456789\n"
                               "30 CLOSE\"D\":OPEN\"D\",0:IN#\"D\",A%,B$,C\n"
                               "40 {9B}E:IN#\"D\",D$,E:IN#\"D\",F$\n"
                               "50 PRINT A%;B$;C;D$;E;LEN(F$):CLOSE\"D\"\n"),
                HasSubstr("1 TWO-2.5 A,B 123456789  0"));
    EXPECT_EQ(disk.extracted("D", ".dat"), " 1 ,TWO,-2.5 \r\"A,B\", 123456789 \r");
}

TEST_F(VzDos, KeepsTwoFilesOpenAcrossSectors) {
    const std::string line(62, 'X');
    EXPECT_THAT(program_output("5 CLEAR 500:FOR I=1 TO 62:L$=L$+\"X\":NEXT\n"
                               "10 OPEN\"A\",1:FOR I=1 TO 4\n"
                               "20 PR#\"A\",L$:NEXT:CLOSE\"A\"\n"
                               "30 OPEN\"A\",0:OPEN\"B\",1:FOR I=1 TO 4\n"
                               "40 IN#\"A\",A$:PR#\"B\",A$,I:NEXT\n"
                               "50 CLOSE\"B\":OPEN\"C\",1:OPEN\"D\",1\n"),
                HasSubstr("?DISK BUFFER FULL IN 50"));
    EXPECT_EQ(disk.extracted("B", ".dat"),
              fmt::format("{0}, 1 \r{0}, 2 \r{0}, 3 \r{0}, 4 \r", line));
}

TEST_F(VzDos, LosesNothingWhenAProgramStopsWithoutClose) {
    program_output("10 OPEN\"D\",1:PR#\"D\",\"KEPT\"\n");
    EXPECT_EQ(disk.extracted("D", ".dat"), "KEPT\r");
}

TEST_F(VzDos, ReportsMistakesInCommands) {
    add_code(disk, "CODE", counting_bytes(10));
    disk.add_listing("TEXT", "10 REM\n");
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"LOAD\"NONE\"", "?FILE NOT FOUND"},
        {"ERA\"NONE\"", "?FILE NOT FOUND"},
        {"LOAD\"CODE\"", "?FILE TYPE MISMATCH"},
        {"BRUN\"TEXT\"", "?FILE TYPE MISMATCH"},
        {"SAVE\"CODE\"", "?FILE ALREADY EXISTS"},
        {"REN\"CODE\",\"TEXT\"", "?FILE ALREADY EXISTS"},
        {"SAVE\"\"", "?SYNTAX ERROR"},
        {"BSAVE\"X\",9001,9000", "?SYNTAX ERROR"},
        {"BSAVE\"X\",900,9000", "?SYNTAX ERROR"},
        {"DRIVE 3", "?FUNCTION CODE ERROR"},
        {"OPEN\"X\",1", "?ILLEGAL DIRECT ERROR"},
        {"DRIVE 2:DIR", "?DISK I/O ERROR"},
        {"LOAD\"TEXT\"", "?DISK I/O ERROR"}};
    Words steps;
    for (const auto& [command, message] : mistakes) {
        steps = joined({steps, enter(command), {"expect 1 " + message}});
    }
    output({steps});
}

TEST_F(VzDos, ReportsMistakesWithDataFiles) {
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"OPEN\"D\",1:PR#\"D\",\"X\":IN#\"D\",A", "?ILLEGAL READ IN 10"},
        {"OPEN\"D\",0:PR#\"D\",1", "?ILLEGAL WRITE IN 10"},
        {"OPEN\"D\",0:OPEN\"D\",0", "?FILE ALREADY OPEN IN 10"},
        {"IN#\"D\",A", "?FILE NOT OPEN IN 10"},
        {"OPEN\"D\",0:IN#\"D\",A$,B$", "?OUT OF DATA ERROR IN 10"},
        {"OPEN\"D\",0:IN#\"D\",A", "?BAD FILE DATA ERROR IN 10"}};
    for (const auto& [line, message] : mistakes) {
        EXPECT_THAT(program_output("10 " + line + "\n"), HasSubstr(message));
    }
}

TEST_F(VzDos, ChangesNothingOnAFullOrProtectedDisk) {
    for (const std::string name : {"A", "B", "C"}) {
        add_code(disk, name, counting_bytes(207 * 126));
    }
    EXPECT_THAT(output({show("BSAVE\"X\",9000,917A"),
                        show("STATUS:DIR"),
                        {"protect drive1 on"},
                        show("ERA\"A\""),
                        show("INIT")}),
                AllOf(HasSubstr("?DISK FULL"), HasSubstr("3 RECORDS FREE"), Not(HasSubstr("B:X")),
                      HasSubstr("?DISK WRITE PROTECTED")));
    EXPECT_THAT(output({show("BSAVE\"X\",9000,9179:STATUS")}), HasSubstr("0 RECORDS FREE"));
}

TEST_F(VzDos, ReportsAFullDirectory) {
    constexpr int entries = 120;
    const ScratchFolder folder;
    Words files;
    for (int number = 1; number <= entries; ++number) {
        files.push_back(folder.write(fmt::format("F{}.bas", number), "10 PRINT 6*7\n"));
    }
    ASSERT_THAT(run(joined({{"image", "add", disk.path()}, files})), Succeeds());
    EXPECT_THAT(output({show("RUN\"F120\""), show("SAVE\"MORE\"")}),
                AllOf(HasSubstr("42"), HasSubstr("?DIRECTORY FULL")));
}

TEST_F(VzDos, RefusesAFileThatWouldOverwriteIt) {
    disk.add_bytes("HIGH", counting_bytes(16), {"--type", "code", "--load", "0xB700"});
    EXPECT_THAT(output({show("BLOAD\"HIGH\"")}), HasSubstr("?OUT OF MEMORY"));
}

TEST_F(VzDos, FormatsADisk) {
    add_code(disk, "OLD", counting_bytes(10));
    EXPECT_THAT(output({show("INIT:DIR:STATUS")}),
                AllOf(Not(HasSubstr("OLD")), HasSubstr("624 RECORDS FREE")));
    const Bytes large = counting_bytes(26'000);
    add_code(disk, "NEW", large);
    EXPECT_EQ(disk.extracted("NEW", ".bin"), std::string(large.begin(), large.end()));
}

TEST_F(VzDos, CopiesAFileWithOneDrive) {
    const Bytes code = counting_bytes(300);
    add_code(disk, "CODE", code);
    const TestDisk other("vz");
    output({{"type DCOPY\"CODE\"\\n", "expect 50 SOURCE DISK", "type 1", "expect 50 DESTINATION",
             "type 1", "expect 50 INSERT SOURCE", "press SPACE", "expect 600 INSERT DESTINATION",
             "insert drive1 " + other.path(), "press SPACE", "wait 400"}});
    EXPECT_EQ(other.extracted("CODE", ".bin"), std::string(code.begin(), code.end()));
}

TEST_F(VzDos, CopiesAWholeDiskToTheSecondDrive) {
    const Bytes part = counting_bytes(208 * 126);
    for (const std::string name : {"A", "B", "C"}) {
        add_code(disk, name, part);
    }
    const TestDisk other("vz");
    output({{"insert drive2 " + other.path(), "type CLS:DCOPY\\n", "expect 50 SOURCE DISK",
             "type 1", "expect 50 DESTINATION", "type 2", "expect 15000 READY"}});
    for (const std::string name : {"A", "B", "C"}) {
        EXPECT_EQ(other.extracted(name, ".bin"), std::string(part.begin(), part.end()));
    }
}

TEST_F(VzDos, ServesTheManualsJumpTable) {
    expect_jump_table_works(VzRoms::builtin);
}

TEST_F(VzDos, TheOriginalAnswersTheJumpTableProbeAlike) {
    SKIP_WITHOUT_ROMS();
    expect_jump_table_works(VzRoms::original);
}

TEST_F(VzDos, ReadsAndExtendsItsOwnFiles) {
    expect_interchange(VzRoms::builtin, VzRoms::builtin);
}

TEST_F(VzDos, WritesWhatTheOriginalReads) {
    SKIP_WITHOUT_ROMS();
    expect_interchange(VzRoms::builtin, VzRoms::original);
}

TEST_F(VzDos, ReadsWhatTheOriginalWritesBesideTheOriginalBasic) {
    SKIP_WITHOUT_ROMS();
    expect_interchange(VzRoms::original, VzRoms::our_dos_on_original_basic);
}

TEST_F(VzDos, FormatsDisksThatTheOriginalUses) {
    SKIP_WITHOUT_ROMS();
    output({enter("INIT")}, VzRoms::our_dos_on_original_basic);
    expect_interchange(VzRoms::original, VzRoms::original);
}

} // namespace
} // namespace wirewrap::test
