#pragma once

#include "components/core/picture.hpp"
#include "frontend/window/host/fonts.hpp"

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

struct ImFont;

namespace wirewrap {

class Session;
class Ui;

using DrawUi = std::function<void(Ui&)>;

/// Tiles views of its own in `room`, between the bars, and returns what is left for the picture.
using DrawLayout = std::function<Rectangle(Ui&, Rectangle room)>;

/// A window within the window, opened by `show NAME`.
struct Panel {
    enum class Kind : unsigned char {
        tool,   ///< floats, and takes the keyboard while it has the focus
        docked, ///< lies below the picture, and leaves the keyboard to the machine
        dialog, ///< centred, and takes all input until it is closed
        tiled,  ///< a layout draws it
    };

    std::string name;
    std::string title;
    /// At first, in font heights. 0 fits the contents.
    float width = 0;
    float height = 0;
    /// Draws the contents with ImGui. ImGui::IsWindowAppearing() tells of a fresh opening.
    DrawUi draw;
    Kind kind = Kind::tool;
};

struct HotKey {
    std::string keys; ///< [Ctrl+][Alt+][Shift+] and SFML's name for the key: "Ctrl+F10"
    std::string command;
    std::string help;
    std::string release_command; ///< for a key that acts while it is held
    bool repeats = false;
};

struct CommandResult {
    std::string output;
    std::string error; ///< empty if the command succeeded
};

/// The menus, panels and hot keys. They only look at the session while they draw: what they want
/// done is queued as commands, which run once the drawing is over.
class Ui {
public:
    using Completion = std::function<void(const CommandResult&)>;

    struct Size {
        int width = 0;
        int height = 0;
    };

    struct Place {
        float x;
        float y;
    };

    Ui(Session& session, Fonts& fonts) : session_(session), fonts_(fonts) {}

    Session& session() const { return session_; }

    /// A second menu of the same title is drawn at the end of the first.
    void add_menu(std::string title, DrawUi draw);
    void add_panel(Panel panel);
    void add_layout(DrawLayout draw) { layouts_.push_back(std::move(draw)); }
    /// For a view that must look at the session even while it is hidden. It draws nothing.
    void before_each_frame(DrawUi look) { frame_listeners_.push_back(std::move(look)); }
    void add_hot_key(HotKey hot_key) { hot_keys_.push_back(std::move(hot_key)); }

    const std::vector<HotKey>& hot_keys() const { return hot_keys_; }
    /// Both throw Error for an unknown panel.
    bool shown(std::string_view panel);
    void show(std::string_view panel, bool shown = true);
    /// True once after each `show` that asks for the panel, even if it was shown already.
    bool take_raised(std::string_view panel);
    void retitle(std::string_view panel, std::string title);

    /// Queues a command. Without `done`, its output and any error become notices.
    void run(std::string command, Completion done = {});

    /// The same, for what no command can say.
    void run_action(std::function<void(Session&)> action, Completion done = {});

    // Controls. Those that take a command queue it when they are clicked.
    bool begin_menu(const std::string& label, bool enabled = true);
    bool item(const std::string& label, const std::string& command = {}, bool checked = false,
              bool enabled = true);
    /// A menu item that opens and closes a panel.
    void panel_item(const std::string& label, const std::string& panel);
    bool button(const std::string& label, const std::string& command = {}, bool enabled = true);
    /// Notes where ImGui's last item is, for the `controls` command.
    void name_control(std::string_view label, bool focused = false);
    const std::map<std::string, Place>& controls() const { return controls_; }

    /// Keeps the keys from the machine until the next frame is drawn.
    void take_keyboard() { tool_has_focus_ = true; }

    /// Likewise keeps the cursor keys and Enter from ImGui, for a dialog that reads them itself.
    void keep_cursor_keys() { cursor_keys_kept_ = true; }

    /// While this is set, it is the window's size in place of the settings', and follows the user's
    /// resizing. 0 is as large as sits well on the desktop.
    std::optional<Size>& temporary_size() { return temporary_size_; }

    /// For ImGui::PushFont.
    ImFont* fixed_font() const;
    /// Call with text from outside, such as a file's name, so that its script can be drawn.
    void require_glyphs(std::string_view text) { fonts_.require(text); }

    // For the window.
    void begin_frame();
    /// Opens the first menu for the keyboard or a gamepad, or closes the menus.
    void toggle_menus();
    bool menus_toggled() const { return menus_toggled_; }
    void draw_menu_bar();
    /// Docked panels stack up from `bottom`. Returns their top.
    float draw_panels(float bottom);
    /// Returns the room that is left for the picture.
    Rectangle draw_layouts(Rectangle room);
    void run_queued();
    /// Whether a dialog, a menu or a panel is using the keyboard.
    bool wants_keyboard() const;
    bool dialog_open() const;
    bool menu_open() const;
    /// The label of the control that Enter would work, if there is one.
    const std::string& focused_control() const { return focused_control_; }

private:
    struct Menu {
        std::string title;
        std::vector<DrawUi> sections;
    };
    struct PanelState {
        Panel panel;
        bool shown = false;
        bool raised = false;
        float docked_height = 0; // as its contents last needed
    };
    struct Request {
        std::function<void(Session&)> action;
        Completion done;
    };

    void draw_menu(const Menu& menu, bool close);
    PanelState& panel_named(std::string_view name);
    void draw_floating(PanelState& state, int place_in_cascade);
    float draw_docked(PanelState& state, float bottom);
    void draw_dialog(PanelState& state);
    CommandResult execute(const Request& request);

    Session& session_;
    Fonts& fonts_;
    std::vector<Menu> menus_;
    std::vector<PanelState> panels_;
    std::vector<DrawLayout> layouts_;
    std::vector<DrawUi> frame_listeners_;
    std::vector<HotKey> hot_keys_;
    std::deque<Request> requests_;
    std::map<std::string, Place> controls_;
    std::string focused_control_;
    std::optional<Size> temporary_size_;
    bool tool_has_focus_ = false;
    bool cursor_keys_kept_ = false;
    bool menus_toggled_ = false;
    int frames_left_on_menu_bar_ = 0;
};

} // namespace wirewrap
