// Cassettes as they are really recorded.

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/host/files.hpp"
#include "components/media/formats/media_file.hpp"
#include "components/media/tape/sam_signal.hpp"
#include "components/media/tape/vz_signal.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "components/media/tape/wav.hpp"
#include "support/files.hpp"
#include "support/sample_media.hpp"

#include <cmath>
#include <gmock/gmock.h>
#include <numbers>
#include <sndfile.h>
#include <zlib.h>

namespace wirewrap::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr int cassette_rate = 22'050;
using CassetteSound = std::vector<float>;

Tape vz_tape_of(std::initializer_list<const char*> names) {
    constexpr std::size_t spare_leader = 255 - 32;
    Tape tape;
    for (const char* name : names) {
        const Bytes cas =
            program_to_cas({name, VzProgram::Type::machine_code, 0x8000, random_bytes(40)});
        const Tape one = cas_to_tape(ByteView(cas).subspan(spare_leader));
        for (TapeCursor cursor; cursor.next(one);)
            tape.append(cursor.high(), cursor.pulse().length);
    }
    return tape;
}

Tape headerless_sam_tape() {
    Tape tape;
    append_block(tape, ByteView(tap_block(0xFF, random_bytes(150))).subspan(2),
                 {.pilot_pulses = 600});
    append_pause(tape, 100ms);
    return tape;
}

/// The speed wavers by `wow` twice a second, and a long level sinks back to the centre.
CassetteSound sound_of(const Tape& tape, double wow = 0) {
    CassetteSound sound;
    TapeCursor cursor;
    double level = 0;
    for (double time = 0; time < std::chrono::duration<double>(tape.length()).count();) {
        const TapeTime now{std::llround(time * 1e9)};
        cursor.seek(tape, now);
        const double wanted = now - cursor.start() > 2ms ? 0 : cursor.high() ? 0.3 : -0.3;
        level += (wanted - level) / 2;
        sound.push_back(static_cast<float>(level));
        time += (1 + wow * std::sin(4 * std::numbers::pi * time)) / cassette_rate;
    }
    return sound;
}

/// `change` is given each sample's time in seconds, and its value.
CassetteSound changed(CassetteSound sound, const std::function<double(double, double)>& change) {
    for (double frame = 0; float& sample : sound)
        sample = static_cast<float>(change(frame++ / cassette_rate, sample));
    return sound;
}

CassetteSound with_hum(CassetteSound sound, double hertz) {
    return changed(std::move(sound), [&](double time, double sample) {
        const double phase = 2 * std::numbers::pi * hertz * time;
        return sample + 0.42 * std::sin(phase) + 0.08 * std::sin(3 * phase);
    });
}

class Recordings : public testing::Test {
protected:
    std::string saved(const CassetteSound& sound,
                      int format = SF_FORMAT_WAV | SF_FORMAT_PCM_16) const {
        std::string path = folder / "recording";
        SF_INFO info{.samplerate = cassette_rate, .channels = 1, .format = format};
        SNDFILE* file = sf_open(path.c_str(), SFM_WRITE, &info);
        EXPECT_EQ(sf_write_float(file, sound.data(), std::ssize(sound)), std::ssize(sound));
        sf_close(file);
        return path;
    }

    /// The name of each file, and what is wrong with it.
    std::vector<std::string> heard_in(const std::string& path) const {
        std::vector<std::string> names;
        for (const TapeFile& file : formats.listen(*read_media_file(path, formats).tape()))
            names.push_back(file.name + file.fault);
        return names;
    }

    const FormatRegistry& formats = FormatRegistry::standard();
    const ScratchFolder folder;
    const CassetteSound clean = sound_of(vz_tape_of({"A"}));
};

TEST_F(Recordings, EachContainerIsKnownByItsContent) {
    for (const auto& [name, format] :
         {std::pair<std::string_view, int>{"aiff", SF_FORMAT_AIFF | SF_FORMAT_PCM_24},
          {"flac", SF_FORMAT_FLAC | SF_FORMAT_PCM_16},
          {"ogg", SF_FORMAT_OGG | SF_FORMAT_VORBIS},
          {"wav", SF_FORMAT_WAV | SF_FORMAT_IMA_ADPCM},
          {"wav", SF_FORMAT_RF64 | SF_FORMAT_PCM_16}}) {
        const std::string path = saved(clean, format);
        EXPECT_EQ(read_media_file(path, formats).format().name, name);
        EXPECT_THAT(heard_in(path), ElementsAre("A")) << name;
    }
    const Bytes mp3 = read_file(saved(clean, SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III));
    EXPECT_THAT(heard_in(folder.write("a.mp3", mp3)), ElementsAre("A"));
}

TEST_F(Recordings, HumAsLoudAsTheSignalIsTakenAway) {
    for (const double hertz : {50, 60}) {
        EXPECT_THAT(heard_in(saved(with_hum(clean, hertz))), ElementsAre("A"));
        EXPECT_THAT(heard_in(saved(with_hum(sound_of(headerless_sam_tape()), hertz))),
                    ElementsAre(""));
    }
}

TEST_F(Recordings, WowAndDropoutsAreRiddenOut) {
    const auto drop_out = [](double time, double sample) {
        const double distance = (std::fmod(time, 0.3) - 0.15) / 0.015;
        return sample * (1 - 0.93 * std::exp(-distance * distance));
    };
    EXPECT_THAT(heard_in(saved(changed(sound_of(vz_tape_of({"A"}), 0.06), drop_out))),
                ElementsAre("A"));
    EXPECT_THAT(heard_in(saved(changed(sound_of(headerless_sam_tape(), 0.06), drop_out))),
                ElementsAre(""));
}

TEST_F(Recordings, ASnagThatHurriesAFewCyclesIsRiddenOut) {
    const Tape steady = vz_tape_of({"A"});
    Tape snagged;
    int count = 0;
    for (TapeCursor cursor; cursor.next(steady); ++count) {
        const bool hurried = count > 1500 && count % 200 < 12;
        snagged.append(cursor.high(), cursor.pulse().length * (hurried ? 68 : 100) / 100);
    }
    EXPECT_THAT(heard_in(saved(sound_of(snagged))), ElementsAre("A"));
}

TEST_F(Recordings, APauseThatDriftsAcrossTheCentreStillEndsWithAnEdge) {
    const Tape steady = vz_tape_of({"A"});
    Tape drifting;
    for (TapeCursor cursor; cursor.next(steady);) {
        const TapeTime length = cursor.pulse().length;
        const TapeTime drifted = length > 3ms && length < 4ms ? 2ms : 0ms;
        drifting.append(cursor.high(), length - drifted);
        drifting.append(true, drifted);
    }
    const Tape retimed = retime_vz_signal(drifting);
    TapeCursor cursor;
    for (cursor.seek(retimed, 300ms); cursor.pulse().length < 1ms && cursor.next(retimed);) {
    }
    EXPECT_EQ(cursor.pulse(), (Pulse{false, 555us + 3ms}));
}

TEST_F(Recordings, EachProgramGetsTheFilterThatItNeedsAndKeepsItsPlace) {
    const double each = static_cast<double>(clean.size()) / cassette_rate;
    const std::string path =
        saved(changed(sound_of(vz_tape_of({"A", "B", "C", "D"})), [&](double time, double sample) {
            const double part = time / each;
            return part < 1   ? sample
                   : part < 2 ? sample + 0.5 * std::sin(100 * std::numbers::pi * time)
                   : part < 3 ? (part > 2.55 && part < 2.57 ? 0 : sample)
                              : sample / 40;
        }));
    EXPECT_THAT(heard_in(path), ElementsAre("A", "B", "Cis cut short", "D"));
    const TapeFile last = formats.listen(*read_media_file(path, formats).tape()).back();
    EXPECT_NEAR(std::chrono::duration<double>(last.position).count(), 3 * each + 0.25, 0.1);
}

TEST_F(Recordings, ALargeFileIsNotReadWhole) {
    const Bytes wav = read_file(saved(sound_of(vz_tape_of({"A", "B", "C"}))));
    const std::string path = folder.write("side.wav", wav);
    std::filesystem::resize_file(path, 3 * limits::file_size);
    EXPECT_LT(read_media_file(path, formats).contents.size(), wav.size());
    EXPECT_THAT(heard_in(path), ElementsAre("A", "B", "C"));
}

TEST_F(Recordings, AWavWithALengthOfZeroIsReadToItsEnd) {
    const Bytes wav = read_file(saved(clean));
    const Bytes unfinished =
        joined({wav_header(cassette_rate, 1, 16, 0), ByteView(wav).subspan(44)});
    EXPECT_THAT(heard_in(folder.write("a.wav", unfinished)), ElementsAre("A"));
}

TEST(CswTape, PlaysAloneOrInATzxPackedOrNot) {
    const Bytes lengths{10, 20, 0, 0x2C, 1, 0, 0, 5};
    Bytes packed(64);
    uLongf size = packed.size();
    ASSERT_EQ(compress(packed.data(), &size, lengths.data(), lengths.size()), Z_OK);
    packed.resize(size);

    // At 10,000 samples a second.
    const auto in_tzx = [](u8 compression, ByteView data) {
        return joined({as_bytes("ZXTape!\x1A\x01\x14"),
                       Bytes{0x18, low_byte(10 + data.size()), 0, 0, 0, 0, 0, 0x10, 0x27, 0,
                             compression, 4, 0, 0, 0},
                       data});
    };
    const ByteView signature = as_bytes("Compressed Square Wave\x1A");
    for (const Bytes& file : {in_tzx(1, lengths), in_tzx(2, packed),
                              joined({signature, Bytes{1, 1, 0x10, 0x27, 1, 1, 0, 0, 0}, lengths}),
                              joined({signature, Bytes{2, 0, 0x10, 0x27, 0, 0, 4, 0, 0, 0, 2, 1, 0},
                                      Bytes(16), packed})}) {
        const auto tape = MediaFile::of(file, "a", FormatRegistry::standard()).tape();
        std::vector<Pulse> pulses;
        for (TapeCursor cursor; pulses.size() < 4 && cursor.next(*tape);)
            pulses.push_back(cursor.pulse());
        EXPECT_THAT(pulses, ElementsAre(Pulse{true, 1ms}, Pulse{false, 2ms}, Pulse{true, 30ms},
                                        Pulse{false, 500us}));
    }
    EXPECT_THAT(error_from([&] {
                    MediaFile::of(in_tzx(2, lengths), "a", FormatRegistry::standard()).tape();
                }),
                HasSubstr("damaged"));
}

} // namespace
} // namespace wirewrap::test
