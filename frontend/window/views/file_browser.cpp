#include "frontend/window/views/file_browser.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"
#include "frontend/opening/opening.hpp"
#include "frontend/window/host/imgui_keys.hpp"
#include "frontend/window/host/places.hpp"
#include "frontend/window/style.hpp"
#include "frontend/window/ui.hpp"
#include "frontend/window/widgets.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>
#include <imgui.h>
#include <imgui_stdlib.h>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

namespace fs = std::filesystem;
using Wants = FileQuestion::Wants;

constexpr const char* browser_panel = "open";

fs::path nearest_folder(fs::path path) {
    while (path.has_relative_path() && !is_host_folder(path))
        path = path.parent_path();
    return path;
}

std::vector<std::pair<const char*, fs::path>> browser_places() {
    std::vector<std::pair<const char*, fs::path>> places{{"Home", home_place()},
                                                         {"Working folder", working_place()},
                                                         {"Samples", samples_place()},
                                                         {"wirewrap's files", user_data_folder()}};
    std::erase_if(places, [](const auto& place) { return !is_host_folder(place.second); });
    return places;
}

/// How many rows the keys move the selection by.
std::ptrdiff_t rows_moved_by_keys(std::ptrdiff_t rows, bool home_and_end) {
    const auto page = static_cast<std::ptrdiff_t>(ImGui::GetContentRegionAvail().y /
                                                  ImGui::GetTextLineHeightWithSpacing());
    const auto between = [](ImGuiKey back, ImGuiKey on) {
        return key_pressed(on) - key_pressed(back);
    };
    return between(ImGuiKey_UpArrow, ImGuiKey_DownArrow) +
           page * between(ImGuiKey_PageUp, ImGuiKey_PageDown) +
           (home_and_end ? rows * between(ImGuiKey_Home, ImGuiKey_End) : 0);
}

/// A row whose text may hold anything, even ImGui's "##".
bool file_row(std::string_view text, u32 colour, bool selected) {
    const float x = ImGui::GetCursorPosX();
    ImGui::PushID(text.data(), text.data() + text.size());
    const bool clicked = ImGui::Selectable(
        "", selected, ImGuiSelectableFlags_AllowDoubleClick | ImGuiSelectableFlags_DontClosePopups);
    ImGui::PopID();
    ImGui::SameLine(x);
    const std::string whole = printable_text(text);
    const std::string fitted = fitted_text(whole, ImGui::GetContentRegionAvail().x);
    coloured_text(colour, fitted);
    if (fitted != whole)
        tooltip(whole);
    return clicked;
}

} // namespace

FileBrowser::FileBrowser(Ui& ui, Settings& settings) : ui_(ui), settings_(settings) {
    ui.add_panel({browser_panel, "Open", 56, 34, [this](Ui&) { draw(); }, Panel::Kind::dialog});
}

void FileBrowser::ask(FileQuestion question) {
    pending_ = std::move(question);
    ui_.run(fmt::format("show {}", browser_panel));
}

void FileBrowser::open(const fs::path& file) {
    if (!is_host_folder(file) && !needs_choice(file))
        return answer("open", file, true);
    place_ = fs::absolute(file);
    ask({});
}

void FileBrowser::open_together(const std::vector<fs::path>& files) {
    if (files.size() == 1)
        return open(files.front());
    ui_.run_action([files](Session& session) { open_files(session, files); });
}

void FileBrowser::show_samples() {
    place_ = samples_place();
    ask({});
}

void FileBrowser::begin() {
    question_ = std::exchange(pending_, {}).value_or(FileQuestion{});
    ui_.retitle(browser_panel, question_.title);
    if (place_.empty())
        place_ = settings_.recent_files.empty() ? working_place()
                                                : nearest_folder(settings_.recent_files.front());
    typed_ = question_.suggested_name;
    enter(question_.wants == Wants::new_file ? nearest_folder(place_) : place_);
}

void FileBrowser::enter(const fs::path& place) {
    place_ = place.lexically_normal();
    if (!place_.has_filename())
        place_ = place_.parent_path();
    files_.clear();
    fault_.clear();
    selected_.clear();
    about_to_replace_.clear();
    preview_ = {};
    if (question_.wants != Wants::new_file)
        typed_.clear();
    ++field_generation_;
    try {
        files_ = list_files(place_);
        for (const ListedFile& file : files_)
            ui_.require_glyphs(file.name);
    } catch (const Error& error) {
        fault_ = error.what();
    }
}

void FileBrowser::select(const ListedFile& file) {
    selected_ = file.name;
    preview_ = file.is_folder ? FilePreview{"Folder"} : preview_file(place_ / file.name);
    if (!preview_.picture.pixels.empty())
        preview_picture_.update(preview_.picture);
    about_to_replace_.clear();
    if (typed_is_a_name() && !(question_.wants == Wants::new_file && file.is_folder)) {
        typed_ = question_.wants == Wants::new_file ? file.name : "";
        ++field_generation_;
    }
}

void FileBrowser::choose(fs::path path) {
    const bool wants_medium = question_.wants_medium();
    if (is_host_folder(path) || (wants_medium && needs_choice(path)))
        return enter(path);
    if (question_.wants == Wants::new_file) {
        if (!path.has_extension())
            path += fs::path(question_.suggested_name).extension();
        std::error_code ignored;
        if (fs::exists(path, ignored) && std::exchange(about_to_replace_, path) != path)
            return;
    }
    answer(question_.command, path, wants_medium);
}

/// Otherwise it filters the list.
bool FileBrowser::typed_is_a_name() const {
    return question_.wants == Wants::new_file || typed_.find('/') != std::string::npos;
}

void FileBrowser::choose_typed() {
    const bool names_file = typed_is_a_name();
    const std::vector<const ListedFile*> matches = matching_files();
    if (!names_file && !selected_.empty())
        choose(place_ / selected_);
    else if (!names_file && matches.size() == 1)
        choose(place_ / matches.front()->name);
    else if (typed_.starts_with("~/"))
        choose(home_place() / typed_.substr(2));
    else if (!typed_.empty())
        choose(place_ / typed_);
}

void FileBrowser::answer(const std::string& command, const fs::path& path, bool remember) {
    ui_.show(browser_panel, false);
    ui_.run(command + " " + path.native(), [this, path, remember](const CommandResult& result) {
        if (!result.error.empty())
            return spdlog::error("{}", result.error);
        for (const std::string_view line : split_lines(result.output))
            spdlog::info("{}", line);
        if (remember)
            settings_.remember_file(path);
    });
}

void FileBrowser::draw() {
    ui_.keep_cursor_keys();
    if (ImGui::IsWindowAppearing() || pending_)
        begin();
    if (ui_.button("↑ Up", {}, place_.has_relative_path()))
        enter(place_.parent_path());
    ImGui::SameLine();
    if (question_.wants_medium()) {
        ImGui::Checkbox("All files", &all_files_);
        ui_.name_control("All files");
        ImGui::SameLine();
    }
    ui_.require_glyphs(place_.native() + typed_);
    wrapped_text(ui_colour::dim_text, printable_text(place_.native()));
    follow_folder_keys();

    const ImVec2 room = ImGui::GetContentRegionAvail();
    const float height = room.y - ImGui::GetFrameHeightWithSpacing();
    ImGui::BeginChild("places", {0.21F * room.x, height});
    draw_places();
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ui_colour::well);
    ImGui::BeginChild("files", {0.41F * room.x, height}, true);
    draw_files();
    ImGui::EndChild();
    ImGui::PopStyleColor();
    ImGui::SameLine();
    ImGui::BeginChild("preview", {0, height});
    draw_preview();
    ImGui::EndChild();
    draw_answer_row();
}

void FileBrowser::draw_places() {
    coloured_text(ui_colour::dim_text, "Places");
    for (const auto& [name, folder] : browser_places()) {
        if (file_row(name, ui_colour::text, folder == place_))
            enter(folder);
        ui_.name_control(name);
    }
    if (settings_.recent_files.empty() || question_.wants == Wants::new_file ||
        question_.wants == Wants::source_of_roms)
        return;
    ImGui::Spacing();
    coloured_text(ui_colour::dim_text, "Recent");
    for (const fs::path file : settings_.recent_files) {
        ImGui::PushID(file.c_str());
        ui_.require_glyphs(file.native());
        if (file_row(file.filename().native(), ui_colour::text, false))
            choose(file);
        ImGui::PopID();
    }
}

bool FileBrowser::only_known_files() const {
    return !all_files_ && question_.wants_medium();
}

std::vector<const ListedFile*> FileBrowser::matching_files() const {
    const std::string filter = typed_is_a_name() ? "" : lower_case(typed_);
    std::vector<const ListedFile*> matches;
    for (const ListedFile& file : files_)
        if (filter.empty() ? file.known || !only_known_files()
                           : lower_case(file.name).find(filter) != std::string::npos)
            matches.push_back(&file);
    return matches;
}

/// Left goes up a folder while the field has no use for it, and Tab goes round the places.
void FileBrowser::follow_folder_keys() {
    if (typed_.empty() && key_pressed(ImGuiKey_LeftArrow))
        enter(place_.parent_path());
    if (key_pressed(ImGuiKey_Tab)) {
        const auto places = browser_places();
        if (!places.empty())
            enter(places[places_visited_++ % places.size()].second);
    }
}

void FileBrowser::follow_cursor_keys(const std::vector<const ListedFile*>& files) {
    const std::ptrdiff_t step = rows_moved_by_keys(std::ssize(files), !typed_is_a_name());
    if (step == 0 || files.empty())
        return;
    const auto at = std::ranges::find(files, selected_, &ListedFile::name);
    const std::ptrdiff_t row = std::clamp<std::ptrdiff_t>(
        (at == files.end() ? -1 : at - files.begin()) + step, 0, std::ssize(files) - 1);
    select(*files[row]);
    ImGui::SetScrollY(static_cast<float>(row) * ImGui::GetTextLineHeightWithSpacing() -
                      ImGui::GetWindowHeight() / 2);
}

void FileBrowser::draw_files() {
    const std::vector<const ListedFile*> files = matching_files();
    if (files.empty())
        wrapped_text(!fault_.empty()  ? fault_
                     : files_.empty() ? "This folder is empty."
                     : typed_.empty() ? "No file here looks like a program, disk or tape."
                                      : "");
    follow_cursor_keys(files);
    std::optional<fs::path> chosen;
    ImGuiListClipper rows;
    rows.Begin(static_cast<int>(files.size()));
    while (rows.Step()) {
        for (int row = rows.DisplayStart; row < rows.DisplayEnd; ++row) {
            const ListedFile& file = *files[row];
            if (file_row(file.is_folder ? file.name + "/" : file.name,
                         file.is_folder ? ui_colour::accent : ui_colour::text,
                         file.name == selected_)) {
                select(file);
                if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left))
                    chosen = place_ / file.name;
            }
            ui_.name_control(file.name, file.name == selected_);
        }
    }
    if (chosen)
        choose(*chosen);
}

void FileBrowser::draw_preview() {
    const auto file = std::ranges::find(files_, selected_, &ListedFile::name);
    if (file == files_.end())
        return;
    wrapped_text(printable_text(file->name));
    ImGui::PushTextWrapPos();
    coloured_text(ui_colour::dim_text, file->is_folder
                                           ? preview_.kind
                                           : file_size_text(file->size) + " · " + preview_.kind);
    ImGui::Separator();
    if (const float width = ImGui::GetContentRegionAvail().x; !preview_.picture.pixels.empty())
        picture_box(preview_picture_, width, 0.8F * width);
    ImGui::PushFont(ui_.fixed_font());
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 2});
    for (const std::string& line : preview_.lines)
        coloured_text(ui_colour::text, line);
    ImGui::PopStyleVar();
    ImGui::PopFont();
    ImGui::PopTextWrapPos();
}

void FileBrowser::draw_answer_row() {
    const bool saving = question_.wants == Wants::new_file;
    const bool takes_folder =
        question_.wants == Wants::file_or_folder || question_.wants == Wants::source_of_roms;
    ImGui::SetNextItemWidth(-(takes_folder ? 18.5F
                              : saving     ? 18.0F
                                           : 10.0F) *
                            ImGui::GetFontSize());
    if (!ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown())
        ImGui::SetKeyboardFocusHere();
    ImGui::PushID(field_generation_);
    const std::string before = typed_;
    ImGui::InputTextWithHint("##name", saving ? "File name" : "Type to filter, or give a path",
                             &typed_, ImGuiInputTextFlags_AutoSelectAll);
    ImGui::PopID();
    if (typed_ != before) {
        selected_.clear();
        about_to_replace_.clear();
    }

    ImGui::SameLine();
    bool confirmed = !ImGui::IsWindowAppearing() && key_pressed(ImGuiKey_Enter, false);
    confirmed |= ui_.button(!about_to_replace_.empty() ? "Replace"
                            : saving                   ? "Save"
                                                       : "Choose",
                            {}, !typed_.empty() || !selected_.empty());
    ImGui::SameLine();
    if (ui_.button("Cancel"))
        ui_.show(browser_panel, false);
    if (takes_folder) {
        ImGui::SameLine();
        if (ui_.button("Use this folder"))
            answer(question_.command, place_, false);
    } else if (!about_to_replace_.empty()) {
        ImGui::SameLine();
        coloured_text(ui_colour::warning, "That file exists.");
    }
    if (confirmed)
        choose_typed();
}

} // namespace wirewrap
