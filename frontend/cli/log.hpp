#pragma once

#include <iosfwd>
#include <memory>

namespace spdlog {
class logger;
}

namespace wirewrap {

/// Sends spdlog's default logger to a stream while it lives. Information is printed plainly;
/// warnings and errors are marked as such.
class LogScope {
public:
    explicit LogScope(std::ostream& stream);
    ~LogScope();
    LogScope(const LogScope&) = delete;
    LogScope& operator=(const LogScope&) = delete;

private:
    std::shared_ptr<spdlog::logger> previous_;
};

} // namespace wirewrap
