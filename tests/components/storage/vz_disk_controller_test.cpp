#include "components/media/disk/disk_image.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/storage/vz_disk_controller.hpp"
#include "support/bench.hpp"
#include "support/sample_media.hpp"

#include <gtest/gtest.h>
#include <random>

namespace wirewrap::test {
namespace {

/// Plays the DOS's part, with its timing.
class VzDiskTest : public testing::TestWithParam<u64> {
protected:
    static constexpr u8 idle = 0x60;
    static constexpr u8 read_drive1 = 0x70;
    static constexpr u8 read_drive2 = 0xE0;
    static constexpr u8 write_drive1 = 0x10;

    VzDiskTest() {
        bench.power_on();
        drive1.insert_disk(blank_vz_disk());
        out(read_drive1);
    }

    FloppyDrive& fit_drive(const char* name) {
        return bench.fit<FloppyDrive>(name, {{"encoding", "fm"},
                                             {"rpm", 85.0},
                                             {"cylinders", 40},
                                             {"sides", 1},
                                             {"half_tracks", true}});
    }

    void out(u8 value) { controller.write(0x10, latch = value); }
    void pass(i64 ticks) { bench.pass(Time{ticks}); }

    u8 read_bit() {
        for (int polls = 0; polls < 100 && !bit(controller.read(0x12), 7); ++polls)
            pass(22);
        pass(70);
        const u8 shifted = controller.read(0x11);
        pass(11);
        return shifted;
    }

    void find_mark(u32 mark) {
        u32 seen = 0;
        for (int cells = 0; seen != mark; ++cells) {
            ASSERT_LT(cells, 50'000);
            seen = seen << 1 | (read_bit() & 1);
        }
    }

    Bytes read_bytes(std::size_t count) {
        Bytes bytes(count);
        for (u8& byte : bytes)
            for (int cell = 0; cell < 8; ++cell)
                byte = read_bit();
        return bytes;
    }

    void write_bytes(ByteView bytes) {
        for (const u8 byte : bytes) {
            for (int cell = 7; cell >= 0; --cell) {
                out(latch ^ 0x20);
                pass(28);
                out(bit(byte, cell) ? latch ^ 0x20 : latch);
                pass(87);
            }
        }
    }

    static vz_track::Sector filled_sector(u8 number) {
        vz_track::Sector sector{0, number};
        std::ranges::copy(random_bytes(sector.data.size(), number + 1), sector.data.begin());
        sector.sum = vz_track::checksum(sector.data);
        return sector;
    }

    static Bytes laid_out(const vz_track::Sector& sector) {
        return vz_track::build_track({&sector, 1}, 0).bytes;
    }

    std::vector<vz_track::Sector> sectors_by_number() const {
        auto sectors = vz_track::find_sectors(drive1.track());
        std::ranges::sort(sectors, {}, &vz_track::Sector::number);
        return sectors;
    }

    Bench bench{{GetParam()}};
    FloppyDrive& drive1 = fit_drive("drive1");
    FloppyDrive& drive2 = fit_drive("drive2");
    VzDiskController& controller =
        bench.fit<VzDiskController>("fdc", {{"drive1", "drive1"}, {"drive2", "drive2"}});
    u8 latch = 0;
};

INSTANTIATE_TEST_SUITE_P(BothClocks, VzDiskTest, testing::Values(3'546'894, 3'579'545));

TEST_P(VzDiskTest, SectorsPassInOrderAt85Rpm) {
    find_mark(0xFEE718C3);
    const Bytes first_id = read_bytes(3);
    const Time first_seen = bench.now();
    const auto first =
        std::ranges::find(vz_track::interleave, first_id[1]) - vz_track::interleave.begin();
    for (int count = 1; count <= 16; ++count) {
        find_mark(0xFEE718C3);
        const u8 number = vz_track::interleave[(first + count) % 16];
        EXPECT_EQ(read_bytes(3), Bytes({0, number, number}));
    }
    EXPECT_NEAR(bench.scheduler().seconds(bench.now() - first_seen), 60.0 / 85, 1e-5);
}

TEST_P(VzDiskTest, RewritesOneSectorAndLeavesItsNeighbours) {
    auto expected = sectors_by_number();
    find_mark(0xFEE718C3);
    const u8 number = read_bytes(3)[1];
    expected[number] = filled_sector(number);
    const Bytes bytes = laid_out(expected[number]);
    out(write_drive1);
    write_bytes(ByteView(bytes).last(140));
    out(read_drive1);
    EXPECT_EQ(sectors_by_number(), expected);

    find_mark(0xE718C300);
    while (read_bytes(1)[0] != number)
        find_mark(0xE718C300);
    find_mark(0xC318E7FE);
    EXPECT_EQ(read_bytes(128), Bytes(expected[number].data.begin(), expected[number].data.end()));
}

TEST_P(VzDiskTest, AnIdleWriteHeadErasesSoNoOldSectorOutlivesAFormat) {
    std::vector<vz_track::Sector> expected;
    out(write_drive1);
    pass(361'578);
    for (u8 number = 0; number < 16; ++number) {
        write_bytes(laid_out(expected.emplace_back(filled_sector(number))));
        pass(165);
    }
    out(read_drive1);
    EXPECT_EQ(sectors_by_number(), expected);
}

TEST_P(VzDiskTest, StepsByHalfTracksBetweenTheEndStops) {
    const auto energise = [&](std::initializer_list<u8> phases) {
        for (const u8 coils : phases)
            out(read_drive1 | coils);
        return drive1.head_position();
    };
    EXPECT_EQ(energise({1, 3}), 0);
    EXPECT_EQ(energise({2}), 1);
    EXPECT_EQ(energise({6, 4}), 2);
    EXPECT_EQ(drive1.cylinder(), 1);
    EXPECT_EQ(energise({0, 1, 10}), 2) << "the opposite coil, or both neighbours, cannot move it";
    for (int turn = 0; turn < 30; ++turn)
        energise({8, 1, 2, 4});
    EXPECT_EQ(drive1.cylinder(), 39);
    for (int turn = 0; turn < 30; ++turn)
        energise({8, 4, 2, 1});
    EXPECT_EQ(drive1.head_position(), 0);
    EXPECT_EQ(drive2.head_position(), 0);
}

TEST_P(VzDiskTest, OnlyTheSelectedDriveTurnsAndIsSensed) {
    const Disk before = drive1.disk();
    drive1.set_write_protected(true);
    EXPECT_TRUE(bit(controller.read(0x13), 7));
    out(write_drive1);
    write_bytes(random_bytes(200));
    EXPECT_EQ(drive1.disk(), before);

    out(read_drive2);
    EXPECT_FALSE(drive1.motor());
    EXPECT_TRUE(drive2.motor());
    EXPECT_FALSE(bit(controller.read(0x13), 7));
    controller.read(0x11);
    for (int poll = 0; poll < 50; ++poll, pass(22))
        ASSERT_FALSE(bit(controller.read(0x12), 7)) << "an empty drive gives no pulses";
    out(idle);
    EXPECT_FALSE(drive2.motor());
}

TEST_P(VzDiskTest, AStateTakenAmidRandomAccessesRunsOnTheSame) {
    const auto thrash = [&](unsigned seed) {
        std::mt19937 random(seed);
        Bytes answers;
        for (int access = 0; access < 3000; ++access) {
            pass(random() % (access % 500 == 0 ? 3'000'000 : 200));
            if (random() % 3 == 0)
                controller.write(random() % 2, low_byte(random()));
            else
                answers.push_back(controller.read(random()));
        }
        return std::pair(answers, drive1.disk());
    };
    thrash(1);
    bench.finish_frame();
    const MachineState state = bench.save();
    const SharedMedium snapshot = drive1.medium();
    const Bytes snapshot_before = snapshot->pack();
    const auto first_time = thrash(2);
    EXPECT_NE(drive1.medium()->pack(), snapshot_before);
    EXPECT_EQ(snapshot->pack(), snapshot_before);
    bench.load(state);
    drive1.restore(snapshot);
    EXPECT_EQ(thrash(2), first_time);
}

} // namespace
} // namespace wirewrap::test
