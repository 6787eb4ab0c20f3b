#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "frontend/debugging/rebuild_watcher.hpp"
#include "machines/debug/reports.hpp"

#include <fmt/format.h>
#include <limits>
#include <ostream>

namespace wirewrap {

namespace {

/// Reads "[PLACE] [if CONDITION]".
void add_breakpoint_from(Session& session, Trigger trigger, Arguments& arguments) {
    const bool has_place = trigger != Trigger::interrupt && trigger != Trigger::nmi;
    std::string place = has_place ? arguments.word("PLACE") : "";
    std::string condition;
    while (!arguments.empty()) {
        if (arguments.accept("if"))
            condition = arguments.rest("CONDITION");
        else
            place += " " + arguments.word("PLACE");
    }
    const Breakpoint& added = debugger_of(session).add_breakpoint(trigger, place, condition);
    session.out() << fmt::format("Breakpoint {}: {}", added.number, added.describe()) << std::endl;
}

void break_command(Session& session, Arguments& arguments) {
    add_breakpoint_from(session, Trigger::execute, arguments);
}

void break_on_command(Session& session, Arguments& arguments) {
    const std::string event = arguments.word("EVENT");
    const std::optional<Trigger> trigger = trigger_named(event);
    if (!trigger)
        throw Error(
            "there is no event '{}'{}", event,
            suggestion(event, trigger_names())
                .value_or(fmt::format("; the events are {}", fmt::join(trigger_names(), ", "))));
    add_breakpoint_from(session, *trigger, arguments);
}

void breakpoints_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << breakpoints_report(debugger_of(session)) << std::flush;
}

std::vector<int> chosen_breakpoints(const Debugger& debugger, Arguments& arguments) {
    std::vector<int> numbers;
    if (arguments.accept("all"))
        std::ranges::transform(debugger.breakpoints(), std::back_inserter(numbers),
                               &Breakpoint::number);
    else
        numbers.push_back(
            static_cast<int>(arguments.number("N", 1, std::numeric_limits<int>::max())));
    arguments.end();
    return numbers;
}

void delete_break_command(Session& session, Arguments& arguments) {
    Debugger& debugger = debugger_of(session);
    for (const int number : chosen_breakpoints(debugger, arguments))
        debugger.remove_breakpoint(number);
}

template <bool Enabled>
void enable_break_command(Session& session, Arguments& arguments) {
    Debugger& debugger = debugger_of(session);
    for (const int number : chosen_breakpoints(debugger, arguments))
        debugger.enable_breakpoint(number, Enabled);
}

void symbols_command(Session& session, Arguments& arguments) {
    auto& service = session.service<DebugService>();
    if (arguments.empty()) {
        for (const auto& [name, value] : service.debugger().symbols().values())
            session.out() << fmt::format("{:04X}  {}\n", value, name);
        session.out() << std::flush;
    } else if (const std::string file = arguments.rest("FILE"); file == "clear") {
        service.clear_symbols();
    } else {
        service.load_symbols(file);
    }
}

void watch_command(Session& session, Arguments& arguments) {
    auto& watcher = session.service<RebuildWatcher>();
    if (const std::string file = arguments.rest("FILE"); file == "stop") {
        watcher.stop();
    } else {
        session.execute("open " + file);
        watcher.watch(file);
    }
}

} // namespace

void add_breakpoint_commands(CommandTable& table) {
    table.add(
        {"break", "PLACE [if CONDITION]", "Stop before the instruction at PLACE", break_command});
    table.add({"break-on", "EVENT [PLACE] [if CONDITION]",
               "Stop after a read, write, access, in, out, port, interrupt, nmi or line",
               break_on_command});
    table.add({"breakpoints", "", "List the breakpoints", breakpoints_command});
    table.add({"delete-break", "N|all", "Remove a breakpoint", delete_break_command});
    table.add({"enable-break", "N|all", "Switch a breakpoint on", enable_break_command<true>});
    table.add({"disable-break", "N|all", "Switch a breakpoint off", enable_break_command<false>});
    table.add({"symbols", "[FILE|clear]", "Load symbols and source lines, or list the symbols",
               symbols_command});
    table.add(
        {"watch", "FILE|stop", "Open a program, and again whenever it is rebuilt", watch_command});
}

} // namespace wirewrap
