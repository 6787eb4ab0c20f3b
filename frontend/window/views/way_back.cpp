#include "frontend/session/resume.hpp"
#include "frontend/session/session.hpp"
#include "frontend/session/undo_stack.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/state_card.hpp"
#include "frontend/window/views/views.hpp"

#include <imgui.h>

namespace wirewrap {

namespace {

constexpr float offer_seconds = 12;

/// A strip over the top of the picture. It offers the last session at the start, and `undo` each
/// time a machine is replaced. It never takes the keyboard.
class WayBackOffer {
public:
    explicit WayBackOffer(const Session& session)
        : replacements_(session.undo_stack().replacements()) {
        StateCard last;
        if (!session.options().resume && last.refresh(kept_session_file(1)))
            offer(fmt::format("Last time: {}, {}", last.title(), last.date()), "Resume", "resume");
    }

    Rectangle operator()(Ui& ui, Rectangle room) {
        const UndoStack& stack = ui.session().undo_stack();
        if (std::exchange(replacements_, stack.replacements()) != replacements_ && !stack.empty())
            offer(fmt::format("The {} can be brought back as it was.", stack.latest().title),
                  "Undo", "undo");
        if (seconds_left_ > 0 && !(command_ == "undo" && (stack.empty() || stack.can_redo())))
            draw(ui, room);
        return room;
    }

private:
    void offer(std::string text, std::string button, std::string command) {
        text_ = std::move(text);
        button_ = std::move(button);
        command_ = std::move(command);
        seconds_left_ = offer_seconds;
    }

    void draw(Ui& ui, Rectangle room) {
        constexpr float longest_step = 0.1F; // a stall must not use up the offer's time
        const float unit = ImGui::GetFontSize();
        ImGui::SetNextWindowPos({static_cast<float>(2 * room.x + room.width) / 2,
                                 static_cast<float>(room.y) + unit / 2},
                                ImGuiCond_Always, {0.5F, 0});
        ImGui::Begin("way back", nullptr,
                     ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                         ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                         ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoSavedSettings);
        ImGui::AlignTextToFramePadding();
        ImGui::TextUnformatted(text_.c_str());
        ImGui::SameLine();
        const bool taken = ui.button(button_, command_);
        ImGui::SameLine();
        if (ui.button("Dismiss") || taken)
            seconds_left_ = 0;
        if (!ImGui::IsWindowHovered())
            seconds_left_ -= std::min(ImGui::GetIO().DeltaTime, longest_step);
        ImGui::End();
    }

    std::string text_;
    std::string button_;
    std::string command_;
    float seconds_left_ = 0;
    u64 replacements_;
};

struct WayBackMenu {
    void operator()(Ui& ui) {
        const UndoStack& stack = ui.session().undo_stack();
        ImGui::Separator();
        ui.item(stack.empty() ? "Undo###Undo"
                              : fmt::format("Undo: bring back the {}###Undo", stack.latest().title),
                "undo", false, !stack.empty());
        ui.item("Redo", "redo", false, stack.can_redo());
        if (!ui.begin_menu("Resume", sessions.front().refresh(kept_session_file(1))))
            return;
        for (int age = 1; age <= kept_sessions; ++age)
            if (StateCard& card = sessions[age - 1]; card.refresh(kept_session_file(age)))
                ui.item(fmt::format("{}, {}###session {}", card.title(), card.date(), age),
                        fmt::format("resume {}", age));
        ImGui::EndMenu();
    }

    std::array<StateCard, kept_sessions> sessions;
};

} // namespace

void add_way_back(MainView& view) {
    Ui& ui = view.ui();
    ui.add_layout(WayBackOffer(ui.session()));
    ui.add_menu("State", WayBackMenu{});
    ui.add_hot_key({"Alt+Z", "undo", "Bring back the machine that was last replaced"});
}

} // namespace wirewrap
