#include "components/host/gzip.hpp"
#include "components/media/byte_io.hpp"
#include "components/storage/cassette.hpp"
#include "components/storage/tape_deck.hpp"
#include "machines/state/hammer.hpp"
#include "machines/state/history.hpp"
#include "machines/state/saved_machine.hpp"
#include "machines/state/state_encoding.hpp"
#include "support/any_roms.hpp"
#include "support/files.hpp"
#include "support/states.hpp"

#include <gmock/gmock.h>
#include <set>

namespace wirewrap {
namespace {

using test::Hammer;
using test::SavedRun;
using test::state_differences;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// One, unless WIREWRAP_SEEDS asks for a longer search.
u32 property_seeds() {
    const char* count = std::getenv("WIREWRAP_SEEDS");
    return count != nullptr ? std::stoul(count) : 1;
}

/// Each shipped machine as it comes, and each add-on on the first machine that it fits.
std::vector<MachineRequest> shipped_outfits() {
    const MachineFactory factory;
    std::vector<MachineRequest> outfits;
    std::set<std::string> fitted;
    for (const CatalogEntry& machine : MachineFactory::machines()) {
        outfits.push_back({.machine = machine.name});
        for (const CatalogEntry& addon :
             MachineFactory::addons_for(*factory.resolve(outfits.back())))
            if (fitted.insert(addon.name).second)
                outfits.push_back({.machine = machine.name, .addons = {addon.name}});
    }
    EXPECT_EQ(fitted.size(), list_configs(ConfigKind::addon).size());
    return outfits;
}

SharedMedium hammer_tape() {
    Tape tape;
    std::mt19937 random(1);
    for (int i = 0; i < 20'000; ++i)
        tape.append_pulse(std::chrono::microseconds(200 + random() % 500));
    return std::make_shared<Cassette>(std::move(tape));
}

/// A machine with something in every slot, and its tape playing.
SavedRun loaded_outfit(MachineFactory& factory, const MachineRequest& request) {
    SavedRun run(factory.build(test::with_any_roms(factory, request)));
    for (MediaSlot* slot : run.machine->board().all<MediaSlot>()) {
        auto* deck = dynamic_cast<TapeDeck*>(slot);
        slot->insert(deck != nullptr ? hammer_tape() : slot->blank());
        if (deck != nullptr)
            deck->set_mode(TapeDeck::Mode::play);
    }
    return run;
}

void for_each_outfit(const std::function<void(MachineFactory&, SavedRun&, u32 seed)>& check) {
    MachineFactory factory;
    u32 seed = 0;
    const std::vector<MachineRequest> outfits = shipped_outfits();
    for (u32 round = 0; round < property_seeds(); ++round) {
        for (const MachineRequest& request : outfits) {
            SCOPED_TRACE(fmt::format("{} {}, seed {}", request.machine,
                                     request.addons.empty() ? "" : request.addons.front(), ++seed));
            SavedRun run = loaded_outfit(factory, request);
            EXPECT_NO_THROW(check(factory, run, seed));
        }
    }
}

/// A register that a part forgets to save is in neither state, but the CPU can still see it.
Bytes seen_by_the_cpu(const Machine& machine) {
    Bytes seen;
    for (u16 port = 0; port < 0x400; ++port)
        seen.push_back(machine.board().ports().peek(port));
    for (u32 address = 0; address <= 0xFFFF; address += 0x101)
        seen.push_back(machine.memory().peek(address));
    return seen;
}

TEST(EveryShippedMachine, RunsOnFromAStateAsIfItHadNeverStopped) {
    for_each_outfit([](MachineFactory& factory, SavedRun& first, u32 seed) {
        constexpr int strikes = 40;
        Hammer hammer(seed);
        // This one is never saved, to show that saving changes nothing.
        SavedRun unsaved(factory, capture_state(*first.machine, first.media));
        for (Hammer same = hammer; SavedRun * run : {&first, &unsaved}) {
            for (int i = 0; i < strikes; ++i)
                (run == &first ? hammer : same).strike(*run->machine);
        }
        SavedRun second(factory, capture_state(*first.machine, first.media));
        EXPECT_TRUE(seen_by_the_cpu(*second.machine) == seen_by_the_cpu(*unsaved.machine));
        for (SavedRun* run : {&first, &unsaved, &second}) {
            Hammer same = hammer;
            for (int i = 0; i < strikes; ++i)
                same.strike(*run->machine, [&] { run->note_frame(); });
            run->run_frames(2);
        }
        EXPECT_EQ(first.differences_from(unsaved), "");
        EXPECT_EQ(second.differences_from(unsaved), "");
    });
}

TEST(EveryShippedMachine, OutlivesRandomCodeOnEveryPort) {
    for_each_outfit([](MachineFactory&, SavedRun& run, u32 seed) {
        Machine& machine = *run.machine;
        Hammer hammer(seed);
        for (u32 port = 0; port < 256; ++port) {
            hammer.strike_port(machine, make_word(port * seed, port));
            hammer.strike(machine);
            // Whatever a program can bring about must pass the checks that loading makes.
            if (port % 32 == 0)
                machine.load(machine.save());
        }
        const u64 frames = machine.frames();
        ASSERT_TRUE(machine.run_frame());
        EXPECT_EQ(machine.frames(), frames + 1);
    });
}

TEST(EveryShippedMachine, RefusesOrOutlivesAnyValueInAnyField) {
    int refused = 0;
    int accepted = 0;
    for_each_outfit([&](MachineFactory&, SavedRun& run, u32 seed) {
        Hammer hammer(seed);
        hammer.strike(*run.machine);
        const MachineState sound = run.machine->save();
        std::mt19937 random(seed);
        for (int i = 0; i < 12; ++i) {
            MachineState state = sound;
            auto& fields = std::next(state.begin(), random() % state.size())->second.fields;
            if (fields.empty())
                continue;
            if (Bytes& data = fields[random() % fields.size()].data; !data.empty())
                data[random() % data.size()] ^= 1 + random() % 255;
            try {
                run.machine->load(state);
            } catch (const Error&) {
                ++refused;
                continue;
            }
            ++accepted;
            hammer.strike(*run.machine);
            run.machine->run_frame();
        }
    });
    EXPECT_GT(refused, 0);
    EXPECT_GT(accepted, 0);
}

class SavedVz : public testing::Test {
protected:
    MachineFactory factory;
    SavedRun run{factory.build(MachineRequest{.machine = "vz200"})};
    StateFile state = capture_state(*run.machine, run.media);
};

TEST_F(SavedVz, ComesBackFromItsFile) {
    run.run_frames(20);
    state = capture_state(*run.machine, run.media);
    const Bytes file = encode_state_file(state);
    EXPECT_LT(file.size(), encode_entries(state.entries).size() / 2);
    EXPECT_EQ(decode_state_file(file).entries, state.entries);
    const StateSummary summary = read_state_summary(file);
    EXPECT_EQ(summary.machine, "vz200");
    EXPECT_NEAR(summary.seconds, run.machine->seconds(), 1e-6);
    EXPECT_EQ(summary.thumbnail.to_rgba(), run.machine->picture().to_rgba());
}

TEST_F(SavedVz, IsRefusedWithAnyByteChangedOrMissing) {
    const Bytes file = encode_state_file(state);
    for (std::size_t at = 0; at < file.size(); at += at < 64 ? 1 : 97) {
        Bytes changed = file;
        changed[at] ^= 0x10;
        EXPECT_THROW(decode_state_file(changed), Error) << at;
        EXPECT_THROW(decode_state_file(ByteView(file).first(at)), Error) << at;
    }
}

TEST_F(SavedVz, IsRefusedIfItOrAPartIsTooNew) {
    Bytes file = encode_state_file(state);
    ++file[16];
    EXPECT_THAT([&] { decode_state_file(file); }, ThrowsMessage<Error>(HasSubstr("newer")));
    ++state.entries.at("cpu").version;
    EXPECT_THAT([&] { SavedRun(factory, state); }, ThrowsMessage<Error>(HasSubstr("newer")));
}

TEST(StateEncoding, RefusesAFloodOfFields) {
    Bytes bytes;
    append_little_endian(bytes, 0xFFFFFFFF, 4);
    EXPECT_THROW(decode_entries(bytes), LimitError);
}

/// Runs a machine through a History.
class RecordedRun : public testing::Test {
protected:
    void start(const std::string& name) {
        run.emplace(factory.build(MachineRequest{.machine = name}));
        history.emplace(*run->machine, run->media);
    }

    MachineFactory factory;
    std::optional<SavedRun> run;
    std::optional<History> history;
};

TEST_F(RecordedRun, GoesBackToAnyFrameThroughInputAndEdits) {
    for (const char* name : {"sam256", "vz300"}) {
        history.reset();
        start(name);
        Machine& machine = *run->machine;
        std::mt19937 random(1);
        std::vector<std::pair<Time, MachineState>> past;
        for (int frame = 0; frame < 70; ++frame) {
            if (random() % 3 == 0)
                machine.send(KeyInput{random() % 2 == 0 ? "A" : "Q", random() % 2 == 0});
            if (frame % 23 == 22)
                machine.memory().poke(0xB000, low_byte(frame));
            if (frame == 33)
                machine.cpu().registers().de_alt ^= 0x5555;
            if (frame == 57)
                machine.reset();
            past.emplace_back(machine.now(), machine.save());
            history->run_frame();
        }
        const MachineState present = machine.save();
        for (const int frame : {69, 0, 34, 22, 21, 58, 13}) {
            history->go_to(past[frame].first);
            EXPECT_EQ(state_differences(machine.save(), past[frame].second), "") << name << frame;
        }
        while (machine.frames() < 69)
            history->run_frame();
        EXPECT_EQ(state_differences(machine.save(), past[69].second), "") << name;
        history->run_frame();
        EXPECT_EQ(state_differences(machine.save(), present), "") << name;
    }
}

TEST_F(RecordedRun, LeavesKeysAsTheHandsHaveThem) {
    start("vz200");
    Machine& machine = *run->machine;
    machine.send(KeyInput{"A", true});
    for (int frame = 0; frame < 5; ++frame)
        history->run_frame();
    machine.send(KeyInput{"A", false});
    machine.send(KeyInput{"B", true});
    history->rewind(3);
    EXPECT_EQ(machine.frames(), 2U);
    EXPECT_FALSE(history->retracing());
    EXPECT_FALSE(machine.key_matrices().front()->is_down("A"));
    EXPECT_TRUE(machine.key_matrices().front()->is_down("B"));
}

TEST_F(RecordedRun, ForgetsThePastOfAMachineThatRanWithoutIt) {
    start("vz200");
    history->run_frame();
    run->machine->run_frame();
    history->run_frame();
    EXPECT_EQ(history->frames_kept(), 1U);
}

TEST_F(RecordedRun, CountsTheTapesThatItKeeps) {
    start("vz200");
    for (int frame = 0; frame < 20; ++frame) {
        run->media.slot("tape").insert(hammer_tape());
        run->machine->board().scheduler().disturb();
        history->run_frame();
    }
    EXPECT_GT(history->size_in_bytes(), 19 * hammer_tape()->pack().size());
}

TEST_F(RecordedRun, KeepsAMinuteOfASamWhoseEveryBlockKeepsChanging) {
    // Goes round the 32 pages, counting up one byte in every 4K, and rests until the next frame.
    const Bytes code = {0x0E, 0x20,             // again: ld c,32
                        0x79, 0xD3, 0xFB,       // page:  ld a,c; out (HMPR),a
                        0x21, 0x00, 0x80,       //        ld hl,0x8000
                        0x34, 0x7C, 0xC6, 0x10, // block: inc (hl); ld a,h; add a,0x10
                        0x67, 0xFE, 0xC0,       //        ld h,a; cp 0xC0
                        0x20, 0xF7,             //        jr nz,block
                        0x0D, 0x20, 0xEE,       //        dec c; jr nz,page
                        0xD3, 0xFE, 0x76};      //        out (BORDER),a with the screen off; halt
    Bytes rom = code;
    rom.insert(rom.end() - 1, 0xFB); // ei
    rom.resize(0x38);
    append_bytes(rom, Bytes{0x31, 0x00, 0x70, 0xC3, 0x00, 0x00}); // ld sp,0x7000; jp again
    const test::ScratchFolder folder;
    run.emplace(factory.build(
        MachineRequest{.machine = "sam", .roms = {{"rom", folder.write("rom", rom)}}}));
    history.emplace(*run->machine, run->media);

    constexpr u64 minute = 3005;  // frames of 19.968 ms
    constexpr u64 lead_in = 3333; // long enough to fill the history
    MachineState then;
    std::size_t peak = 0;
    for (u64 frame = 0; frame < lead_in + minute; ++frame) {
        if (frame == lead_in)
            then = run->machine->save();
        history->run_frame();
        peak = std::max(peak, history->size_in_bytes());
    }
    EXPECT_GT(peak, 40U << 20) << "the program is meant to defeat sharing";
    EXPECT_LE(peak, History::default_budget + 4096);
    ASSERT_GE(history->frames_kept(), minute);
    history->rewind(minute);
    EXPECT_EQ(state_differences(run->machine->save(), then), "");
}

} // namespace
} // namespace wirewrap
