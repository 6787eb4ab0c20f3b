#include "frontend/cli/command_input.hpp"

#include "components/host/process.hpp"

#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap {

void CommandInput::run_to_end() {
    constexpr int milliseconds_between_checks = 100;
    while (!ended_ && !session_.quit_requested()) {
        run_ready(milliseconds_between_checks);
        session_.attend_while_paused();
    }
}

void CommandInput::run_ready(int patience_milliseconds) {
    if (executing_)
        return;
    read(patience_milliseconds);
    for (std::size_t end = 0; (end = unread_.find_first_of("\r\n")) != std::string::npos;) {
        const std::string line = unread_.substr(0, end);
        unread_.erase(0, end + 1);
        execute(line);
    }
}

void CommandInput::read(int patience_milliseconds) {
    if (ended_)
        return;
    const std::optional<std::string> text = read_standard_input(patience_milliseconds);
    ended_ = !text;
    unread_ += text.value_or("\n");
}

void CommandInput::execute(std::string_view line) {
    // A menu's command may be running, with the output turned aside.
    std::ostream& usual = session_.redirect(out_);
    executing_ = true;
    try {
        session_.execute(line);
    } catch (const std::exception& error) {
        spdlog::error("{}", error.what());
    }
    executing_ = false;
    session_.redirect(usual).flush();
}

} // namespace wirewrap
