#pragma once

#include "components/core/error.hpp"
#include "frontend/session/arguments.hpp"

#include <map>

namespace wirewrap {

class Session;

/// A well-formed command that did not get what it asked for, such as an `expect` that timed out.
class CommandFailure : public Error {
public:
    using Error::Error;
};

struct Command {
    std::string_view name;
    std::string_view usage; ///< the arguments
    std::string_view help;
    void (*run)(Session& session, Arguments& arguments);
    /// It goes back in time, so a headless run that may come to it must keep a history.
    bool needs_history = false;
};

/// The one set of commands that serves scripts, the console, the menus and the hot keys.
class CommandTable {
public:
    static CommandTable standard();

    void add(const Command& command) { commands_.insert_or_assign(command.name, command); }
    const std::map<std::string_view, Command>& all() const { return commands_; }

    /// Null for a blank line or a comment. Throws Error for an unknown name.
    const Command* command_of(std::string_view line) const;
    void execute(Session& session, std::string_view line) const;

    /// One line of help for each command.
    std::string summary() const;

private:
    std::map<std::string_view, Command> commands_;
};

} // namespace wirewrap
