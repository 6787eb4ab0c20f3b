#pragma once

#include "components/storage/media_slot.hpp"

#include <filesystem>

namespace wirewrap {

struct Backup;
class Board;
class Machine;
class MediumFile;
class MediumFiles;
class WriteBack;
struct WriteBackContext;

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
    /// The full path of `file`. Empty for a medium from a state that has no file yet.
    std::filesystem::path origin = {};
    /// Where the changes are kept, if `file` cannot be written.
    std::filesystem::path companion = {};
};

/// The media of a machine at one moment. It shares them with the machine, so it costs next to
/// nothing until the machine writes, and then only what was written.
struct MediaSnapshot {
    struct Entry {
        std::string slot;
        SharedMedium medium;
        std::shared_ptr<MediumFile> file;
        /// The medium when it was last settled; null if that is `medium`.
        SharedMedium base = {};
        /// While the file is still at this version, it lacks what the machine wrote next.
        std::optional<u64> file_version = {};
        bool unsettled = false;
        bool changed = false;
    };

    std::vector<Entry> entries;
};

/// The slots of a running machine, and the files behind them. Whatever the machine writes reaches
/// its file once it has settled, or, with a warning, another one. Taking a medium away lets the
/// machine finish writing first. Apart from that, a call that throws Error has changed nothing.
class MediaSet {
public:
    /// When a medium from a state goes back to the file that it was saved with.
    enum class Reconnect : u8 {
        unless_newer, ///< if the file is as it was then, or is in use already
        always,
        reload, ///< always, and with what the file holds now
    };

    explicit MediaSet(Board& board);
    ~MediaSet();
    MediaSet(MediaSet&& other) noexcept;

    /// The machine may still write, but no file that was there before changes.
    void set_read_only(bool read_only);
    /// Lets this run the machine, to see a write to its end. `run_frame` runs one frame, with
    /// before_frame() and after_frame(). Without it, a write counts as over whenever it is cut
    /// short.
    void set_runner(Machine& machine, std::function<void()> run_frame);
    void set_finishing_limit(int frames);
    /// Machines that may be given the same files should share these.
    void share_files(std::shared_ptr<MediumFiles> files) { files_ = std::move(files); }

    /// In order of name.
    std::vector<SlotStatus> status() const;
    /// Whether the machine is loading, and the user wants that done unthrottled.
    bool hurrying() const;
    /// The name of the slot whose medium is kept in that file, or comes from it.
    std::optional<std::string> slot_using(const std::filesystem::path& path) const;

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

    /// The newest first.
    std::vector<Backup> backups(std::string_view slot) const;
    /// Puts a backup's contents in the slot and its file, after backing up what that holds.
    void restore_backup(std::string_view slot, const Backup& backup);
    /// Turns the medium's companion into a backup, and puts the original in again.
    void revert(std::string_view slot);

    /// These write back the changes that have settled.
    void before_frame();
    void after_frame();
    /// The same at any other time. It tries the machine ahead, to see whether a write is over.
    void write_settled();
    /// Call now and then while no frames run. It does the above once the machine has come to rest.
    void stand_still();
    /// Writes back all changes.
    void flush();
    /// For a machine that is about to be reset: a medium that it cannot finish writing goes back to
    /// what it last held when whole.
    void end_writing();

    /// Take one beside each Machine::save() for rewinding, and restore it before Machine::load().
    /// Restoring writes to no image. If the machine then writes to an older disk, the file follows
    /// it, and what the file held becomes a backup.
    MediaSnapshot snapshot() const;
    void restore(const MediaSnapshot& snapshot);
    /// Takes over the media, and their protection, from the machine that this one replaces.
    void take_over(MediaSet& other);
    /// For a machine that was set aside: takes up what others have saved to its media meanwhile.
    void catch_up();

    /// The same for a state file: entries named "@media.SLOT", which hold the media whole, and
    /// name no host path.
    void save(MachineState& state) const;
    void load(const MachineState& state);
    /// Gives a medium that came from a state its file again. Throws Error if that cannot be read.
    void reconnect(std::string_view slot, const std::filesystem::path& origin, Reconnect when);
    /// Lets media that came from a state use the files in `other` that hold just the same.
    void adopt_files(const MediaSet& other);

private:
    WriteBack& write_back(std::string_view slot) const;
    WriteBack& filled(std::string_view slot) const;
    void fill(WriteBack& target, std::shared_ptr<MediumFile> file, bool protect);
    void each_slot_logging(void (WriteBack::*action)());
    void enforce_memory_limits();

    Scheduler& scheduler_;
    std::shared_ptr<MediumFiles> files_;
    std::unique_ptr<WriteBackContext> context_;
    std::vector<std::unique_ptr<WriteBack>> slots_;
    Time last_stood_at_ = never;
    int turns_standing_ = 0;
};

} // namespace wirewrap
