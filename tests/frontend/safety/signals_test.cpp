#include "components/host/descriptor.hpp"
#include "components/host/files.hpp"
#include "frontend/safety/forked_run.hpp"
#include "frontend/safety/saving_rig.hpp"

#include <csignal>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

// What the host does to a run: signals and locks.

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class HostTrouble : public SessionTest {
protected:
    /// Prints "changed" when it is `frames` into a save, and then waits for commands that never
    /// come.
    std::unique_ptr<ForkedRun> start_saving(int frames) {
        const std::vector<std::string> arguments{"-m",
                                                 "vz300",
                                                 "--with",
                                                 request.addons[0],
                                                 "--stdin",
                                                 "--rom",
                                                 "rom=" + request.roms.at("rom").native()};
        const std::vector<std::string> commands{"insert hdd1 " + image, "wait 2", "poke 0x9000 15",
                                                fmt::format("wait {}", frames), "media"};
        return std::make_unique<ForkedRun>(arguments, commands, [] {
            if (std::array<int, 2> silent{}; ::pipe(silent.data()) == 0)
                ::dup2(silent[0], STDIN_FILENO);
        });
    }

    const MachineRequest request = hard_disk_saver(folder, "vz300");
    const std::string image = make_hard_disk(folder);
};

TEST_F(HostTrouble, EverySignalThatCanBeCaughtLetsTheSaveFinish) {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU,
                             SIGABRT, SIGSEGV, SIGRTMIN + 1}) {
        make_hard_disk(folder);
        const auto run = start_saving(8);
        run->wait_for_log("changed");
        run->send(signal);
        EXPECT_THAT(run->wait(), Succeeds()) << "signal " << signal;
        EXPECT_THAT(files_on(image), ElementsAre("FO")) << "signal " << signal;
    }
}

TEST_F(HostTrouble, CtrlZWritesAFinishedSaveBeforeItSuspends) {
    const auto run = start_saving(30);
    run->wait_for_log("changed");
    run->send(SIGTSTP);
    ASSERT_TRUE(run->wait_until_suspended());
    EXPECT_THAT(files_on(image), ElementsAre("FO"));
}

TEST_F(HostTrouble, ALockBringsAMessageAndACopy) {
    const Descriptor lock(::open(image.c_str(), O_RDONLY));
    ASSERT_EQ(::flock(lock.get(), LOCK_EX), 0);
    const auto run = start_saving(8);
    run->wait_for_log("changed");
    run->send(SIGTERM);
    EXPECT_THAT(run->wait().log,
                HasSubstr("another program has locked it; the changes are kept in"));
    EXPECT_THAT(files_on(folder / "disk-2.hdf"), ElementsAre("FO"));
}

TEST_F(HostTrouble, AConfigsStepsDoNotHoldUpASignal) {
    const std::string config = folder.write("slow.toml", R"(format = 1
name = "Slow"
extends = "vz300"
[clocks]
cpu = "100 MHz"
[opens]
prompt = ["wait 3000", "wait 2999"]
)");
    ForkedRun run({"-m", config, folder.write("p.bas", "10 END\n")}, {"status"});
    run.wait_for_log("built-in firmware");
    run.send(SIGTERM);
    const Outcome outcome = run.wait();
    EXPECT_THAT(outcome, Succeeds());
    EXPECT_THAT(outcome.log, testing::Not(HasSubstr("frames")));
}

TEST_F(HostTrouble, APipeThatNobodyReadsDoesNotHoldUpASignal) {
    ASSERT_EQ(::mkfifo((folder / "pipe").c_str(), 0600), 0);
    ForkedRun run({"-m", "vz300"}, {"status", "screenshot " + folder / "pipe"});
    run.wait_for_log("frames");
    run.send(SIGTERM);
    EXPECT_GE(run.wait().status, 0);
}

} // namespace
} // namespace wirewrap::test
