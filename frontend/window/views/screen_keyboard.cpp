#include "frontend/session/session.hpp"
#include "frontend/window/input/key_caps.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/views.hpp"

#include <cfloat>
#include <cmath>
#include <imgui.h>

namespace wirewrap {

namespace {

constexpr const char* screen_key_source = "on-screen";

/// Text centred on a point, shrunk if it would be wider than `width`.
void cap_text(const std::string& text, ImVec2 centre, float size, float width, u32 colour) {
    ImFont* font = ImGui::GetFont();
    const auto measure = [&] { return font->CalcTextSizeA(size, FLT_MAX, 0, text.c_str()); };
    size *= std::min(width / std::max(measure().x, 1.0F), 1.0F);
    const ImVec2 extent = measure();
    ImGui::GetWindowDrawList()->AddText(
        font, size, {centre.x - extent.x / 2, centre.y - extent.y / 2}, colour, text.c_str());
}

/// The first legend goes above the name and the others below; the symbols share the name's line.
void paint_key_cap(const KeyCap& cap, bool down) {
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    const float height = max.y - min.y;
    const float width = 0.9F * (max.x - min.x);
    const auto at = [&](float across, float downward) {
        return ImVec2{min.x + across * (max.x - min.x), min.y + downward * height};
    };
    ImGui::GetWindowDrawList()->AddRectFilled(min, max,
                                              down                     ? ui_colour::dim_accent
                                              : ImGui::IsItemHovered() ? ui_colour::hovered
                                                                       : ui_colour::control,
                                              height / 9);
    const float large = std::min(ImGui::GetFontSize(), 0.4F * height);
    const float small = 0.75F * large;
    const float name_size = cap.key.size() > 2 ? 0.85F * large : large;
    if (cap.symbols.empty()) {
        cap_text(cap.key, at(0.5F, 0.5F), name_size, width, ui_colour::text);
    } else {
        cap_text(cap.key, at(0.33F, 0.5F), name_size, 0.55F * width, ui_colour::text);
        cap_text(cap.symbols, at(0.75F, 0.5F), 0.9F * large, 0.45F * width, ui_colour::accent);
    }
    std::string below;
    for (std::size_t i = 1; i < cap.legends.size(); ++i)
        below += (i > 1 ? " " : "") + cap.legends[i];
    if (!cap.legends.empty())
        cap_text(cap.legends.front(), at(0.5F, 0.18F), small, width, ui_colour::good);
    cap_text(below, at(0.5F, 0.82F), small, width, ui_colour::dim_text);
}

/// A modifier stays down for the next key. A right click holds any key until it is clicked again.
class ScreenKeyboard {
public:
    explicit ScreenKeyboard(MainView& view) : view_(view) {}

    void operator()(Ui& ui) {
        const Machine& machine = ui.session().machine();
        if (config_ != machine.info().config) {
            config_ = machine.info().config;
            rows_ = lay_out_key_caps(machine);
            modifiers_.clear();
            cursor_ = {};
        }
        if (rows_.empty())
            ImGui::TextDisabled("This machine has no keys.");
        else
            draw_rows(machine);
        for (const std::string& move : view_.input().take_keyboard_moves())
            follow_gamepad(ui, move);
    }

private:
    void follow_gamepad(Ui& ui, const std::string& move) {
        const KeyCap* cap = cursor_.cap(rows_);
        if (move == "Escape") {
            ui.show("keyboard", false);
        } else if (move == "Enter" && cap != nullptr) {
            press(ui.session().machine(), *cap);
            view_.input().keyboard().release(screen_key_source);
        } else {
            cursor_.move(rows_, move);
        }
    }

    void draw_rows(const Machine& machine) {
        float widest = 1;
        for (const KeyCapRow& row : rows_) {
            double width = 0;
            for (const KeyCap& cap : row)
                width += cap.width;
            widest = std::max(widest, static_cast<float>(width));
        }
        const float room = ImGui::GetContentRegionAvail().x;
        const float across = std::min(room / widest, 4.6F * ImGui::GetFontSize());
        const float tallest =
            0.4F * ImGui::GetIO().DisplaySize.y / static_cast<float>(rows_.size());
        const float down = std::floor(std::min({across, 3.6F * ImGui::GetFontSize(), tallest}));
        const float gap = std::max(std::floor(down / 12), 1.0F);
        const ImVec2 start = ImGui::GetCursorPos();
        int id = 0;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            float x = start.x + (room - across * widest + gap) / 2;
            for (const KeyCap& cap : rows_[row]) {
                const float width = across * static_cast<float>(cap.width);
                ImGui::SetCursorPos({std::floor(x), start.y + down * static_cast<float>(row)});
                ImGui::PushID(id++);
                if (!cap.key.empty())
                    draw_key(machine, cap,
                             {std::max(width - gap, 1.0F), std::max(down - gap, 1.0F)});
                ImGui::PopID();
                x += width;
            }
        }
        ImGui::SetCursorPos(start);
        ImGui::Dummy({room, down * static_cast<float>(rows_.size()) - gap});
    }

    void draw_key(const Machine& machine, const KeyCap& cap, ImVec2 size) {
        HostKeyboard& keyboard = view_.input().keyboard();
        ImGui::InvisibleButton("key", size);
        view_.ui().name_control("key " + cap.key);
        if (ImGui::IsItemActivated())
            press(machine, cap);
        if (ImGui::IsItemDeactivated())
            keyboard.release(screen_key_source);
        if (ImGui::IsItemClicked(ImGuiMouseButton_Right) && keyboard.latched().erase(cap.key) == 0)
            keyboard.latched().insert(cap.key);
        const bool down = std::ranges::any_of(machine.key_matrices(), [&](const KeyMatrix* matrix) {
            return matrix->is_down(cap.key);
        });
        paint_key_cap(cap, down || modifiers_.contains(cap.key));
        if (view_.input().pad_on_keyboard() && &cap == cursor_.cap(rows_))
            ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                                ui_colour::accent, size.y / 9, 0,
                                                std::max(size.y / 16, 2.0F));
    }

    void press(const Machine& machine, const KeyCap& cap) {
        HostKeyboard& keyboard = view_.input().keyboard();
        if (keyboard.latched().erase(cap.key) != 0 || modifiers_.erase(cap.key) != 0)
            return;
        if (cap.is_modifier) {
            modifiers_.insert(cap.key);
            return;
        }
        Chord keys(modifiers_.begin(), modifiers_.end());
        keys.push_back(cap.key);
        keyboard.press(machine, screen_key_source, std::move(keys));
        modifiers_.clear();
    }

    MainView& view_;
    std::shared_ptr<const MachineConfig> config_;
    std::vector<KeyCapRow> rows_;
    KeyCapCursor cursor_;
    std::set<std::string> modifiers_;
};

} // namespace

void add_screen_keyboard(MainView& view) {
    view.ui().add_panel({"keyboard", "", 0, 0, ScreenKeyboard(view), Panel::Kind::docked});
}

} // namespace wirewrap
