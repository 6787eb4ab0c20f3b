#pragma once

#include "frontend/session/session.hpp"
#include "frontend/window/debugger/layout_file.hpp"
#include "frontend/window/ui.hpp"

namespace wirewrap {

struct WorkbenchPanel {
    std::string name;
    std::string title;
    Tile usual_tile;
    DrawUi draw;
};

/// Tiles the debugger's panels beside the picture. The panel "debugger" is its tool bar, which
/// opens and closes the others with it.
class Workbench : public Service {
public:
    explicit Workbench(Session& session) : session_(session) {}

    void install(Ui& ui, std::vector<WorkbenchPanel> panels);
    const std::vector<WorkbenchPanel>& panels() const { return panels_; }
    void reset_layout();
    /// True once, after the user has asked for a panel by name or clicked its tab.
    bool was_just_chosen(const std::string& panel) { return chosen_.erase(panel) != 0; }

    /// Asks the source and code panels to show an address, in place of PC.
    void show_code_at(u16 address) { code_request_ = {address, code_request_.serial + 1}; }
    struct CodeRequest {
        u16 address = 0;
        u64 serial = 0;
    };
    const CodeRequest& code_request() const { return code_request_; }

    void between_frames() override { notice_stops(); }
    void while_paused() override { notice_stops(); }

private:
    void notice_stops();
    Rectangle draw(Rectangle room);
    void follow_main_panel();
    void follow_opening(bool open);
    void choose_source_or_code();
    Tile tile_of(const WorkbenchPanel& panel) const;
    void raise(const std::string& panel);
    void draw_tile(Tile tile, Rectangle room);
    void draw_tab_menu(const WorkbenchPanel& panel);
    void draw_divider(const Divider& divider, std::size_t number);

    Session& session_;
    Ui* ui_ = nullptr;
    std::vector<WorkbenchPanel> panels_;
    std::optional<LayoutFile> file_; // read when the workbench first opens
    WorkbenchLayout layout_;
    std::optional<Tile> enlarged_;
    std::set<std::string> chosen_;
    CodeRequest code_request_;
    u64 seen_stops_ = 0;
    Time seen_time_ = never;
    bool open_ = false;
    bool main_panel_shown_ = false;
    bool source_is_waiting_ = false; // the code panel stands in for it until there is a line
};

} // namespace wirewrap
