#pragma once

#include "frontend/settings/settings.hpp"
#include "frontend/window/host/texture.hpp"
#include "frontend/window/views/file_listing.hpp"

#include <optional>

namespace wirewrap {

class Ui;

/// A command that lacks only its FILE.
struct FileQuestion {
    enum class Wants : u8 { file, file_or_folder, source_of_roms, new_file };

    std::string title = "Open";
    std::string command = "open";
    Wants wants = Wants::file;
    std::string suggested_name; ///< for a new file; its extension is the default too

    bool wants_medium() const { return wants == Wants::file || wants == Wants::file_or_folder; }
};

/// The dialog that chooses a file, with a preview. An archive is entered like a folder.
class FileBrowser {
public:
    /// Adds the panel "open".
    FileBrowser(Ui& ui, Settings& settings);

    void ask(FileQuestion question);
    /// Opens a file, or asks which one if it is a folder or an archive of several.
    void open(const std::filesystem::path& file);
    /// As on the command line: a second disk goes in the second drive.
    void open_together(const std::vector<std::filesystem::path>& files);
    void show_samples();

private:
    void begin();
    void enter(const std::filesystem::path& place);
    void select(const ListedFile& file);
    void choose(std::filesystem::path path);
    bool typed_is_a_name() const;
    bool only_known_files() const;
    void choose_typed();
    void answer(const std::string& command, const std::filesystem::path& path, bool remember);

    void draw();
    void draw_places();
    void draw_files();
    void draw_preview();
    void draw_answer_row();
    std::vector<const ListedFile*> matching_files() const;
    void follow_folder_keys();
    void follow_cursor_keys(const std::vector<const ListedFile*>& files);

    Ui& ui_;
    Settings& settings_;
    std::optional<FileQuestion> pending_;
    FileQuestion question_;
    std::filesystem::path place_;
    std::vector<ListedFile> files_;
    std::string fault_;
    std::string typed_;
    std::string selected_;
    std::filesystem::path about_to_replace_;
    FilePreview preview_;
    Texture preview_picture_;
    bool all_files_ = false;
    std::size_t places_visited_ = 0;
    int field_generation_ = 0; // ImGui ignores changes to a field that is being edited
};

} // namespace wirewrap
