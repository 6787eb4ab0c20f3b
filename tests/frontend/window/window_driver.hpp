#pragma once

#include "support/files.hpp"

#include <functional>
#include <gmock/gmock.h>

namespace wirewrap::test {

/// A program with pipes to its input and from its output. It never outlives the test.
class ChildProgram {
public:
    /// Its errors go to `log_file`. `environment` holds NAME=VALUE.
    ChildProgram(std::vector<std::string> words, std::vector<std::string> environment,
                 const std::string& log_file);
    ~ChildProgram();
    ChildProgram(const ChildProgram&) = delete;
    ChildProgram& operator=(const ChildProgram&) = delete;

    void send(const std::string& text) const;
    /// Throws if the program ends first.
    std::string read_line();
    /// All that it prints from now on.
    std::string read_rest();
    /// Returns the exit status.
    int wait();
    /// Asks it to end, and waits.
    void terminate();

private:
    int process_ = 0;
    std::FILE* input_;
    std::FILE* output_;
};

/// The real program in a real window, on an X server of its own. It is worked through that server,
/// as a user would, and watched through --stdin. Nothing here waits for a fixed time.
class WindowDriver {
public:
    enum class Desktop : u8 { bare, managed };

    explicit WindowDriver(const std::vector<std::string>& arguments,
                          const std::vector<std::string>& environment = {},
                          Desktop desktop = Desktop::bare);

    /// Runs a command, and returns what it printed.
    std::string ask(const std::string& command);
    /// A field of `status`.
    std::string status(const std::string& field);
    const std::string& whole_status() const { return status_; }
    /// A line of `window-info`, without its name; empty if there is none.
    std::string info(const std::string& name);
    /// The control that has the focus, once that has stopped moving.
    std::string settled_focus();
    std::string log() const;
    /// The X server's whole screen.
    Bytes pixels() const;

    std::string display() const { return display_.substr(display_.find(':')); }
    const std::string& id() const { return window_; }
    /// Runs a program on the same X server, and returns what it printed.
    std::string run_tool(const std::vector<std::string>& words);
    void xdotool(const std::vector<std::string>& words);
    /// Waits for a control to appear and to stand still, then clicks it.
    void click(const std::string& label);
    bool has_control(const std::string& label);
    int control_x(const std::string& label) { return std::stoi(control_place(label)); }

    /// Throws, naming `what`, if it does not come about.
    void wait_until(const std::string& what, const std::function<bool()>& condition);
    void wait_for_text(const std::string& text);
    void wait_for_control(const std::string& label);
    void wait_for_info(const std::string& name, const std::string& value);
    /// Until the window has had the chance to read its input, and to show the result.
    void wait_for_drawing();
    void wait_for_machine(const std::string& name);
    void wait_for_log(const std::string& text);
    /// Returns the exit status.
    int quit();
    /// Ends the X server under the program, and returns the exit status.
    int lose_display();

private:
    std::unique_ptr<ChildProgram> start_window_manager();
    std::string control_place(const std::string& label);

    ScratchFolder folder_;
    ChildProgram server_;
    std::string display_;
    std::unique_ptr<ChildProgram> window_manager_;
    ChildProgram program_;
    std::string window_;
    std::string status_;
};

bool is_installed(std::string_view program);

/// For tests of the real window, which are skipped where it cannot be driven.
class WindowTest : public testing::Test {
protected:
    void SetUp() override {
        for (const char* tool : {"Xvfb", "xdotool", "xprop", "setxkbmap"})
            if (!is_installed(tool))
                GTEST_SKIP() << tool << " is not installed";
    }

    ScratchFolder folder;
};

} // namespace wirewrap::test
