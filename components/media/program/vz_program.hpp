#pragma once

#include "components/core/bytes.hpp"

#include <string>

namespace wirewrap {

/// A VZ program, as a .vz file, a tape or a disk holds it.
struct VzProgram {
    enum class Type : u8 { basic = 0xF0, machine_code = 0xF1 };

    /// Where BASIC keeps its program unless an extension has moved it.
    static constexpr u16 basic_start = 0x7AE9;

    /// Printable, and for display only.
    std::string name;
    Type type = Type::basic;
    u16 start = basic_start;
    /// As stored, with whatever follows a BASIC program's end mark. It never runs past FFFF.
    Bytes data;
    /// What is odd about the file, for the user.
    std::vector<std::string> warnings;

    /// One past the last byte; at most 0x10000.
    u32 end() const { return start + static_cast<u32>(data.size()); }

    /// False for a picture or other data that is typed as BASIC: load it, but do not run it.
    bool runnable() const;
};

/// Whether the bytes are meant as a .vz file, even one that decode_vz_program() refuses.
bool resembles_vz_program(ByteView contents);

/// Reads a .vz file. Throws, naming the file and the cause, if it cannot be loaded. Whether a
/// machine has RAM from `start` to end() is for the caller to check.
VzProgram decode_vz_program(ByteView contents, std::string_view name);

Bytes encode_vz_program(const VzProgram& program);

/// Rebuilds the line links of a BASIC program that is loaded at `start`, as a tape load does, but
/// never looks beyond `program`.
void relink_basic(std::span<u8> program, u16 start);

} // namespace wirewrap
