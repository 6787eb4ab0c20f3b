#include "frontend/debugging/debug_service.hpp"
#include "frontend/window/debugger/views.hpp"
#include "frontend/window/host/imgui_keys.hpp"
#include "machines/debug/place_memory.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

/// The CPU's 64K, or the whole of one memory. Click a byte and type hex digits over it.
class MemoryPanel {
public:
    void operator()(Ui& ui) {
        const Machine& machine = ui.session().machine();
        if (dynamic_cast<const Memory*>(machine.board().find(memory_name_)) == nullptr)
            memory_name_.clear();
        draw_fields(ui);
        const Place space = whole_space(machine);
        note_changes(ui, space);
        if (ImGui::BeginChild("bytes", {}, false, ImGuiWindowFlags_NoNav))
            draw_rows(ui, space);
        ImGui::EndChild();
    }

private:
    Place whole_space(const Machine& machine) const {
        if (memory_name_.empty())
            return {0, 0xFFFF};
        const Memory& memory = memory_named(machine.board(), memory_name_);
        return {0, memory.size() - 1, {&memory}, true};
    }

    void go_to(std::string memory_name, u32 address, std::size_t length = 1) {
        if (std::exchange(memory_name_, std::move(memory_name)) != memory_name_) {
            before_.clear();
            latest_.clear();
            at_last_stop_.clear();
        }
        select(address, length);
        scroll_wanted_ = true;
    }

    void select(u32 address, std::size_t length = 1) {
        selected_ = address;
        selected_length_ = static_cast<u32>(length);
        typed_.clear();
    }

    void draw_fields(Ui& ui) {
        const float third =
            (ImGui::GetContentRegionAvail().x - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
        draw_bank_choice(ui, third);
        ImGui::SameLine();
        if (go_to_.draw(ui, "Show memory at", "Go to", third, ImGuiInputTextFlags_AutoSelectAll))
            if (const std::optional<Place> place = place_from(ui, go_to_.text()))
                show_place(*place);
        ImGui::SameLine();
        if (search_.draw(ui, "Find", "Find", third)) {
            ImGui::SetKeyboardFocusHere(-1);
            find_next(ui);
        }
        tooltip("Bytes, words or \"text\". Return finds the next.");
    }

    void show_place(const Place& place) {
        const Memory* memory = place.bank.memory;
        const u32 in_bank = place.bank.page * Bank::size + place.first % Bank::size;
        go_to(memory != nullptr ? memory->name() : "",
              memory != nullptr && !place.physical ? in_bank % memory->size() : place.first);
        focus_wanted_ = true;
    }

    void draw_bank_choice(Ui& ui, float width) {
        ImGui::SetNextItemWidth(width);
        if (!ImGui::BeginCombo("##bank", memory_name_.empty() ? "CPU" : memory_name_.c_str(),
                               ImGuiComboFlags_HeightLarge)) {
            ui.name_control("Bank");
            return;
        }
        if (ui.item("CPU"))
            go_to("", 0);
        for (const Memory* memory : ui.session().machine().board().all<Memory>())
            for (u32 offset = 0; offset < memory->size(); offset += Bank::size)
                if (ui.item(bank_name({memory, static_cast<int>(offset / Bank::size)})))
                    go_to(memory->name(), offset);
        ImGui::EndCombo();
    }

    void find_next(Ui& ui) {
        const Machine& machine = ui.session().machine();
        try {
            const Bytes pattern =
                parse_byte_pattern(search_.text(), machine, debugger_of(ui.session()).symbols());
            const std::vector<u32> found = find_in_place(machine, whole_space(machine), pattern);
            if (found.empty())
                throw Error("{} is not in this memory", search_.text());
            const auto next = selected_ ? std::ranges::upper_bound(found, *selected_) : found.end();
            go_to(memory_name_, next != found.end() ? *next : found.front(), pattern.size());
        } catch (const Error& error) {
            spdlog::error("{}", error.what());
        }
    }

    /// A byte is marked if it has changed since the stop before, or while running, the frame
    /// before.
    void note_changes(Ui& ui, const Place& space) {
        const Machine& machine = ui.session().machine();
        const std::pair moment(machine.now(), ui.session().paused());
        if (std::exchange(seen_moment_, moment) == moment && latest_.size() == space.last + 1)
            return;
        before_ = moment.second ? std::move(at_last_stop_) : std::move(latest_);
        latest_ = read_place(machine, space);
        if (moment.second)
            at_last_stop_ = latest_;
    }

    void draw_rows(Ui& ui, const Place& space) {
        const float columns = ImGui::GetContentRegionAvail().x / ImGui::CalcTextSize("0").x;
        const int digits = space.last > 0xFFFF ? 6 : 4;
        const auto fits = [&](int bytes) {
            return static_cast<float>(digits + 4 * bytes + 2) <= columns;
        };
        row_length_ = fits(16) ? 16 : fits(8) ? 8 : 4;
        const float row_height = ImGui::GetTextLineHeightWithSpacing();
        if (std::exchange(focus_wanted_, false))
            ImGui::SetWindowFocus();
        if (selected_ && ImGui::IsWindowFocused())
            take_typing(ui, space, *selected_);
        ImGuiListClipper clipper;
        clipper.Begin(static_cast<int>(space.last / row_length_ + 1), row_height);
        while (clipper.Step())
            for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
                draw_row(ui, space, row * row_length_, digits);
        if (std::exchange(scroll_wanted_, false) && selected_) {
            const u32 row = *selected_ / row_length_;
            const float top = static_cast<float>(row) * row_height;
            if (top < ImGui::GetScrollY() ||
                top + row_height > ImGui::GetScrollY() + ImGui::GetWindowHeight())
                ImGui::SetScrollY(top);
        }
    }

    void take_typing(Ui& ui, const Place& space, u32 address) {
        ui.take_keyboard();
        const auto move = [&](int distance) {
            address = (address + space.last + 1 + distance) % (space.last + 1);
            go_to(memory_name_, address);
        };
        for (const ImWchar character : ImGui::GetIO().InputQueueCharacters) {
            if (character > 'f' || std::isxdigit(character) == 0)
                continue;
            typed_ += static_cast<char>(character);
            if (typed_.size() == 2) {
                ui.run(fmt::format("poke {}{}{} 0x{}", memory_name_, space.physical ? ":" : "",
                                   address, typed_));
                move(1);
            }
        }
        const auto row = static_cast<int>(row_length_);
        for (const auto& [key, distance] : {std::pair{ImGuiKey_LeftArrow, -1},
                                            {ImGuiKey_RightArrow, 1},
                                            {ImGuiKey_UpArrow, -row},
                                            {ImGuiKey_DownArrow, row}})
            if (key_pressed(key))
                move(distance);
    }

    void draw_row(Ui& ui, const Place& space, u32 first, int digits) {
        const Machine& machine = ui.session().machine();
        const ImVec2 cell = ImGui::CalcTextSize("00");
        coloured_text(ui_colour::accent, fmt::format("{:0{}X}", first, digits));
        if (ImGui::IsItemHovered())
            tooltip(bank_name(space.physical
                                  ? Bank{space.bank.memory, static_cast<int>(first / Bank::size)}
                                  : bank_at(machine.memory(), static_cast<u16>(first))));
        std::string characters;
        for (u32 address = first; address < first + row_length_ && address <= space.last;
             ++address) {
            const u8 byte = peek_place(machine, space, address);
            characters += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
            const bool selected = selected_ && address - *selected_ < selected_length_;
            const bool changed = address < before_.size() && before_[address] != byte;
            const std::string text = selected_ == address && !typed_.empty()
                                         ? typed_ + "_"
                                         : fmt::format("{:02X}", byte);
            ImGui::SameLine(0, cell.x / 2);
            ImGui::PushStyleColor(ImGuiCol_Text, changed ? ui_colour::warning : ui_colour::text);
            if (ImGui::Selectable(fmt::format("{}###{}", text, address).c_str(), selected, 0, cell))
                select(address);
            ImGui::PopStyleColor();
            if (address == first)
                ui.name_control(fmt::format("Byte {:04X}", address));
            if (changed) {
                ui.name_control(fmt::format("Changed {:04X}", address));
                tooltip(fmt::format("It was {:02X}", before_[address]));
            }
        }
        ImGui::SameLine(0, cell.x / 2);
        coloured_text(ui_colour::dim_text, characters);
    }

    LineField go_to_;
    LineField search_;
    std::string memory_name_; // empty for the CPU's addresses
    u32 row_length_ = 16;
    std::optional<u32> selected_;
    u32 selected_length_ = 1;
    std::string typed_; // the first digit of a new byte
    bool scroll_wanted_ = false;
    bool focus_wanted_ = false;

    std::pair<Time, bool> seen_moment_{never, false};
    Bytes before_;
    Bytes latest_;
    Bytes at_last_stop_;
};

} // namespace

DrawUi memory_view() {
    return MemoryPanel();
}

} // namespace wirewrap
