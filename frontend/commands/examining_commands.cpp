#include "components/core/suggestion.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "frontend/session/outputs.hpp"
#include "machines/debug/registers.hpp"
#include "machines/debug/reports.hpp"
#include "machines/debug/view_reports.hpp"

#include <ostream>

namespace wirewrap {

namespace {

constexpr i64 default_report_rows = 16;

int report_rows(Arguments& arguments) {
    const i64 rows = arguments.optional_number("N", 1, 0x10000).value_or(default_report_rows);
    arguments.end();
    return static_cast<int>(rows);
}

void registers_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << registers_report(session.machine()) << std::flush;
}

void set_register_command(Session& session, Arguments& arguments) {
    const std::string name = arguments.word("NAME");
    const NamedRegister* target = find_register(name);
    if (target == nullptr)
        throw Error("there is no register '{}'; `registers` shows them", name);
    const i64 value = debugger_of(session).evaluate(arguments.rest("EXPRESSION"));
    if (value < 0 || value > target->max)
        throw Error("{} takes 0 to 0x{:X}, not {}", target->name, target->max, value);
    target->set(session.machine().cpu().registers(), static_cast<u16>(value));
}

void print_command(Session& session, Arguments& arguments) {
    const i64 value = debugger_of(session).evaluate(arguments.rest("EXPRESSION"));
    session.out() << describe_value(value) << std::endl;
}

void assert_command(Session& session, Arguments& arguments) {
    const std::string condition = arguments.rest("CONDITION");
    if (debugger_of(session).evaluate(condition) != 0)
        return;
    std::string registers = registers_report(session.machine());
    registers.pop_back();
    throw CommandFailure("'{}' is false. The registers are:\n{}", condition, registers);
}

void disassemble_command(Session& session, Arguments& arguments) {
    const Debugger& debugger = debugger_of(session);
    const std::string start = arguments.empty() ? "pc" : arguments.word("ADDR");
    const Place place = parse_place(start, session.machine(), debugger.symbols());
    if (place.physical || !place.contains(session.machine().memory(), place.first, Direction::read))
        throw Error("disassemble shows what is paged in; give a plain address, or try `dump`");
    session.out() << disassembly_report(debugger, place.first, report_rows(arguments))
                  << std::flush;
}

void stack_command(Session& session, Arguments& arguments) {
    session.out() << stack_report(debugger_of(session), report_rows(arguments)) << std::flush;
}

void paging_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << paging_report(session.machine()) << std::flush;
}

void beam_command(Session& session, Arguments& arguments) {
    arguments.end();
    if (session.machine().video() == nullptr)
        throw CommandFailure("{} has no video chip", session.machine().info().name);
    session.out() << beam_report(session.machine()) << std::flush;
}

/// The part that the next word names, or else all of them.
std::vector<Part*> chosen_parts(const Session& session, Arguments& arguments) {
    const std::string name = arguments.empty() ? "" : arguments.word("PART");
    arguments.end();
    std::vector<Part*> parts;
    std::vector<std::string> names;
    for (const auto& part : session.machine().board().parts()) {
        names.push_back(part->name());
        if (name.empty() || name == part->name())
            parts.push_back(part.get());
    }
    if (parts.empty())
        throw Error("there is no part '{}'{}", name,
                    suggestion(name, names).value_or("; `part-state` alone shows them all"));
    return parts;
}

void part_state_command(Session& session, Arguments& arguments) {
    for (Part* part : chosen_parts(session, arguments))
        session.out() << part_report(session.machine(), *part) << std::flush;
}

void part_view_command(Session& session, Arguments& arguments) {
    std::string text;
    for (const Part* part : chosen_parts(session, arguments))
        text += view_report(debugger_of(session), *part);
    if (text.empty())
        throw CommandFailure("there is no palette, voice or track to show there; a part's sound is "
                             "measured after `activity start`");
    session.out() << text << std::flush;
}

void activity_command(Session& session, Arguments& arguments) {
    Debugger& debugger = debugger_of(session);
    const bool start = arguments.accept("start");
    const bool stop = !start && arguments.accept("stop");
    arguments.end();
    if (start || stop)
        debugger.record_activity(start);
    else if (debugger.frame_events() != nullptr)
        session.out() << frame_events_report(debugger) << std::flush;
    else
        throw CommandFailure("nothing is being recorded; begin with `activity start`");
}

void trace_command(Session& session, Arguments& arguments) {
    const std::string file = arguments.rest("FILE");
    if (file != "stop")
        check_output(session, file);
    debugger_of(session).trace_to(file == "stop" ? "" : file);
}

void stopwatch_command(Session& session, Arguments& arguments) {
    const bool reset = arguments.accept("reset");
    arguments.end();
    if (reset)
        debugger_of(session).reset_stopwatch();
    else
        session.out() << stopwatch_report(debugger_of(session)) << std::flush;
}

void profile_command(Session& session, Arguments& arguments) {
    Debugger& debugger = debugger_of(session);
    if (arguments.accept("start")) {
        arguments.end();
        debugger.start_profile();
    } else if (arguments.accept("stop")) {
        arguments.end();
        debugger.stop_profile();
    } else if (const int rows = report_rows(arguments); debugger.profile() != nullptr) {
        session.out() << profile_report(debugger, rows) << std::flush;
    } else {
        throw CommandFailure("there is no profile yet; begin one with `profile start`");
    }
}

} // namespace

void add_examining_commands(CommandTable& table) {
    table.add({"registers", "", "Print the CPU's registers", registers_command});
    table.add(
        {"set-register", "NAME EXPRESSION", "Change a register or a flag", set_register_command});
    table.add({"print", "EXPRESSION", "Print its value", print_command});
    table.add({"assert", "CONDITION", "Fail unless it holds", assert_command});
    table.add({"disassemble", "[ADDR [N]]", "List N instructions", disassemble_command});
    table.add({"stack", "[N]", "Print the top N words of the stack", stack_command});
    table.add({"paging", "", "Print which bank is where", paging_command});
    table.add({"beam", "", "Print where the video beam is", beam_command});
    table.add({"part-state", "[PART]", "Print a part's pins and fields", part_state_command});
    table.add(
        {"part-view", "[PART]", "Print a part's palette, voices or track", part_view_command});
    table.add({"activity", "[start|stop]",
               "Record port writes, interrupts and sound, or print the last frame's",
               activity_command});
    table.add({"trace", "FILE|stop", "Write each instruction to a file", trace_command});
    table.add(
        {"stopwatch", "[reset]", "Print the T-states since the last reset", stopwatch_command});
    table.add({"profile", "[start|stop|N]", "Count T-states by symbol, or print the top N",
               profile_command});
}

} // namespace wirewrap
