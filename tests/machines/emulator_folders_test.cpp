#include "machines/roms/emulator_folders.hpp"

#include "machines/machine_factory.hpp"
#include "machines/user_folders.hpp"
#include "support/files.hpp"

#include <gmock/gmock.h>

#include <cstdlib>
#include <fstream>

namespace wirewrap::test {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;

class OtherEmulators : public testing::Test {
protected:
    ~OtherEmulators() override {
        fs::remove_all(home / ".mame");
        fs::remove_all(home / "games");
        fs::remove_all(shared);
    }

    static fs::path make_file(const fs::path& path, std::string_view text = "") {
        make_folder(path.parent_path());
        std::ofstream(path) << text;
        return path;
    }

    const fs::path home = home_folder();
    const fs::path shared = std::getenv("XDG_DATA_DIRS");
};

TEST_F(OtherEmulators, AreSearchedOnlyWhereTheyHaveTheSamsRom) {
    make_file(shared / "games/mame/roms/pacman.zip");
    EXPECT_THAT(roms_of_other_emulators(), ElementsAre());

    make_file(shared / "simcoupe/samcoupe.rom");
    const fs::path set = make_file(shared / "games/mame/roms/samcoupe.zip");
    EXPECT_THAT(MachineFactory().rom_folders(),
                ElementsAre(shared / "simcoupe", set, user_roms_folder()));
}

TEST_F(OtherEmulators, MamesOwnSettingIsFollowed) {
    make_file(home / ".mame/mame.ini", "homepath .\nrompath   \"$HOME/games/a b;;near\"\n");
    const fs::path far = make_file(home / "games/a b/samcoupe.7z");
    make_file(home / ".mame/near/samcoupe/rom31.z5");
    EXPECT_THAT(roms_of_other_emulators(), ElementsAre(far, home / ".mame/near/samcoupe"));
}

} // namespace
} // namespace wirewrap::test
