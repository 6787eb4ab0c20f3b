#include "components/media/byte_io.hpp"
#include "components/media/identify.hpp"
#include "components/media/tape/sam_signal.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "components/media/tape/wav.hpp"
#include "support/sample_media.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using namespace std::chrono_literals;
using namespace std::string_view_literals;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<Pulse> pulses_of(const Tape& tape) {
    std::vector<Pulse> pulses;
    for (TapeCursor cursor; cursor.next(tape);) {
        pulses.push_back(cursor.pulse());
    }
    return pulses;
}

/// A program behind a short leader, which keeps recordings small.
Bytes short_cas() {
    return to_bytes(ByteView(program_to_cas(sample_code_program(60))).subspan(255 - 32));
}

Bytes vz_file_heard_in(ByteView tape_file) {
    return encode_tape(decode_tape(tape_file, "tape"), TapeFormat::vz);
}

TEST(Tape, KeepsLevelsAndLengths) {
    Tape tape;
    tape.append(true, 100us);
    tape.append(false, 0us);
    tape.append(true, 50us);
    tape.append(false, 10s);
    tape.append_pulse(1ms);
    EXPECT_THAT(pulses_of(tape),
                ElementsAre(Pulse{true, 150us}, Pulse{false, 10s}, Pulse{true, 1ms}));
    EXPECT_EQ(Tape::from_bytes(tape.to_bytes()), tape);

    TapeCursor cursor;
    for (const auto& [time, high] : {std::pair<TapeTime, bool>{149us, true},
                                     {150us, false},
                                     {10001ms, true},
                                     {11s, false},
                                     {0us, true}}) {
        cursor.seek(tape, time);
        EXPECT_EQ(cursor.high(), high) << time.count();
    }
}

TEST(Tape, RoundingDoesNotAccumulate) {
    Tape tape;
    for (int i = 0; i < 1000; ++i) {
        tape.append_pulse(1100ns);
    }
    TapeCursor cursor;
    cursor.seek(tape, 1099us);
    EXPECT_EQ(cursor.end(), 1100us);
}

TEST(Tape, LengthIsLimited) {
    EXPECT_THAT(error_from([] { Tape().append(false, 5h); }), HasSubstr("limit of 4 hours"));
}

TEST(VzTape, IsLaidOutAsCsaveDoes) {
    const VzProgram program{"A", VzProgram::Type::machine_code, 0x8000, {0xC9}, {}};
    const Bytes cas = program_to_cas(program);
    EXPECT_EQ(cas,
              joined({Bytes(255, 0x80), Bytes(5, 0xFE),
                      Bytes{0xF1, 'A', 0, 0x00, 0x80, 0x01, 0x80, 0xC9, 0xCA, 0x01}, Bytes(20)}));

    const std::vector<Pulse> pulses = pulses_of(decode_tape(cas, "a.cvz"));
    for (int i = 0; i < 10; ++i) {
        EXPECT_EQ(pulses[1 + i], (Pulse{i % 2 == 0, i < 8 ? 277us : 555us})) << i;
    }
    // A byte has 32 pulses, and two more for each 1.
    const std::size_t end_of_name = 255 * 34 + 5 * 46 + 42 + 36 + 32;
    EXPECT_EQ(pulses[end_of_name], (Pulse{false, 555us + 3ms}));
}

TEST(VzTape, AnyLeaderWillDoAndNothingNeedFollowTheChecksum) {
    const Bytes whole = program_to_cas(sample_code_program());
    for (const std::size_t leader : {255, 128, 1, 0}) {
        const ByteView cas = ByteView(whole).first(whole.size() - 20).subspan(255 - leader);
        EXPECT_EQ(identify(cas).kind, MediaKind::vz_tape);
        EXPECT_EQ(vz_file_heard_in(cas), encode_vz_program(sample_code_program())) << leader;
    }
}

TEST(VzTape, ATrs80TapeIsRefusedUnderEitherExtension) {
    const Bytes tape = joined({Bytes(255), as_bytes("\xA5\xD3\xD3\xD3S")});
    for (const char* name : {"trek.cas", "trek.vz"}) {
        EXPECT_THAT(error_from([&] { decode_tape(tape, name); }), HasSubstr("TRS-80"));
    }
}

TEST(VzTape, SeveralFilesSurviveAsCasButNotAsVz) {
    const Bytes cas = joined({short_cas(), program_to_cas(sample_basic_program())});
    const Tape tape = decode_tape(encode_tape(decode_tape(cas, "two"), TapeFormat::wav), "two");
    EXPECT_EQ(encode_tape(tape, TapeFormat::cas), cas);
    EXPECT_THAT(error_from([&] { encode_tape(tape, TapeFormat::vz); }), HasSubstr("2 programs"));
}

TEST(VzTape, ADamagedProgramIsNamed) {
    Bytes cas = short_cas();
    cas[60] ^= 1;
    EXPECT_THAT(error_from([&] { cas_to_programs(cas); }), HasSubstr("'CODE' has a bad checksum"));
    cas.resize(70);
    EXPECT_THAT(error_from([&] { cas_to_programs(cas); }), HasSubstr("'CODE' is cut short"));
}

struct RecordingCase {
    std::string_view name;
    Recorder recorder;
};

const RecordingCase recording_cases[] = {
    {"8 kHz, 8-bit", {.rate = 8000, .bits = 8}},
    {"11 kHz, 32-bit", {.rate = 11'025, .bits = 32}},
    {"96 kHz, 24-bit", {.rate = 96'000, .bits = 24}},
    {"float", {.bits = 32, .floating = true}},
    {"inverted", {.gains = {-0.7}}},
    {"quiet", {.gains = {0.002}}},
    {"quiet, 8-bit", {.bits = 8, .gains = {0.03}}},
    {"offset", {.gains = {0.1}, .offset = 0.6}},
    {"stereo in opposite phase", {.gains = {0.5, -0.5}}},
    {"right channel only", {.gains = {0, 0.5}, .noise = 0.02}},
    {"noisy", {.rate = 44'100, .gains = {0.4}, .noise = 0.16}},
    {"6% slow", {.stretch = 1.06}},
    {"8% fast", {.stretch = 0.92}},
    {"all at once", {.gains = {-0.05}, .offset = -0.3, .noise = 0.01, .stretch = 1.04}},
};

TEST(WavTape, AVzRecordingComesOutAtTheSpeedThatTheRomReads) {
    const Tape original = cas_to_tape(short_cas());
    for (const auto& [name, recorder] : recording_cases) {
        SCOPED_TRACE(name);
        const Tape tape = decode_tape(recorder.record(original), "x.wav");
        const auto programs = cas_to_programs(tape_to_cas(tape));
        ASSERT_EQ(programs.size(), 1U);
        EXPECT_EQ(programs[0].data, sample_code_program(60).data);
        const auto is_exact = [](const Pulse& pulse) {
            return abs(pulse.length - 277us) < 1us || abs(pulse.length - 555us) < 1us;
        };
        // All but a few bytes at the start of the leader.
        EXPECT_GT(std::ranges::count_if(pulses_of(tape), is_exact),
                  std::ssize(pulses_of(original)) - 200);
    }
}

TEST(WavTape, ASamRecordingSurvivesTheSameTreatment) {
    const Bytes tap = tap_block(0xFF, random_bytes(60));
    Tape original;
    append_block(original, ByteView(tap).subspan(2), {.pilot_pulses = 600});
    append_pause(original, 100ms);
    for (const auto& [name, recorder] : recording_cases) {
        EXPECT_EQ(decode_sam_signal(decode_tape(recorder.record(original), "x.wav")).file, tap)
            << name;
    }
}

TEST(WavTape, ATurboSignalKeepsItsTimingAndItsCyclesStartLow) {
    Tape original;
    append_vz_signal(original, short_cas());
    std::vector<Pulse> expected;
    for (const u8 choice : random_bytes(500)) {
        for (const bool high : {false, true}) {
            expected.push_back({high, choice < 128 ? 60us : 120us});
            original.append_pulse(expected.back().length);
        }
    }
    original.append_pulse(100us);
    original.append_pulse(100us);
    for (const double gain : {0.7, -0.7}) {
        const Tape tape =
            decode_tape(Recorder{.rate = 96'000, .gains = {gain}}.record(original), "x");
        const std::vector<Pulse> pulses = pulses_of(tape);
        const auto turbo = std::span(pulses).last(expected.size() + 2);
        // The first half may have merged with the end of the program.
        for (std::size_t i = 1; i < expected.size(); ++i) {
            ASSERT_EQ(turbo[i].high, expected[i].high) << i;
            ASSERT_LT(abs(turbo[i].length - expected[i].length), 8us) << i;
        }
        EXPECT_THAT(error_from([&] { encode_tape(tape, TapeFormat::cas); }), HasSubstr("WAV can"));
    }
}

TEST(WavTape, SilenceMayStandForTheLastHalfCycleOfTheName) {
    Bytes wav = wav_header(22'050, 1, 8, 0xFFFF'FFFF);
    for (const Pulse& pulse : pulses_of(cas_to_tape(short_cas()))) {
        wav.insert(wav.end(), pulse.length / 45us,
                   pulse.length > 1ms ? 128
                   : pulse.high       ? 190
                                      : 66);
    }
    EXPECT_EQ(vz_file_heard_in(wav), encode_vz_program(sample_code_program(60)));
}

TEST(WavTape, ChunksAreWalkedAndWhatFollowsTheDataIsIgnored) {
    const Bytes plain = Recorder{.bits = 8}.record(cas_to_tape(short_cas()));
    const ByteView samples = ByteView(plain).subspan(44, (plain.size() - 45) | 1);
    Bytes wav = joined({as_bytes("RIFF\0\0\0\0WAVEJUNK\3\0\0\0abc\0fmt \x12\0\0\0"sv),
                        ByteView(plain).subspan(20, 16), as_bytes("\0\0data"sv)});
    append_little_endian(wav, samples.size(), 4);
    wav = joined({wav, samples, Bytes(5000, ' ')});
    EXPECT_EQ(WavSamples(wav).frames(), samples.size());
    EXPECT_EQ(vz_file_heard_in(wav), encode_vz_program(sample_code_program(60)));
}

TEST(WavTape, AnEmptyOrUnreadableFileSaysSo) {
    EXPECT_THAT(identify(wav_header(22'050, 1, 8, 0)).refusal, HasSubstr("the tape is empty"));
    Bytes wav = joined({wav_header(22'050, 1, 8, 100), Bytes(100, 128)});
    EXPECT_THAT(error_from([&] { decode_tape(wav, "x"); }), HasSubstr("only silence"));
    wav[20] = 0x99;
    EXPECT_THAT(error_from([&] { decode_tape(wav, "x"); }), HasSubstr("save it again as WAV"));
}

TEST(WavTape, ATestTonePlaysAndHoldsNothing) {
    Tape tone;
    for (int i = 0; i < 400; ++i) {
        tone.append_pulse(1250us);
    }
    const Tape tape = decode_tape(Recorder{}.record(tone), "tone.wav");
    EXPECT_NEAR(pulses_of(tape).size(), 400, 1);
    EXPECT_TRUE(tape_to_cas(tape).empty());
}

TEST(SamTape, TapPlaysWithTheStandardPulses) {
    const Bytes tap = tap_block(0xFF, Bytes{0x00});
    EXPECT_EQ(identify(tap).kind, MediaKind::tap);
    const std::vector<Pulse> pulses = pulses_of(decode_tape(tap, "x"));
    for (const auto& [index, clocks] :
         {std::pair{3222, 2168}, {3223, 667}, {3224, 735}, {3225, 1710}, {3241, 855}}) {
        EXPECT_NEAR(pulses[index].length.count(), clocks / 3.5e-3, 250) << index;
    }
}

TEST(SamTape, BlocksSavedAtAnySpeedBecomeTap) {
    const Bytes header = tap_block(0x01, random_bytes(80));
    const Bytes data = tap_block(0xFF, random_bytes(300));
    for (const int percent : {30, 100, 180}) {
        const auto scaled = [&](int clocks) { return clocks * percent / 100; };
        const BlockTiming timing{scaled(2168), 1000,        scaled(667),
                                 scaled(735),  scaled(855), scaled(1710)};
        Tape tape;
        append_block(tape, ByteView(header).subspan(2), timing);
        append_block(tape, ByteView(data).subspan(2), timing);
        EXPECT_EQ(encode_tape(tape, TapeFormat::tap), joined({header, data})) << percent;
    }
}

TEST(SamTape, TheByteThatTheRomSendsAfterTheChecksumIsDropped) {
    const Bytes tap = tap_block(0xFF, random_bytes(30));
    Tape tape;
    append_block(tape, joined({ByteView(tap).subspan(2), Bytes{0x02}}), {});
    EXPECT_EQ(encode_tape(tape, TapeFormat::tap), tap);
}

TEST(SamTape, ATapThatStartsWithABadBlockNeedsItsName) {
    Bytes tap = tap_block(0xFF, Bytes(9));
    tap.back() ^= 1;
    EXPECT_FALSE(identify(tap, "x.bin").kind);
    EXPECT_EQ(identify(tap, "x.TAP").kind, MediaKind::tap);
}

Tape play_tzx(ByteView blocks) {
    return decode_tape(joined({as_bytes("ZXTape!\x1A\x01\x14"), blocks}), "x.tzx");
}

/// The pulses in units of 350 clocks, without the edge that closes the tape.
std::vector<i64> tzx_units(ByteView blocks) {
    std::vector<i64> units;
    for (const Pulse& pulse : pulses_of(play_tzx(blocks))) {
        units.push_back(pulse.length / 100us);
    }
    units.pop_back();
    return units;
}

Bytes tzx_pulse(int units) {
    return {0x13, 1, low_byte(350 * units), high_byte(350 * units)};
}

TEST(TzxTape, StandardAndTurboBlocksCarryTheirData) {
    const Bytes block = tap_block(0xFF, random_bytes(20));
    const Bytes turbo{0x11, 0xE8, 3, 0x2C, 1,   0x2C, 1,  0x90, 1, 0x20,
                      3,    0xF4, 1, 8,    100, 0,    22, 0,    0};
    const Tape tape = play_tzx(joined({as_bytes("\x30\x02Hi\x10\xE8\x03"), block, turbo,
                                       ByteView(block).subspan(2), Bytes{0x77, 1, 0, 0, 0, 9}}));
    EXPECT_EQ(encode_tape(tape, TapeFormat::tap), joined({block, block}));
}

TEST(TzxTape, TonesBitsSamplesAndSymbolsPlay) {
    EXPECT_THAT(tzx_units(Bytes{0x12, 0x5E, 1, 3, 0}), ElementsAre(1, 1, 1));
    EXPECT_THAT(tzx_units(Bytes{0x14, 0x5E, 1, 0xBC, 2, 2, 0, 0, 1, 0, 0, 0x80}),
                ElementsAre(2, 2, 1, 1));
    EXPECT_THAT(tzx_units(Bytes{0x15, 0x5E, 1, 0, 0, 6, 1, 0, 0, 0b1110'0100}),
                ElementsAre(3, 2, 1));
    const Bytes symbols{0x19, 21, 0, 0, 0, 0, 0, 0,    0, 0, 0,    0, 0,
                        3,    0,  0, 0, 1, 2, 0, 0x5E, 1, 0, 0xBC, 2, 0b1010'0000};
    EXPECT_THAT(tzx_units(symbols), ElementsAre(2, 1, 2));
}

TEST(TzxTape, LoopsJumpsAndCallsAreFollowed) {
    EXPECT_THAT(tzx_units(joined({Bytes{0x24, 2, 0}, tzx_pulse(1), Bytes{0x25},
                                  Bytes{0x26, 2, 0, 3, 0, 3, 0}, tzx_pulse(3), Bytes{0x23, 3, 0},
                                  tzx_pulse(2), Bytes{0x27}, tzx_pulse(4)})),
                ElementsAre(1, 1, 2, 2, 3, 4));
}

TEST(TzxTape, AFileThatNeverEndsOrIsCutShortIsRefused) {
    EXPECT_THAT(error_from([] { play_tzx(Bytes{0x23, 0, 0}); }), HasSubstr("loops for ever"));
    EXPECT_THAT(error_from([] {
                    play_tzx(Bytes{0x10, 0, 0, 9, 0});
                }),
                HasSubstr("x.tzx: the file is cut"));
}

} // namespace
} // namespace wirewrap::test
