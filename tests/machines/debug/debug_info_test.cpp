// The files that real tools wrote, in fixtures/toolchains.

#include "components/core/error.hpp"
#include "components/host/files.hpp"
#include "machines/debug/toolchains/debug_info.hpp"
#include "support/files.hpp"

#include <gmock/gmock.h>
#include <random>

namespace wirewrap {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::filesystem::path tool_output(const std::string& name) {
    return test::source_path("tests/fixtures/toolchains/" + name);
}

SymbolTable table_from(const std::string& name) {
    DebugInfo info = parse_debug_info(read_file(tool_output(name)), tool_output(name));
    SymbolTable table;
    table.set(name, std::move(info.symbols), std::move(info.lines));
    return table;
}

std::string line_name_at(const SymbolTable& table, u16 address) {
    const SourceLine* line = table.lines().line_at(address);
    return line != nullptr ? line->describe() : "none";
}

TEST(DebugInfo, SjasmplusGivesTheSameFromItsSldAndItsListing) {
    for (const char* file : {"sjasmplus/main.sld", "sjasmplus/main.lst"}) {
        SCOPED_TRACE(file);
        const SymbolTable table = table_from(file);
        EXPECT_EQ(table.value_of("start.loop"), 0x8003);
        EXPECT_EQ(table.value_of("snd.play"), 0x8020);
        EXPECT_EQ(table.value_of("count"), 5);
        EXPECT_EQ(table.value_of("snd"), std::nullopt);
        EXPECT_EQ(table.lines().find("main.asm", 10).address, 0x8003);
        EXPECT_EQ(table.lines().find("main.asm", 5).address, 0x8000) << "a macro's own text";
        EXPECT_EQ(line_name_at(table, 0x8007), "main.asm:11") << "the macro's second instruction";
        EXPECT_EQ(table.lines().find("draw.asm", 3).address, 0x800F);
        EXPECT_EQ(table.lines().find("lib/draw.asm", 1).address, 0x800C);
        EXPECT_EQ(line_name_at(table, 0x8035), "main.asm:26");
        EXPECT_EQ(line_name_at(table, 0x8040), "none");
    }
}

TEST(DebugInfo, SdccGivesTheSameFromAllThreeOfItsFiles) {
    for (const char* file : {"sdcc/game.noi", "sdcc/game.cdb", "sdcc/game.map"}) {
        SCOPED_TRACE(file);
        const SymbolTable table = table_from(file);
        EXPECT_EQ(table.value_of("_main"), 0x800A);
        EXPECT_EQ(table.value_of_source_name("score"), 0x9000);
        EXPECT_EQ(table.describe(0x8005), "_show+1") << "a static function";
        EXPECT_EQ(table.describe(0x8000), "") << "an area's start is no label";
        EXPECT_EQ(table.lines().find("game.c", 13).address, 0x8015);
        EXPECT_EQ(table.lines().find("src/my-util.c", 3).address, 0x802B);
        EXPECT_EQ(line_name_at(table, 0x800A), "game.c:11") << "not the function's heading";
        EXPECT_EQ(line_name_at(table, 0x8020), "game.c:13");
        EXPECT_EQ(line_name_at(table, 0x8003), "none");
    }
}

TEST(DebugInfo, Z88dkGivesLinesOfCodeAndHidesItsOwnLabels) {
    const SymbolTable table = table_from("z88dk/game.map");
    EXPECT_EQ(table.describe(0x7B6E), "_main+11");
    EXPECT_EQ(table.lines().find("game.c", 11).address, 0x7B66);
    EXPECT_EQ(table.lines().find("game.c", 1).address, 0x7B46);
    EXPECT_EQ(line_name_at(table, 0x7BC6), "my-util.c:3");
    EXPECT_EQ(line_name_at(table, 0x7BC7), "none") << "the library comes next";
    EXPECT_EQ(table.lines().files().size(), 2U);
    EXPECT_EQ(table.values().size(), 9U);
}

TEST(DebugInfo, Pyz80GivesLocalLabelsAndItsListingIsMatchedWithTheSource) {
    const SymbolTable map = table_from("pyz80/game.map");
    EXPECT_EQ(map.name_at(0x8003), "@loop:10");
    EXPECT_EQ(map.value_of_source_name("@loop"), 0x8003);

    const SymbolTable listing = table_from("pyz80/game.lst");
    EXPECT_EQ(line_name_at(listing, 0x8000), "game.asm:8");
    EXPECT_EQ(line_name_at(listing, 0x8005), "game.asm:11") << "in the macro";
    EXPECT_EQ(line_name_at(listing, 0x800D), "game.asm:16") << "the same text as the macro's";
    EXPECT_EQ(line_name_at(listing, 0x8013), "draw.asm:2");
    EXPECT_EQ(line_name_at(listing, 0x8016), "game.asm:19");
}

TEST(DebugInfo, SaysWhatIsWrong) {
    const auto refusal = [](const char* text) { return ThrowsMessage<Error>(HasSubstr(text)); };
    EXPECT_THAT([] { table_from("pyz80/game.sym"); }, refusal("--mapfile instead"));
    EXPECT_THAT([] { parse_debug_info(as_bytes("|SLD.data.version|1\n")); }, refusal("DEVICE"));
    EXPECT_THAT([] { parse_debug_info(read_file(tool_output("pyz80/game.lst")), "lost.lst"); },
                refusal("beside it, as lost.asm"));

    LineTable lines;
    EXPECT_THAT([&] { lines.find("a.c", 1); }, refusal("no source lines"));
    lines.set("x", {{"one/main.c", 4, 1}, {"two/main.c", 4, 2}});
    EXPECT_THAT([&] { lines.find("main.c", 4); }, refusal("one/main.c or two/main.c"));
    EXPECT_THAT([&] { lines.find("mian.c", 4); }, refusal("did you mean 'main.c'"));
    EXPECT_THAT([&] { lines.find("one/main.c", 5); }, refusal("no code at or after line 5"));
    EXPECT_EQ(lines.find("two/main.c", 1).address, 2);
}

TEST(DebugInfo, ADamagedFileGivesSoundLinesOrARefusal) {
    std::mt19937 random(1);
    int accepted = 0;
    for (const char* name :
         {"sjasmplus/main.sld", "sjasmplus/main.lst", "sdcc/game.noi", "sdcc/game.cdb",
          "sdcc/game.map", "z88dk/game.map", "pyz80/game.lst", "pyz80/game.map"}) {
        const Bytes original = read_file(tool_output(name));
        for (int round = 0; round < 40; ++round) {
            Bytes damaged = original;
            for (int i = 0; i < 30; ++i)
                damaged[random() % damaged.size()] =
                    as_bytes("\n\n|$:,_;= \t-9@\xFF")[random() % 15];
            try {
                for (const SourceLine& line : parse_debug_info(damaged, tool_output(name)).lines)
                    ASSERT_TRUE(line.number > 0 && line.size > 0 && !line.file.empty()) << name;
                ++accepted;
            } catch (const Error&) { // refusing it is as good
            }
        }
    }
    EXPECT_GT(accepted, 100);
}

} // namespace
} // namespace wirewrap
