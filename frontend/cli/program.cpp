#include "frontend/cli/program.hpp"

#include "components/host/text.hpp"
#include "frontend/cli/command_input.hpp"
#include "frontend/cli/command_line.hpp"
#include "frontend/cli/log.hpp"
#include "frontend/cli/plain_stream.hpp"
#include "frontend/cli/subcommands.hpp"
#include "frontend/debugging/debug_options.hpp"
#include "frontend/opening/opening.hpp"
#include "frontend/session/session.hpp"
#include "frontend/window/window.hpp"

#include <iostream>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

void run_script(Session& session, const std::vector<ScriptLine>& script) {
    for (const ScriptLine& line : script) {
        try {
            session.execute(line.text);
        } catch (const CommandFailure& failure) {
            throw CommandFailure("{}{}", line.origin, failure.what());
        } catch (const Error& error) {
            throw Error("{}{}", line.origin, error.what());
        }
    }
}

/// A slip in a command's name should not come to light at the end of a long run.
void check_script(const CommandTable& commands, const std::vector<ScriptLine>& script) {
    for (const ScriptLine& line : script) {
        try {
            commands.command_of(line.text);
        } catch (const Error& error) {
            throw Error("{}{}", line.origin, error.what());
        }
    }
}

void run_session(Session& session, const Options& options) {
    check_script(session.commands(), options.script);
    keep_history_if_needed(session);
    if (options.headless)
        start_first_machine(session);
    else
        session.service<Window>().open();
    apply_debug_options(session);
    run_script(session, options.script);
    CommandInput* input = options.commands_from_stdin ? &session.service<CommandInput>() : nullptr;
    await_gdb_client(session);
    if (!options.headless)
        session.service<Window>().run();
    else if (input != nullptr)
        input->run_to_end();
}

/// Runs one stage, and turns whatever ends it into a message and an exit status.
int status_of(const std::function<int()>& stage) {
    try {
        return stage();
    } catch (const Quit&) {
        return exit_status::success;
    } catch (const CommandFailure& failure) {
        spdlog::error("{}", failure.what());
        return exit_status::command_failed;
    } catch (const std::exception& error) {
        spdlog::error("{}", error.what());
        return exit_status::bad_input;
    }
}

/// A FILE that is a config stands for --machine or --with.
Options with_config_files_taken(Options options) {
    MachineRequest& request = options.request;
    for (const std::filesystem::path& file : std::exchange(options.files, {})) {
        if (extension_of(file.native()) != ".toml")
            options.files.push_back(file);
        else if (request.machine.empty() && kind_of_config(file) == ConfigKind::machine)
            request.machine = file;
        else
            request.addons.push_back(file);
    }
    return options;
}

int run_emulator(const Options& options, std::ostream& out, const FactorySetup& setup) {
    const StopSignals stop_signals;
    Session session(options, out);
    const int run_status = status_of([&] {
        if (setup)
            setup(session.factory());
        run_session(session, options);
        return exit_status::success;
    });
    // Pending changes are written however the run ended.
    const int close_status = status_of([&] {
        session.close();
        return exit_status::success;
    });
    return std::max(run_status, close_status);
}

} // namespace

int run_program(std::span<const std::string> arguments, std::ostream& out, std::ostream& log,
                const FactorySetup& setup) {
    PlainStream plain_out(out);
    PlainStream plain_log(log);
    const LogScope log_scope(plain_log);
    return status_of([&] {
        if (const Subcommand* subcommand = find_subcommand(arguments))
            return subcommand->run(arguments.subspan(1), plain_out, setup);
        const std::optional<Options> options = parse_command_line(arguments, plain_out);
        return options ? run_emulator(with_config_files_taken(*options), plain_out, setup)
                       : exit_status::success;
    });
}

int run_main(int argc, char** argv, const FactorySetup& setup) {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    return run_program(arguments, std::cout, std::cerr, setup);
}

} // namespace wirewrap
