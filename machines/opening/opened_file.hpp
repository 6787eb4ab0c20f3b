#pragma once

#include "components/media/formats/media_file.hpp"
#include "machines/opening/recipe.hpp"

namespace wirewrap {

/// A file that has been read and understood, before any machine is chosen for it.
struct OpenedFile : Release1OpenedFile {
    /// Content that suits several machines, as a listing may, is taken as `machine` would have it.
    /// Throws Error if no machine could use the file, or MemberChoice.
    static OpenedFile read(const std::filesystem::path& path,
                           const FormatRegistry& formats = FormatRegistry::standard(),
                           const Recipes* machine = nullptr);
    /// The same, for a file that has been read from `path`.
    static OpenedFile of(const std::filesystem::path& path, MediaFile file,
                         const FormatRegistry& formats, const Recipes* machine = nullptr);

    /// The recipe for the first of `opens_as` that has one, or null.
    const Recipe* recipe_in(const Recipes& recipes) const;
    /// "a VZ disk" and so on.
    const std::string& description() const { return opens_as.front().description; }

    /// The program where the recipe loads it. Throws Error if it cannot be there.
    Program program_for(const Recipe& recipe) const;
    /// The first and past-the-last address of all that will need RAM: the program itself, or those
    /// on a tape or a disk.
    std::vector<std::pair<u32, u32>> memory_needed(const Recipe& recipe) const;

    std::filesystem::path path;
    MediaFile file;
    /// Likeliest first; never empty.
    std::vector<FileKind> opens_as;
    /// Ready to be copied into memory.
    std::optional<Program> program;
    std::vector<TapeFile> tape_files;
};

} // namespace wirewrap
