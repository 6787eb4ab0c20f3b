#pragma once

#include <ostream>
#include <string>

namespace wirewrap {

/// Passes UTF-8 text on to another stream, with '?' for each control code but newline and tab.
/// Configs, states and disks come from anywhere, and none of them may drive the terminal.
class PlainStream : private std::streambuf, public std::ostream {
public:
    explicit PlainStream(std::ostream& target) : std::ostream(this), target_(target) {}

private:
    int overflow(int character) override;
    std::streamsize xsputn(const char* text, std::streamsize size) override;
    int sync() override;

    std::ostream& target_;
    std::string unfinished_; // the first bytes of a character
};

} // namespace wirewrap
