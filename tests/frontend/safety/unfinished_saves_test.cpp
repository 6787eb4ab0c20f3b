#include "components/host/files.hpp"
#include "components/media/tape/recording.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "components/storage/tape_deck.hpp"
#include "frontend/safety/saving_rig.hpp"
#include "support/either_firmware.hpp"
#include "support/sample_media.hpp"

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class VzSaveCutShort : public EitherFirmware {};

TEST_P(VzSaveCutShort, LeavesASoundDiskWhateverEndsIt) {
    const std::string state = folder / "s.wws";
    const int half_way = is_original() ? 190 : 110;
    const std::vector<std::string> endings = {fmt::format("rewind {}", half_way + 3), "restart",
                                              "load-state " + state, "quit"};
    for (int run = 0; const std::string& ending : endings) {
        const std::string disk = make_disk(folder, fmt::format("{}.dsk", ++run), "vz");
        const Outcome outcome =
            play({disk}, {"save-state " + state, R"(type 10 PRINT 1\n)", R"(type SAVE"GAME")",
                          "press RETURN 3", fmt::format("wait {}", half_way), "media", ending});
        ASSERT_THAT(outcome, Succeeds());
        EXPECT_THAT(outcome.out, HasSubstr("running, changed")) << "the save is under way";
        EXPECT_EQ(files_on(disk),
                  ending == endings[0] ? FileNames{"KEEP"} : (FileNames{"GAME", "KEEP"}))
            << ending;
    }
}

ON_EITHER_FIRMWARE(VzSaveCutShort);

class SamSaveCutShort : public EitherFirmware {};

TEST_P(SamSaveCutShort, ByARewindLeavesTheFileThatItWasToReplace) {
    const std::string disk = make_disk(folder, "a.mgt", "sam");
    const Bytes before = read_file(disk);
    const Outcome outcome =
        play({disk}, {"wait 400", "press ESC", R"(type SAVE OVER "KEEP" CODE 32768,20000\n)",
                      is_original() ? "wait 80" : "wait 120", "media", "rewind 400"});
    ASSERT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.out, HasSubstr("running, changed")) << "the save is under way";
    EXPECT_TRUE(read_file(disk) == before);
}

ON_EITHER_FIRMWARE(SamSaveCutShort);

using UnfinishedSave = SessionTest;

TEST_F(UnfinishedSave, ThatNeverEndsLeavesTheFileAloneAndGoesToARecoveryCopy) {
    const std::string image = make_hard_disk(folder);
    start(hard_disk_saver(folder, "vz300"));
    execute({"insert hdd1 " + image, "wait 2", "poke 0x9000 1", "wait 100"});
    session->media().set_finishing_limit(10);
    execute({"poke 0x9000 2", "wait 8", "restart"});
    EXPECT_THAT(files_on(image), ElementsAre("FA"));
    ASSERT_EQ(backups_of(image).size(), 1);
    EXPECT_THAT(log.str(), HasSubstr("the rest is in the recovery copy " + backups_of(image)[0]));
    EXPECT_THROW(files_on(backups_of(image)[0]), Error);

    execute({"wait 2", "poke 0x9000 3", "wait 10"});
    quit();
    EXPECT_THAT(files_on(image), ElementsAre("FA", "FC")) << "the new machine got the sound disk";
}

TEST_F(UnfinishedSave, HasARecoveryCopyForAsLongAsTheMachineKeepsWriting) {
    const std::string image = make_hard_disk(folder);
    start(hard_disk_saver(folder, "vz300"));
    execute({"insert hdd1 " + image, "wait 2"});
    for (int round = 0; round < 60; ++round)
        execute({"poke 0x9000 1", "wait 26"});
    EXPECT_THAT(files_on(image), testing::IsEmpty());
    EXPECT_EQ(backups_of(image).size(), 1);
    execute({"wait 60"});
    EXPECT_THAT(files_on(image), ElementsAre("FA"));
    EXPECT_THAT(backups_of(image), testing::IsEmpty());
}

TEST_F(UnfinishedSave, IsNotWrittenWhilePausedButAFinishedOneIs) {
    const std::string image = make_hard_disk(folder);
    const auto stay_paused = [&] {
        const MachineState before = session->machine().save();
        for (int turn = 0; turn < 10; ++turn)
            session->attend_while_paused();
        EXPECT_TRUE(session->machine().save() == before);
    };
    start(hard_disk_saver(folder, "vz300"));
    execute({"insert hdd1 " + image, "wait 2", "poke 0x9000 1", "wait 8"});
    stay_paused();
    EXPECT_THAT(files_on(image), testing::IsEmpty());
    execute({"wait 20"});
    EXPECT_THAT(files_on(image), testing::IsEmpty());
    stay_paused();
    EXPECT_THAT(files_on(image), ElementsAre("FA"));
}

using TapeRecording = SessionTest;

TEST_F(TapeRecording, OfTheUsersIsNeverRewrittenButWhatIsAddedIsThereNextTime) {
    const Tape tape = cas_to_tape(program_to_cas(sample_basic_program()));
    for (const Recorder& recorder : {Recorder{.rate = 48'000, .gains = {0.7, 0.7}},
                                     Recorder{.rate = 44'100, .bits = 8, .noise = 0.02}}) {
        const Bytes recording = recorder.record(tape);
        const std::string file = folder.write(fmt::format("{}.wav", recorder.rate), recording);
        start({"vz300"});
        execute({"insert tape " + file, "protect tape off", "expect 200 READY", "wait 10",
                 R"(type 1 END\nCSAVE"NEW"\n)"});
        EXPECT_THROW(execute({"save-as tape " + file}), Error);
        execute(
            {"wait 50", "eject tape", "insert tape " + file, "save-as tape " + folder / "now.wav"});
        EXPECT_TRUE(read_file(file) == recording);
        EXPECT_EQ(files_on(folder / "now.wav"), (FileNames{"NEW", sample_basic_program().name}));
        quit();
    }
}

TEST_F(TapeRecording, OfASecondProgramOnAVzFileGoesToACompanion) {
    const std::string tape = folder / "t.vz";
    const Outcome outcome = run_headless(
        {folder.write("p.bas", "10 END\n")},
        {"tape record " + tape, R"(type CSAVE"A"\n)", "wait 450", R"(type CSAVE"B"\n)", "wait 300",
         "tape stop", "tape position 7", "tape auto", R"(type CLOAD\n)", "expect 300 T: B"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.log, HasSubstr("the changes are kept in " + tape + ".changes.wav"));
    EXPECT_EQ(decode_vz_program(read_file(tape), "").name, "A");
}

TEST_F(TapeRecording, OfSamBasicLoadsBack) {
    SKIP_WITHOUT_ROMS();
    for (const std::string& tape : {folder / "s.tap", folder / "s.wav"}) {
        ASSERT_THAT(run_headless(on_original_roms({"-m", "sam"}),
                                 {"wait 200", "type \\n10 PRINT 6*7\\n", "tape record " + tape,
                                  "type SAVE \"x\" LINE 10\\n", "press SPACE", "wait 700"}),
                    Succeeds());
        EXPECT_THAT(run_headless(on_original_roms({tape}), {"expect 900 42"}), Succeeds());
    }
}

TEST_F(TapeRecording, IsListenedForWithoutDrivingThePin) {
    const std::string direct = R"("tape.level" = ["!inputs.d6", "cpu.nmi"])";
    const std::string through_a_gate = R"("tape.level" = ["buffer.a", "cpu.nmi"]
"buffer.y" = "!inputs.d6"
[parts.buffer]
type = "gate"
function = "and")";
    for (const std::string& wires : {direct, through_a_gate}) {
        start({folder.write("nmi.toml",
                            "format = 1\nname = \"N\"\nextends = \"vz300\"\n[wires]\n" + wires)});
        execute({"insert tape " + folder.write("p.bas", "10 END\n"), "tape stop",
                 "expect 200 READY", "wait 10", "break 0x66", R"(type CLOAD\n)", "wait 30"});
        EXPECT_FALSE(session->paused()) << "there was an NMI";
        EXPECT_TRUE(dynamic_cast<TapeDeck&>(session->media().slot("tape")).listening());
    }
}

} // namespace
} // namespace wirewrap::test
