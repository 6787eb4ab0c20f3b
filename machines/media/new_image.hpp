#pragma once

#include "components/storage/image_file.hpp"

namespace wirewrap {

/// Saves a medium as `wanted`, or as NAME-2.EXT if that is taken, or with another extension if that
/// format cannot hold it. The file is no more widely readable than `source`, if that exists. Throws
/// Error, and leaves no file.
std::unique_ptr<ImageFile> save_new_image(const Medium& medium, const std::filesystem::path& wanted,
                                          const std::filesystem::path& source);

/// Saves a medium in a file that has just been made empty to reserve its name, as above.
/// Null, and no file, if the medium is blank.
std::unique_ptr<ImageFile> save_reserved_image(const Medium& medium,
                                               const std::filesystem::path& reserved,
                                               const std::filesystem::path& source);

/// Where images go that cannot lie beside their source.
std::filesystem::path user_media_folder();

/// A name that tells a source from every other, for a folder that is shared by all of them.
std::string unique_name_for(const std::filesystem::path& source);

} // namespace wirewrap
