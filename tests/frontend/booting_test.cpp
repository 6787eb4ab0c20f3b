#include "components/host/files.hpp"
#include "components/host/sha1.hpp"
#include "support/program.hpp"
#include "window/window_driver.hpp"

namespace wirewrap::test {

namespace {

TEST(Booting, StartsADiskThatWasOnlyInserted) {
    const std::string disk = build_path("samples/sam-modes.mgt");
    const auto picture_after = [](const std::vector<std::string>& arguments,
                                  std::vector<std::string> commands) {
        const ScratchFolder folder;
        commands.insert(commands.end(), {"wait 300", "screenshot " + folder / "a.png"});
        EXPECT_THAT(run_headless(arguments, commands), Succeeds());
        return read_file(folder / "a.png");
    };
    const Bytes opened = picture_after({"--read-only", disk}, {});
    EXPECT_EQ(picture_after({"--read-only", "-m", "sam"}, {"insert drive1 " + disk, "boot"}),
              opened);
    EXPECT_THAT(run_headless({"-m", "sam"}, {"boot"}), FailsWith(1, "no disk or tape"));
}

TEST(Booting, ListsAndRunsTheProgramsOnAVzDisk) {
    const ScratchFolder folder;
    const std::string disk = folder / "mine.dsk";
    ASSERT_THAT(run({"image", "new", disk, "--for", "vz"}), Succeeds());
    ASSERT_THAT(run({"image", "add", disk, folder.write("sum.bas", "10 PRINT \"SUM\";6*7\n")}),
                Succeeds());
    const Outcome outcome = run_headless(
        {disk}, {"run-program", "type HALF A LINE", "run-program sum", "expect 500 SUM 42"});
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_EQ(outcome.out, "SUM\n");
    EXPECT_THAT(run_headless({disk}, {"run-program SUN"}), FailsWith(1, "'SUM'"));
}

TEST(Booting, ImportingARomStartsTheWaitingDisk) {
    const ScratchFolder folder;
    Bytes rom = read_file(build_path("firmware/sam.rom"));
    rom.back() ^= 1;
    folder.write("wirewrap/machines/mine.toml",
                 "format = 1\nname = \"Mine\"\nextends = \"sam\"\n[parts.rom]\n"
                 "known = [{ name = \"My ROM\", sha1 = \"" +
                     sha1(rom) + "\" }]\n");
    ChildProgram program(
        {build_path("wirewrap"), "--headless", "--read-only", "-m", "mine", "--do",
         "insert drive1 " + build_path("samples/sam-modes.mgt").native(), "--do",
         "import-roms " + folder.write("dump.bin", rom), "--do", "wait 150", "--do", "media"},
        {"XDG_CONFIG_HOME=" + folder.path().native(), "XDG_DATA_HOME=" + folder / "data"},
        folder / "log");
    EXPECT_EQ(program.read_line(), "imported My ROM");
    EXPECT_THAT(program.read_line(), testing::ContainsRegex("^drive1: .*track [1-9]"));
}

} // namespace

} // namespace wirewrap::test
