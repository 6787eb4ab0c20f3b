#include "support/program.hpp"

#include "frontend/cli/program.hpp"

#include <sstream>

namespace wirewrap::test {

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome) {
    return stream << "status " << outcome.status << "\n" << outcome.out << outcome.log;
}

Outcome run(const std::vector<std::string>& arguments) {
    std::ostringstream out;
    std::ostringstream log;
    const int status = run_program(arguments, out, log);
    return {status, out.str(), log.str()};
}

Outcome run_headless(std::vector<std::string> arguments, const std::vector<std::string>& commands) {
    arguments.emplace_back("--headless");
    for (const std::string& command : commands)
        arguments.insert(arguments.end(), {"--do", command});
    return run(arguments);
}

std::vector<std::string> on_original_roms(std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--firmware", "original", "--rom-dir", *original_roms()});
    return arguments;
}

} // namespace wirewrap::test
