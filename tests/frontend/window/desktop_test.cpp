#include "drag_source.hpp"
#include "frontend/window/host/uri_list.hpp"
#include "window_driver.hpp"

#include <set>

namespace wirewrap::test {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

using OnDesktop = WindowTest;

TEST(UriList, GivesLocalFilesHoweverTheyAreSpelt) {
    EXPECT_THAT(files_of_uri_list("# from a file manager\r\nfile:///a/two%20words%C3%A9.vz\r\n"
                                  "file://host/b.dsk\r\nfile:/c%2.wav\nfile:///100%"),
                ElementsAre("/a/two wordsé.vz", "/b.dsk", "/c%2.wav", "/100%"));
    EXPECT_THAT(files_of_uri_list("smb://nas/a.vz\r\nfile://\r\n"), IsEmpty());
}

TEST_F(OnDesktop, OpensADroppedFileAndNamesItInTheTitle) {
    folder.write("my game.bas", "10 PRINT \"DROPPED\";6*7\n");
    WindowDriver window({"-m", "vz300"});
    const std::string properties = window.run_tool({"xprop", "-id", window.id(), "-len", "200"});
    EXPECT_THAT(properties, HasSubstr("XdndAware"));
    EXPECT_THAT(properties, HasSubstr("_NET_WM_ICON(CARDINAL)"));
    EXPECT_THAT(properties, HasSubstr("minimum size: 640 by 448"));

    const unsigned long id = std::stoul(window.id());
    EXPECT_FALSE(drop_on_window(window.display(), id, "smb://nas/a.vz\r\n"));
    ASSERT_TRUE(drop_on_window(window.display(), id, "file://" + folder / "my%20game.bas\r\n"));
    window.wait_for_text("DROPPED 42");
    window.wait_until("the title", [&] {
        return window.run_tool({"xdotool", "getwindowname", window.id()})
            .starts_with("wirewrap: my game.bas (");
    });
    window.wait_until("the welcome to go", [&] { return !window.has_control("Got it"); });
}

TEST_F(OnDesktop, ComesBackFromFullScreenAndDrawsOnlyWhatIsSeenToChange) {
    if (!is_installed("openbox"))
        GTEST_SKIP() << "openbox is not installed";
    WindowDriver window({"-m", "vz300"}, {}, WindowDriver::Desktop::managed);
    const auto geometry = [&] {
        return window.run_tool({"xdotool", "getwindowgeometry", window.id()});
    };
    window.xdotool({"windowmove", "--sync", window.id(), "23", "11"});
    const std::string before = geometry();
    window.xdotool({"key", "F11"});
    window.wait_for_info("height", "600");
    window.xdotool({"key", "F11"});
    window.wait_until("its old place", [&] { return geometry() == before; });

    const auto drawn_during = [&](const std::string& command) {
        const int start = std::stoi(window.info("pictures-drawn"));
        window.ask(command);
        return std::stoi(window.info("pictures-drawn")) - start;
    };
    window.wait_for_text("READY");
    window.ask("speed 400");
    EXPECT_GT(drawn_during("type 10 GOTO 10\\nRUN\\n"), 0);
    window.ask("speed 100");
    window.wait_until("a still picture to be left alone",
                      [&] { return drawn_during("wait 20") == 0; });

    window.xdotool({"windowminimize", window.id()});
    window.wait_for_info("visible", "no");
    window.ask("poke 0x7000 1");
    EXPECT_EQ(drawn_during("wait 10"), 0);
    const std::string drawn = window.info("pictures-drawn");
    window.xdotool({"windowactivate", window.id()});
    window.wait_until("a new picture", [&] { return window.info("pictures-drawn") != drawn; });
}

TEST_F(OnDesktop, KeysGoByPositionOrByCharacterOnAnyLayout) {
    WindowDriver window({"-m", "vz300", "--do", "setting keyboard positions"});
    window.wait_for_text("READY");
    // Key codes: the places of 2, Q, A, Z, M, Y, the semicolon and the hyphen on a US keyboard.
    const auto press_places = [&](const char* layout, const std::string& expected) {
        window.run_tool({"setxkbmap", layout});
        std::string typed;
        for (const std::string code : {"11", "24", "38", "52", "58", "29", "47", "20"}) {
            window.xdotool({"keydown", code});
            window.wait_for_text(typed += expected[typed.size()]);
            window.xdotool({"keyup", code});
            window.ask("wait 3");
        }
        window.ask("type \\nCLS\\n");
    };
    window.ask("speed 200");
    press_places("fr", "2QAZMY;-");
    press_places("de", "2QAZMY;-");

    window.ask("setting keyboard characters");
    window.xdotool({"key", "29", "shift+16", "11"}); // German: Z, the slash and 2
    window.xdotool({"key", "49", "65"});             // a dead circumflex, and a space
    window.wait_for_text("Z/2^");
}

TEST_F(OnDesktop, CrtLookChangesThePictureAndIsHarmlessWithoutShaders) {
    const auto colours_across = [](WindowDriver& window) {
        const Bytes screen = window.pixels();
        std::set<std::array<u8, 3>> colours;
        for (std::size_t x = 300; x < 500; ++x) {
            const u8* pixel = &screen[screen.size() - 4 * (800 * 300 - x)];
            colours.insert({pixel[0], pixel[1], pixel[2]});
        }
        return colours.contains({}) ? 0 : colours.size();
    };
    {
        WindowDriver window({"-m", "vz300"});
        window.wait_until("a plain ground", [&] { return colours_across(window) == 1; });
        window.ask("setting crt on");
        window.wait_until("the mask's stripes", [&] { return colours_across(window) >= 3; });
    }
    WindowDriver window({"-m", "vz300", "--do", "setting crt on"},
                        {"MESA_EXTENSION_OVERRIDE=-GL_ARB_multitexture -GL_ARB_fragment_shader"});
    window.wait_for_text("READY");
    window.wait_until("a plain ground", [&] { return colours_across(window) == 1; });
    EXPECT_THAT(window.log(), Not(HasSubstr("hader")));
}

} // namespace

} // namespace wirewrap::test
