#include "components/media/file_system/folder_disk.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/file_system/host_file.hpp"
#include "components/media/file_system/sam_file_system.hpp"

#include <algorithm>

namespace wirewrap {
namespace {

/// More than either directory holds, so that a huge folder is not read through in vain.
constexpr std::size_t most_folder_files = 256;

std::vector<std::filesystem::path> visible_files_in(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> paths;
    std::error_code fault;
    for (std::filesystem::directory_iterator each(folder, fault), end; !fault && each != end;
         each.increment(fault)) {
        std::error_code dangling;
        if (each->is_regular_file(dangling) && !each->path().filename().native().starts_with('.')) {
            paths.push_back(each->path());
        }
    }
    if (fault) {
        throw Error("{}: cannot read the folder: {}", printable_text(folder.native()),
                    lower_case(fault.message()));
    }
    std::ranges::sort(paths);
    return paths;
}

/// Long names may come to the same short one: the later ones end in a number.
void make_name_unique(NewFile& file, const FileSystem& files) {
    const std::string wanted = file.name;
    for (int number = 2; files.find(file.name); ++number) {
        const std::string suffix = fmt::format("-{}", number);
        file.name = wanted.substr(0, files.longest_name() - suffix.size()) + suffix;
    }
}

bool is_sam_disk(const FileSystem& files) {
    return dynamic_cast<const SamFileSystem*>(&files) != nullptr;
}

bool is_dos_file(const std::filesystem::path& path) {
    try {
        return is_sam_boot_file(read_file(path, limits::megabyte));
    } catch (const Error&) {
        return false;
    }
}

void add_host_file(FileSystem& files, const std::filesystem::path& path) {
    const std::string name = printable_text(path.native());
    NewFile file = file_for_disk(files, name, read_file(path, limits::megabyte), false);
    make_name_unique(file, files);
    // A SAM's DOS loads the first file named like this as it boots.
    if (is_sam_disk(files) && file.type.empty() && lower_case(file.name).starts_with("auto")) {
        file.load_address = file.execute = 0x8000;
    }
    naming_file(name + ": left off the disk", [&] { files.add(file); });
}

} // namespace

FolderDisk disk_from_folder(const std::filesystem::path& folder, Encoding encoding) {
    return disk_from_folder(
        folder, *open_file_system(encoding == Encoding::fm ? blank_vz_disk() : blank_sam_disk()));
}

FolderDisk disk_from_folder(const std::filesystem::path& folder, FileSystem& files) {
    FolderDisk result;
    std::vector<std::filesystem::path> paths = visible_files_in(folder);
    if (paths.size() > most_folder_files) {
        result.warnings.push_back(fmt::format("{}: only the first {} of its {} files were tried",
                                              printable_text(folder.native()), most_folder_files,
                                              paths.size()));
        paths.resize(most_folder_files);
    }
    if (is_sam_disk(files)) {
        // The ROM boots whatever file comes first.
        std::ranges::stable_partition(paths, is_dos_file);
    }

    for (const std::filesystem::path& path : paths) {
        try {
            add_host_file(files, path);
        } catch (const Error& error) {
            result.warnings.emplace_back(error.what());
        }
    }
    result.disk = files.disk();
    return result;
}

} // namespace wirewrap
