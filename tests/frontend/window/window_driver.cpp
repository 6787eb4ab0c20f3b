#include "window_driver.hpp"

#include "components/core/error.hpp"
#include "components/host/files.hpp"

#include <csignal>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

namespace wirewrap::test {

namespace {

std::vector<std::string> joined_words(std::vector<std::string> first,
                                      const std::vector<std::string>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

ChildProgram::ChildProgram(std::vector<std::string> words, std::vector<std::string> environment,
                           const std::string& log_file) {
    std::array<int, 2> in{};
    std::array<int, 2> out{};
    const bool piped = ::pipe2(in.data(), O_CLOEXEC) == 0 && ::pipe2(out.data(), O_CLOEXEC) == 0;
    process_ = piped ? ::fork() : -1;
    if (process_ < 0)
        throw Error("cannot start {}", words.front());
    if (process_ == 0) {
        ::prctl(PR_SET_PDEATHSIG, SIGTERM);
        ::dup2(in[0], STDIN_FILENO);
        ::dup2(out[1], STDOUT_FILENO);
        ::dup2(::open(log_file.c_str(), O_WRONLY | O_CREAT | O_APPEND, 0600), STDERR_FILENO);
        for (std::string& variable : environment)
            ::putenv(variable.data());
        std::vector<char*> pointers(words.size() + 1);
        std::ranges::transform(words, pointers.begin(), [](auto& word) { return word.data(); });
        ::execvp(pointers.front(), pointers.data());
        ::_exit(127);
    }
    ::close(in[0]);
    ::close(out[1]);
    input_ = ::fdopen(in[1], "w");
    output_ = ::fdopen(out[0], "r");
}

ChildProgram::~ChildProgram() {
    terminate();
    std::fclose(input_);
    std::fclose(output_);
}

void ChildProgram::terminate() {
    if (process_ != 0) {
        ::kill(process_, SIGTERM);
        wait();
    }
}

void ChildProgram::send(const std::string& text) const {
    const auto usual = std::signal(SIGPIPE, SIG_IGN);
    std::ignore = ::write(::fileno(input_), text.data(), text.size());
    std::signal(SIGPIPE, usual);
}

std::string ChildProgram::read_line() {
    std::string line;
    for (int character = 0; (character = std::fgetc(output_)) != '\n';) {
        if (character == EOF)
            throw Error("the program ended, with status {}", wait());
        line.push_back(static_cast<char>(character));
    }
    return line;
}

std::string ChildProgram::read_rest() {
    std::string text;
    for (int character = 0; (character = std::fgetc(output_)) != EOF;)
        text.push_back(static_cast<char>(character));
    return text;
}

int ChildProgram::wait() {
    int status = 0;
    ::waitpid(std::exchange(process_, 0), &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

WindowDriver::WindowDriver(const std::vector<std::string>& arguments,
                           const std::vector<std::string>& environment, Desktop desktop)
    : server_({"Xvfb", "-displayfd", "1", "-screen", "0", "800x600x24", "-nolisten", "tcp",
               "-noreset", "-fbdir", folder_.path()},
              {}, folder_ / "server.log"),
      display_("DISPLAY=:" + server_.read_line()),
      window_manager_(desktop == Desktop::managed ? start_window_manager() : nullptr),
      // Mesa and Xlib keep memory to the end, which a sanitizer would take for leaks.
      program_(joined_words({build_path("wirewrap"), "--stdin"}, arguments),
               joined_words({display_, "ALSOFT_DRIVERS=null", "ASAN_OPTIONS=detect_leaks=0",
                             "XDG_CONFIG_HOME=" + folder_ / "config",
                             "XDG_DATA_HOME=" + folder_ / "data"},
                            environment),
               folder_ / "program.log") {
    ask("");
    window_ = ChildProgram({"xdotool", "search", "--sync", "--onlyvisible", "--name", "wirewrap"},
                           {display_}, folder_ / "server.log")
                  .read_line();
    xdotool({"windowfocus", "--sync", window_});
}

std::unique_ptr<ChildProgram> WindowDriver::start_window_manager() {
    // The tests hide the host's data folders, but openbox cannot start without its themes.
    auto manager = std::make_unique<ChildProgram>(
        std::vector<std::string>{"openbox", "--sm-disable", "--startup", "echo ready"},
        std::vector<std::string>{display_, "HOME=" + folder_.path().native(),
                                 "XDG_DATA_DIRS=/usr/local/share:/usr/share",
                                 "XDG_CONFIG_HOME=" + folder_ / "config",
                                 "XDG_CACHE_HOME=" + folder_ / "cache"},
        folder_ / "server.log");
    manager->read_line();
    return manager;
}

std::string WindowDriver::ask(const std::string& command) {
    program_.send(command + "\nstatus\n");
    std::string output;
    try {
        while (!(status_ = program_.read_line()).starts_with(R"({"machine")"))
            output += status_ + '\n';
    } catch (const Error& error) {
        throw Error("{}:\n{}", error.what(), log());
    }
    return output;
}

std::string WindowDriver::status(const std::string& field) {
    ask("");
    const std::size_t start = status_.find_first_not_of("\": ", status_.find(field) + field.size());
    return status_.substr(start, status_.find_first_of("\",", start) - start);
}

std::string WindowDriver::info(const std::string& name) {
    std::istringstream lines(ask("window-info"));
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with(name + " "))
            return line.substr(name.size() + 1);
    return {};
}

std::string WindowDriver::settled_focus() {
    wait_for_drawing();
    return info("focus");
}

std::string WindowDriver::log() const {
    return read_text_file(folder_ / "program.log");
}

Bytes WindowDriver::pixels() const {
    return read_file(folder_ / "Xvfb_screen0");
}

std::string WindowDriver::run_tool(const std::vector<std::string>& words) {
    ChildProgram tool(words, {display_, "LC_ALL=C.UTF-8"}, folder_ / "server.log");
    std::string output = tool.read_rest();
    if (tool.wait() != 0)
        throw Error("{} failed: {}", words.front(), read_text_file(folder_ / "server.log"));
    return output;
}

void WindowDriver::xdotool(const std::vector<std::string>& words) {
    run_tool(joined_words({"xdotool"}, words));
}

std::string WindowDriver::control_place(const std::string& label) {
    std::istringstream lines(ask("controls"));
    for (std::string x, y, name; lines >> x >> y >> std::ws && std::getline(lines, name);)
        if (name == label)
            return x.append(" ").append(y);
    return {};
}

bool WindowDriver::has_control(const std::string& label) {
    return !control_place(label).empty();
}

void WindowDriver::click(const std::string& label) {
    constexpr int sightings_needed = 4;
    std::string place;
    int sightings = 0;
    wait_until("the control " + label, [&] {
        const std::string before = std::exchange(place, control_place(label));
        sightings = !place.empty() && place == before ? sightings + 1 : 0;
        return sightings == sightings_needed;
    });
    const std::size_t space = place.find(' ');
    xdotool({"mousemove", "--window", window_, place.substr(0, space), place.substr(space + 1),
             "click", "--delay", "0", "1"});
}

void WindowDriver::wait_until(const std::string& what, const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline)
            throw Error("gave up waiting for {}\n{}{}{}", what, ask("screen"),
                        ask("controls") + ask("window-info"), log());
        ask(""); // takes a frame
    }
}

void WindowDriver::wait_for_text(const std::string& text) {
    wait_until("the text " + text, [&] { return ask("screen").find(text) != std::string::npos; });
}

void WindowDriver::wait_for_control(const std::string& label) {
    wait_until("the control " + label, [&] { return has_control(label); });
}

void WindowDriver::wait_for_info(const std::string& name, const std::string& value) {
    wait_until(name + " to be " + value, [&] { return info(name) == value; });
}

void WindowDriver::wait_for_drawing() {
    constexpr int rounds_needed = 4;
    const int start = std::stoi(info("layouts"));
    wait_until("the window to draw",
               [&] { return std::stoi(info("layouts")) >= start + rounds_needed; });
}

void WindowDriver::wait_for_machine(const std::string& name) {
    wait_until("the machine " + name, [&] { return status("machine") == name; });
}

void WindowDriver::wait_for_log(const std::string& text) {
    wait_until("the message " + text, [&] { return log().find(text) != std::string::npos; });
}

int WindowDriver::lose_display() {
    server_.terminate();
    program_.read_rest();
    return program_.wait();
}

int WindowDriver::quit() {
    program_.send("quit\n");
    return program_.wait();
}

bool is_installed(std::string_view program) {
    const char* path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "");
    for (std::string folder; std::getline(folders, folder, ':');)
        if (::access((std::filesystem::path(folder) / program).c_str(), X_OK) == 0)
            return true;
    return false;
}

} // namespace wirewrap::test
