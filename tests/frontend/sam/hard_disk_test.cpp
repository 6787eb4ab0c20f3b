#include "components/media/byte_io.hpp"
#include "components/media/hard_disk/hdf_file.hpp"
#include "frontend/sam/sam_support.hpp"

#include <random>

namespace wirewrap::test {
namespace {

class SamHardDiskTest : public testing::Test {
protected:
    static constexpr u32 probe_sector = 299;

    static void run_probe(RunningSam& sam, int interface = 0xF5) {
        EXPECT_EQ(
            sam({"wait 5", fmt::format("poke 0x4000 {}", interface), "wait 10", "peek 0x8000 7"}),
            "58 58 58 58 58 50 EE");
        EXPECT_EQ(sam({"peek 0xA000 1024"}), sam({"peek 0 1024"}));
    }

    static bool holds_probe(const std::string& path) {
        hdf::Sector sector{};
        HdfFile::open(path)->disk().read(probe_sector, sector);
        return has_signature(read_file(build_path("probes/sam/addons/ide.rom")), as_text(sector));
    }

    void make_image(u32 sectors = 2048) { HdfFile::save(image, HardDisk(hdf::Header(sectors))); }

    const MachineRequest atom_lite = RunningSam::probing("ide", {"sam-atom-lite"});
    const ScratchFolder folder;
    const std::string image = folder / "disk.hdf";
};

TEST_F(SamHardDiskTest, EachInterfaceIdentifiesWritesAndReadsANewImage) {
    for (const auto& [addon, interface] : {std::pair{"sam-sd-ide", 1},
                                           {"sam-atom", 2},
                                           {"sam-atom-lite", 0xF5},
                                           {"sam-atom-lite-bay1", 0xE5}}) {
        SCOPED_TRACE(addon);
        const std::string path = folder / fmt::format("{}.hdf", addon);
        RunningSam sam(RunningSam::probing("ide", {addon}, {"hdd1.megabytes=2"}));
        sam({"new hdd1 " + path});
        run_probe(sam, interface);
        const bool takes_cards = std::string_view(addon).starts_with("sam-atom-lite");
        EXPECT_EQ(sam({"peek 0x9000 2"}), takes_cards ? "8A 84" : "40 00");
        EXPECT_EQ(sam({"peek 0x9002 12"}), "10 00 00 00 08 00 00 00 00 00 20 00");
        EXPECT_EQ(sam({"peek 0x9078 4"}), "00 10 00 00");
        sam({"eject hdd1"});
        const Bytes file = read_file(path);
        ASSERT_EQ(file.size(), 534 + (2 << 20));
        EXPECT_TRUE(has_signature(file, "RS-IDE\x1A\x11"));
        EXPECT_TRUE(has_signature(file, "\xF3\xC3", 534 + probe_sector * 512));
        EXPECT_TRUE(holds_probe(path));
    }
}

TEST_F(SamHardDiskTest, AnImageFarTooLargeToReadIsChangedInPlaceAndFitsInAState) {
    make_image(8 << 20);
    RunningSam sam(atom_lite);
    sam({"insert hdd1 " + image});
    // So large a disk has another geometry, and only the write by number is the same.
    sam({"wait 5", "poke 0x4000 0xF5", "wait 70"});
    EXPECT_TRUE(holds_probe(image));
    const Bytes packed = sam.session.media().slot("hdd1").medium()->pack();
    EXPECT_LT(packed.size(), 20'000);
    HdfFile::save(folder / "copy.hdf", HardDisk::unpack(packed));
    EXPECT_TRUE(holds_probe(folder / "copy.hdf"));
}

TEST_F(SamHardDiskTest, ReadOnlyLeavesTheImageAloneAndProtectionRefusesTheWrite) {
    make_image();
    Options options;
    options.read_only = true;
    RunningSam sam(atom_lite, options);
    sam({"insert hdd1 " + image});
    run_probe(sam);
    sam({"eject hdd1"});
    EXPECT_FALSE(holds_probe(image));
    EXPECT_EQ(sam({"insert hdd1 " + image, "protect hdd1 on", "reset", "wait 5", "poke 0x4000 0xF5",
                   "wait 10", "peek 0x8000 2"}),
              "58 51");
}

TEST_F(SamHardDiskTest, ASecondWriterKeepsItsChangesInAnotherFile) {
    make_image();
    RunningSam sam(atom_lite);
    sam({"insert hdd1 " + image});
    std::filesystem::last_write_time(image, {});
    run_probe(sam);
    sam({"eject hdd1"});
    EXPECT_FALSE(holds_probe(image));
    EXPECT_TRUE(holds_probe(folder / "disk-2.hdf"));
}

TEST_F(SamHardDiskTest, AnEarlierSnapshotStillSeesWhatTheFileHeld) {
    make_image();
    const auto file = HdfFile::open(image);
    const HardDisk before = file->disk();
    HardDisk after = before;
    after.write(7, {1});
    file->commit(after);
    hdf::Sector sector{};
    before.read(7, sector);
    EXPECT_EQ(sector[0], 0);
    EXPECT_EQ(read_file(image)[534 + 7 * 512], 1);
}

TEST_F(SamHardDiskTest, AJournalLeftByAKilledProcessCompletesTheImage) {
    make_image(33);
    Bytes journal = to_bytes(as_bytes("wirewrap journal 1\n"));
    journal.insert(journal.end(), {1, 0, 0, 0, 0, 2, 0, 0});
    journal.insert(journal.end(), 512, 0xAB);
    folder.write("disk.hdf.journal", journal);
    const auto file = HdfFile::open(image);
    const HardDisk disk = file->disk();
    EXPECT_EQ(disk.encode().back(), 0xAB);
    file->commit(disk);
    EXPECT_EQ(read_file(image), disk.encode());
    EXPECT_FALSE(std::filesystem::exists(image + ".journal"));
}

TEST_F(SamHardDiskTest, UnusableImagesAreRefusedWithTheCause) {
    make_image(4);
    const auto inserting = [&](const Bytes& contents) {
        return run_headless({"-m", "sam", "--with", "sam-sd-ide"},
                            {"insert hdd1 " + folder.write("bad.hdf", contents)});
    };
    Bytes contents = read_file(image);
    EXPECT_THAT(inserting(to_bytes(ByteView(contents).first(600))), FailsWith(2, "no sectors"));
    contents[8] = 1;
    EXPECT_THAT(inserting(contents), FailsWith(2, "half of each sector"));
}

TEST_F(SamHardDiskTest, RandomAccessesToEveryAddonRunOnTheSameFromAState) {
    make_image();
    const std::vector<std::vector<std::string>> fittings = {
        {"sam-sd-ide", "sam-sambus", "sam-comms", "sam-mouse", "sam-samdac", "sam-blue-alpha"},
        {"sam-atom", "sam-dallas", "sam-printer", "sam-quazar", "sam-1m", "sam-accelerator"},
        {"sam-atom-lite"}};
    const Bytes ports{0x7F, 0x80, 0xBD, 0xBF, 0xD0, 0xE8, 0xE9, 0xEC, 0xEF, 0xF5, 0xF6, 0xF7, 0xFF};
    for (const auto& addons : fittings) {
        RunningSam sam(RunningSam::probing("joysticks", addons));
        sam({"insert hdd1 " + image, "protect hdd1 on", "wait 5"});
        Machine& machine = sam.session.machine();
        const auto hammer = [&] {
            std::mt19937 random(5);
            Bytes seen;
            for (int access = 1; access <= 20'000; ++access) {
                const u16 port = make_word(random(), ports[random() % ports.size()]);
                machine.board().ports().write(port, random(), machine.now(), Time{4});
                seen.push_back(machine.board().ports().read(port, machine.now(), Time{4}));
                if (access % 500 == 0)
                    machine.run_frame();
            }
            return seen;
        };
        hammer();
        const MachineState state = machine.save();
        const Bytes first = hammer();
        const MachineState end = machine.save();
        machine.load(state);
        EXPECT_TRUE(hammer() == first) << addons[0];
        EXPECT_TRUE(machine.save() == end) << addons[0];
    }
}

} // namespace
} // namespace wirewrap::test
