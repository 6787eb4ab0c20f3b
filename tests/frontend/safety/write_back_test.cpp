#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/storage/floppy_drive.hpp"
#include "frontend/safety/saving_rig.hpp"
#include "machines/media/backups.hpp"
#include "machines/media/limits.hpp"
#include "machines/state/state_encoding.hpp"
#include "machines/state/state_file.hpp"
#include "machines/user_folders.hpp"
#include "support/sample_media.hpp"

namespace wirewrap::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// The test writes to drive 1 in the machine's place.
class WriteBackRules : public SessionTest {
protected:
    void start_with(const std::string& file, bool read_only = false) {
        start({"vz300", {"vz-disk"}}, {.read_only = read_only});
        execute({"insert drive1 " + file});
    }

    FloppyDrive& drive() { return dynamic_cast<FloppyDrive&>(session->media().slot("drive1")); }

    void save_file(const std::string& name) {
        const auto files = open_file_system(drive().disk());
        files->add({name, {1, 2, 3}, "code", 0x8000});
        while (drive().cylinder() > 0)
            drive().step(-1);
        *drive().writable_track() = files->disk().track(0);
        drive().step(+1);
        drive().step(+1);
        *drive().writable_track() = files->disk().track(1);
        session->machine().board().scheduler().disturb();
    }

    void save_and_settle(const std::string& name) {
        save_file(name);
        execute({"wait 60"});
    }

    FileNames files_in_drive() {
        FileNames names;
        for (const DirectoryEntry& entry : open_file_system(drive().disk())->list())
            names.insert(entry.name);
        return names;
    }

    std::string zip_with_the_disk() {
        return folder.write("c.zip", make_archive(ArchiveKind::zip, {{"in/side.dsk", blank},
                                                                     {"x.bas", {'1', ' ', '?'}}}));
    }

    const Bytes blank = encode_disk(blank_vz_disk(), DiskFormat::vz);
    std::string disk = folder.write("a.dsk", blank);
    std::string spare = folder / "a-2.dsk";
    std::string state = folder / "s.wws";
};

TEST_F(WriteBackRules, HappensSoonAfterTheWriteAndWheneverTheDiskLeaves) {
    start_with(disk);
    save_file("A");
    execute({"wait 5"});
    EXPECT_TRUE(session->media().status()[0].changed);
    execute({"wait 50"});
    EXPECT_FALSE(session->media().status()[0].changed);
    FileNames expected{"A"};
    EXPECT_EQ(files_on(disk), expected);

    for (const std::string& leave :
         {"eject drive1"s, "insert drive1 " + disk, "switch vz200"s, "unfit vz-disk"s, "reset"s}) {
        start_with(disk);
        const std::string name{static_cast<char>('A' + expected.size())};
        expected.insert(name);
        save_file(name);
        const u64 frames = session->machine().frames();
        const Machine& machine = session->machine();
        execute({leave});
        EXPECT_EQ(files_on(disk), expected) << leave;
        EXPECT_EQ(machine.frames(), frames) << "a machine that has finished is not run on";
    }
    EXPECT_THAT(log.str(), Not(HasSubstr("warning")));
    EXPECT_THAT(backups_of(disk), IsEmpty());
}

TEST_F(WriteBackRules, ARebuiltMachineKeepsItsMedia) {
    start_with(disk);
    execute({"fit vz-64k"});
    save_file("A");
    quit();
    EXPECT_THAT(files_on(disk), ElementsAre("A"));
}

TEST_F(WriteBackRules, ReadOnlyChangesNoFile) {
    start_with(disk, true);
    save_file("A");
    EXPECT_THROW(execute({"save-as drive1 " + disk}), Error);
    execute({"wait 60", "rewind 60"});
    quit();
    EXPECT_EQ(read_file(disk), blank);
    EXPECT_EQ(files_in(folder.path()).size(), 1);
    EXPECT_THAT(backups_of(disk), IsEmpty());
}

TEST_F(WriteBackRules, AFileThatAnotherProgramChangedIsLeftAlone) {
    start_with(disk);
    folder.write("a.dsk", "someone else's");
    save_and_settle("A");
    save_and_settle("B");
    EXPECT_EQ(read_text_file(disk), "someone else's");
    EXPECT_THAT(files_on(spare), ElementsAre("A", "B"));
    EXPECT_THAT(log.str(),
                HasSubstr("changed it since it was read; the changes are kept in " + spare));
}

TEST_F(WriteBackRules, AnImageThatCannotBeWrittenHasOneCompanionThatIsUsedAgain) {
    const std::string locked = folder.write("locked.dsk", blank);
    std::filesystem::permissions(locked, std::filesystem::perms::owner_read);
    const std::string zip = zip_with_the_disk();
    const Bytes zipped = read_file(zip);
    std::filesystem::create_directory(folder / "files");
    folder.write("files/z.bas", "10 PRINT\n");
    const std::size_t files_before = files_in(folder.path()).size();

    for (const auto& [source, companion] : {std::pair{locked, "locked.dsk.changes.dsk"},
                                            {zip, "c.zip.in.side.dsk.changes.dsk"},
                                            {folder / "files", "files.changes.dsk"}}) {
        start_with(source);
        const FileNames original = files_in_drive();
        save_file("A");
        start_with(source);
        EXPECT_THAT(log.str(),
                    HasSubstr("using the copy that has your changes, " + folder / companion));
        save_file("B");
        start_with(source == zip ? zip + "/in/side.dsk" : source);
        EXPECT_THAT(files_in_drive(), testing::IsSupersetOf({"A", "B"}));
        EXPECT_EQ(files_on(folder / companion), files_in_drive());
        EXPECT_EQ(files_in(folder.path()).size(), files_before + 1);

        execute({"revert drive1"});
        EXPECT_EQ(files_in_drive(), original);
        start_with(source);
        EXPECT_EQ(files_in_drive(), original);
        EXPECT_THROW(execute({"revert drive1"}), Error);
        execute({"restore-backup drive1"});
        EXPECT_THAT(files_on(folder / companion), testing::IsSupersetOf({"A", "B"}));
        execute({"revert drive1"});
    }
    EXPECT_EQ(read_file(locked), blank);
    EXPECT_EQ(read_file(zip), zipped);
}

TEST_F(WriteBackRules, ACompanionThatCannotLieBesideItsOriginalIsFoundInTheDataFolder) {
    const std::string zip = zip_with_the_disk();
    start_with(zip);
    save_file("A");
    // As far as root can be kept from writing somewhere.
    std::filesystem::rename(folder.path(), folder.path().native() + ".away");
    quit();
    std::filesystem::rename(folder.path().native() + ".away", folder.path());
    ASSERT_EQ(files_in(user_data_folder() / "media").size(), 1);
    start_with(zip);
    EXPECT_THAT(files_in_drive(), ElementsAre("A"));
}

TEST_F(WriteBackRules, AnOriginalThatIsNewerThanItsCompanionBringsAWarning) {
    const std::string zip = zip_with_the_disk();
    start_with(zip);
    save_file("A");
    quit();
    std::filesystem::last_write_time(zip, time_written(zip) + std::chrono::hours(1));
    start_with(zip);
    EXPECT_THAT(log.str(), HasSubstr("although the original is newer"));
}

TEST_F(WriteBackRules, ADiskThatItsFormatCannotHoldGoesToACompanion) {
    start_with(disk);
    drive().writable_track()->bytes = random_bytes(vz_track::track_size);
    const Disk written = drive().disk();
    start_with(disk);
    EXPECT_EQ(read_file(disk), blank);
    EXPECT_EQ(drive().disk(), written);
    EXPECT_THAT(log.str(),
                testing::AllOf(HasSubstr("cannot hold"), HasSubstr("a.dsk.changes.wwd")));
}

TEST_F(WriteBackRules, AGzipIsRewritten) {
    start_with(folder.write("b.dsk.gz", gzip(blank)));
    save_file("A");
    quit();
    EXPECT_TRUE(is_gzip(read_file(folder / "b.dsk.gz")));
    EXPECT_THAT(files_on(folder / "b.dsk.gz"), ElementsAre("A"));
}

TEST_F(WriteBackRules, SaveAsMovesLaterChangesAndNewNeverOverwrites) {
    start_with(disk);
    save_file("A");
    execute({"save-as drive1 " + folder / "copy.dsk"});
    save_file("B");
    execute({"save-as drive1 " + folder / "copy.dsk"});
    EXPECT_THAT(files_on(folder / "copy.dsk"), ElementsAre("A", "B"));
    EXPECT_THROW(execute({"new drive1 " + disk}), Error);
    EXPECT_THROW(execute({"insert drive1 " + folder.write("x.bas", "10 END\n")}), Error);
    EXPECT_THROW(execute({"eject drive3"}), Error);
    quit();
    EXPECT_EQ(read_file(disk), blank);
}

TEST_F(WriteBackRules, CopiesAreAsPrivateAsTheirSourceAndPartedLinksAreNamed) {
    using enum std::filesystem::perms;
    std::filesystem::permissions(disk, owner_read | owner_write);
    std::filesystem::create_hard_link(disk, folder / "link.dsk");
    start_with(disk);
    execute({"wait 1"});
    save_and_settle("A");
    EXPECT_THAT(log.str(), HasSubstr("a.dsk: it had other names (hard links)"));
    execute({"rewind 61"});
    save_and_settle("B");
    execute({"save-as drive1 " + folder / "copy.dsk"});
    for (const std::string& file : {disk, folder / "copy.dsk", backups_of(disk).at(0)})
        EXPECT_EQ(std::filesystem::status(file).permissions(), owner_read | owner_write) << file;
}

TEST_F(WriteBackRules, TheFileFollowsAMachineThatWritesAfterARewindAndABackupRestoresIt) {
    start_with(disk);
    execute({"wait 5"});
    save_and_settle("A");
    execute({"rewind 63", "wait 100"});
    EXPECT_THAT(files_in_drive(), IsEmpty());
    EXPECT_THAT(files_on(disk), ElementsAre("A")) << "going back alone changes no file";

    save_and_settle("B");
    save_and_settle("C");
    EXPECT_THAT(files_on(disk), ElementsAre("B", "C"));
    ASSERT_EQ(backups_of(disk).size(), 1);
    EXPECT_THAT(execute({"backups drive1"}),
                testing::MatchesRegex("1: .*before it was replaced: .*\n"));

    execute({"restore-backup drive1 1"});
    EXPECT_THAT(files_on(disk), ElementsAre("A"));
    EXPECT_THAT(files_in_drive(), ElementsAre("A"));
    EXPECT_THAT(files_on(backups_of(disk).front()), ElementsAre("B", "C"));
    EXPECT_THROW(execute({"restore-backup drive1 3"}), CommandFailure);
}

TEST_F(WriteBackRules, ASaveThatIsRewoundBeforeItReachesTheFileGoesOnlyToABackup) {
    start_with(disk);
    execute({"wait 5"});
    save_file("A");
    execute({"wait 5", "rewind 7"});
    quit();
    EXPECT_EQ(read_file(disk), blank);
    EXPECT_THAT(files_on(backups_of(disk).at(0)), ElementsAre("A"));
}

TEST_F(WriteBackRules, ASaveThatARewindStopsShortOfStillReachesTheFile) {
    start_with(disk);
    save_file("A");
    execute({"wait 8", "rewind 3"});
    quit();
    EXPECT_THAT(files_on(disk), ElementsAre("A"));
    EXPECT_THAT(backups_of(disk), IsEmpty());
}

TEST_F(WriteBackRules, RewindingPastAnEjectKeepsToTheOneFile) {
    start_with(disk);
    execute({"wait 5", "eject drive1", "wait 5", "insert drive1 " + disk});
    save_and_settle("A");
    execute({"rewind 68"});
    save_and_settle("B");
    EXPECT_THAT(files_on(disk), ElementsAre("B"));
    EXPECT_THAT(files_on(backups_of(disk).at(0)), ElementsAre("A"));
    EXPECT_FALSE(std::filesystem::exists(spare));
}

TEST_F(WriteBackRules, SavesWithQuickLoadsBetweenThemEndInTheOneFileAndBackupsAreBounded) {
    start_with(disk);
    execute({"quick-save"});
    const std::size_t saves = limits::backups_of_a_medium + 3;
    for (std::size_t save = 1; save <= saves; ++save) {
        execute({"quick-load"});
        save_file(fmt::format("F{}", save));
    }
    start_with(disk);
    EXPECT_THAT(files_on(disk), ElementsAre(fmt::format("F{}", saves)));
    const std::vector<std::string> backups = backups_of(disk);
    ASSERT_EQ(backups.size(), limits::backups_of_a_medium);
    EXPECT_THAT(files_on(backups.front()), ElementsAre(fmt::format("F{}", saves - 1)));
    EXPECT_THAT(files_in(user_data_folder() / "media"), IsEmpty());

    execute({"quick-load"});
    save_and_settle("LATER");
    EXPECT_THAT(files_on(disk), ElementsAre("LATER")) << "and so in a later run";
}

TEST_F(WriteBackRules, WithoutABackupTheNewerFileIsLeftAlone) {
    start_with(disk);
    execute({"wait 1"});
    save_and_settle("A");
    write_file(make_folder(user_data_folder()) / "backups", {});
    execute({"rewind 61"});
    save_and_settle("B");
    save_and_settle("C");
    EXPECT_THAT(files_on(disk), ElementsAre("A"));
    EXPECT_THAT(files_on(spare), ElementsAre("B", "C"));
}

TEST_F(WriteBackRules, AMachineThatComesBackSeesWhatAnotherAddedToItsDisk) {
    start_with(disk);
    execute({"wait 100", "restart"});
    save_file("A");
    execute({"undo"});
    save_and_settle("B");
    EXPECT_THAT(files_on(disk), ElementsAre("A", "B"));
    EXPECT_THAT(backups_of(disk), IsEmpty());
}

TEST_F(WriteBackRules, YourOwnStateKnowsItsFileButLeavesANewerOneThatIsNotInUse) {
    start_with(disk);
    execute({"save-state " + state});
    EXPECT_THAT(std::string(as_text(encode_entries(decode_state_file(read_file(state)).entries))),
                Not(HasSubstr(folder.path().native())));
    start({"sam"});
    execute({"load-state " + state});
    save_file("A");
    start({"sam"});
    execute({"load-state " + state});
    save_file("B");
    quit();
    EXPECT_THAT(files_on(disk), ElementsAre("A"));
    EXPECT_THAT(files_on(user_data_folder() / "media/a.dsk"), ElementsAre("B"));
}

TEST_F(WriteBackRules, AStateFromElsewhereTouchesNoFileThatDiffersFromItsOwnDisk) {
    {
        const OwnDataFolder someone_elses;
        start_with(disk);
        execute({"save-state " + state});
    }
    save_file("MINE");
    execute({"load-state " + state});
    save_file("B");
    quit();
    EXPECT_THAT(files_on(disk), ElementsAre("MINE"));
    EXPECT_THAT(files_on(user_data_folder() / "media/a.dsk"), ElementsAre("B"));
}

TEST_F(WriteBackRules, BacksUpADiskThatOnlyEdskCanHold) {
    start({"sam"});
    const std::string image = make_disk(folder, "odd.mgt", "sam");
    execute({"insert drive1 " + image});
    drive().writable_track(0)->bytes.assign(6250, 0x4E);
    const auto backup = create_backup(*drive().medium(), image, ".dsk", Backup::Reason::replaced);
    EXPECT_TRUE(has_signature(read_file(backup->path()), "EXTENDED"));
}

TEST_F(WriteBackRules, TapesHurryByDefaultAndDisksOnRequest) {
    start_with(disk);
    const MediaSet& media = session->media();
    execute({"wait 150", "insert tape " + folder.write("p.bas", "10 END\n"), "type CLOAD"});
    EXPECT_FALSE(media.hurrying());
    execute({"type \\n"});
    EXPECT_TRUE(media.hurrying());
    execute({"fast tape off", "fast drive1 off"});
    drive().set_motor(true);
    drive().note_use();
    EXPECT_FALSE(media.hurrying());
    execute({"fast drive1 on"});
    EXPECT_TRUE(media.hurrying());
}

} // namespace
} // namespace wirewrap::test
