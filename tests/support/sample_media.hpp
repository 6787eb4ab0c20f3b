#pragma once

#include "components/host/archive.hpp"
#include "components/media/disk/disk_image.hpp"
#include "components/media/program/vz_program.hpp"
#include "components/media/tape/tape.hpp"

#include <string>

/// Small files of every format, for tests and as seeds for fuzzing.
namespace wirewrap::test {

Bytes random_bytes(std::size_t size, unsigned seed = 1);
Bytes joined(std::initializer_list<ByteView> parts);

/// What `action` throws, or nothing if it does not.
template <typename Action>
std::string error_from(Action action) {
    try {
        action();
    } catch (const std::runtime_error& error) {
        return error.what();
    }
    return {};
}

enum class ArchiveKind : u8 { zip, seven_zip, tar };
Bytes make_archive(ArchiveKind kind, const std::vector<ArchiveMember>& members);

VzProgram sample_basic_program();
VzProgram sample_code_program(std::size_t size = 200);

/// A TAP block with its length, flag and checksum.
Bytes tap_block(u8 flag, ByteView data);

/// How a tape reached a WAV file.
struct Recorder {
    int rate = 22'050;
    int bits = 16;
    bool floating = false;
    /// Of the signal on each channel, as a share of full scale; negative inverts it.
    std::vector<double> gains{0.7};
    double offset = 0;
    /// The standard deviation of the hiss.
    double noise = 0;
    /// Above 1, the tape runs slow.
    double stretch = 1;

    Bytes record(const Tape& tape) const;
};

} // namespace wirewrap::test
