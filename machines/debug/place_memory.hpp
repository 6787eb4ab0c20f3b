#pragma once

#include "machines/debug/breakpoints.hpp"

// The bytes of a place, which may be in a bank that is not paged in. An address is counted as the
// place's `first` and `last` are.

namespace wirewrap {

u8 peek_place(const Machine& machine, const Place& place, u32 address);
Bytes read_place(const Machine& machine, const Place& place);
/// As with the CPU's own writes, a ROM does not change.
void poke_place(Machine& machine, const Place& place, u32 address, u8 value);

/// The last address that a place of this kind can have.
u32 end_of_space(const Place& place);

/// Reads "text" in double quotes, and expressions with spaces between. One above 255 is a word.
/// Throws Error.
Bytes parse_byte_pattern(std::string_view text, const Machine& machine, const SymbolTable& symbols);
/// Where `pattern` starts, for each time that it lies wholly in `place`.
std::vector<u32> find_in_place(const Machine& machine, const Place& place, ByteView pattern);

} // namespace wirewrap
