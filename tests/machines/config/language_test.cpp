#include "components/core/memory.hpp"
#include "components/host/files.hpp"
#include "config_rig.hpp"
#include "support/any_roms.hpp"

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class ConfigLanguage : public ConfigRig {
protected:
    Frequency cpu_clock(const std::string& expression) {
        return build("[clocks]\nmain = " + expression)->board().scheduler().rate();
    }

    static std::vector<std::string> names_of(const std::vector<CatalogEntry>& entries) {
        std::vector<std::string> names;
        names.reserve(entries.size());
        for (const CatalogEntry& entry : entries)
            names.push_back(entry.name);
        return names;
    }

    static void install(const std::filesystem::path& user_folder, const char* name,
                        std::string_view text) {
        write_file(make_folder(user_folder) / name, as_bytes(text));
    }
};

TEST_F(ConfigLanguage, ClocksAreExact) {
    EXPECT_EQ(cpu_clock("3546894"), (Frequency{3'546'894, 1}));
    EXPECT_EQ(cpu_clock("3.5e6"), (Frequency{3'500'000, 1}));
    EXPECT_EQ(cpu_clock(R"("3.579545 MHz")"), (Frequency{3'579'545, 1}));
    EXPECT_EQ(cpu_clock(R"("10 MHz / 3")"), (Frequency{10'000'000, 3}));
    EXPECT_EQ(cpu_clock(R"("500kHz*1.5/2")"), (Frequency{375'000, 1}));
    EXPECT_EQ(cpu_clock("\"z / 7\"\nz = \"a * 2\"\na = \"1_000_000 Hz\""),
              (Frequency{2'000'000, 7}));
}

TEST_F(ConfigLanguage, MemoryRepeatsAcrossALargerMappingAndStartsAtItsOffset) {
    const auto machine = build(R"(
parts.small = { type = "ram", size = 256 }
memory."8000-8FFF" = "small"
memory."C000-C0FF" = { to = "small", offset = 0x10 })");
    machine->memory().poke(0x8012, 0x5A);
    EXPECT_EQ(machine->memory().peek(0x8F12), 0x5A);
    EXPECT_EQ(machine->memory().peek(0xC002), 0x5A);
    EXPECT_EQ(machine->memory().peek(0x9012), 0xFF);
}

TEST_F(ConfigLanguage, PortsDecodeEightLinesSixteenOrAMask) {
    const auto machine = build(R"(
parts.a = { type = "input_buffer", idle = 0xAA }
ports = { "20" = "a", "0130" = "a", "4040/C0F0" = "a" })");
    for (const u16 port : {0x0020, 0xFF20, 0x0130, 0x4040, 0x7F4F})
        EXPECT_EQ(in(*machine, port), 0xAA) << port;
    for (const u16 port : {0x0021, 0x0030, 0x0230, 0x8040, 0x4050})
        EXPECT_EQ(in(*machine, port), 0xFF) << port;
}

TEST_F(ConfigLanguage, TargetsOfOneCoveringEntryDoNotHideEachOther) {
    const auto machine = build(R"(
parts.a = { type = "input_buffer", idle = 0xFE }
parts.b = { type = "input_buffer", idle = 0x7F }
memory."0100" = { read = ["a", "b"], covers = true })");
    EXPECT_EQ(machine->memory().peek(0x0100), 0x7E);
    EXPECT_EQ(machine->memory().peek(0x0101), 0x11);
}

TEST_F(ConfigLanguage, ACoveringEntryLeavesTheBasesOtherDirection) {
    const auto machine = build(R"(
parts.over = { type = "ram", size = "16K", fill = 0x22 }
memory."0000-3fff" = { read = "over", covers = true })");
    EXPECT_EQ(machine->memory().peek(0), 0x22);
    EXPECT_EQ(machine->memory().locate(0, Direction::write).memory->name(), "ram");
}

TEST_F(ConfigLanguage, WiresTakeRunsGroupsAndInversion) {
    const auto machine = build(R"(
parts.all = { type = "input_buffer" }
ports."11" = { read = "all" }
wires = { "latch.q" = "!all.d", "latch.q5-7" = "lines.d1-3", "!latch.q1" = "!lines.d7" })");
    out(*machine, 0x10, 0b1010'0011);
    EXPECT_EQ(in(*machine, 0x11), 0b0101'1100);
    EXPECT_EQ(in(*machine, 0x10), 0b1000'1011);
}

TEST_F(ConfigLanguage, AFlipFlopOfGatesSettlesAndRemembers) {
    const auto machine = build(R"(
[parts]
latch = { initial = 0b110 }
set   = { type = "gate", function = "nand" }
clear = { type = "gate", function = "nand" }
[wires]
"latch.q1" = "set.a"
"latch.q2" = "clear.a"
"set.y"    = ["clear.b", "lines.d7"]
"clear.y"  = "set.b")");
    for (const auto& [pulse, stored] : {std::pair(0b100, 0x80), {0b010, 0x00}, {0b100, 0x80}}) {
        out(*machine, 0x10, static_cast<u8>(pulse));
        out(*machine, 0x10, 0b110);
        EXPECT_EQ(in(*machine, 0x10), stored);
    }
}

TEST_F(ConfigLanguage, TablesMergeAndANewTypeStartsAfresh) {
    EXPECT_EQ(build("parts.ram.size = \"1K\"")->memory().peek(0), 0x11);
    EXPECT_EQ(build("parts.ram.fill = false")->memory().peek(0), 0x00);
    EXPECT_EQ(build("parts.ram = { type = \"input_buffer\", idle = 7 }")->memory().peek(0), 7);

    const auto machine = build("ports.10 = { read = \"latch\" }");
    out(*machine, 0x10, 0x42);
    EXPECT_EQ(in(*machine, 0x10), 0x42);
}

TEST_F(ConfigLanguage, RemovingAPartDropsOnlyItsOwnConnections) {
    const auto config = factory.resolve({over_base("parts.horn = false\nparts.ram = false")});
    ASSERT_EQ(config->wires.size(), 1U);
    EXPECT_EQ(config->wires[0].to_text, "lines.d0");
    EXPECT_THAT(config->audio, IsEmpty());
    EXPECT_THAT(config->memory.mappings, IsEmpty());
    EXPECT_EQ(config->ports.mappings.size(), 2U);

    EXPECT_THAT(faults_in("parts.ram = false\nmemory.0000-3FFF = false"), IsEmpty());
}

TEST_F(ConfigLanguage, AMachineReplacesAWireButAnAddonAddsToIt) {
    const std::string wire = R"(wires."latch.q0" = "lines.d4")";
    const auto replaced = build(wire);
    const auto added = build("", {write("card", wire)});
    out(*replaced, 0x10, 1);
    out(*added, 0x10, 1);
    EXPECT_EQ(in(*replaced, 0x10), 0x10);
    EXPECT_EQ(in(*added, 0x10), 0x11);
}

TEST_F(ConfigLanguage, AddonsFitByNameBaseOrFamilyAndOnce) {
    for (const std::string fits : {"top", "base", "rig"}) {
        const std::string card = write("card", "socket = \"edge\"\nfits = \"" + fits + "\"");
        EXPECT_THAT(build("", {card, folder / "./card.toml"})->info().addons, ElementsAre("card"));
    }
    EXPECT_EQ(faults_in("", {write("card", "fits = [\"sam\", \"vz\"]")}),
              "add-on 'card' does not fit top; it is for sam and vz");
    EXPECT_EQ(faults_in("", {write("a", "socket = [\"x\", \"y\"]"), write("b", "socket = \"y\"")}),
              "add-ons 'a' and 'b' both need the y socket; choose one of them");
}

TEST_F(ConfigLanguage, OneAddonCannotSilentlyUndoAnother) {
    const auto card = [&](const std::string& name, const std::string& part) {
        return write(name, "parts." + part + ".type = \"latch\"\nports.20 = \"" + part + "\"");
    };
    EXPECT_THAT(faults_in("", {card("a", "one"), card("b", "two")}),
                HasSubstr("b.toml:3:12: 'two' at 20 overlaps 'one' at 20 (a.toml:3:12)"));
    EXPECT_THAT(faults_in("", {card("a", "one"), card("b", "one")}),
                HasSubstr("b.toml:2:7: another add-on has a part of this name"));
}

TEST_F(ConfigLanguage, SettingsComeLastAndNeedNoQuotes) {
    const auto machine = factory.build(
        MachineRequest{over_base("parts.keys = { type = \"key_matrix\", rows = [[\"1\", \"A\"]] }"),
                       {write("card", "parts.ram.fill = 1")},
                       {"ram.fill=0x33", "ram.size=1K", "clocks.main=1 MHz", "keys.capitals=1",
                        "keys.host.Tab=A"}});
    EXPECT_EQ(machine->memory().peek(0), 0x33);
    EXPECT_EQ(machine->memory().locate(0).memory->size(), 1024U);
    EXPECT_EQ(machine->board().scheduler().rate(), (Frequency{1'000'000, 1}));
    const Value::Table& keys = machine->info().config->find_part("keys")->parameters;
    EXPECT_EQ(keys.at("capitals").text(), "1");
    EXPECT_EQ(keys.at("host").find("Tab")->text(), "A");
}

TEST_F(ConfigLanguage, PathsAreRelativeToTheFileThatGivesThem) {
    std::filesystem::create_directory(folder / "sub");
    const std::string image = folder.write("sub/own.rom", "\x42");
    const std::string middle = write("sub/middle", R"(extends = "../base.toml"
parts.rom = { type = "rom", size = 16, file = "own.rom" }
memory.8000 = "rom")");
    const std::string top = write("top", "extends = \"sub/middle.toml\"");
    const auto machine = factory.build(MachineRequest{top});
    EXPECT_EQ(machine->memory().peek(0x8000), 0x42);
    EXPECT_THAT(machine->info().config->files,
                ElementsAre(folder / "sub/../base.toml", middle, top, image));
}

TEST_F(ConfigLanguage, TitleAbstractAndDefaultAreNotInherited) {
    write("middle", "name = \"Middle\"\nabstract = true\ndefault = true\nextends = \"base\"");
    const auto machine = factory.build(MachineRequest{write("top", "extends = \"middle\"")});
    EXPECT_EQ(machine->info().title, "top");
    EXPECT_EQ(machine->info().config->family, "rig");
    EXPECT_THAT(faults_of({folder / "middle.toml"}), HasSubstr("only a base"));
}

TEST_F(ConfigLanguage, AUsersFilesAreListedAndHideShippedOnes) {
    install(user_machines_folder(), "vz200.toml",
            "format = 1\nname = \"Mine\"\nextends = \"vz200\"\ndefault = true");
    install(user_machines_folder(), "broken.toml", "format = ");
    install(user_addons_folder(), "card.toml", "format = 1\nfits = \"vz200\"\nsocket = \"edge\"");

    const auto config = factory.resolve({.addons = {"card", "vz200-16k"}});
    EXPECT_EQ(config->title, "Mine");
    EXPECT_EQ(config->sockets.at("edge"), "card");
    EXPECT_THAT(names_of(MachineFactory::addons_for(*config)),
                testing::IsSupersetOf({"card", "vz-64k"}));
    EXPECT_THAT(names_of(MachineFactory::addons_for(*factory.resolve({"sam"}))),
                testing::Not(testing::Contains("card")));

    const std::vector<CatalogEntry> machines = MachineFactory::machines();
    EXPECT_THAT(names_of(machines), testing::Contains("vz200").Times(1));
    EXPECT_THAT(names_of(machines), testing::Not(testing::Contains("vz-common")));
    for (const CatalogEntry& machine : machines)
        EXPECT_EQ(machine.faulty, machine.name == "broken") << machine.name;
}

TEST_F(ConfigLanguage, EveryShippedMachineTakesEachAddonThatFits) {
    std::set<std::string> fitted;
    for (const CatalogEntry& machine : MachineFactory::machines()) {
        for (const CatalogEntry& addon :
             MachineFactory::addons_for(*factory.check({machine.name}))) {
            EXPECT_EQ(error_from([&] {
                          factory.check({machine.name, {addon.name}});
                      }),
                      "")
                << machine.name << " with " << addon.name;
            fitted.insert(addon.name);
        }
    }
    EXPECT_THAT(fitted, testing::ElementsAreArray(names_of(list_configs(ConfigKind::addon))));
}

TEST_F(ConfigLanguage, ARecipeRebuildsEachMachineWithoutItsFiles) {
    std::vector<MachineRequest> requests = {
        {"vz300",
         {"vz-64k", "vz-disk"},
         {"vdp.pixel_aspect=1.0", "text.characters=\"\\t\\\"é\\n\""}},
        {source_path("tests/machines/config/format1/machine.toml"),
         {source_path("tests/machines/config/format1/addon.toml")}}};
    for (const CatalogEntry& machine : MachineFactory::machines())
        requests.push_back(with_any_roms(factory, {machine.name}));
    for (MachineRequest& request : requests) {
        request.firmware = Firmware::builtin;
        const auto first = factory.build(request);
        const MachineDefinition recipe = MachineDefinition::of(*first);
        const auto second = factory.build(recipe);
        first->run_frame();
        second->run_frame();
        EXPECT_TRUE(first->save() == second->save()) << request.machine;
        EXPECT_EQ(MachineDefinition::of(*second).config, recipe.config) << request.machine;
        EXPECT_EQ(second->info().title, first->info().title);
        EXPECT_EQ(second->info().addons, first->info().addons);
    }
}

TEST_F(ConfigLanguage, WindowsEditorsChangeNothing) {
    const std::u16string text = u"format = 1\r\nname = '''Coupé\r\n'''\r\nextends = \"base\"\r\n";
    Bytes little = {0xFF, 0xFE};
    Bytes big = {0xFE, 0xFF};
    for (const char16_t unit : text) {
        little.insert(little.end(), {low_byte(unit), high_byte(unit)});
        big.insert(big.end(), {high_byte(unit), low_byte(unit)});
    }
    const auto text_from = [&](ByteView file) {
        return factory.resolve({folder.write("top.toml", file)})->self_contained_text();
    };
    const std::string clean =
        text_from(as_bytes("format = 1\nname = '''Coupé\n'''\nextends = \"base\"\n"));
    EXPECT_EQ(text_from(little), clean);
    EXPECT_EQ(text_from(big), clean);
    EXPECT_EQ(text_from(as_bytes("\xEF\xBB\xBF"
                                 "format = 1\r\nname = '''Coupé\r\n'''\r\nextends = \"base\"")),
              clean);
}

TEST_F(ConfigLanguage, AnAccentMayFollowAFoldedLine) {
    EXPECT_EQ(build("name = \"\"\"Coup\\\n   é\"\"\"")->info().title, "Coupé");
}

TEST_F(ConfigLanguage, FormatOneKeepsItsMeaning) {
    const auto machine =
        factory.build(MachineRequest{source_path("tests/machines/config/format1/machine.toml"),
                                     {source_path("tests/machines/config/format1/addon.toml")}});
    const MemorySpace& memory = machine->memory();
    EXPECT_EQ(machine->info().title, "Format 1 machine");
    EXPECT_EQ(machine->board().scheduler().rate(), (Frequency{3'579'545, 1}));
    EXPECT_EQ(machine->board().find("doomed"), nullptr);
    EXPECT_EQ(memory.peek(0x0C00), 0x02);
    EXPECT_EQ(memory.peek(0x0400), 0x77);
    EXPECT_EQ(memory.peek(0x8000), 0xCF);
    EXPECT_EQ(memory.peek(0x9000), 0xCF);
    EXPECT_EQ(memory.peek(0xA000), 0xA0);
    EXPECT_EQ(in(*machine, 0x00F2), 0x89);
    EXPECT_EQ(in(*machine, 0x1234), 0xA9);

    out(*machine, 0x01, 0xC3);
    EXPECT_EQ(memory.peek(0x8000), 0x30);
    EXPECT_EQ(memory.peek(0x0400), 0xC3);
    EXPECT_EQ(in(*machine, 0x0002), 0x84);
    EXPECT_EQ(machine->info().config->audio.at(0).right, 0.125);
}

} // namespace
} // namespace wirewrap::test
