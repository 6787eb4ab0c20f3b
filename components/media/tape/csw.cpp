#include "components/media/tape/csw.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/gzip.hpp"
#include "components/media/tape/sam_signal.hpp"

namespace wirewrap {
namespace {

constexpr std::string_view csw_signature = "Compressed Square Wave\x1A";

enum CswCompression : u8 { csw_run_lengths = 1, csw_zlib = 2 };

} // namespace

bool is_csw(ByteView contents) {
    return has_signature(contents, csw_signature);
}

std::size_t append_csw_pulses(Tape& tape, ByteView data, u32 rate, u8 compression) {
    if (compression != csw_run_lengths && compression != csw_zlib)
        throw Error("its CSW recording has the unknown compression {}", compression);
    if (rate == 0)
        throw Error("its CSW recording has a sample rate of 0");
    const Bytes unpacked =
        compression == csw_zlib ? inflate_zlib(data, limits::tape_pulses) : Bytes{};
    std::size_t count = 0;
    i64 remainder = 0;
    for (ByteReader reader(compression == csw_zlib ? unpacked : data); !reader.at_end(); ++count) {
        const u8 short_length = reader.byte();
        const i64 samples = short_length != 0 ? short_length : reader.number(4);
        const i64 scaled = samples * std::nano::den + remainder;
        tape.append_pulse(TapeTime{scaled / rate});
        remainder = scaled % rate;
    }
    return count;
}

Tape csw_to_tape(ByteView contents) {
    ByteReader reader(contents);
    reader.take(csw_signature.size());
    const u8 version = reader.take(2)[0];
    if (version != 1 && version != 2)
        throw Error("it is CSW version {}, and only 1 and 2 are known", version);
    const u32 rate = reader.number(version == 1 ? 2 : 4);
    reader.take(version == 1 ? 0 : 4); // the number of pulses
    const u8 compression = reader.byte();
    const bool starts_high = bit(reader.byte(), 0);
    constexpr std::size_t creator_size = 16;
    reader.take(version == 1 ? 3 : reader.byte() + creator_size);

    Tape tape;
    tape.append(!starts_high, {});
    append_csw_pulses(tape, reader.take(reader.remaining()), rate, compression);
    append_pause(tape, std::chrono::milliseconds(tape.length() > TapeTime{} ? 1 : 0));
    return tape;
}

} // namespace wirewrap
