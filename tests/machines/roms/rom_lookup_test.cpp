#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/host/sha1.hpp"
#include "components/media/byte_io.hpp"
#include "machines/config/config_rig.hpp"

#include <sys/stat.h>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

class RomLookup : public ConfigRig {
protected:
    RomLookup() {
        std::filesystem::create_directories(folder / "roms/deep");
        machine = over_base(fmt::format(R"(memory.8000-87FF = "rom"
[parts.rom]
type    = "rom"
size    = "2K"
builtin = "bare"
known   = [{{ name = "Best", sha1 = "{}", halves = ["{}", "{}"] }},
           {{ name = "Damaged", sha1 = "{}", patch = [[3, 0x99]] }},
           {{ name = "Short", sha1 = "{}", size = 100 }}])",
                                        sha1(best), sha1(low(best)), sha1(high(best)),
                                        sha1(damaged), sha1(brief)));
    }

    static Bytes low(const Bytes& image) {
        return to_bytes(ByteView(image).first(image.size() / 2));
    }
    static Bytes high(const Bytes& image) {
        return to_bytes(ByteView(image).last(image.size() / 2));
    }

    std::unique_ptr<Machine> start(Firmware firmware = Firmware::automatic) const {
        return MachineFactory({folder / "roms"})
            .build(MachineRequest{machine, {}, {}, {}, firmware});
    }
    std::string fitted_title() const { return start()->info().roms.at(0).title; }

    const Bytes best = random_bytes(2048, 1);
    const Bytes damaged = random_bytes(2048, 2);
    const Bytes brief = random_bytes(100, 3);
    std::string machine;
};

TEST_F(RomLookup, TheBestThatIsThereIsTakenWhateverItsName) {
    EXPECT_EQ(fitted_title(), "built-in bare");
    folder.write("roms/a", brief);
    EXPECT_EQ(fitted_title(), "Short");
    folder.write("roms/b.txt", damaged);
    EXPECT_EQ(fitted_title(), "Damaged");
    const Bytes inner = make_archive(ArchiveKind::seven_zip, {{"x.gz", gzip(best)}});
    folder.write("roms/deep/no-extension",
                 make_archive(ArchiveKind::zip, {{"dir/inner.7z", inner}}));

    const auto built = start();
    const FittedRom& rom = built->info().roms.at(0);
    EXPECT_EQ(rom.title, "Best");
    EXPECT_EQ(rom.sha1, sha1(best));
    EXPECT_EQ(rom.origin, FittedRom::Origin::original);
    EXPECT_EQ(built->memory().peek(0x87FF), best.back());
    EXPECT_EQ(start(Firmware::builtin)->info().roms.at(0).origin, FittedRom::Origin::builtin);
}

TEST_F(RomLookup, HalvesAreJoinedByTheirHashesOrByLyingTogether) {
    folder.write("roms/two.zip",
                 make_archive(ArchiveKind::zip, {{"hi", high(damaged)}, {"lo", low(damaged)}}));
    EXPECT_EQ(fitted_title(), "Damaged");
    folder.write("roms/a", high(best));
    folder.write("roms/b", random_bytes(1024, 9));
    folder.write("roms/deep/c", low(best));
    EXPECT_EQ(fitted_title(), "Best");
}

TEST_F(RomLookup, AKnownDumpIsMendedHoweverItArrives) {
    ASSERT_NE(damaged[3], 0x99);
    const std::string file = folder.write("roms/dump", damaged);
    const auto given = factory.build(MachineRequest{machine, {}, {}, {{"rom", file}}});
    const auto from_recipe = MachineFactory({file}).build(MachineDefinition::of(*given));
    for (const Machine* built : {given.get(), from_recipe.get()}) {
        EXPECT_EQ(built->memory().peek(0x8003), 0x99);
        EXPECT_EQ(built->info().roms.at(0).sha1, sha1(damaged));
    }
    EXPECT_EQ(start()->memory().peek(0x8003), 0x99);
    EXPECT_THAT(error_from([&] { factory.build(MachineDefinition::of(*given)); }),
                HasSubstr("it needs Damaged (SHA-1 " + sha1(damaged)));
}

TEST_F(RomLookup, AnOptionBeatsTheConfigsFileWhichBeatsAnOriginal) {
    folder.write("roms/best", best);
    const std::string own = "rom.file=" + folder.write("own.rom", "\x01");
    MachineFactory finder({folder / "roms"});
    EXPECT_EQ(finder.build(MachineRequest{machine, {}, {own}})->memory().peek(0x8000), 1);
    const auto given = finder.build(MachineRequest{
        machine, {}, {"rom.file=missing"}, {{"rom", folder.write("given.rom", "\x02")}}});
    EXPECT_EQ(given->memory().peek(0x8000), 2);
    EXPECT_EQ(given->info().roms.at(0).title, "given.rom");

    std::filesystem::remove(folder / "given.rom");
    EXPECT_EQ(factory.build(MachineDefinition::of(*given))->memory().peek(0x8000), 2);
}

TEST_F(RomLookup, AMissingOrUnfitRomHasACauseAndARemedy) {
    EXPECT_THAT(faults_of({machine, {}, {}, {}, Firmware::original}),
                testing::AllOf(HasSubstr("no original ROM was found for socket 'rom'"),
                               HasSubstr(sha1(best)), HasSubstr("wirewrap roms import")));
    EXPECT_THAT(faults_of({machine, {}, {"rom.builtin=false"}}), HasSubstr("--rom-dir"));
    EXPECT_THAT(faults_of({machine, {}, {"rom.builtin=false", "rom.known=false"}}),
                HasSubstr("--rom rom=FILE"));
    EXPECT_THAT(faults_of({machine, {}, {}, {{"rom", folder.write("big", Bytes(2049))}}}),
                HasSubstr("big has 2049 bytes, but socket 'rom' takes 1 to 2048"));
}

TEST_F(RomLookup, TheSearchSurvivesAnUntidyFolder) {
    const Bytes zip = make_archive(ArchiveKind::zip, {{"best", best}});
    folder.write("roms/a-cut.zip", ByteView(zip).first(zip.size() / 2));
    std::filesystem::permissions(folder.write("roms/a-locked", damaged),
                                 std::filesystem::perms::none);
    std::filesystem::create_directory_symlink("..", folder / "roms/deep/up");
    std::filesystem::create_symlink("circle", folder / "roms/circle");
    std::filesystem::create_symlink("/dev/zero", folder / "roms/device");
    ASSERT_EQ(::mkfifo((folder / "roms/pipe").c_str(), 0600), 0);
    folder.write("roms/z.zip", zip);
    EXPECT_EQ(fitted_title(), "Best");
}

TEST_F(RomLookup, NoFileIsReadNeedlesslyOrTwice) {
    folder.write("roms/a", random_bytes(3000));
    folder.write("roms/b", best);
    folder.write("roms/c", damaged);
    folder.write("roms/d.zip", make_archive(ArchiveKind::zip, {{"short", brief}}));
    const std::vector<KnownRom> known = factory.resolve({machine})->roms.at(0).known;
    RomLibrary library({folder / "roms", folder / "roms/../roms"});

    EXPECT_EQ(library.find(known)->image, best);
    EXPECT_EQ(library.files_read(), 1U);
    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(library.find(std::span(known).last(1))->place, folder / "roms/d.zip/short");
        EXPECT_EQ(library.find(std::span(known).subspan(1))->image, damaged);
        EXPECT_EQ(library.files_read(), 3U);
    }
}

TEST_F(RomLookup, ImportCopiesKnownRomsWholeAndOnce) {
    std::filesystem::copy(folder / "base.toml", make_folder(user_machines_folder()));
    std::filesystem::copy(machine, user_machines_folder());
    const std::string zip = folder.write(
        "set.zip", make_archive(ArchiveKind::zip,
                                {{"../1", low(best)}, {"2", high(best)}, {"3", Bytes(2048)}}));
    const auto origin = [&] {
        return factory.build(MachineRequest{"top"})->info().roms.at(0).origin;
    };
    EXPECT_EQ(origin(), FittedRom::Origin::builtin);

    const std::vector<ImportedRom> first = factory.import_roms(zip);
    ASSERT_EQ(first.size(), 1U);
    EXPECT_TRUE(first[0].is_new);
    EXPECT_EQ(read_file(user_roms_folder() / "Best.rom"), best);
    EXPECT_FALSE(factory.import_roms(zip).at(0).is_new);
    EXPECT_EQ(origin(), FittedRom::Origin::original);
}

} // namespace
} // namespace wirewrap::test
