#include "frontend/safety/saving_rig.hpp"
#include "window_driver.hpp"

namespace wirewrap::test {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class WayBack : public WindowTest {
protected:
    const ScratchFolder place;
    const std::vector<std::string> same_data{"XDG_DATA_HOME=" + place / "data"};
    const std::string image = make_hard_disk(place);
    const MachineRequest saver = hard_disk_saver(place, "vz300");
    const std::vector<std::string> arguments{"-m",     "vz300",
                                             "--with", saver.addons[0],
                                             "--rom",  "rom=" + saver.roms.at("rom").native(),
                                             "--do",   "insert hdd1 " + image,
                                             "--do",   "pause on"};
};

TEST_F(WayBack, UndoIsOfferedEachTimeAndAMenuRestoresABackup) {
    WindowDriver window(arguments);
    for (const std::string value : {"11", "22"}) {
        window.ask("poke 0xA000 0x" + value);
        window.ask("restart");
        window.click("Undo");
        window.wait_until("the old machine",
                          [&] { return window.ask("peek 0xA000 1") == value + "\n"; });
    }

    for (const char* command : {"wait 2", "quick-save", "poke 0x9000 1", "wait 40", "quick-load",
                                "poke 0x9000 2", "wait 40"})
        window.ask(command);
    window.wait_until("the second save", [&] { return files_on(image) == FileNames{"FB"}; });
    const std::string listed = window.ask("backups hdd1");
    window.click("Media");
    window.click("hdd1: disk.hdf");
    window.click("Restore a backup");
    window.click(listed.substr(3, listed.find(": /") - 3));
    window.wait_until("the first save", [&] { return files_on(image) == FileNames{"FA"}; });
}

TEST_F(WayBack, LosingTheDisplayFinishesASaveAndTheNextStartOffersToResume) {
    {
        WindowDriver window(arguments, same_data);
        for (const char* command : {"wait 2", "poke 0xA000 0x5A", "poke 0x9000 1", "wait 8"})
            window.ask(command);
        ASSERT_THAT(window.ask("media"), HasSubstr("changed"));
        EXPECT_EQ(window.lose_display(), 1);
        EXPECT_THAT(window.log(), HasSubstr("the display has gone away"));
        EXPECT_THAT(files_on(image), ElementsAre("FA"));
    }
    WindowDriver window({"-m", "vz200"}, same_data);
    window.click("Resume");
    window.wait_for_machine("vz300");
    EXPECT_EQ(window.ask("peek 0xA000 1"), "5A\n");
}

} // namespace
} // namespace wirewrap::test
