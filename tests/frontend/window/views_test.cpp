#include "frontend/session/session.hpp"
#include "frontend/settings/settings_file.hpp"
#include "frontend/window/host/fonts.hpp"
#include "frontend/window/input/bindings.hpp"
#include "frontend/window/input/key_caps.hpp"
#include "frontend/window/input/pad_presses.hpp"
#include "frontend/window/notice_wording.hpp"
#include "frontend/window/views/file_listing.hpp"
#include "frontend/window/views/machine_selection.hpp"
#include "frontend/window/views/manual_page.hpp"
#include "support/program.hpp"

#include <imgui.h>

namespace wirewrap::test {

namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

TEST(NoticeWording, UsesTitlesAndMenus) {
    const ConfigTitles titles{{"vz300", "VZ300"}, {"vz-64k", "64K pack"}, {"sam", "SAM"}};
    const auto words = [&](std::string_view text) { return in_window_words(text, titles); };
    EXPECT_EQ(words("/games/my sam game.vz: using vz300, and adding vz-64k"),
              "my sam game.vz: using VZ300, and adding 64K pack");
    EXPECT_EQ(words("no ROM; `wirewrap roms import PATH` adds one"),
              "no ROM; Machine → Firmware adds one");
    EXPECT_EQ(words("try `switch sam` or sam.png for sam"), "try `switch sam` or sam.png for SAM");
    EXPECT_EQ(words("mine.toml:3:1: unknown part sam"), "mine.toml:3:1: unknown part sam");
    EXPECT_EQ(read_config_titles().at("vz-disk"), "Disk controller with two drives");
}

TEST(FileListing, SortsNumbersByTheirValue) {
    const ScratchFolder folder;
    const std::vector<std::string> names{
        "2.dsk",       "10.dsk",      "disk.dsk",    "Disk2.dsk",
        "disk003.dsk", "disk10a.dsk", "disk10b.dsk", "disk99999999999999999999.dsk"};
    for (const std::string& name : names)
        folder.write(name, "");
    std::vector<std::string> listed;
    for (const ListedFile& file : list_files(folder.path()))
        listed.push_back(file.name);
    EXPECT_EQ(listed, names);
}

TEST(Fonts, AddTheCharactersThatAreAskedFor) {
    if (!std::filesystem::exists("/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf"))
        GTEST_SKIP() << "fonts-droid-fallback is not installed";
    const std::unique_ptr<ImGuiContext, void (*)(ImGuiContext*)> context(ImGui::CreateContext(),
                                                                         ImGui::DestroyContext);
    Fonts fonts;
    const auto has_glyph = [&](ImWchar character) {
        if (fonts.update())
            ImGui::GetIO().Fonts->Build();
        return ImGui::GetIO().Fonts->Fonts[0]->FindGlyphNoFallback(character) != nullptr;
    };
    fonts.set_size(16);
    EXPECT_TRUE(has_glyph(u'é'));
    EXPECT_FALSE(has_glyph(u'游'));
    fonts.require("游戏 ゲーム \U0001F3AE.vz");
    EXPECT_TRUE(has_glyph(u'游'));
    EXPECT_TRUE(has_glyph(u'ゲ'));
    fonts.require("游戏");
    EXPECT_FALSE(fonts.update());
}

TEST(MachineSelection, GivesEachSocketOneAddOnAndAppliesAllAtOnce) {
    std::ostringstream out;
    Session session({}, out);
    session.start({.machine = "vz300", .addons = {"vz300-16k"}});
    MachineSelection selection(session);
    const auto toggle = [&](const std::string& name) {
        selection.toggle(
            *std::ranges::find(selection.addons(), name, &MachineSelection::Choice::reference));
    };
    EXPECT_EQ(selection.machines().front().entry.family, "vz");
    EXPECT_FALSE(selection.restarts());
    toggle("vz-64k");
    toggle("vz-joysticks");
    EXPECT_TRUE(selection.restarts());
    EXPECT_EQ(selection.fault(), "");
    ASSERT_EQ(selection.command(), "use vz300 + vz-64k + vz-joysticks");
    session.execute(selection.command());
    EXPECT_THAT(session.machine().info().addons, ElementsAre("vz-64k", "vz-joysticks"));

    const Machine* vz = &session.machine();
    session.execute("use sam + sam-mouse");
    EXPECT_THAT(session.machine().info().addons, ElementsAre("sam-mouse"));
    session.execute("use vz300 + vz-joysticks + vz-64k");
    EXPECT_EQ(&session.machine(), vz) << "it was kept as it was";
}

TEST(Manual, ReadsWhatTheManualUses) {
    using Kind = ManualPage::Block::Kind;
    const ManualPage page = ManualPage::parse(
        "# The `title`\n\n![a picture](a.png)\n\nSee **this** [page](b.md)\nand `a[1](2)`.\n\n- "
        "one\n  more\n- two\n\n"
        "| Key | Does |\n|---|---|\n| `a\\|b` | [c] |\n\n```sh\n# run **it**\n```\n");
    EXPECT_EQ(page.title, "The title");
    const std::vector<std::vector<std::string>> table{{"Key", "Does"}, {"a|b", "[c]"}};
    EXPECT_THAT(page.blocks,
                ElementsAre(FieldsAre(Kind::heading, "The title", IsEmpty()),
                            FieldsAre(Kind::paragraph, "See this page and a[1](2).", IsEmpty()),
                            FieldsAre(Kind::item, "one more", IsEmpty()),
                            FieldsAre(Kind::item, "two", IsEmpty()),
                            FieldsAre(Kind::table, "", table),
                            FieldsAre(Kind::code, "# run **it**\n", IsEmpty())));
    EXPECT_EQ(read_manual(source_path("docs")).front().title, "The window");
}

TEST(Bindings, BelongToAFamilyAndAreKept) {
    MachineFactory factory;
    const auto sam = factory.build({.machine = "sam"});
    const auto vz = factory.build({.machine = "vz300"});
    Settings settings;
    EXPECT_THAT(keys_of_target(*sam, target_of(settings, *sam, "Pad2Up")), ElementsAre("4"));
    EXPECT_EQ(target_of(settings, *sam, "Pad1Button9"), "menu");
    EXPECT_EQ(target_of(settings, *sam, "Pad1Button10"), "");
    bind_source(settings, *sam, "F9", "F9");
    bind_source(settings, *vz, "Pad1Button0", "SHIFT+M");
    EXPECT_THAT(keys_of_target(*vz, target_of(settings, *vz, "Pad1Button0")),
                ElementsAre("SHIFT", "M"));
    EXPECT_EQ(target_of(settings, *sam, "Pad1Button0"), "Joy1Fire");
    EXPECT_THROW(bind_source(settings, *vz, "Q", "F9"), Error);
    EXPECT_THROW(bind_source(settings, *vz, "Banana", "Q"), Error);

    const ScratchFolder folder;
    SettingsFile(folder / "settings.toml").save(settings);
    EXPECT_EQ(SettingsFile(folder / "settings.toml").settings(), settings);
    EXPECT_EQ(SettingsFile(folder.copy(source_path("tests/frontend/window/settings-bindings.toml")))
                  .settings(),
              settings);
    bind_source(settings, *sam, "F9", "default");
    bind_source(settings, *vz, "Pad1Button0", "default");
    EXPECT_EQ(settings, Settings{});
}

TEST(PadPresses, DirectionsRepeatAndButtonsDoNot) {
    using namespace std::chrono_literals;
    PadPresses presses;
    const PadPresses::TimePoint start;
    const std::set<std::string> both{"Pad1Button0", "Pad1Up"};
    EXPECT_THAT(presses.update(both, start), ElementsAre("Pad1Button0", "Pad1Up"));
    EXPECT_THAT(presses.update(both, start + 300ms), IsEmpty());
    EXPECT_THAT(presses.update(both, start + 500ms), ElementsAre("Pad1Up"));
    EXPECT_THAT(presses.update({}, start + 520ms), IsEmpty());
    EXPECT_THAT(presses.update({"Pad1Button0"}, start + 540ms), ElementsAre("Pad1Button0"));
}

TEST(KeyCaps, AGamepadReachesEveryOne) {
    const auto rows = lay_out_key_caps(*MachineFactory().build({.machine = "sam"}));
    KeyCapCursor cursor;
    for (const KeyCapRow& row : rows) {
        std::set<const KeyCap*> visited;
        for (std::size_t i = 0; i < row.size(); ++i, cursor.move(rows, "Right"))
            visited.insert(cursor.cap(rows));
        for (const KeyCap& cap : row)
            EXPECT_EQ(visited.contains(&cap), !cap.key.empty()) << cap.key;
        cursor.move(rows, "Down");
    }
}

TEST(KeyCaps, TheSpecialOnesAreListedByWhatIsPrintedOnThem) {
    const auto keys = special_keys(*MachineFactory().build({.machine = "vz300"}));
    EXPECT_THAT(keys, Contains(FieldsAre("Escape", "BREAK")));
    EXPECT_THAT(keys, Contains(FieldsAre("Left Ctrl", "CTRL")));
    EXPECT_THAT(keys, Not(Contains(FieldsAre(HasSubstr("Shift"), "SHIFT"))));
}

} // namespace

} // namespace wirewrap::test
