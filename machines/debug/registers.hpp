#pragma once

#include "components/cpu/z80_registers.hpp"

#include <string>

namespace wirewrap {

/// A register, a half of one or a flag, as the user names it.
struct NamedRegister {
    std::string_view name;
    u16 max;
    u16 (*get)(const Z80Registers& registers);
    void (*set)(Z80Registers& registers, u16 value);
};

/// The first twelve are AF BC DE HL AF' BC' DE' HL' IX IY SP PC.
std::span<const NamedRegister> named_registers();
/// In either case; null if there is none.
const NamedRegister* find_register(std::string_view name);

/// "SZ5H3PNC", with a dot for each flag that is clear.
std::string format_flags(u8 flags);

} // namespace wirewrap
