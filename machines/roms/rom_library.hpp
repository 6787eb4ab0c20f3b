#pragma once

#include "machines/config/machine_config.hpp"

#include <deque>
#include <set>

namespace wirewrap {

struct FoundRom {
    const KnownRom* known = nullptr;
    Bytes image;       ///< as it was found: whole, and not patched
    std::string place; ///< for the user: a file, a member of an archive, or two of them
};

/// Finds ROMs by hash in folders and archives, whatever their names. It looks no further than it
/// must, remembers what it has seen, and passes over whatever it cannot read. A ROM may be in two
/// halves, which need hashes of their own only if they do not lie side by side.
class RomLibrary {
public:
    /// Each place is a folder, an archive or a file.
    explicit RomLibrary(const std::vector<std::filesystem::path>& places);

    /// The first of `wanted` that is anywhere in the library.
    std::optional<FoundRom> find(std::span<const KnownRom> wanted);

    /// How many files have been read so far.
    std::size_t files_read() const { return files_read_; }

private:
    struct Holder {
        std::filesystem::path file;
        bool in_archive = false;
        std::string place;
        Bytes image; // kept only if it has been wanted
    };

    void want(std::span<const KnownRom> wanted);
    bool look_further();
    void visit(const std::filesystem::path& path);
    void list_folder(const std::filesystem::path& folder);
    void hash_file(const std::filesystem::path& file, std::size_t size);
    void hash_archive(const std::filesystem::path& file);
    void note(Holder holder);
    bool join_neighbours();
    std::vector<std::string> pieces_of(const KnownRom& rom) const;
    std::optional<FoundRom> fetch(const KnownRom& rom);
    const Holder& loaded(const std::string& hash);

    std::deque<std::filesystem::path> unvisited_;
    std::map<std::size_t, std::deque<std::filesystem::path>> unhashed_; // by size
    std::deque<std::filesystem::path> possible_archives_;
    std::map<std::size_t, std::deque<std::string>> unjoined_; // hashes by size, in the order seen
    std::set<std::pair<u64, u64>> seen_; // device and inode: links may lead round in a circle

    std::map<std::string, Holder> by_hash_;
    std::map<std::string, std::vector<std::string>> joined_; // two neighbours, by the hash of both

    std::set<std::size_t> whole_sizes_; // of what is being looked for
    std::set<std::size_t> wanted_sizes_;
    std::set<std::string> wanted_hashes_;
    std::size_t files_read_ = 0;
};

} // namespace wirewrap
