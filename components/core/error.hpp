#pragma once

#include <fmt/core.h>
#include <stdexcept>
#include <utility>

namespace wirewrap {

/// Bad usage, a bad config or a bad file. The message is for the user: it names the cause and,
/// where there is one, the remedy.
class Error : public std::runtime_error {
public:
    template <typename... Args>
    explicit Error(fmt::format_string<Args...> message, Args&&... args)
        : std::runtime_error(fmt::format(message, std::forward<Args>(args)...)) {}
};

} // namespace wirewrap
