#pragma once

#include "components/host/child_process.hpp"

namespace wirewrap {

/// A running ffmpeg that reads from us.
class Ffmpeg {
public:
    /// Throws Error if ffmpeg is not installed.
    explicit Ffmpeg(std::vector<std::string> arguments);

    /// Both throw Error, with ffmpeg's own complaint, if it has given up.
    void feed(Bytes bytes);
    void finish();

private:
    [[noreturn]] void complain();

    std::unique_ptr<ChildProcess> process_;
};

} // namespace wirewrap
