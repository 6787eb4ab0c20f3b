#pragma once

#include "components/media/program/vz_program.hpp"
#include "components/media/tape/tape_file.hpp"

namespace wirewrap {

/// Whether the bytes are a .cas or .cvz file: a leader, then sync bytes.
bool is_cas(ByteView contents);

/// The signal of a .cas or .cvz file, with the pause that the ROM needs after each name.
Tape cas_to_tape(ByteView contents);

/// The files that a signal holds, as a .cas file. Empty if it holds none.
Bytes tape_to_cas(const Tape& tape);

/// Every program and data file in a signal, sound or not.
std::vector<TapeFile> find_vz_tape_files(const Tape& tape);

/// What CSAVE would write.
Bytes program_to_cas(const VzProgram& program);

/// The programs in a .cas file, passing over data files. Throws if one is damaged.
std::vector<VzProgram> cas_to_programs(ByteView contents);

/// Programs and data files together.
std::size_t count_cas_files(ByteView contents);

} // namespace wirewrap
