#include "machines/roms/rom_library.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/archive.hpp"
#include "components/host/files.hpp"
#include "components/host/open_file.hpp"
#include "components/host/sha1.hpp"
#include "components/host/text.hpp"

#include <algorithm>
#include <array>

namespace wirewrap {

namespace {

bool starts_as_archive(const std::filesystem::path& path) {
    constexpr std::size_t enough_for_tar = 512;
    return is_archive(read_file_start(path, enough_for_tar));
}

/// Disk images are most of the bulk of a collection, and are not worth unpacking.
std::vector<ArchiveMember> members_of_rom_archive(const std::filesystem::path& file,
                                                  const std::set<std::size_t>& wanted_sizes) {
    const auto may_hold_rom = [&](std::string_view name, std::size_t size) {
        constexpr std::size_t largest_usual_rom = 64 * 1024;
        const std::string extension = extension_of(name);
        return size <= largest_usual_rom || wanted_sizes.contains(size) || extension == ".zip" ||
               extension == ".7z" || extension == ".gz" || extension == ".tar" ||
               extension == ".tgz";
    };
    return unpack_archive(read_file(file, limits::unpacked_size), file.filename().native(),
                          may_hold_rom);
}

std::string place_in_archive(const std::filesystem::path& file, const ArchiveMember& member) {
    return printable_text(file.native()) + "/" + member.name;
}

std::filesystem::path take_first(std::deque<std::filesystem::path>& paths) {
    std::filesystem::path first = std::move(paths.front());
    paths.pop_front();
    return first;
}

} // namespace

RomLibrary::RomLibrary(const std::vector<std::filesystem::path>& places)
    : unvisited_(places.begin(), places.end()) {}

std::optional<FoundRom> RomLibrary::find(std::span<const KnownRom> wanted) {
    want(wanted);
    for (const KnownRom& rom : wanted) {
        while (pieces_of(rom).empty() && look_further()) {
        }
        if (std::optional<FoundRom> found = fetch(rom))
            return found;
    }
    return std::nullopt;
}

void RomLibrary::want(std::span<const KnownRom> wanted) {
    whole_sizes_.clear();
    wanted_sizes_.clear();
    for (const KnownRom& rom : wanted) {
        whole_sizes_.insert(rom.size);
        wanted_sizes_.insert({rom.size, rom.size / 2});
        wanted_hashes_.insert(rom.sha1);
        wanted_hashes_.insert(rom.halves.begin(), rom.halves.end());
    }
}

/// Takes the cheapest step that is left. False when there is none.
bool RomLibrary::look_further() {
    try {
        for (const std::size_t size : wanted_sizes_) {
            if (auto& files = unhashed_[size]; !files.empty()) {
                hash_file(take_first(files), size);
                return true;
            }
        }
        if (!unvisited_.empty())
            visit(take_first(unvisited_));
        else if (!possible_archives_.empty())
            hash_archive(take_first(possible_archives_));
        else
            return join_neighbours();
    } catch (const Error&) {
        return true; // one unreadable file or damaged archive must not hide the rest
    }
    return true;
}

void RomLibrary::visit(const std::filesystem::path& path) {
    const FileStatus status = file_status_of(path);
    if (!seen_.emplace(status.device, status.inode).second)
        return;
    if (status.is_folder) {
        list_folder(path);
    } else if (status.is_ordinary && status.size > 0) {
        unhashed_[status.size].push_back(path);
        possible_archives_.push_back(path);
    }
}

void RomLibrary::list_folder(const std::filesystem::path& folder) {
    std::vector<std::string> entries;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error))
        entries.push_back(entry->path());
    std::ranges::sort(entries);
    unvisited_.insert(unvisited_.end(), entries.begin(), entries.end());
}

void RomLibrary::hash_file(const std::filesystem::path& file, std::size_t size) {
    ++files_read_;
    note({file, false, printable_text(file.native()), read_file(file, size)});
}

void RomLibrary::hash_archive(const std::filesystem::path& file) {
    if (!starts_as_archive(file))
        return;
    ++files_read_;
    for (ArchiveMember& member : members_of_rom_archive(file, wanted_sizes_))
        note({file, true, place_in_archive(file, member), std::move(member.contents)});
}

void RomLibrary::note(Holder holder) {
    std::string hash = sha1(holder.image);
    unjoined_[holder.image.size()].push_back(hash);
    if (!wanted_hashes_.contains(hash))
        holder.image = Bytes();
    by_hash_.try_emplace(std::move(hash), std::move(holder));
}

/// Tries the next two images that are half of a wanted size, either way round.
bool RomLibrary::join_neighbours() {
    for (const std::size_t size : whole_sizes_) {
        std::deque<std::string>& halves = unjoined_[size / 2];
        if (halves.size() < 2)
            continue;
        const std::string first = std::move(halves.front());
        halves.pop_front();
        for (const std::vector<std::string>& pair :
             {std::vector{first, halves.front()}, std::vector{halves.front(), first}}) {
            Bytes both = loaded(pair[0]).image;
            append_bytes(both, loaded(pair[1]).image);
            joined_.emplace(sha1(both), pair);
        }
        if (!wanted_hashes_.contains(first))
            by_hash_.at(first).image = Bytes();
        return true;
    }
    return false;
}

/// The hashes of what has been seen that makes up a ROM; none if not all of it has been.
std::vector<std::string> RomLibrary::pieces_of(const KnownRom& rom) const {
    if (by_hash_.contains(rom.sha1))
        return {rom.sha1};
    if (const auto pair = joined_.find(rom.sha1); pair != joined_.end())
        return pair->second;
    const auto is_seen = [&](const std::string& hash) { return by_hash_.contains(hash); };
    return std::ranges::all_of(rom.halves, is_seen) ? rom.halves : std::vector<std::string>{};
}

/// Nothing also if a file has changed or gone since it was seen.
std::optional<FoundRom> RomLibrary::fetch(const KnownRom& rom) {
    FoundRom found{&rom};
    try {
        for (const std::string& hash : pieces_of(rom)) {
            const Holder& holder = loaded(hash);
            append_bytes(found.image, holder.image);
            found.place += (found.place.empty() ? "" : " + ") + holder.place;
        }
    } catch (const Error&) {
        return std::nullopt;
    }
    if (found.image.empty() || sha1(found.image) != rom.sha1)
        return std::nullopt;
    return found;
}

const RomLibrary::Holder& RomLibrary::loaded(const std::string& hash) {
    Holder& holder = by_hash_.at(hash);
    if (!holder.image.empty())
        return holder;
    ++files_read_;
    if (!holder.in_archive) {
        holder.image = read_file(holder.file);
        return holder;
    }
    // Its neighbours are likely to be wanted next, and the archive is not to be unpacked for each.
    for (ArchiveMember& member : members_of_rom_archive(holder.file, wanted_sizes_))
        if (wanted_sizes_.contains(member.contents.size()))
            if (const auto other = by_hash_.find(sha1(member.contents)); other != by_hash_.end())
                other->second.image = std::move(member.contents);
    return holder;
}

} // namespace wirewrap
