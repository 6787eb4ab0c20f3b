#include "machines/roms/rom_library.hpp"

#include "components/media/byte_io.hpp"
#include "components/media/host/archive.hpp"
#include "components/media/host/descriptor.hpp"
#include "components/media/host/files.hpp"
#include "components/media/host/sha1.hpp"
#include "components/media/host/text.hpp"

#include <algorithm>
#include <array>
#include <fcntl.h>
#include <sys/stat.h>

namespace wirewrap {

namespace {

bool starts_as_archive(const std::filesystem::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    std::array<u8, 512> start{};
    const ssize_t count = file.is_open() ? ::read(file.get(), start.data(), start.size()) : 0;
    return count > 0 && is_archive(ByteView(start).first(static_cast<std::size_t>(count)));
}

std::vector<ArchiveMember> members_of_rom_archive(const std::filesystem::path& file) {
    return unpack_archive(read_file(file, limits::unpacked_size), file.filename().native());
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
        while (!holds(rom) && look_further()) {
        }
        if (std::optional<FoundRom> found = holds(rom) ? fetch(rom) : std::nullopt)
            return found;
    }
    return std::nullopt;
}

void RomLibrary::want(std::span<const KnownRom> wanted) {
    wanted_sizes_.clear();
    for (const KnownRom& rom : wanted) {
        wanted_sizes_.insert(rom.size);
        wanted_hashes_.insert(rom.sha1);
        if (!rom.halves.empty())
            wanted_sizes_.insert(rom.size / 2);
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
            return false;
    } catch (const Error&) {
        return true; // one unreadable file or damaged archive must not hide the rest
    }
    return true;
}

void RomLibrary::visit(const std::filesystem::path& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0 || !seen_.emplace(status.st_dev, status.st_ino).second)
        return;
    if (S_ISDIR(status.st_mode)) {
        list_folder(path);
    } else if (S_ISREG(status.st_mode) && status.st_size > 0) {
        unhashed_[static_cast<std::size_t>(status.st_size)].push_back(path);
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
    note({file, std::nullopt, read_file(file, size), printable_text(file.native())});
}

void RomLibrary::hash_archive(const std::filesystem::path& file) {
    if (!starts_as_archive(file))
        return;
    ++files_read_;
    std::size_t index = 0;
    for (ArchiveMember& member : members_of_rom_archive(file))
        note({file, index++, std::move(member.contents), place_in_archive(file, member)});
}

void RomLibrary::note(Holder holder) {
    std::string hash = sha1(holder.image);
    if (!wanted_hashes_.contains(hash))
        holder.image = Bytes();
    by_hash_.try_emplace(std::move(hash), std::move(holder));
}

bool RomLibrary::holds(const KnownRom& rom) const {
    return by_hash_.contains(rom.sha1) ||
           (!rom.halves.empty() && by_hash_.contains(rom.halves[0]) &&
            by_hash_.contains(rom.halves[1]));
}

/// Nothing if a file has changed or gone since it was seen.
std::optional<FoundRom> RomLibrary::fetch(const KnownRom& rom) {
    FoundRom found{&rom};
    try {
        for (const std::string& hash :
             by_hash_.contains(rom.sha1) ? std::vector{rom.sha1} : rom.halves) {
            const Holder& holder = loaded(hash);
            append_bytes(found.image, holder.image);
            found.place += (found.place.empty() ? "" : " + ") + holder.place;
        }
    } catch (const Error&) {
        return std::nullopt;
    }
    return sha1(found.image) == rom.sha1 ? std::optional(std::move(found)) : std::nullopt;
}

const RomLibrary::Holder& RomLibrary::loaded(const std::string& hash) {
    Holder& holder = by_hash_.at(hash);
    if (!holder.image.empty())
        return holder;
    ++files_read_;
    if (!holder.member)
        holder.image = read_file(holder.file);
    else if (auto members = members_of_rom_archive(holder.file); *holder.member < members.size())
        holder.image = std::move(members[*holder.member].contents);
    return holder;
}

} // namespace wirewrap
