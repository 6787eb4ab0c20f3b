#pragma once

#include "components/core/bytes.hpp"

#include <cstdio>
#include <memory>
#include <string>

namespace wirewrap {

/// A running ffmpeg that reads from us. No shell is involved.
class Ffmpeg {
public:
    /// Throws Error if ffmpeg is not installed.
    explicit Ffmpeg(std::vector<std::string> arguments);
    ~Ffmpeg();
    Ffmpeg(const Ffmpeg&) = delete;
    Ffmpeg& operator=(const Ffmpeg&) = delete;

    /// Both throw Error, with ffmpeg's own complaint, if it has given up.
    void feed(ByteView bytes);
    void finish();

private:
    using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

    bool wait_for_exit();
    [[noreturn]] void complain() const;

    File input_{nullptr, std::fclose};
    File complaints_{std::tmpfile(), std::fclose};
    int process_ = 0;
};

} // namespace wirewrap
