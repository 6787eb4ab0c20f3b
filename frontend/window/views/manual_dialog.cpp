#include "components/core/error.hpp"
#include "frontend/window/host/imgui_keys.hpp"
#include "frontend/window/host/places.hpp"
#include "frontend/window/main_view.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/views/manual_page.hpp"
#include "frontend/window/views/views.hpp"
#include "frontend/window/widgets.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

/// A column's share of the width grows with its longest cell, but less than in proportion.
void draw_manual_table(const std::vector<std::vector<std::string>>& rows) {
    const std::size_t columns = std::clamp<std::size_t>(rows.front().size(), 1, 16);
    if (!ImGui::BeginTable("table", static_cast<int>(columns),
                           ImGuiTableFlags_BordersInnerH | ImGuiTableFlags_SizingStretchProp))
        return;
    for (std::size_t column = 0; column < columns; ++column) {
        std::size_t longest = 0;
        for (const auto& row : rows)
            longest = std::max(longest, column < row.size() ? row[column].size() : 0);
        ImGui::TableSetupColumn(nullptr, 0,
                                static_cast<float>(std::clamp<std::size_t>(longest, 8, 50)));
    }
    for (const auto& row : rows) {
        ImGui::TableNextRow();
        for (std::size_t column = 0; column < std::min(columns, row.size()); ++column) {
            ImGui::TableNextColumn();
            wrapped_text(&row == &rows.front() ? ui_colour::dim_text : ui_colour::text,
                         row[column]);
        }
    }
    ImGui::EndTable();
}

void draw_manual_block(Ui& ui, const ManualPage::Block& block) {
    using enum ManualPage::Block::Kind;
    switch (block.kind) {
    case heading:
        wrapped_text(ui_colour::accent, block.text);
        ImGui::Separator();
        break;
    case item: ImGui::Bullet(); [[fallthrough]];
    case paragraph: wrapped_text(block.text); break;
    case code:
        ImGui::PushFont(ui.fixed_font());
        wrapped_text(ui_colour::good, block.text);
        ImGui::PopFont();
        break;
    case table: draw_manual_table(block.rows); break;
    }
    ImGui::Spacing();
}

/// Up and Down choose the page, and PageUp and PageDown read it.
class ManualDialog {
public:
    void operator()(Ui& ui) {
        ui.keep_cursor_keys();
        if (ImGui::IsWindowAppearing())
            read();
        if (pages_.empty())
            return wrapped_text(fmt::format("The manual is not in {}.", manual_place().native()));
        ImGui::BeginChild("pages", {0.26F * ImGui::GetContentRegionAvail().x, 0});
        draw_contents(ui);
        ImGui::EndChild();
        ImGui::SameLine();
        ImGui::PushID(static_cast<int>(page_)); // each page keeps its own place
        ImGui::PushStyleColor(ImGuiCol_ChildBg, ui_colour::well);
        ImGui::BeginChild("page", {0, 0}, true);
        draw_page(ui);
        ImGui::EndChild();
        ImGui::PopStyleColor();
        ImGui::PopID();
    }

private:
    void read() {
        try {
            pages_ = read_manual(manual_place());
        } catch (const std::runtime_error& error) {
            spdlog::error("{}", error.what());
        }
    }

    void draw_contents(Ui& ui) {
        const int step = key_pressed(ImGuiKey_DownArrow) - key_pressed(ImGuiKey_UpArrow);
        page_ = std::clamp<std::ptrdiff_t>(page_ + step, 0, std::ssize(pages_) - 1);
        for (std::ptrdiff_t i = 0; i < std::ssize(pages_); ++i) {
            const std::string& title = pages_[i].title;
            const std::string label = fitted_text(title, ImGui::GetContentRegionAvail().x);
            if (ImGui::Selectable(fmt::format("{}##{}", label, i).c_str(), i == page_,
                                  ImGuiSelectableFlags_DontClosePopups))
                page_ = i;
            ui.name_control(title);
            if (label != title)
                tooltip(title);
            if (i == page_ && step != 0)
                ImGui::SetScrollHereY();
        }
    }

    void draw_page(Ui& ui) const {
        if (const int step = key_pressed(ImGuiKey_PageDown) - key_pressed(ImGuiKey_PageUp))
            ImGui::SetScrollY(ImGui::GetScrollY() +
                              0.85F * static_cast<float>(step) * ImGui::GetWindowHeight());
        for (const ManualPage::Block& block : pages_[page_].blocks) {
            ImGui::PushID(&block);
            draw_manual_block(ui, block);
            ImGui::PopID();
        }
    }

    std::vector<ManualPage> pages_;
    std::ptrdiff_t page_ = 0;
};

} // namespace

void add_manual_dialog(MainView& view) {
    view.ui().add_panel({"manual", "Manual", 64, 48, ManualDialog{}, Panel::Kind::dialog});
}

} // namespace wirewrap
