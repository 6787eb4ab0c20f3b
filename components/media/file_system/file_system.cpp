#include "components/media/file_system/file_system.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"
#include "components/media/file_system/sam_file_system.hpp"
#include "components/media/file_system/vz_file_system.hpp"

#include <algorithm>

namespace wirewrap {

std::optional<DirectoryEntry> FileSystem::find(std::string_view file_name) const {
    const auto entries = list();
    auto found = std::ranges::find(entries, file_name, &DirectoryEntry::name);
    if (found == entries.end()) {
        found = std::ranges::find(entries, upper_case(file_name), [](const DirectoryEntry& entry) {
            return upper_case(entry.name);
        });
    }
    return found == entries.end() ? std::nullopt : std::optional(*found);
}

std::string FileSystem::directory_name(std::string_view file_name) const {
    if (file_name.empty() || file_name.size() > longest_name() ||
        printable_name(as_bytes(file_name)) != file_name ||
        file_name.find('"') != std::string_view::npos) {
        throw Error("'{}' is no name for {}: use 1 to {} plain characters, without quotes",
                    printable_text(file_name), name(), longest_name());
    }
    if (find(file_name)) {
        throw Error("it already has a file named '{}'; remove that or choose another name",
                    file_name);
    }
    return fmt::format("{:{}}", file_name, longest_name());
}

std::unique_ptr<FileSystem> open_file_system(Disk disk) {
    if (disk.encoding() == Encoding::fm) {
        return std::make_unique<VzFileSystem>(std::move(disk));
    }
    return std::make_unique<SamFileSystem>(std::move(disk));
}

} // namespace wirewrap
