#pragma once

#include "components/storage/media_slot.hpp"

#include <filesystem>

namespace wirewrap {

class Board;
class MediumFile;

/// One slot, as the user sees it.
struct SlotStatus {
    std::string slot;
    std::string medium;    ///< "disk", "tape" and so on
    std::string file;      ///< empty if the slot is
    std::string extension; ///< the usual one for a new file
    SlotActivity activity;
    bool write_protected = false;
    bool changed = false; ///< it holds changes that no file has yet
    bool fast = false;
};

/// The media of a machine at one moment. It shares them with the machine, so it costs next to
/// nothing until the machine writes, and then only what was written.
struct MediaSnapshot {
    struct Entry {
        std::string slot;
        SharedMedium medium;
        std::shared_ptr<MediumFile> file;
    };

    std::vector<Entry> entries;
};

/// The slots of a running machine, and the files behind them. Whatever the machine writes reaches
/// its file, or, with a warning, another one. A call that throws Error has changed nothing.
class MediaSet {
public:
    explicit MediaSet(Board& board);

    /// The machine may still write, but no file that was there before changes.
    void set_read_only(bool read_only) { read_only_ = read_only; }

    /// In order of name.
    std::vector<SlotStatus> status() const;
    /// Whether the machine is loading, and the user wants that done unthrottled.
    bool hurrying() const;

    MediaSlot* find(std::string_view slot) const;
    /// Throws Error, naming the slots that there are.
    MediaSlot& slot(std::string_view slot) const;

    /// `path` is a file, an archive, a member of one, or a folder.
    void insert(std::string_view slot, const std::filesystem::path& path);
    /// `file` has been read from `path`.
    void insert(std::string_view slot, const std::filesystem::path& path, const MediaFile& file);
    /// Puts in a blank medium, kept in a new file.
    void create(std::string_view slot, const std::filesystem::path& path);
    void eject(std::string_view slot);
    void protect(std::string_view slot, bool protect);
    /// Writes the medium to a file, in the format of its extension. Later changes go there.
    void save_as(std::string_view slot, const std::filesystem::path& path);

    /// Writes back the changes that have settled.
    void after_frame();
    /// Writes back all changes.
    void flush();

    /// Take one beside each Machine::save() for rewinding, and restore it beside Machine::load().
    /// Restoring first writes back, and never takes a file back in time: if the machine then writes
    /// to an older disk, that goes to a new file.
    MediaSnapshot snapshot() const;
    void restore(const MediaSnapshot& snapshot);
    /// Takes over the media, and their protection, from the machine that this one replaces.
    void take_over(MediaSet& other);

    /// The same for a state file: entries named "@media.SLOT", which hold the media whole, and
    /// name no host path.
    void save(MachineState& state) const;
    void load(const MachineState& state);
    /// Lets media that came from a state use the files in `other` that hold just the same.
    void adopt_files(const MediaSet& other);

private:
    struct Bay {
        MediaSlot* slot = nullptr;
        std::shared_ptr<MediumFile> file = {};
        u64 saved_changes = 0;
        u64 seen_changes = 0;
        int quiet_frames = 0;
        int unsaved_frames = 0;
    };

    Bay& bay(std::string_view slot);
    void fill(Bay& bay, SharedMedium medium, std::shared_ptr<MediumFile> file, bool protect);
    void insert_hard_disk(Bay& bay, const std::filesystem::path& path, bool is_new);
    bool must_write(const Bay& bay) const;
    void flush(Bay& bay) const;
    void write_if_due(Bay& bay) const;

    Scheduler& scheduler_;
    std::vector<Bay> bays_;
    bool read_only_ = false;
};

} // namespace wirewrap
