#include "support/sample_media.hpp"

#include "components/media/byte_io.hpp"
#include "components/media/tape/wav.hpp"

#include <algorithm>
#include <archive.h>
#include <archive_entry.h>
#include <bit>
#include <cmath>
#include <numeric>
#include <random>

namespace wirewrap::test {

Bytes random_bytes(std::size_t size, unsigned seed) {
    std::mt19937 generator(seed);
    Bytes bytes(size);
    for (u8& byte : bytes) {
        byte = low_byte(generator());
    }
    return bytes;
}

Bytes joined(std::initializer_list<ByteView> parts) {
    Bytes bytes;
    for (const ByteView part : parts) {
        append_bytes(bytes, part);
    }
    return bytes;
}

Bytes make_archive(ArchiveKind kind, const std::vector<ArchiveMember>& members) {
    archive* writer = archive_write_new();
    archive_write_set_format(writer, kind == ArchiveKind::zip   ? ARCHIVE_FORMAT_ZIP
                                     : kind == ArchiveKind::tar ? ARCHIVE_FORMAT_TAR_USTAR
                                                                : ARCHIVE_FORMAT_7ZIP);
    archive_write_set_bytes_in_last_block(writer, 1);
    Bytes file;
    const auto take = [](archive*, void* target, const void* data, std::size_t size) -> la_ssize_t {
        append_bytes(*static_cast<Bytes*>(target), {static_cast<const u8*>(data), size});
        return static_cast<la_ssize_t>(size);
    };
    archive_write_open(writer, &file, nullptr, take, nullptr);
    for (const ArchiveMember& member : members) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, member.name.c_str());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, std::ssize(member.contents));
        archive_write_header(writer, entry);
        archive_write_data(writer, member.contents.data(), member.contents.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return file;
}

VzProgram sample_basic_program() {
    // 10 PRINT"HI" and 20 GOTO10
    return {"HELLO",
            VzProgram::Type::basic,
            0x7AE9,
            {0xF3, 0x7A, 10, 0, 0xB2, '"', 'H', 'I', '"', 0,
             0xFB, 0x7A, 20, 0, 0x8D, '1', '0', 0,   0,   0},
            {}};
}

VzProgram sample_code_program(std::size_t size) {
    return {"CODE", VzProgram::Type::machine_code, 0x8000, random_bytes(size), {}};
}

Bytes tap_block(u8 flag, ByteView data) {
    Bytes block;
    append_little_endian(block, data.size() + 2, 2);
    block.push_back(flag);
    append_bytes(block, data);
    block.push_back(std::accumulate(data.begin(), data.end(), flag, std::bit_xor<u8>{}));
    return block;
}

namespace {

void append_sample(Bytes& data, double value, int bits, bool floating) {
    if (floating) {
        append_little_endian(data, std::bit_cast<u32>(static_cast<float>(value)), 4);
        return;
    }
    const double full_scale = std::ldexp(1, bits - 1) - 1;
    const long sample = std::lround(std::clamp(value, -1.0, 1.0) * full_scale);
    append_little_endian(data, sample + (bits == 8 ? 128 : 0), bits / 8);
}

} // namespace

Bytes Recorder::record(const Tape& tape) const {
    // A recorder's bandwidth, roughly: each sample is the mean of several looks at the signal.
    constexpr int looks = 4;
    const double look_time = 1e9 / rate / looks / stretch;
    const double length = static_cast<double>(tape.length().count());
    std::mt19937 generator(1);
    std::normal_distribution<double> hiss;
    TapeCursor cursor;
    Bytes data;
    for (double time = 0; time < length;) {
        double level = 0;
        for (int look = 0; look < looks; ++look, time += look_time) {
            cursor.seek(tape, TapeTime{static_cast<i64>(time)});
            level += (cursor.high() ? 1.0 : -1.0) / looks;
        }
        for (const double gain : gains) {
            const double added = noise > 0 ? noise * hiss(generator) : 0;
            append_sample(data, level * gain + offset + added, bits, floating);
        }
    }
    Bytes header = wav_header(rate, static_cast<int>(gains.size()), bits, data.size());
    constexpr std::size_t coding_at = 20;
    header[coding_at] = floating ? 3 : 1;
    return joined({header, data});
}

} // namespace wirewrap::test
