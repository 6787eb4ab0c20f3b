#include "frontend/safety/forked_run.hpp"

#include "frontend/cli/program.hpp"

#include <array>
#include <csignal>
#include <iostream>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>

namespace wirewrap::test {

ForkedRun::ForkedRun(const std::vector<std::string>& arguments,
                     const std::vector<std::string>& commands,
                     const std::function<void()>& prepare) {
    std::vector<std::string> words = arguments;
    words.emplace_back("--headless");
    for (const std::string& command : commands)
        words.insert(words.end(), {"--do", command});
    std::array<int, 2> ends{};
    process_ = ::pipe(ends.data()) == 0 ? ::fork() : -1;
    if (process_ < 0)
        throw std::runtime_error("cannot start a process");
    if (process_ == 0) {
        ::setpgid(0, 0); // an orphaned group could not be suspended
        ::dup2(ends[1], STDERR_FILENO);
        if (prepare)
            prepare();
        ::_exit(run_program(words, std::cerr, std::cerr));
    }
    ::close(ends[1]);
    log_pipe_ = ends[0];
}

ForkedRun::~ForkedRun() {
    if (process_ > 0) {
        send(SIGKILL);
        wait();
    }
    ::close(log_pipe_);
}

bool ForkedRun::read_some() {
    std::array<char, 4096> block{};
    const ssize_t size = ::read(log_pipe_, block.data(), block.size());
    log_.append(block.data(), std::max<ssize_t>(size, 0));
    return size > 0;
}

void ForkedRun::wait_for_log(const std::string& text) {
    while (log_.find(text) == std::string::npos)
        if (!read_some())
            throw std::runtime_error("the run ended without logging " + text + ":\n" + log_);
}

void ForkedRun::send(int signal) const {
    ::kill(process_, signal);
}

bool ForkedRun::wait_until_suspended() const {
    int status = 0;
    return ::waitpid(process_, &status, WUNTRACED) == process_ && WIFSTOPPED(status);
}

Outcome ForkedRun::wait() {
    while (read_some()) {
    }
    int status = 0;
    ::waitpid(std::exchange(process_, 0), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), "", log_};
}

} // namespace wirewrap::test
