#pragma once

#include "support/program.hpp"

#include <functional>

namespace wirewrap::test {

/// A headless run in a process of its own, so that it can be sent signals and given limits.
class ForkedRun {
public:
    /// `prepare` runs in the new process first.
    ForkedRun(const std::vector<std::string>& arguments, const std::vector<std::string>& commands,
              const std::function<void()>& prepare = {});
    ~ForkedRun();
    ForkedRun(const ForkedRun&) = delete;
    ForkedRun& operator=(const ForkedRun&) = delete;

    /// Waits until the run has logged `text`. Throws if it ends first.
    void wait_for_log(const std::string& text);
    void send(int signal) const;
    /// Whether the process was suspended, rather than ended.
    bool wait_until_suspended() const;
    /// The status is negative if a signal killed it.
    Outcome wait();

private:
    bool read_some();

    int process_ = 0;
    int log_pipe_ = -1;
    std::string log_;
};

} // namespace wirewrap::test
