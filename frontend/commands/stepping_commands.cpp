#include "frontend/commands/groups.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "frontend/session/rewind.hpp"
#include "machines/debug/reports.hpp"

namespace wirewrap {

namespace {

/// A minute. A script must not hang on a routine that never returns.
constexpr i64 patience_in_frames = 3000;

/// Runs until the debugger or the user stops the machine. False if `frames` pass first.
bool run_until_stopped(Session& session, Goal goal, i64 frames) {
    auto& service = session.service<DebugService>();
    const u64 earlier_stops = service.stops();
    const auto stopped = [&] { return service.stops() != earlier_stops || session.paused(); };
    service.debugger().resume(std::move(goal));
    session.set_paused(false);
    for (i64 frame = 0; frame < frames && !stopped(); ++frame)
        session.run_frame();
    // What the last step of a frame met shows only when the next is tried.
    if (!stopped() && service.debugger().stop_is_due())
        session.run_frame();
    if (service.stops() == earlier_stops)
        service.debugger().abandon_goal();
    return stopped();
}

void run_to_goal(Session& session, Goal goal, i64 frames = patience_in_frames) {
    if (run_until_stopped(session, std::move(goal), frames))
        return;
    session.set_paused(true);
    throw CommandFailure(
        "nothing stopped the machine within {} frames; it is now at {}", frames,
        describe_address(debugger_of(session), session.machine().cpu().registers().pc));
}

void continue_command(Session& session, Arguments& arguments) {
    const std::optional<i64> frames = arguments.optional_number("N", 1, max_frames_argument);
    arguments.end();
    if (frames || session.options().headless) {
        run_to_goal(session, {}, frames.value_or(patience_in_frames));
    } else {
        debugger_of(session).resume();
        session.set_paused(false);
    }
}

u64 step_count(Arguments& arguments) {
    const i64 count = arguments.optional_number("N", 1, max_frames_argument).value_or(1);
    arguments.end();
    return static_cast<u64>(count);
}

void step_command(Session& session, Arguments& arguments) {
    const u64 count = step_count(arguments);
    // Only an endless run of prefixes takes longer.
    constexpr u64 fewest_steps_in_a_frame = 100;
    run_to_goal(session, goal_of_steps(count),
                patience_in_frames + static_cast<i64>(count / fewest_steps_in_a_frame));
}

void step_over_command(Session& session, Arguments& arguments) {
    arguments.end();
    run_to_goal(session, goal_of_step_over(session.machine()));
}

template <Calls Choice>
void step_line_command(Session& session, Arguments& arguments) {
    arguments.end();
    const LineTable& lines = debugger_of(session).symbols().lines();
    if (lines.files().empty())
        throw CommandFailure("there are no source lines to step by; load them with `symbols FILE`");
    run_to_goal(session, goal_of_next_line(session.machine(), lines, Choice));
}

void step_out_command(Session& session, Arguments& arguments) {
    arguments.end();
    run_to_goal(session, goal_of_step_out(session.machine()));
}

void run_to_command(Session& session, Arguments& arguments) {
    const Machine& machine = session.machine();
    const Place place =
        parse_place(arguments.rest("PLACE"), machine, debugger_of(session).symbols());
    run_to_goal(session, goal_of_place(machine, place));
}

void step_back_command(Session& session, Arguments& arguments) {
    const u64 count = step_count(arguments);
    auto& service = session.service<DebugService>();
    service.announce(service.debugger().step_back(history_of(session), count));
}

void run_back_command(Session& session, Arguments& arguments) {
    arguments.end();
    auto& service = session.service<DebugService>();
    if (std::ranges::none_of(service.debugger().breakpoints(), &Breakpoint::armed))
        throw CommandFailure("there is no breakpoint to run back to; set one with `break`");
    service.announce(service.debugger().run_back(history_of(session)));
}

} // namespace

void add_stepping_commands(CommandTable& table) {
    table.add({"continue", "[N]", "Run to a breakpoint; fail after N frames", continue_command});
    table.add({"step", "[N]", "Run one instruction, or N", step_command});
    table.add({"step-over", "", "Run one instruction, and any call or loop that it starts",
               step_over_command});
    table.add({"step-line", "", "Run to the next line of source, into any call",
               step_line_command<Calls::enter>});
    table.add({"next-line", "", "Run to the next line of source, over any call",
               step_line_command<Calls::pass_over>});
    table.add({"step-out", "", "Run until this routine has returned", step_out_command});
    table.add({"run-to", "PLACE", "Run until the CPU comes to PLACE", run_to_command});
    table.add({"step-back", "[N]", "Undo one instruction, or N", step_back_command, true});
    table.add({"run-back", "", "Go back to the last time that a breakpoint was met",
               run_back_command, true});
}

} // namespace wirewrap
