#pragma once

#include "components/media/identify.hpp"
#include "components/media/program/vz_program.hpp"
#include "machines/opening/recipe.hpp"

namespace wirewrap {

/// A file that has been read and understood, before any machine is chosen for it.
struct OpenedFile {
    /// Throws Error if no machine could use the file, or MemberChoice.
    static OpenedFile read(const std::filesystem::path& path);

    /// The recipe for the first of `kinds` that has one, or null.
    const Recipe* recipe_in(const Recipes& recipes) const;

    std::filesystem::path path;
    MediaFile file;
    /// Likeliest first. Only a recording that holds nothing we know has more than one.
    std::vector<Openable> kinds;
    /// What will need room in memory: the program itself, or those on a tape or a disk.
    std::vector<VzProgram> programs;
    /// A disk with no DOS where the ROM looks for one.
    bool lacks_dos = false;
    bool holds_files = true;
};

} // namespace wirewrap
