#include "components/host/text.hpp"
#include "frontend/debugging/completion.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/debugger/workbench.hpp"

#include <fmt/format.h>
#include <memory>
#include <utility>

namespace wirewrap {

namespace {

/// Takes any command. Up and Down recall earlier ones, and Tab completes.
class ConsoleView : public std::enable_shared_from_this<ConsoleView> {
public:
    void draw(Ui& ui) {
        session_ = &ui.session();
        draw_transcript();
        if (ui.session().service<Workbench>().was_just_chosen("console") ||
            std::exchange(refocus_, false))
            ImGui::SetKeyboardFocusHere();
        const auto on_key = [](ImGuiInputTextCallbackData* edit) {
            auto& console = *static_cast<ConsoleView*>(edit->UserData);
            if (edit->EventFlag == ImGuiInputTextFlags_CallbackCompletion)
                console.complete(*edit);
            else
                console.recall(*edit);
            return 0;
        };
        if (field_.draw(ui, "Command", "A command, or help", -1,
                        ImGuiInputTextFlags_CallbackCompletion |
                            ImGuiInputTextFlags_CallbackHistory,
                        on_key, this))
            submit(ui);
    }

private:
    struct Line {
        u32 colour;
        std::string text;
    };

    void draw_transcript() {
        if (ImGui::BeginChild("transcript", {0, -ImGui::GetFrameHeightWithSpacing()}, false,
                              ImGuiWindowFlags_HorizontalScrollbar)) {
            ImGuiListClipper clipper;
            clipper.Begin(static_cast<int>(lines_.size()));
            while (clipper.Step())
                for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i)
                    coloured_text(lines_[i].colour, lines_[i].text);
            if (std::exchange(grown_, false))
                ImGui::SetScrollHereY(1);
        }
        ImGui::EndChild();
    }

    void print(u32 colour, std::string_view text) {
        constexpr std::size_t most_lines = 5000;
        for (const std::string_view line : split_lines(text))
            lines_.push_back({colour, std::string(line)});
        while (lines_.size() > most_lines)
            lines_.pop_front();
        grown_ = true;
    }

    void submit(Ui& ui) {
        const std::string command = field_.text();
        field_.clear();
        refocus_ = true;
        if (trim_spaces(command).empty())
            return;
        std::erase(history_, command);
        history_.push_back(command);
        recalled_ = history_.size();
        print(ui_colour::accent, "> " + command);
        ui.run(command, [self = shared_from_this()](const CommandResult& result) {
            self->print(ui_colour::text, result.output);
            self->print(ui_colour::error, result.error);
        });
    }

    static void replace(ImGuiInputTextCallbackData& edit, int first, int end,
                        const std::string& text) {
        edit.DeleteChars(first, end - first);
        edit.InsertChars(first, text.c_str());
    }

    void recall(ImGuiInputTextCallbackData& edit) {
        if (edit.EventKey == ImGuiKey_UpArrow && recalled_ > 0)
            --recalled_;
        else if (edit.EventKey == ImGuiKey_DownArrow && recalled_ < history_.size())
            ++recalled_;
        else
            return;
        replace(edit, 0, edit.BufTextLen, recalled_ < history_.size() ? history_[recalled_] : "");
    }

    void complete(ImGuiInputTextCallbackData& edit) {
        const Completions found = complete_line(*session_, {edit.Buf, edit.Buf + edit.CursorPos});
        if (found.words.empty())
            return;
        const std::string text = found.common_start();
        const bool whole = found.words.size() == 1 && found.start == 0;
        replace(edit, static_cast<int>(found.start), edit.CursorPos, whole ? text + " " : text);
        if (found.words.size() == 1)
            return;
        constexpr std::size_t words_in_a_row = 4;
        for (std::span rest(found.words); !rest.empty();) {
            const auto row = rest.first(std::min(words_in_a_row, rest.size()));
            print(ui_colour::text, fmt::format("{:<17}", fmt::join(row, " ")));
            rest = rest.subspan(row.size());
        }
    }

    Session* session_ = nullptr;
    LineField field_;
    std::deque<Line> lines_;
    std::vector<std::string> history_;
    std::size_t recalled_ = 0;
    bool grown_ = false;
    bool refocus_ = false;
};

} // namespace

DrawUi console_view() {
    return [console = std::make_shared<ConsoleView>()](Ui& ui) { console->draw(ui); };
}

} // namespace wirewrap
