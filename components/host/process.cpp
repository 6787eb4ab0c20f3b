#include "components/host/process.hpp"

#include <array>
#include <cstdlib>
#include <poll.h>
#include <pwd.h>
#include <unistd.h>

namespace wirewrap {

int process_id() {
    return ::getpid();
}

std::filesystem::path home_folder() {
    if (const char* home = std::getenv("HOME"); home != nullptr && *home != '\0')
        return home;
    const passwd* account = ::getpwuid(::getuid());
    return account != nullptr ? account->pw_dir : ".";
}

std::optional<std::string> read_standard_input(int patience_milliseconds) {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (::poll(&input, 1, patience_milliseconds) <= 0)
        return "";
    std::array<char, 4096> block{};
    const ssize_t size = ::read(STDIN_FILENO, block.data(), block.size());
    return size > 0 ? std::optional(std::string(block.data(), size)) : std::nullopt;
}

} // namespace wirewrap
