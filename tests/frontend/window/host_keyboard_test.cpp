#include "frontend/window/host/key_names.hpp"
#include "frontend/window/input/host_keyboard.hpp"
#include "frontend/window/input/key_caps.hpp"
#include "machines/machine_factory.hpp"
#include "support/any_roms.hpp"
#include "support/program.hpp"

#include "components/core/text_screen.hpp"
#include "components/host/text.hpp"

#include <random>

namespace wirewrap::test {

namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// A host keyboard on a running machine.
struct Hands {
    explicit Hands(const std::string& name, Firmware firmware = Firmware::builtin)
        : machine(MachineFactory({original_roms().value_or("")})
                      .build({.machine = name, .firmware = firmware})) {}

    void down(std::string key, char32_t character = 0) {
        shift |= key == "LShift";
        control |= key == "LControl";
        keyboard.handle(*machine, {std::move(key), true, character, control, false, shift},
                        settings);
    }
    void up(std::string key) {
        shift &= key != "LShift";
        control &= key != "LControl";
        keyboard.handle(*machine, {std::move(key), false}, settings);
    }
    /// Returns the keys that were down in the last frame.
    std::vector<std::string> run(int frames = 1) {
        while (frames-- > 0) {
            keyboard.before_frame(*machine);
            machine->run_frame();
        }
        std::vector<std::string> keys;
        for (const KeyMatrix* matrix : machine->key_matrices())
            std::ranges::copy_if(matrix->key_names(), std::back_inserter(keys),
                                 [&](const std::string& key) { return matrix->is_down(key); });
        return keys;
    }
    /// One frame of the user's time: the window runs the machine on while it is behind.
    void run_in_window(int frames) {
        for (; frames > 0; frames -= keyboard.behind() ? 0 : 1)
            run();
    }
    /// As a program that sends keys does it: all is over between two frames.
    void tap(char character) {
        const std::string key = key_with_legend(static_cast<char32_t>(std::tolower(character)));
        const bool shifted = std::isupper(character) != 0 || key == unknown_host_key;
        if (shifted)
            down("LShift");
        down(key, static_cast<char32_t>(character));
        up(key);
        if (shifted)
            up("LShift");
    }
    void type_line(std::string_view line) {
        std::ranges::for_each(line, [this](char character) { tap(character); });
        tap('\n');
        run_in_window(50);
    }
    void reach_prompt() {
        run(machine->info().name == "sam" ? 250 : 100);
        type_line(" "); // the first key may only dismiss a title screen
    }
    void run_from_ram() {
        run(50);
        u16 address = 0x9000;
        for (const u8 byte : {0xF3, 0x18, 0xFE}) // DI, then JR to itself
            machine->memory().poke(address++, byte);
        machine->cpu().registers().pc = 0x9000;
        run(25);
    }
    std::string screen() const {
        std::string text;
        for (const std::string& row : machine->board().all<TextScreen>().front()->rows())
            text += trim_spaces(row);
        return text;
    }

    std::unique_ptr<Machine> machine;
    HostKeyboard keyboard;
    Settings settings;
    bool shift = false;
    bool control = false;
};

/// Types in bursts, with each key going down up to four frames before the last comes up.
void expect_no_key_lost(Hands hands, int boot_frames) {
    const std::string text = "10 REM \"AAB\" 1+1=2 (LOOK, NO KEYS LOST!) 3*4 #55 $&";
    hands.run(boot_frames);
    hands.down("Space", U' '); // dismisses a title screen
    hands.up("Space");
    hands.run(50);
    std::mt19937 random(6);
    std::string held;
    for (const char character : text) {
        const std::string key = std::string("Key") + character;
        if (key == held)
            hands.up(std::exchange(held, {}));
        const bool shifted = std::ispunct(character) != 0 || std::isupper(character) != 0;
        shifted ? hands.down("LShift") : hands.up("LShift");
        hands.down(key, static_cast<char32_t>(character));
        hands.run(static_cast<int>(random() % 5));
        hands.up(std::exchange(held, key));
        hands.run(static_cast<int>(random() % 2));
    }
    hands.up(held);
    hands.up("LShift");
    EXPECT_THAT(hands.run(12 * static_cast<int>(text.size())), IsEmpty());
    EXPECT_THAT(hands.screen(), testing::HasSubstr(text));
}

TEST(HostKeyboard, FastTypingLosesNoKey) {
    expect_no_key_lost(Hands("vz300"), 100);
}

TEST(HostKeyboard, FastTypingLosesNoKeyOnTheOriginalRoms) {
    SKIP_WITHOUT_ROMS();
    expect_no_key_lost(Hands("vz300", Firmware::original), 100);
    expect_no_key_lost(Hands("sam", Firmware::original), 250);
}

void expect_to_keep_up(Hands hands) {
    const std::string text = "10 PRINT \"AAB 1+1=2 (LOOK!) 3*4\"";
    hands.reach_prompt();
    for (const char character : text) {
        hands.tap(character);
        hands.run_in_window(3); // 16.7 keys a second
    }
    hands.run_in_window(5);
    EXPECT_THAT(hands.screen(), testing::HasSubstr(text));
}

void expect_no_queue_for_basic(Hands hands) {
    hands.reach_prompt();
    hands.type_line("10 LET A$=INKEY$:GOTO 10");
    hands.type_line("RUN");
    hands.down("Q", U'q');
    EXPECT_THAT(hands.run(), ElementsAre("Q"));
    hands.down("M", U'm');
    EXPECT_THAT(hands.run(), ElementsAre("M", "Q"));
    hands.up("Q");
    hands.up("M");
    for (const char character : std::string("aab121")) {
        hands.tap(character);
        EXPECT_THAT(hands.run(2), ElementsAre(upper_case({&character, 1})));
        EXPECT_FALSE(hands.keyboard.behind());
    }
}

TEST(HostKeyboard, KeepsUpWithFastTypingAndNeverQueuesForRunningBasic) {
    expect_to_keep_up(Hands("vz300"));
    expect_no_queue_for_basic(Hands("vz300"));
    expect_to_keep_up(Hands("sam"));
    expect_no_queue_for_basic(Hands("sam"));
}

TEST(HostKeyboard, KeepsUpAndNeverQueuesOnTheOriginalRoms) {
    SKIP_WITHOUT_ROMS();
    for (const char* name : {"vz300", "sam"}) {
        SCOPED_TRACE(name);
        expect_to_keep_up(Hands(name, Firmware::original));
        expect_no_queue_for_basic(Hands(name, Firmware::original));
    }
}

TEST(HostKeyboard, BasicGetsACapitalWithoutItsShift) {
    Hands hands("vz300");
    hands.reach_prompt();
    hands.type_line("10 A$=INKEY$:IF A$<>\"Y\" THEN 10");
    hands.type_line("20 PRINT 6*7");
    hands.type_line("RUN");
    hands.down("LShift");
    hands.down("Y", U'Y');
    hands.run(20);
    EXPECT_THAT(hands.screen(), testing::HasSubstr("42"));
}

TEST(HostKeyboard, ShiftIsAFireButtonInAGame) {
    Hands hands("vz300");
    hands.run_from_ram();
    hands.down("LShift");
    hands.down("M", U'M');
    EXPECT_THAT(hands.run(), ElementsAre("M", "SHIFT"));
    hands.up("M");
    hands.down("Comma", U'<');
    EXPECT_THAT(hands.run(4), ElementsAre(",", "SHIFT"));
    hands.up("LShift");
    EXPECT_THAT(hands.run(), ElementsAre(","));
    hands.down("LShift");
    hands.up("LShift");
    EXPECT_THAT(hands.run(), ElementsAre(",", "SHIFT"));
    hands.up("Comma");
    EXPECT_THAT(hands.run(4), IsEmpty());

    hands.down("LShift");
    hands.down("Comma", U';'); // German; Shift has shown itself to be a button
    EXPECT_THAT(hands.run(), ElementsAre(",", "SHIFT"));
}

TEST(HostKeyboard, ShiftIsAFireButtonInAGameThatLeavesInterruptsOn) {
    Hands hands("vz300");
    hands.reach_prompt();
    hands.type_line("POKE 30862,0:POKE 30863,144");
    hands.machine->memory().poke(0x9000, 0x18); // JR to itself
    hands.machine->memory().poke(0x9001, 0xFE);
    hands.type_line("X=USR(0)");
    hands.down("LShift");
    hands.down("M", U'M');
    EXPECT_THAT(hands.run(), ElementsAre("M", "SHIFT"));
}

TEST(HostKeyboard, AProgramsOwnEditorStillGetsEachSymbol) {
    Hands hands("vz300");
    hands.run_from_ram();
    hands.down("LShift");
    hands.run(5);
    hands.down("Semicolon", U':');
    EXPECT_THAT(hands.run(10), ElementsAre(":"));
}

TEST(HostKeyboard, GivesTheCharacterWhateverTheHostLayout) {
    Hands hands("sam");
    hands.down("LShift");
    EXPECT_THAT(hands.run(), ElementsAre("SHIFT"));
    hands.down("Num2", U'"'); // British: the SAM's quote needs no Shift
    EXPECT_THAT(hands.run(20), ElementsAre("\""));
    hands.up("Num2");
    hands.up("LShift");
    hands.run(10);
    hands.down("Q", U'@'); // German, with AltGr
    EXPECT_THAT(hands.run(), ElementsAre("2", "SHIFT"));
    hands.up("Q");
    hands.run(10);
    hands.down("Unknown", U'é');
    EXPECT_THAT(hands.run(), IsEmpty());
    hands.down("Numpad9", U'9');
    EXPECT_THAT(hands.run(), ElementsAre("F9"));
}

TEST(HostKeyboard, ControlTakesTheKeyItself) {
    Hands hands("vz300");
    hands.down("LControl");
    hands.down("P", 0x10);
    hands.up("P");
    hands.up("LControl");
    EXPECT_THAT(hands.run(), ElementsAre("CTRL", "P"));
}

TEST(HostKeyboard, AHeldKeyStaysHeldAndOthersJoinIt) {
    Hands hands("vz300");
    hands.reach_prompt();
    hands.down("M", U'm');
    for (int frame = 0; frame < 30; ++frame)
        ASSERT_THAT(hands.run(), ElementsAre("M"));
    hands.down("Space", U' ');
    hands.down("LShift");
    EXPECT_THAT(hands.run(), ElementsAre("M", "SPACE"));
    EXPECT_THAT(hands.run(15), ElementsAre("M", "SHIFT", "SPACE"));
    hands.up("M");
    EXPECT_THAT(hands.run(), ElementsAre("SHIFT", "SPACE"));
    hands.keyboard.let_go();
    EXPECT_THAT(hands.run(), IsEmpty());
}

TEST(HostKeyboard, KeysGoStraightToAProgramThatRunsFromRam) {
    Hands hands("vz300");
    hands.run_from_ram();
    hands.down("Q", U'q');
    hands.down("M", U'm');
    EXPECT_THAT(hands.run(), ElementsAre("M", "Q"));
}

TEST(HostKeyboard, PositionsIgnoreTheCharacterAndTapsAreSeen) {
    Hands hands("sam");
    hands.settings.keyboard = KeyboardMode::positions;
    hands.down("LShift");
    hands.down("Num2", U'"');
    hands.down("O", U'O');
    hands.up("O");
    EXPECT_THAT(hands.run(), ElementsAre("2", "O", "SHIFT"));
    EXPECT_THAT(hands.run(3), ElementsAre("2", "SHIFT"));
}

TEST(HostKeyboard, CursorKeysAndGamepadsAreJoysticks) {
    Hands hands("sam");
    hands.settings.cursor_keys = CursorKeys::joystick1;
    hands.down("Left");
    hands.down("LControl");
    hands.keyboard.set_gamepad_keys({"4"});
    EXPECT_THAT(hands.run(), ElementsAre("0", "4", "6"));
    hands.run(5); // a shorter tap would be drawn out
    hands.up("Left");
    EXPECT_THAT(hands.run(), ElementsAre("0", "4"));
}

TEST(HostKeyboard, LiftsAKeyThatAStateLeftDown) {
    Hands hands("vz300");
    hands.machine->send(KeyInput{"Z", true});
    EXPECT_THAT(hands.run(), IsEmpty());
}

TEST(KeyCaps, ReachEveryKeyOfEveryMachine) {
    MachineFactory factory;
    for (const CatalogEntry& entry : MachineFactory::machines()) {
        const auto machine = factory.build(with_any_roms(factory, {.machine = entry.name}));
        std::set<std::string> caps;
        for (const KeyCapRow& row : lay_out_key_caps(*machine))
            for (const KeyCap& cap : row)
                caps.insert(cap.key);
        for (const KeyMatrix* matrix : machine->key_matrices())
            EXPECT_THAT(caps, testing::IsSupersetOf(matrix->key_names())) << entry.name;
    }
}

TEST(KeyCaps, CarryTheLegendsAndSymbols) {
    const std::vector<KeyCapRow> rows = lay_out_key_caps(*Hands("vz300").machine);
    EXPECT_EQ(rows[0][0].symbols, "!");
    EXPECT_THAT(rows[0][0].legends, ElementsAre("CSAVE", "SIN"));
    EXPECT_FALSE(rows[0][0].is_modifier);
    EXPECT_TRUE(rows[2][0].is_modifier);
}

} // namespace

} // namespace wirewrap::test
