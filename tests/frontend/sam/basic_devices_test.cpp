#include "frontend/sam/sam_at_prompt.hpp"

namespace wirewrap::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// The tape, the network, the mouse and the printer, as BASIC uses them.
class SamBasicDevices : public SamOnEitherFirmware {
protected:
    /// One of the two is the built-in firmware, and the other the one under test.
    void for_both_directions(const std::function<void(Firmware, Firmware)>& pass) const {
        pass(firmware(), Firmware::builtin);
        if (is_original())
            pass(Firmware::builtin, firmware());
    }
};

TEST_P(SamBasicDevices, SaveToTapeAndLoadItBack) {
    int count = 0;
    for_both_directions([&](Firmware saver, Firmware loader) {
        for (const char* extension : {"tap", "wav"}) {
            const std::string tape = folder / fmt::format("saved{}.{}", ++count, extension);
            (*start_with(saver))({"new tape " + tape, "type 10 PRINT 6*7\\nSAVE \"answer\"\\n",
                                  "expect 50 Start tape", "press SPACE", "wait 300",
                                  "expect 1200 0 OK", "eject tape"});
            EXPECT_THAT(
                (*start_with(loader))({"insert tape " + tape, "type LOAD \"\"\\n", "wait 300",
                                       "expect 1200 0 OK", "screen", "type RUN\\n", "screen"}),
                AllOf(HasSubstr("Basic: answer"), HasSubstr("42")))
                << tape;
        }
    });
}

TEST_P(SamBasicDevices, FindAFileOnAFastTapeByItsNameAndType) {
    const std::string tape = folder / "fast.wav";
    (*start())({"new tape " + tape, "type DEVICE t35: POKE SVAR 51,2: LET a$=\"one\",b$=\"two\"\\n",
                "type SAVE \"b\" CODE 0,9: SAVE \"a\" DATA a$: SAVE \"b\" DATA b$\\n", "wait 300",
                "expect 1500 0 OK", "eject tape"});
    const auto sam = start();
    EXPECT_THAT((*sam)({"insert tape " + tape, "type LOAD \"B\" DATA c$: PRINT c$\\n", "wait 300",
                        "expect 1500 0 OK", "screen"}),
                AllOf(HasSubstr("Code: b"), HasSubstr("String array: a"), HasSubstr("two")));
    EXPECT_NO_THROW((*sam)({"tape rewind", "type LET c$=\"owt\": VERIFY \"b\" DATA c$\\n",
                            "wait 300", "expect 1500 19 Loading error"}));
}

TEST_P(SamBasicDevices, EscapeEndsTheWaitForATapeOrTheNetwork) {
    for (const std::string device : {"t", "n"})
        EXPECT_NO_THROW((*start())({"type DEVICE " + device + ": LOAD \"x\"\\n", "wait 30",
                                    "press ESC", "expect 20 14 BREAK"}));
}

TEST_P(SamBasicDevices, AProgramCrossesTheNetwork) {
    for_both_directions([&](Firmware sending, Firmware receiving) {
        const auto receiver = start_with(receiving);
        const auto sender = start_with(sending);
        const std::string link =
            (*receiver)({"link midi net 0", "type DEVICE N\\nLOAD \"answer\"\\n"});
        (*sender)({"link " + link, "type 10 PRINT 6*7\\nDEVICE N\\nSAVE \"answer\""});
        sender->session.machine().send(KeyInput{"RETURN", true});
        // In uneven turns, as two processes would run.
        for (int turn = 0; turn < 40; ++turn) {
            (*sender)({fmt::format("wait {}", turn % 3 + 1)});
            sender->session.machine().send(KeyInput{"RETURN", turn < 2});
            (*receiver)({"wait 2"});
        }
        EXPECT_THAT((*receiver)({"expect 200 0 OK", "type RUN\\n", "screen"}), HasSubstr("42"));
    });
}

TEST_P(SamBasicDevices, XmouseFollowsTheMouseOnceTheDriverIsLoaded) {
    const auto sam = start({"sam-mouse"});
    const std::string show = R"(type CLS: PRINT XMOUSE;",";YMOUSE;",";BUTTON 1;BUTTON 3\n)";
    (*sam)({"open " + folder.copy(build_path("samples/sam-mouse.mgt")), "expect 300 0 OK"});
    EXPECT_THAT((*sam)({"pointer by 50 -30 1", show, "screen"}), HasSubstr("50,30,10"));
    EXPECT_THAT((*sam)({"pointer by 500 10 4", show, "screen"}), HasSubstr("255,20,01"));
    EXPECT_THAT((*sam)({"pointer by -5 100", show, "screen"}), HasSubstr("250,0,00"));
}

TEST_P(SamBasicDevices, ResetSilencesTheSoundChip) {
    const auto sam = start();
    const auto loudness = [&] {
        (*sam)({"record " + folder / "sound.wav", "wait 10", "record stop"});
        return loudness_of_file(folder / "sound.wav", 0);
    };
    (*sam)({"type SOUND 28,1;0,255;16,3;20,1\\n"});
    EXPECT_GT(loudness(), 0.01);
    (*sam)({"reset", "wait 200"});
    EXPECT_EQ(loudness(), 0);
}

TEST_P(SamBasicDevices, LprintReachesThePrinter) {
    (*start({"sam-printer"}))({"link printer to " + folder / "paper", "type LPRINT 6*7\\n"});
    EXPECT_EQ(text_of_file(folder / "paper"), "42\r\n");
}

TEST_P(SamBasicDevices, ADamagedTapeLeavesNoHalfOfAProgram) {
    if (is_original())
        GTEST_SKIP() << "the original is left with whatever has been loaded";
    const std::string tape = folder / "whole.tap";
    (*start())({"new tape " + tape, "type 10 REM lost\\nPOKE SVAR 51,2: SAVE \"p\"\\n", "wait 300",
                "expect 1200 0 OK", "eject tape"});
    Bytes damaged = read_file(tape);
    damaged.back() ^= 1;
    EXPECT_THAT((*start())({"insert tape " + folder.write("damaged.tap", damaged),
                            "type LOAD \"\"\\n", "wait 300", "expect 1200 19 Loading error",
                            "type 20 PRINT 6*7\\nRUN\\n", "screen"}),
                AllOf(HasSubstr("42"), Not(HasSubstr("lost"))));
}

ON_EITHER_FIRMWARE(SamBasicDevices);

} // namespace
} // namespace wirewrap::test
