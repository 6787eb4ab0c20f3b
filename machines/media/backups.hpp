#pragma once

#include "components/storage/image_file.hpp"

namespace wirewrap {

/// An ordinary image in the user's data folder, with contents that a medium's file no longer has,
/// or never got.
struct Backup {
    enum class Reason : u8 {
        replaced,   ///< the file held it, until the machine wrote to an older medium
        rewound,    ///< the machine had written it, and was rewound before it reached the file
        unfinished, ///< the machine was stopped while writing it, so it may be damaged
    };

    std::filesystem::path file;
    Reason reason = Reason::replaced;
    std::time_t made = 0;

    /// "20 Dec 14:05:09, before it was replaced"
    std::string description() const;
};

/// Those of the medium that came from `origin`, the newest first.
std::vector<Backup> list_backups(const std::filesystem::path& origin);

/// Makes a backup, and removes the oldest of those that are then past the limits. Throws Error.
std::unique_ptr<ImageFile> create_backup(const Medium& medium, const std::filesystem::path& origin,
                                         std::string_view extension, Backup::Reason reason);

} // namespace wirewrap
