#pragma once

#include "machines/debug/debugger.hpp"

namespace wirewrap {

// What the debugger shows, as lines of text that the commands print and the window's views draw.

/// "0x8003@ram.1 (loop+3)", or "0x8003@ram.1 (loop+3, game.asm:12)"
std::string describe_address(const Debugger& debugger, u16 address);
/// Why and where, and the instruction that comes next.
std::string stop_report(const Debugger& debugger, const Stop& stop);

std::string registers_report(const Machine& machine);
std::string disassembly_report(const Debugger& debugger, u16 address, int count);
std::string stack_report(const Debugger& debugger, int count);
std::string call_stack_report(const Debugger& debugger);
/// "255 (0xFF)"
std::string describe_value(i64 value);
/// Its value, or why it has none.
std::string watched_value(const Debugger& debugger, std::string_view expression);
std::string watch_list_report(const Debugger& debugger);
std::string hex_dump(ByteView bytes, u32 first_address, std::size_t row_length = 16);
/// `place` may be in a bank that is not paged in.
std::string memory_report(const Machine& machine, const Place& place);
std::string paging_report(const Machine& machine);
/// The machine must have a video chip.
std::string beam_report(const Machine& machine);
/// The levels of a part's pins, and every field that it saves.
std::string part_report(Machine& machine, Part& part);
std::string breakpoints_report(const Debugger& debugger);
std::string stopwatch_report(const Debugger& debugger);
/// There must be a profile.
std::string profile_report(const Debugger& debugger, std::size_t rows);

} // namespace wirewrap
