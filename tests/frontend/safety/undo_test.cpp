#include "frontend/safety/saving_rig.hpp"
#include "frontend/session/undo_stack.hpp"
#include "support/states.hpp"

namespace wirewrap::test {
namespace {

class Undo : public SessionTest {
protected:
    void mark(int value) { execute({fmt::format("poke 0x8800 {}", value)}); }
    int marked() { return session->machine().memory().peek(0x8800); }

    std::string config_in(const std::string& subfolder, const std::string& name = "mine") {
        std::filesystem::create_directory(folder / subfolder);
        return folder.write(fmt::format("{}/{}.toml", subfolder, name),
                            "format = 1\nname = \"Mine\"\nextends = \"vz300\"\n");
    }
};

TEST_F(Undo, BringsBackTheMachineAsItWasWhateverReplacedIt) {
    const std::string state = folder / "s.wws";
    const std::string sam_state = folder / "sam.wws";
    start({"sam"});
    execute({"save-state " + sam_state});
    start({"vz300", {"vz-joysticks"}});
    execute({"save-state " + state, "expect 200 READY", "wait 10", R"(type 10 REM MINE\n)"});
    const MachineState typed = session->machine().save();
    for (const std::string& replace : std::vector<std::string>{
             "fit vz-64k", "unfit vz-joysticks", "restart", "firmware builtin",
             "load-state " + state, "open " + folder.write("p.bas", "10 END\n"),
             "load-state " + sam_state}) {
        execute({replace, "wait 3"});
        ASSERT_NE(state_differences(session->machine().save(), typed), "");
        execute({"undo"});
        EXPECT_EQ(state_differences(session->machine().save(), typed), "") << replace;
    }
    execute({"rewind 1", R"(type LIST\n)", "expect 50 LIST", "expect 50 10 REM MINE"});
}

TEST_F(Undo, GoesFurtherBackEachTimeAndLosesNothingItself) {
    start({"vz300"});
    for (int value = 1; value <= 3; ++value) {
        mark(value);
        if (value < 3)
            execute({"restart"});
    }
    EXPECT_THROW(execute({"redo"}), CommandFailure);
    for (const auto& [command, value] :
         {std::pair{"undo", 2}, {"undo", 1}, {"redo", 2}, {"undo", 1}, {"undo", 3}}) {
        execute({command});
        EXPECT_EQ(marked(), value) << command;
    }
}

TEST_F(Undo, KeepsABoundedNumberOfMachines) {
    start({"vz300"});
    for (std::size_t value = 1; value <= UndoStack::capacity + 2; ++value) {
        mark(static_cast<int>(value));
        execute({"restart"});
    }
    execute(std::vector<std::string>(UndoStack::capacity, "undo"));
    EXPECT_EQ(marked(), 3);
    execute({"undo"});
    EXPECT_NE(marked(), 2);
}

TEST_F(Undo, FailsWhenNoMachineHasBeenReplaced) {
    EXPECT_THAT(run_headless({"-m", "vz300"}, {"switch vz200", "undo"}),
                FailsWith(1, "nothing to undo"));
}

TEST_F(Undo, IsNotNeededBetweenTwoConfigsWithOneFileName) {
    const std::string first = config_in("a");
    const std::string second = config_in("b");
    const std::string like_shipped = config_in("c", "vz200");
    start({first});
    mark(1);
    for (int value = 2; const std::string& machine : {second, like_shipped, std::string("vz200")}) {
        execute({"switch " + machine});
        mark(value++);
    }
    for (int value = 1; const std::string& machine :
                        {folder / "b/../a/mine.toml", second, like_shipped, std::string("vz200")}) {
        execute({"switch " + machine});
        EXPECT_EQ(marked(), value++) << machine;
    }
    execute({"switch mine"});
    EXPECT_EQ(marked(), 2);
}

} // namespace
} // namespace wirewrap::test
