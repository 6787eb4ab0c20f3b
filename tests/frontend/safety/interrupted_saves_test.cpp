#include "components/host/files.hpp"
#include "components/storage/image_file.hpp"
#include "frontend/safety/saving_rig.hpp"
#include "support/sample_media.hpp"

#include <numeric>
#include <random>

// Real saves, cut into at random moments. WIREWRAP_SAVE_SEEDS=N tries N seeds instead of one.

namespace wirewrap::test {
namespace {

enum class Saver : u8 { vz_dos, vz_tape, sam_dos, sam_tape_probe, sam_tape, hard_disk_probe };

struct SaveScenario {
    std::string machine;
    Saver saver;
    std::string image;
    bool original = false;
};

enum class Interruption : u8 {
    short_rewind,
    long_rewind,
    quick_load,
    restart,
    undo,
    reset,
    switch_away,
    eject,
    pause,
    quit,
    count
};

class InterruptedSaves : public SessionTest, public testing::WithParamInterface<SaveScenario> {
protected:
    void SetUp() override {
        if (GetParam().original) {
            SKIP_WITHOUT_ROMS();
        }
    }

    void run_seed(unsigned seed) {
        const ScratchFolder place;
        random_.seed(seed + std::hash<std::string>()(scenario_.machine + scenario_.image));
        finished_.clear();
        prepare(place);
        std::vector<int> order(static_cast<int>(Interruption::count));
        std::iota(order.begin(), order.end(), 0);
        std::ranges::shuffle(order, random_);

        for (int file = 2; const int interruption : order) {
            SCOPED_TRACE(
                fmt::format("seed {}, file {}, interruption {}", seed, file, interruption));
            const u64 at_rest = session->machine().frames();
            begin_save(file++);
            const u64 begun = session->machine().frames();
            wait_up_to(save_frames() / 2);
            if (below(3) == 0)
                execute({"quick-save"});
            wait_up_to(save_frames() / 2);
            note_finished_saves();
            interrupt(static_cast<Interruption>(interruption), at_rest, begun);
            ASSERT_NO_FATAL_FAILURE(check_image()) << log.str();
            execute({fmt::format("wait {}", save_frames())});
            ASSERT_TRUE(note_finished_saves()) << "the machine's own medium is damaged\n"
                                               << log.str();
        }
        quit();
        ASSERT_NO_FATAL_FAILURE(check_image()) << log.str();
        FileNames kept = files_on(file_in_use());
        for (const std::string& backup : backups_of(image_))
            kept.merge(files_on(backup));
        EXPECT_THAT(kept, testing::IsSupersetOf(finished_)) << "seed " << seed << "\n" << log.str();
        // Otherwise the saves did not work, and nothing has been shown.
        EXPECT_GE(finished_.size(), at_first_.size() + order.size() / 2) << log.str();
    }

private:
    bool is_tape() const { return slot() == "tape"; }

    std::string slot() const {
        switch (scenario_.saver) {
        case Saver::vz_dos:
        case Saver::sam_dos: return "drive1";
        case Saver::hard_disk_probe: return "hdd1";
        default: return "tape";
        }
    }

    /// Somewhat longer than a save takes.
    int save_frames() const {
        switch (scenario_.saver) {
        case Saver::vz_dos: return 450;
        case Saver::vz_tape: return 330;
        case Saver::sam_dos: return 400;
        case Saver::sam_tape_probe: return 170;
        case Saver::sam_tape: return 450;
        default: return 40;
        }
    }

    int below(u64 limit) { return static_cast<int>(random_() % limit); }
    void wait_up_to(int frames) { execute({fmt::format("wait {}", below(frames))}); }

    void prepare(const ScratchFolder& place) {
        request_ = {.machine = scenario_.machine};
        image_ = place / scenario_.image;
        if (scenario_.saver == Saver::hard_disk_probe) {
            request_ = hard_disk_saver(place, scenario_.machine);
            make_hard_disk(place, scenario_.image);
        } else if (scenario_.saver == Saver::sam_tape_probe) {
            request_.roms["rom"] = build_path("probes/saving/sam_tape.rom");
        } else if (scenario_.image.ends_with(".zip")) {
            place.write(scenario_.image,
                        make_archive(ArchiveKind::zip,
                                     {{"in.dsk", read_file(make_disk(place, "in.dsk", "vz"))}}));
            image_ += "/in.dsk";
        } else if (!is_tape()) {
            make_disk(place, scenario_.image, scenario_.saver == Saver::vz_dos ? "vz" : "sam");
        }
        if (scenario_.saver == Saver::vz_dos)
            request_.addons = {"vz-disk"};
        request_.firmware = scenario_.original ? Firmware::original : Firmware::builtin;

        // One whole save gives a tape its file, and every image something to lose.
        begin_session(is_tape() ? "new" : "insert");
        begin_save(1);
        execute({fmt::format("wait {}", save_frames()), "quick-save"});
        session->media().flush();
        at_first_ = files_on(file_in_use());
        ASSERT_THAT(at_first_, testing::Contains("FA")) << execute({"screen"}) << log.str();
    }

    void begin_session(const std::string& verb = "insert") {
        start(request_,
              scenario_.original ? Options{.rom_folders = {*original_roms()}} : Options{});
        put_in(verb);
        reach_prompt();
    }

    void put_in(const std::string& verb = "insert") {
        execute(
            {fmt::format("{} {} {}", verb, slot(), image_), fmt::format("protect {} off", slot())});
    }

    void reach_prompt() {
        switch (scenario_.saver) {
        case Saver::vz_dos: execute({"wait 5", "expect 300 READY", "wait 10"}); break;
        case Saver::vz_tape:
            execute({"wait 5", "expect 300 READY", "wait 10", "type 1 END\\n"});
            break;
        case Saver::sam_dos: execute({"open " + image_, "wait 200", "press ESC", "wait 10"}); break;
        case Saver::sam_tape: execute({"wait 200", "press RETURN"}); break;
        default: execute({"wait 3"});
        }
    }

    void begin_save(int file) {
        const std::string name{'F', static_cast<char>('@' + file)};
        switch (scenario_.saver) {
        case Saver::vz_dos: execute({fmt::format(R"(type BSAVE"{}",7000,717F\n)", name)}); break;
        case Saver::vz_tape: execute({fmt::format(R"(type CSAVE"{}"\n)", name)}); break;
        case Saver::sam_dos:
            // For a while, SAVE OVER leaves the disk without the file that it held.
            execute({fmt::format(
                R"(type SAVE OVER "KEEP" CODE 32768,1500: SAVE "{}" CODE 32768,1500\n)", name)});
            break;
        case Saver::sam_tape:
            execute({fmt::format(R"(type SAVE "{}" CODE 32768,20\n)", name), "press SPACE"});
            break;
        default: execute({fmt::format("poke 0x9000 {}", file), "wait 1"});
        }
    }

    void interrupt(Interruption interruption, u64 at_rest, u64 begun) {
        const u64 now = session->machine().frames();
        switch (interruption) {
        case Interruption::short_rewind:
            execute({fmt::format("rewind {}", below(now - begun + 1))});
            break;
        case Interruption::long_rewind: execute({fmt::format("rewind {}", now - at_rest)}); break;
        case Interruption::quick_load: execute({"quick-load"}); break;
        case Interruption::restart:
        case Interruption::reset:
            execute({interruption == Interruption::reset ? "reset" : "restart"});
            reach_prompt();
            break;
        case Interruption::undo: execute({"restart", "wait 2", "undo"}); break;
        case Interruption::switch_away:
            execute({"switch vz200", "wait 2", "switch " + scenario_.machine});
            break;
        case Interruption::eject:
            execute({"eject " + slot()});
            put_in();
            break;
        case Interruption::pause:
            for (int turn = 0; turn < 10; ++turn)
                session->attend_while_paused();
            break;
        default: begin_session();
        }
    }

    /// Whatever is whole on the machine's own medium has been saved. False in mid-save.
    bool note_finished_saves() {
        const std::string copy = folder / (is_tape()          ? "now.wav"
                                           : slot() == "hdd1" ? "now.hdf"
                                                              : "now.wwd");
        session->media().slot(slot()).medium()->save(copy);
        try {
            finished_.merge(files_on(copy));
            return true;
        } catch (const Error&) {
            return false;
        }
    }

    std::string file_in_use() const {
        return scenario_.image.ends_with(".zip")
                   ? host_part_of(image_).native() + ".in.dsk.changes.dsk"
                   : image_;
    }

    void check_image() {
        FileNames now;
        ASSERT_NO_THROW(now = files_on(file_in_use()));
        ASSERT_THAT(now, testing::IsSupersetOf(at_first_));
        ASSERT_THAT(log.str(), testing::Not(testing::ContainsRegex("error|recovery|-2\\.")));
    }

    const SaveScenario& scenario_ = GetParam();
    std::mt19937 random_;
    MachineRequest request_;
    std::string image_;
    FileNames at_first_;
    FileNames finished_;
};

TEST_P(InterruptedSaves, LeaveTheImageSoundAndLoseNothingThatWasSaved) {
    const char* seeds = std::getenv("WIREWRAP_SAVE_SEEDS");
    for (int seed = 0; seed < (seeds != nullptr ? std::stoi(seeds) : 1) && !HasFailure(); ++seed)
        run_seed(seed);
}

std::vector<SaveScenario> save_scenarios() {
    std::vector<SaveScenario> all = {{"vz300", Saver::hard_disk_probe, "a.hdf"},
                                     {"sam", Saver::hard_disk_probe, "a.hdf"},
                                     {"sam", Saver::sam_tape_probe, "a.tap"},
                                     {"sam", Saver::sam_tape, "a.wav", true}};
    for (const bool original : {false, true}) {
        for (const char* image : {"a.dsk", "a.wwd", "a.zip"})
            all.push_back({"vz300", Saver::vz_dos, image, original});
        for (const char* image : {"a.cas", "a.wav"})
            all.push_back({"vz300", Saver::vz_tape, image, original});
        for (const char* image : {"a.mgt", "a.sad", "a.edsk", "a.wwd"})
            all.push_back({"sam", Saver::sam_dos, image, original});
    }
    return all;
}

INSTANTIATE_TEST_SUITE_P(, InterruptedSaves, testing::ValuesIn(save_scenarios()),
                         [](const auto& test) {
                             std::string name = test.param.machine + test.param.image.substr(1) +
                                                (test.param.original ? "_original" : "");
                             std::ranges::replace(name, '.', '_');
                             return name;
                         });

} // namespace
} // namespace wirewrap::test
