#include "machines/media/backups.hpp"

#include "components/host/files.hpp"
#include "machines/media/limits.hpp"
#include "machines/media/new_image.hpp"
#include "machines/user_folders.hpp"

#include <algorithm>
#include <charconv>
#include <fmt/chrono.h>

namespace wirewrap {

namespace {

/// In the order of Backup::Reason: the word in the file's name, and what the user is told.
constexpr std::pair<std::string_view, std::string_view> backup_reasons[] = {
    {"replaced", "before it was replaced"},
    {"rewound", "a save that was rewound"},
    {"unfinished", "a save that did not finish"}};

std::filesystem::path all_backups_folder() {
    return user_data_folder() / "backups";
}

/// A backup is named NUMBER-REASON.EXT, and the numbers go up.
u64 backup_number(const Backup& backup) {
    const std::string name = backup.file.filename();
    u64 number = 0;
    std::from_chars(name.data(), name.data() + name.size(), number);
    return number;
}

std::vector<Backup> backups_in(const std::filesystem::path& folder) {
    std::vector<Backup> backups;
    for (const std::filesystem::path& file : files_in(folder)) {
        const std::string name = file.filename();
        const auto* reason = std::ranges::find_if(
            backup_reasons, [&](const auto& known) { return name.find(known.first) != name.npos; });
        std::error_code unreadable;
        const auto written = std::chrono::file_clock::to_sys(last_write_time(file, unreadable));
        const Backup backup{file, static_cast<Backup::Reason>(reason - backup_reasons),
                            std::chrono::system_clock::to_time_t(written)};
        if (reason != std::end(backup_reasons) && backup_number(backup) != 0 && !unreadable)
            backups.push_back(backup);
    }
    std::ranges::sort(backups, std::greater(), backup_number);
    return backups;
}

void remove_backup(const Backup& backup) {
    std::error_code in_use;
    std::filesystem::remove(backup.file, in_use);
    std::filesystem::remove(backup.file.parent_path(), in_use); // only if it is empty now
}

void prune_backups(const std::filesystem::path& newest) {
    for (auto own = backups_in(newest.parent_path()); own.size() > limits::backups_of_a_medium;
         own.pop_back())
        remove_backup(own.back());

    std::vector<Backup> all;
    for (const std::filesystem::path& folder : files_in(all_backups_folder()))
        std::ranges::move(backups_in(folder), std::back_inserter(all));
    std::ranges::stable_sort(all, std::greater(), &Backup::made);
    std::erase_if(all, [&](const Backup& backup) { return is_same_file(backup.file, newest); });
    u64 size = size_on_disk(newest);
    for (const Backup& backup : all) {
        size += size_on_disk(backup.file);
        if (size > limits::backups_size)
            remove_backup(backup);
    }
}

} // namespace

std::string Backup::description() const {
    return fmt::format("{:%d %b %H:%M:%S}, {}", fmt::localtime(made),
                       backup_reasons[static_cast<int>(reason)].second);
}

std::vector<Backup> list_backups(const std::filesystem::path& origin) {
    return backups_in(all_backups_folder() / unique_name_for(origin));
}

std::unique_ptr<ImageFile> create_backup(const Medium& medium, const std::filesystem::path& origin,
                                         std::string_view extension, Backup::Reason reason) {
    const std::filesystem::path folder =
        make_folder(all_backups_folder() / unique_name_for(origin));
    const std::vector<Backup> earlier = backups_in(folder);
    const std::string name =
        fmt::format("{:04}-{}{}", earlier.empty() ? 1 : backup_number(earlier.front()) + 1,
                    backup_reasons[static_cast<int>(reason)].first, extension);
    auto image = save_new_image(medium, folder / name, origin);
    prune_backups(image->path());
    return image;
}

} // namespace wirewrap
