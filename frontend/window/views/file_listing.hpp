#pragma once

#include "components/core/picture.hpp"

#include <filesystem>
#include <string>

namespace wirewrap {

struct ListedFile {
    std::string name;
    bool is_folder = false;
    std::uintmax_t size = 0;
    bool known = true; ///< by its extension: a format in the registry, an archive or a state
};

/// What is in a folder, folders first and hidden files left out; or the usable files in an archive.
/// Throws Error if it cannot be read.
std::vector<ListedFile> list_files(const std::filesystem::path& place);

/// Whether it is an archive with several usable files, of which the user must choose one.
bool needs_choice(const std::filesystem::path& file);

struct FilePreview {
    std::string kind;
    std::vector<std::string> lines; ///< a disk's directory, or why the file cannot be used
    Picture picture;                ///< a state's; otherwise empty
};

FilePreview preview_file(const std::filesystem::path& file);

/// "780 KB"
std::string file_size_text(std::uintmax_t bytes);

} // namespace wirewrap
