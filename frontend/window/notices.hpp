#pragma once

#include "components/core/bytes.hpp"

#include <memory>
#include <string>

namespace wirewrap {

struct Notice {
    enum class Level : u8 { information, warning, error };

    Level level;
    std::string text;
    float seconds_shown = 0;
};

/// While it lives, whatever is logged is also shown in the window.
class Notices {
public:
    Notices();
    ~Notices();
    Notices(const Notices&) = delete;
    Notices& operator=(const Notices&) = delete;

    /// Shows a notice that is not worth logging.
    void hint(std::string text);

    /// The recent ones, stacked up from `bottom`. Each goes after a time, or when it is clicked.
    void draw_recent(float bottom);
    /// All of them, in the current ImGui window.
    void draw_all();

private:
    class Sink;

    void collect();
    void add(Notice notice);

    std::shared_ptr<Sink> sink_;
    std::vector<Notice> notices_;
};

} // namespace wirewrap
