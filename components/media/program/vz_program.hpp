#pragma once

#include "components/media/program/program.hpp"

namespace wirewrap {

/// A VZ program, as a .vz file, a tape or a disk holds it.
struct VzProgram {
    enum class Type : u8 { basic = 0xF0, machine_code = 0xF1, tape_part = 0xF2 };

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

    Program neutral() const;
    /// Throws Error if the program has no address, or would run past FFFF.
    static VzProgram of(const Program& program);
};

/// Whether the bytes are meant as a .vz file, even one that decode_vz_program() refuses.
bool resembles_vz_program(ByteView contents);
/// Whether they start with one of the magic numbers that .vz files are known to carry.
bool has_vz_magic(ByteView contents);
/// Why decode_vz_program() refuses the bytes; empty if it does not.
std::string vz_program_fault(ByteView contents);

/// Reads a .vz file. Throws, naming the file and the cause, if it cannot be loaded. Whether a
/// machine has RAM from `start` to end() is for the caller to check.
VzProgram decode_vz_program(ByteView contents, std::string_view name);
/// The same, with a cause that does not name the file.
VzProgram decode_vz_program(ByteView contents);

/// A .vz file of type F2: a block that a program goes on to read from its tape.
std::optional<VzProgram> decode_vz_tape_part(ByteView contents);

Bytes encode_vz_program(const VzProgram& program);

/// Rebuilds the line links of a BASIC program that is loaded at `start`, as a tape load does, but
/// never looks beyond `program`.
void relink_basic(std::span<u8> program, u16 start);

} // namespace wirewrap
