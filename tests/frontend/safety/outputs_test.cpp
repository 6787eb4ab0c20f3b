#include "components/host/files.hpp"
#include "frontend/safety/saving_rig.hpp"
#include "support/sample_media.hpp"

namespace wirewrap::test {
namespace {

class OutputGuard : public SessionTest {
protected:
    static void expect_refused(std::vector<std::string> arguments, const std::string& command,
                               const std::string& victim, const std::string& cause) {
        const Bytes before = read_file(victim);
        arguments.insert(arguments.end(),
                         {"-m", "vz300", "--with", "vz-disk", "--with", "vz-printer"});
        EXPECT_THAT(run_headless(arguments, {command + " " + victim}), FailsWith(2, cause))
            << command << " " << victim;
        EXPECT_TRUE(read_file(victim) == before) << command << " " << victim;
    }

    std::string converted(const std::string& name) {
        EXPECT_THAT(run({"image", "convert", listing, folder / name}), Succeeds());
        return folder / name;
    }

    const std::vector<std::string> outputs = {"save-state", "screenshot", "trace", "record",
                                              "link printer to"};
    const std::string disk = make_disk(folder, "a.dsk", "vz");
    const std::string listing = folder.write("p.bas", "10 END\n");
};

TEST_F(OutputGuard, SparesAFileInASlotUnderAnyOfItsNames) {
    const std::string second = make_disk(folder, "b.dsk", "vz");
    std::filesystem::create_symlink(second, folder / "soft.png");
    std::filesystem::create_hard_link(second, folder / "hard.wav");
    const std::vector<std::string> both = {"--do", "insert drive1 " + disk, "--do",
                                           "insert drive2 " + second};
    for (const std::string& output : outputs)
        expect_refused({"--read-only", "--do", "insert drive1 " + disk}, output, disk,
                       "drive1; choose another name");
    for (const std::string& name : {second, folder / "soft.png", folder / "hard.wav"})
        expect_refused(both, "save-as drive1", name, "drive2");

    const std::string zip =
        folder.write("c.zip", make_archive(ArchiveKind::zip, {{"in.dsk", read_file(disk)}}));
    expect_refused({"--do", "insert drive1 " + zip}, "save-as drive1", zip, "drive1");
    expect_refused({"--do", "insert drive1 " + disk, "--do", "switch sam"}, "screenshot", disk,
                   "drive1");
}

TEST_F(OutputGuard, SparesWhateverWasGivenAsInput) {
    const std::string script = folder.write("script.txt", "wait 1\n");
    const std::string symbols = folder.write("names.sym", "start EQU 1\n");
    const std::string rom = folder.write("own.img", Bytes{0x18, 0xFE});
    const std::string addon =
        folder.write("own.toml", "format = 1\nname = \"A\"\nfits = [\"vz\"]\n");
    const std::string text = folder.write("listing.txt", "10 END\n");
    const std::pair<std::vector<std::string>, std::string> inputs[] = {
        {{"--script", script}, script},
        {{"--symbols", symbols}, symbols},
        {{"--rom", "rom=" + rom}, rom},
        {{"--with", addon}, addon},
        {{"--do", "open " + text}, text}};
    for (const auto& [arguments, file] : inputs)
        expect_refused(arguments, "trace", file, "it was given as input");
}

TEST_F(OutputGuard, SparesWorkOfAnotherKind) {
    const std::string state = folder / "s.wws";
    ASSERT_THAT(run_headless({"-m", "vz200"}, {"save-state " + state}), Succeeds());
    const std::string sam_disk = make_disk(folder, "sam.dsk", "sam");
    for (const std::string& output : outputs)
        for (const std::string& victim : {sam_disk, converted("t.wav")})
            expect_refused({}, output, victim, "which this would destroy");
    const std::string zip =
        folder.write("c.zip", make_archive(ArchiveKind::zip, {{"in.dsk", read_file(disk)}}));
    for (const std::string& victim : {sam_disk, converted("p.vz"), converted("t.cas"), listing,
                                      make_hard_disk(folder), state, zip})
        expect_refused({"--do", "insert drive1 " + disk}, "save-as drive1", victim,
                       "which this would destroy");
    expect_refused({listing}, "save-program", disk, "it is a VZ disk");
}

TEST_F(OutputGuard, DoesNotTakeRecordedMusicForATape) {
    const std::string notes =
        R"(type SOUND 28,1;20,1;0,255;16,4;8,200: PAUSE 80: SOUND 16,6: PAUSE 1: SOUND 28,0\n)";
    for (int round = 0; round < 2; ++round)
        EXPECT_THAT(
            run_headless({"-m", "sam"}, {"wait 200", "press RETURN", "wait 20",
                                         "record " + folder / "note.wav", notes, "wait 200"}),
            Succeeds());
}

TEST_F(OutputGuard, LetsAnOutputReplaceItsOwnKind) {
    const std::vector<std::string> commands = {"save-state " + folder / "s.wws",
                                               "screenshot " + folder / "s.png",
                                               "record " + folder / "s.wav",
                                               "link printer to " + folder / "out.txt",
                                               R"(type LLIST\n)",
                                               "trace " + folder / "t.txt",
                                               "step 20",
                                               "trace stop",
                                               "save-program " + listing,
                                               "insert drive1 " + disk,
                                               "save-as drive1 " + folder / "copy.dsk",
                                               "load-state " + folder / "s.wws",
                                               "save-state " + folder / "s.wws"};
    for (int round = 0; round < 2; ++round)
        EXPECT_THAT(
            run_headless({"-m", "vz300", "--with", "vz-disk", "--with", "vz-printer", listing},
                         commands),
            Succeeds());
}

TEST_F(OutputGuard, HoldsForImageConvert) {
    const std::string sam_disk = make_disk(folder, "sam.dsk", "sam");
    const std::string tape = converted("t.wav");
    const Bytes before = joined({read_file(sam_disk), read_file(tape)});
    EXPECT_THAT(run({"image", "convert", disk, sam_disk}), FailsWith(2, "it is a SAM disk"));
    EXPECT_THAT(run({"image", "convert", tape, tape}), FailsWith(2, "the file to be converted"));
    EXPECT_TRUE(joined({read_file(sam_disk), read_file(tape)}) == before);
    converted("t.wav");
}

} // namespace
} // namespace wirewrap::test
