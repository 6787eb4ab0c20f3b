#include "machines/media/companion.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/media/new_image.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

constexpr std::string_view companion_mark = ".changes";

/// Without its extension.
std::filesystem::path companion_beside(const std::filesystem::path& origin) {
    constexpr std::size_t longest_name = 200;
    const std::filesystem::path folder = host_part_of(origin).parent_path();
    std::string name = origin.lexically_relative(folder);
    std::ranges::replace(name, '/', '.');
    if (name.size() > longest_name)
        name = unique_name_for(origin);
    return folder / name.append(companion_mark);
}

std::filesystem::path companion_in_data_folder(const std::filesystem::path& origin) {
    return user_media_folder() / unique_name_for(origin).append(companion_mark);
}

} // namespace

std::vector<std::filesystem::path> find_companions(const std::filesystem::path& origin) {
    std::vector<std::filesystem::path> found;
    for (const auto& wanted : {companion_beside(origin), companion_in_data_folder(origin)}) {
        const std::string name = wanted.filename();
        for (const std::filesystem::path& file : files_in(wanted.parent_path())) {
            const std::string stem = file.stem();
            // A kill may have left one empty.
            if (std::error_code unreadable; (stem == name || stem.starts_with(name + "-")) &&
                                            file_size(file, unreadable) != 0 && !unreadable)
                found.push_back(file);
        }
    }
    std::ranges::sort(found, std::greater(), time_written);
    return found;
}

std::unique_ptr<ImageFile> create_companion(const Medium& medium,
                                            const std::filesystem::path& origin,
                                            std::string_view extension) {
    try {
        return save_new_image(medium, companion_beside(origin).concat(extension), origin);
    } catch (const Error& error) {
        spdlog::debug("{}", error.what());
    }
    make_folder(user_media_folder());
    return save_new_image(medium, companion_in_data_folder(origin).concat(extension), origin);
}

bool is_newer_than_companion(const std::filesystem::path& origin,
                             const std::filesystem::path& companion) {
    std::vector<std::filesystem::path> parts = files_in(origin);
    parts.push_back(host_part_of(origin));
    return std::ranges::any_of(parts, [&](const std::filesystem::path& part) {
        return time_written(part) > time_written(companion);
    });
}

} // namespace wirewrap
