#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/storage/floppy_drive.hpp"
#include "frontend/cli/log.hpp"
#include "frontend/session/session.hpp"
#include "machines/user_folders.hpp"
#include "support/program.hpp"
#include "support/sample_media.hpp"

#include <sstream>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

/// The test writes to drive 1 in the machine's place.
class WriteBack : public testing::Test {
protected:
    void start(bool read_only = false) {
        session = std::make_unique<Session>(Options{.read_only = read_only}, out);
        session->start({"vz300", {"vz-disk"}});
    }

    void start_with(const std::string& file, bool read_only = false) {
        start(read_only);
        session->execute("insert drive1 " + file);
    }

    FloppyDrive& drive() { return dynamic_cast<FloppyDrive&>(session->media().slot("drive1")); }

    void save_file(const std::string& name) {
        const auto files = open_file_system(drive().disk());
        files->add({name, {1, 2, 3}, "code", 0x8000});
        *drive().writable_track() = files->disk().track(0);
    }

    static std::string files_on(const std::string& image) {
        std::string names;
        for (const DirectoryEntry& entry :
             open_file_system(decode_disk(read_file(image), image))->list())
            names += entry.name;
        return names;
    }

    ScratchFolder folder;
    const Bytes blank = encode_disk(blank_vz_disk(), DiskFormat::vz);
    std::string disk = folder.write("a.dsk", blank);
    std::string spare = folder / "a-2.dsk";
    std::ostringstream out;
    std::ostringstream log;
    LogScope log_scope{log};
    std::unique_ptr<Session> session;
};

TEST_F(WriteBack, HappensSoonAfterTheWriteAndWheneverTheDiskLeaves) {
    start_with(disk);
    save_file("A");
    session->execute("wait 10");
    EXPECT_TRUE(session->media().status()[0].changed);
    session->execute("wait 50");
    EXPECT_FALSE(session->media().status()[0].changed);
    std::string expected = "A";
    EXPECT_EQ(files_on(disk), expected);

    const std::function<void()> ways_to_leave[] = {
        [&] { session->execute("eject drive1"); },
        [&] { session->execute("insert drive1 " + disk); },
        [&] { session->execute("switch vz200"); }, [&] { session->start({"vz300"}); },
        [&] { session->close(); }};
    for (const auto& leave : ways_to_leave) {
        start_with(disk);
        expected += static_cast<char>(expected.back() + 1);
        save_file({expected.back()});
        leave();
        EXPECT_EQ(files_on(disk), expected);
    }
    EXPECT_THAT(log.str(), testing::Not(HasSubstr("warning")));
}

TEST_F(WriteBack, DoesNotWaitForEverOnAMachineThatKeepsWriting) {
    start_with(disk);
    save_file("A");
    for (int frame = 0; frame < 500; ++frame) {
        drive().writable_track();
        session->run_frame();
    }
    EXPECT_EQ(files_on(disk), "A");
}

TEST_F(WriteBack, ARebuiltMachineKeepsItsMedia) {
    start_with(disk);
    session->start({"vz300", {"vz-disk", "vz-64k"}});
    save_file("A");
    session->close();
    EXPECT_EQ(files_on(disk), "A");
}

TEST_F(WriteBack, ReadOnlyChangesNoFile) {
    start_with(disk, true);
    save_file("A");
    EXPECT_THROW(session->execute("save-as drive1 " + disk), Error);
    session->execute("wait 60");
    session->close();
    EXPECT_EQ(read_file(disk), blank);
    EXPECT_FALSE(std::filesystem::exists(spare));
}

TEST_F(WriteBack, AFileThatChangedOrCannotBeWrittenIsLeftAlone) {
    start_with(disk);
    folder.write("a.dsk", "someone else's");
    for (const char* name : {"A", "B"}) {
        save_file(name);
        session->execute("wait 60");
    }
    EXPECT_EQ(read_text_file(disk), "someone else's");
    EXPECT_EQ(files_on(spare), "AB");
    EXPECT_THAT(log.str(),
                HasSubstr("changed it since it was read; the changes are kept in " + spare));

    const std::string locked = folder.write("locked.dsk", blank);
    std::filesystem::permissions(locked, std::filesystem::perms::owner_read);
    start_with(locked);
    save_file("C");
    session->close();
    EXPECT_EQ(read_file(locked), blank);
    EXPECT_EQ(files_on(folder / "locked-2.dsk"), "C");
}

TEST_F(WriteBack, ADiskThatItsFormatCannotHoldGoesToAnotherFile) {
    start_with(disk);
    drive().writable_track()->bytes = random_bytes(vz_track::track_size);
    session->close();
    EXPECT_EQ(read_file(disk), blank);
    EXPECT_EQ(decode_disk(read_file(folder / "a.wwd"), ""), drive().disk());
    EXPECT_THAT(log.str(), HasSubstr("cannot hold"));
}

TEST_F(WriteBack, AGzipIsRewrittenButAnArchiveOrAFolderIsNot) {
    const Bytes zip =
        make_archive(ArchiveKind::zip, {{"in/side.dsk", blank}, {"x.bas", {'1', ' ', '?'}}});
    std::filesystem::create_directory(folder / "files");
    folder.write("files/z.bas", "10 PRINT\n");
    for (const std::string& source :
         {folder.write("b.dsk.gz", gzip(blank)), folder.write("c.zip", zip), folder / "files"}) {
        start_with(source);
        save_file("A");
        session->close();
    }
    EXPECT_TRUE(is_gzip(read_file(folder / "b.dsk.gz")));
    EXPECT_EQ(files_on(folder / "b.dsk.gz"), "A");
    EXPECT_EQ(read_file(folder / "c.zip"), zip);
    EXPECT_EQ(files_on(folder / "side.dsk"), "A");
    EXPECT_EQ(files_on(folder / "files.dsk"), "ZA");
}

TEST_F(WriteBack, SaveAsMovesLaterChangesAndNewNeverOverwrites) {
    start_with(disk);
    save_file("A");
    session->execute("save-as drive1 " + folder / "copy.dsk");
    save_file("B");
    EXPECT_THROW(session->execute("new drive1 " + disk), Error);
    EXPECT_THROW(session->execute("insert drive1 " + folder.write("x.bas", "10 END\n")), Error);
    EXPECT_THROW(session->execute("eject drive3"), Error);
    session->close();
    EXPECT_EQ(read_file(disk), blank);
    EXPECT_EQ(files_on(folder / "copy.dsk"), "AB");
}

TEST_F(WriteBack, GoingBackInTimeNeverOverwritesANewerImage) {
    start_with(disk);
    const MediaSnapshot before = session->media().snapshot();
    save_file("A");
    session->media().restore(before);
    EXPECT_EQ(files_on(disk), "A");
    save_file("B");
    session->close();
    EXPECT_EQ(files_on(disk), "A");
    EXPECT_EQ(files_on(spare), "B");
}

TEST_F(WriteBack, AStateWritesOnlyToAnImageThatIsAsItLeftIt) {
    const std::string state = folder / "s.wws";
    start_with(folder.write("stated.dsk", blank));
    session->execute("save-state " + state);
    session->execute("open " + state);
    save_file("A");
    session->execute("open " + state);
    save_file("B");
    session->close();
    EXPECT_EQ(files_on(folder / "stated.dsk"), "A");
    EXPECT_EQ(files_on(user_data_folder() / "media/stated.dsk"), "B");
}

TEST_F(WriteBack, TapesHurryByDefaultAndDisksOnRequest) {
    start_with(disk);
    const MediaSet& media = session->media();
    session->execute("wait 150");
    session->execute("insert tape " + folder.write("p.bas", "10 END\n"));
    session->execute("type CLOAD");
    EXPECT_FALSE(media.hurrying());
    session->execute("type \\n");
    EXPECT_TRUE(media.hurrying());
    session->execute("fast tape off");
    drive().set_motor(true);
    EXPECT_FALSE(media.hurrying());
    session->execute("fast drive1 on");
    EXPECT_TRUE(media.hurrying());
}

TEST_F(WriteBack, ASecondProgramTurnsAVzRecordingIntoASpareWav) {
    const Outcome outcome =
        run_headless({folder.write("p.bas", "10 END\n")},
                     {"tape record " + folder / "t.vz", "type CSAVE\"A\"\\n", "wait 450",
                      "type CSAVE\"B\"\\n", "wait 300", "tape stop", "tape position 7", "tape auto",
                      "type CLOAD\\n", "expect 300 T: B"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.log, HasSubstr("the changes are kept in " + folder / "t.wav"));
    EXPECT_EQ(decode_vz_program(read_file(folder / "t.vz"), "").name, "A");
}

TEST_F(WriteBack, SamBasicSavesToTapeAndLoadsItBack) {
    SKIP_WITHOUT_ROMS();
    for (const std::string& tape : {folder / "s.tap", folder / "s.wav"}) {
        ASSERT_THAT(run_headless(on_original_roms({"-m", "sam"}),
                                 {"wait 200", "type \\n10 PRINT 6*7\\n", "tape record " + tape,
                                  "type SAVE \"x\" LINE 10\\n", "press SPACE", "wait 700"}),
                    Succeeds());
        EXPECT_THAT(run_headless(on_original_roms({tape}), {"expect 900 42"}), Succeeds());
    }
}

} // namespace
} // namespace wirewrap::test
