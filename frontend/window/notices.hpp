#pragma once

#include "components/core/bytes.hpp"
#include "frontend/window/notice_wording.hpp"

#include <memory>
#include <string>

namespace wirewrap {

class Ui;

struct Notice {
    enum class Level : u8 { information, warning, error };

    Level level;
    std::string text;
    float seconds_shown = 0;
    bool stale = false; ///< it came before the dialog that is open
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
    /// While a dialog is open they wait, and a new one is shown in the place of the status bar.
    void draw_recent(Ui& ui, float bottom);
    /// Those that were last drawn.
    const std::vector<std::string>& in_view() const { return in_view_; }
    /// All of them, in the current ImGui window.
    void draw_all();

private:
    class Sink;

    void collect();
    void draw_in_status_bar(Ui& ui);
    void add(Notice notice);

    std::shared_ptr<Sink> sink_;
    std::vector<Notice> notices_;
    std::vector<std::string> in_view_;
    ConfigTitles titles_;
};

} // namespace wirewrap
