#include "components/media/disk/disk_image.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/storage/floppy_drive.hpp"
#include "components/storage/vl1772.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>
#include <numeric>
#include <random>

namespace wirewrap {
namespace {

class Vl1772Test : public testing::Test {
protected:
    enum Register : u8 { command, track, sector, data };
    static constexpr u8 errors = 0x5C;

    Vl1772Test() {
        bench.power_on();
        drive.insert_disk(blank_sam_disk());
    }

    static Bytes counting(std::size_t size, u8 first = 0) {
        Bytes bytes(size);
        std::iota(bytes.begin(), bytes.end(), first);
        return bytes;
    }

    void insert(const std::vector<mfm::Sector>& sectors) {
        Disk disk;
        disk.writable_track(0) = mfm::build_track(sectors);
        drive.insert_disk(disk);
    }

    u8 status() { return fdc.read(command); }
    void pass_milliseconds(int count) { bench.pass(Time{count * 6000}); }

    /// Polls as a program would, and gives what it read. `elapsed` is in milliseconds.
    Bytes run(u8 code, const Bytes& to_write = {}, int side = 0, Time poll = Time{60}) {
        const Time start = bench.now();
        Bytes received;
        std::size_t sent = 0;
        fdc.write(command | side << 2, code);
        for (; bit(status(), 0) && bench.now() - start < Time{18'000'000}; bench.pass(poll)) {
            if (code < 0x80 || !bit(status(), 1))
                continue;
            if (to_write.empty())
                received.push_back(fdc.read(data));
            else
                fdc.write(data | side << 2, to_write[std::min(sent++, to_write.size() - 1)]);
        }
        elapsed = static_cast<double>((bench.now() - start).count) / 6000;
        return received;
    }

    test::Bench bench;
    FloppyDrive& drive = bench.fit<FloppyDrive>("drive");
    Vl1772& fdc = bench.fit<Vl1772>("fdc", {{"clock", Frequency{8'000'000}}, {"drive", "drive"}});
    double elapsed = 0;
};

TEST_F(Vl1772Test, SpinsUpForSixTurnsAndStopsAfterTenIdleOnes) {
    run(0x00);
    EXPECT_NEAR(elapsed, 1200, 1);
    EXPECT_EQ(status() & 0xFD, 0xA4);
    pass_milliseconds(1990);
    EXPECT_TRUE(drive.motor());
    pass_milliseconds(20);
    EXPECT_EQ(status(), 0x04);
}

TEST_F(Vl1772Test, StepsAtEachRateAndKeepsTheHeadApartFromTheRegister) {
    int goal = 0;
    for (const auto& [rate, milliseconds] : {std::pair{0, 6}, {1, 12}, {2, 2}, {3, 3}}) {
        fdc.write(data, goal += 10);
        run(0x18 | rate);
        EXPECT_NEAR(elapsed, 10 * milliseconds, 0.1);
        EXPECT_EQ(drive.cylinder(), goal);
    }
    run(0x6B); // out, without updating
    run(0x3B); // the same way again
    EXPECT_EQ(drive.cylinder(), 38);
    EXPECT_EQ(fdc.read(track), 39);
    fdc.write(command, 0x5B);
    EXPECT_EQ(fdc.read(track), 40) << "the register changes before the delay";
    pass_milliseconds(3);
    run(0x0B);
    EXPECT_EQ(drive.cylinder(), 0);
    EXPECT_EQ(fdc.read(track), 0);
}

TEST_F(Vl1772Test, VerifyNoticesTheWrongTrack) {
    run(0x5F);
    EXPECT_EQ(status() & 0x18, 0);
    run(0x4F);
    EXPECT_EQ(status() & 0x18, 0x10);
}

TEST_F(Vl1772Test, TheIndexPulsesOnlyWithADiskAndTheMotor) {
    const auto pulses_in_a_second = [&] {
        int pulses = 0;
        for (int step = 0; step < 1000; ++step) {
            const bool before = bit(status(), 1);
            pass_milliseconds(1);
            pulses += !before && bit(status(), 1);
        }
        return pulses;
    };
    EXPECT_EQ(pulses_in_a_second(), 0);
    fdc.write(command, 0xD0);
    EXPECT_EQ(pulses_in_a_second(), 5);
    drive.insert(nullptr);
    EXPECT_EQ(pulses_in_a_second(), 0);
}

TEST_F(Vl1772Test, WritesASectorOnTheChosenSideAndReadsItBack) {
    fdc.write(sector, 7);
    run(0xA8, counting(512), 1);
    EXPECT_EQ(status() & errors, 0);
    EXPECT_EQ(run(0x88, {}, 1), counting(512));
    EXPECT_NEAR(elapsed, 200, 0.1) << "the same sector is one turn away";
    EXPECT_EQ(status() & errors, 0);
    EXPECT_EQ(run(0x88), Bytes(512));

    Disk expected = blank_sam_disk();
    Track& written = expected.writable_track(0, 1);
    for (const auto& found : mfm::find_sectors(written))
        if (found.id.number == 7)
            mfm::rewrite_sector(written, found, counting(512));
    EXPECT_TRUE(drive.disk() == expected);
}

TEST_F(Vl1772Test, MultipleSectorsRunUntilOneIsNotFound) {
    insert({{{0, 0, 2, 0}, counting(128, 128)}, {{0, 0, 1, 0}, counting(128)}});
    EXPECT_EQ(run(0x98), counting(256));
    EXPECT_EQ(status() & errors, 0x10);
    EXPECT_EQ(fdc.read(sector), 3);
    run(0x88);
    EXPECT_NEAR(elapsed, 1000, 0.1);
}

TEST_F(Vl1772Test, ReportsMarksAndDamage) {
    insert({{.id = {0, 0, 1, 1}, .data = counting(256), .deleted = true},
            {.id = {0, 0, 2, 1}, .data = counting(256), .bad_data_crc = true},
            {.id = {0, 0, 3, 1}, .data = counting(256), .bad_id_crc = true},
            {.id = {0, 0, 4, 1}},
            {.id = {0, 9, 5, 3}, .data = counting(1024)}});
    const std::pair<u8, std::size_t> expected[] = {
        {0x20, 256}, {0x08, 256}, {0x18, 0}, {0x10, 0}, {0x00, 1024}};
    for (u8 number = 0; const auto& [bits, size] : expected) {
        fdc.write(sector, ++number);
        EXPECT_EQ(run(0x88), counting(size)) << +number;
        EXPECT_EQ(status() & 0x7F, bits) << +number;
    }
    run(0xA9, counting(1024));
    EXPECT_TRUE(mfm::find_sectors(drive.track()).back().deleted);
}

TEST_F(Vl1772Test, ASlowProgramLosesData) {
    EXPECT_EQ(run(0x88, {}, 0, Time{190}).size(), 512);
    EXPECT_EQ(status() & errors, 0);
    EXPECT_LT(run(0x88, {}, 0, Time{200}).size(), 512);
    EXPECT_EQ(status() & errors, 0x04);
    for (const u8 code : {0xA8, 0xF8}) {
        fdc.write(command, code);
        pass_milliseconds(500);
        EXPECT_EQ(status() & 0x5D, 0x04);
    }
    EXPECT_EQ(drive.changes(), 0) << "without its first byte, a write never starts";
}

TEST_F(Vl1772Test, AProtectedDiskIsNotWritten) {
    drive.set_write_protected(true);
    for (const u8 code : {0xA8, 0xF8}) {
        run(code, counting(512));
        EXPECT_EQ(status() & errors, 0x40);
    }
    EXPECT_EQ(drive.changes(), 0);
}

TEST_F(Vl1772Test, ReadAddressGivesTheNextId) {
    insert({{{9, 0, 1, 2}, counting(512)}});
    const u16 crc = mfm::crc(0xFFFF, Bytes{0xA1, 0xA1, 0xA1, 0xFE, 9, 0, 1, 2});
    EXPECT_EQ(run(0xC8), (Bytes{9, 0, 1, 2, high_byte(crc), low_byte(crc)}));
    EXPECT_EQ(fdc.read(sector), 9);
}

TEST_F(Vl1772Test, FormatsAnUnformattedTrackAndReadsItWhole) {
    drive.insert_disk(Disk{});
    Bytes layout(60, 0x4E);
    for (const u8 number : {1, 2}) {
        layout.insert(layout.end(), {0, 0xF5, 0xF5, 0xF5, 0xFE, 0, 0, number, 0, 0xF7});
        layout.insert(layout.end(), 34, 0x4E);
        layout.insert(layout.end(), {0xF5, 0xF5, 0xF5, 0xFB});
        layout.insert(layout.end(), 128, number);
        layout.insert(layout.end(), {0xF7, 0x4E});
    }
    run(0xF8, layout);
    EXPECT_NEAR(elapsed, 400, 0.1);
    EXPECT_EQ(status() & errors, 0);
    const auto found = mfm::find_sectors(drive.track());
    EXPECT_THAT(std::vector<mfm::Sector>(found.begin(), found.end()),
                testing::ElementsAre(mfm::Sector{{0, 0, 1, 0}, Bytes(128, 1)},
                                     mfm::Sector{{0, 0, 2, 0}, Bytes(128, 2)}));
    EXPECT_EQ(run(0xE8), drive.track().bytes);
}

TEST_F(Vl1772Test, AnEmptyDriveStaysBusyUntilADiskOrAForcedInterrupt) {
    const Output& intrq = test::Bench::output(fdc, "intrq");
    drive.insert(nullptr);
    run(0x88);
    fdc.write(command, 0x08);
    pass_milliseconds(10);
    EXPECT_EQ(status(), 0x81);
    fdc.write(command, 0xD0);
    EXPECT_FALSE(intrq.high());
    EXPECT_EQ(status(), 0x80);
    fdc.write(command, 0xD0);
    EXPECT_EQ(status(), 0x84) << "with no command to end, it shows the head's status";

    fdc.write(command, 0xC8);
    drive.insert_disk(blank_sam_disk());
    pass_milliseconds(250);
    EXPECT_TRUE(intrq.high());
    EXPECT_EQ(status() & 0x19, 0);
    EXPECT_FALSE(intrq.high());
}

TEST_F(Vl1772Test, ABytePassesIn32MicrosecondsHoweverFullTheTrack) {
    std::vector<mfm::Sector> sectors;
    for (u8 number = 1; number <= 20; ++number)
        sectors.push_back({{0, 0, number, 2}, counting(512, number)});
    insert(sectors);
    for (const u8 number : {1, 20}) {
        fdc.write(sector, number);
        EXPECT_EQ(run(0x88, {}, 0, Time{185}), counting(512, number));
        EXPECT_EQ(status() & errors, 0);
    }
}

TEST(Wd1772, TheDrivesPinChoosesTheSideAndTheAddressDoesNot) {
    test::Bench bench;
    auto& drive = bench.fit<FloppyDrive>("drive");
    auto& fdc = bench.fit<Wd1772>("fdc", {{"clock", Frequency{8'000'000}}, {"drive", "drive"}});
    bench.power_on();
    drive.insert_disk(blank_sam_disk());
    const auto side_in_next_id = [&] {
        Bytes id;
        for (fdc.write(4, 0xC8); bit(fdc.read(0), 0); bench.pass(Time{60}))
            if (bit(fdc.read(0), 1))
                id.push_back(fdc.read(3));
        return id.at(1);
    };
    EXPECT_EQ(side_in_next_id(), 0);
    bench.drive(drive, "side").set(1);
    EXPECT_EQ(side_in_next_id(), 1);
}

TEST_F(Vl1772Test, AStateTakenAmidRandomCommandsRunsOnTheSame) {
    const auto hammer = [&](unsigned seed) {
        std::mt19937 random(seed);
        Bytes seen;
        for (int access = 0; access < 3000; ++access) {
            bench.pass(Time(random() % 100 == 0 ? 300'000 : random() % 200));
            const u32 address = random() % 8 == 0 ? random() % 8 : u32{data};
            seen.push_back(fdc.read(random() % 4));
            fdc.write(address, address % 4 == command || address == data ? random() : random() % 3);
        }
        return seen;
    };
    for (unsigned seed = 0; seed < 5; ++seed) {
        bench.finish_frame();
        const MachineState state = bench.save();
        const SharedMedium disk = drive.medium();
        const Bytes first = hammer(seed);
        drive.restore(disk);
        bench.load(state);
        EXPECT_EQ(hammer(seed), first);
    }
}

} // namespace
} // namespace wirewrap
