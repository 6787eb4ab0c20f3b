#include "frontend/session/session.hpp"
#include "frontend/window/debugger/views.hpp"
#include "machines/debug/banks.hpp"

namespace wirewrap {

namespace {

/// The CPU's 64K. Click a byte and type hex digits over it and those after it.
class MemoryView {
public:
    void operator()(Ui& ui) {
        std::optional<unsigned> wanted;
        if (go_to_.draw(ui, "Show memory at", "Show memory at", -1,
                        ImGuiInputTextFlags_AutoSelectAll))
            wanted = address_from(ui, go_to_.text());
        if (ImGui::BeginChild("bytes", {}, false, ImGuiWindowFlags_NoNav)) {
            const float row_height = ImGui::GetTextLineHeightWithSpacing();
            if (wanted) {
                select(*wanted);
                const unsigned row = *wanted / row_length;
                ImGui::SetScrollY(static_cast<float>(row) * row_height);
                ImGui::SetWindowFocus();
            }
            if (ImGui::IsWindowFocused())
                take_typing(ui);
            ImGuiListClipper clipper;
            clipper.Begin(0x10000 / row_length, row_height);
            while (clipper.Step())
                for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
                    draw_row(ui, static_cast<u16>(row * row_length));
        }
        ImGui::EndChild();
    }

private:
    static constexpr int row_length = 16;

    void select(unsigned address) {
        selected_ = static_cast<u16>(address);
        typed_.clear();
    }

    void take_typing(Ui& ui) {
        if (!selected_)
            return;
        for (const ImWchar character : ImGui::GetIO().InputQueueCharacters) {
            if (character > 'f' || std::isxdigit(character) == 0)
                continue;
            typed_ += static_cast<char>(character);
            if (typed_.size() == 2) {
                ui.run(fmt::format("poke {} 0x{}", *selected_, typed_));
                select(*selected_ + 1);
            }
        }
        for (const auto& [key, distance] : {std::pair{ImGuiKey_LeftArrow, -1},
                                            {ImGuiKey_RightArrow, 1},
                                            {ImGuiKey_UpArrow, -row_length},
                                            {ImGuiKey_DownArrow, row_length}})
            if (ImGui::IsKeyPressed(ImGui::GetKeyIndex(key)))
                select(*selected_ + distance);
    }

    void draw_row(Ui& ui, u16 first) {
        const MemorySpace& memory = ui.session().machine().memory();
        const ImVec2 cell = ImGui::CalcTextSize("00");
        coloured_text(ui_colour::accent, fmt::format("{:04X}", first));
        std::string characters;
        for (int address = first; address < first + row_length; ++address) {
            const u8 byte = memory.peek(address);
            characters += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
            const bool selected = selected_ == address;
            const std::string text =
                selected && !typed_.empty() ? typed_ + "_" : fmt::format("{:02X}", byte);
            ImGui::SameLine(0, address % 8 == 0 ? cell.x : cell.x / 2);
            if (ImGui::Selectable(fmt::format("{}###{}", text, address).c_str(), selected, 0, cell))
                select(address);
            if (address == first)
                ui.name_control(fmt::format("Byte {:04X}", address));
        }
        ImGui::SameLine(0, cell.x);
        draw_text(characters);
        ImGui::SameLine(0, cell.x);
        ImGui::TextDisabled("%s", bank_name(bank_at(memory, first)).c_str());
    }

    LineField go_to_;
    std::optional<u16> selected_;
    std::string typed_; // the first digit of a new byte
};

} // namespace

DrawUi memory_view() {
    return MemoryView();
}

} // namespace wirewrap
