#include "frontend/commands/groups.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "machines/debug/reports.hpp"

#include <ostream>

namespace wirewrap {

namespace {

void source_command(Session& session, Arguments& arguments) {
    constexpr int lines_either_side = 5;
    auto& service = session.service<DebugService>();
    const Debugger& debugger = service.debugger();
    const LineTable& table = debugger.symbols().lines();
    const std::string place = arguments.empty() ? "pc" : arguments.rest("PLACE");
    const auto address =
        static_cast<u16>(parse_place(place, session.machine(), debugger.symbols()).first);
    const SourceLine* line = table.line_at(address);
    if (line == nullptr)
        throw CommandFailure("no line of source is known for {}",
                             describe_address(debugger, address));
    const SourceText& source = service.source_text(line->file);
    if (!source.fault.empty())
        throw CommandFailure("{}", source.fault);
    const SourceLine* at_pc = table.line_at(session.machine().cpu().registers().pc);
    const auto last = std::min<i64>(line->number + lines_either_side, std::ssize(source.lines));
    session.out() << line->file << '\n';
    for (int number = std::max(line->number - lines_either_side, 1); number <= last; ++number)
        session.out() << fmt::format(
            "{}{:>5}  {}\n", at_pc != nullptr && at_pc->same_line({line->file, number}) ? '>' : ' ',
            number, source.lines[number - 1]);
    session.out() << std::flush;
}

void source_files_command(Session& session, Arguments& arguments) {
    arguments.end();
    for (const auto& [file, origin] : debugger_of(session).symbols().lines().files())
        session.out() << file << std::endl;
}

void backtrace_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << call_stack_report(debugger_of(session)) << std::flush;
}

void add_watch_command(Session& session, Arguments& arguments) {
    debugger_of(session).add_watch(arguments.rest("EXPRESSION"));
}

void delete_watch_command(Session& session, Arguments& arguments) {
    Debugger& debugger = debugger_of(session);
    const bool all = arguments.accept("all");
    const i64 number = all ? 1 : arguments.number("N", 1, 0xFFFF);
    arguments.end();
    if (!all)
        debugger.remove_watch(static_cast<std::size_t>(number));
    while (all && !debugger.watch_list().empty())
        debugger.remove_watch(1);
}

void watch_list_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << watch_list_report(debugger_of(session)) << std::flush;
}

} // namespace

void add_source_commands(CommandTable& table) {
    table.add(
        {"source", "[PLACE]", "Print the lines of source round PC, or PLACE", source_command});
    table.add({"source-files", "", "List the files that have source lines", source_files_command});
    table.add({"backtrace", "", "Print the calls that led here", backtrace_command});
    table.add({"add-watch", "EXPRESSION", "Show its value at each stop", add_watch_command});
    table.add({"delete-watch", "N|all", "Take one off the watch list", delete_watch_command});
    table.add({"watch-list", "", "Print the watched values", watch_list_command});
}

} // namespace wirewrap
