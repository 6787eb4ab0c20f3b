#pragma once

#include "machines/media/media_set.hpp"
#include "machines/media/medium_file.hpp"
#include "machines/media/settling.hpp"

namespace wirewrap {

/// What the slots of one machine share.
struct WriteBackContext {
    /// In order of name.
    std::vector<WriteBack*> slots;
    bool read_only = false;
    /// Null if the machine cannot be run from here. A write is then taken to be over when asked.
    Machine* machine = nullptr;
    std::function<void()> run_frame = {};
    int finishing_frames = 0;

    bool busy() const;
};

/// Carries what the machine writes in one slot to the medium's file, once it has settled.
class WriteBack {
public:
    WriteBack(MediaSlot& slot, const WriteBackContext& context)
        : slot_(slot), context_(context), timer_(slot) {}

    MediaSlot& slot() const { return slot_; }
    /// Null if the slot is empty.
    const MediumFile::Shared& file() const { return file_; }
    /// Whether the medium has changes that no file has.
    bool changed() const;
    /// Whether it has, and a file is to get them.
    bool must_write() const;

    /// From now on, the slot holds what `file` does.
    void follow(MediumFile::Shared file);
    MediaSnapshot::Entry snapshot() const;
    /// For going back in time, or for a medium that comes from another machine.
    void resume(const MediaSnapshot::Entry& entry);
    /// The same as a snapshot, but of the medium as it last was whole.
    MediaSnapshot::Entry settled_snapshot() const;
    /// Takes up what other machines have added to the file since this one left it, if any.
    bool catch_up();

    void before_frame();
    void after_frame();
    /// Writes now, if the machine would write no more. It does not move the machine.
    void write_if_over();
    /// Runs the machine until it has finished any write. False if it does not do so in time.
    bool wait_until_whole();
    /// Makes the file hold the medium, changed or not.
    void write_now();
    /// Lets the machine finish a write, and writes the file. If it does not finish in time, the
    /// changes go to a backup instead, and the result is false. Throws Error if nothing can be
    /// written.
    bool finish();
    /// The same, also for a command that has begun but has not written yet.
    bool finish_command();
    /// Keeps, as a backup, a save that going back to `entry` is about to undo.
    void keep_abandoned(const MediaSnapshot::Entry& entry);

private:
    bool unsettled() const { return unsettled_ || timer_.has_new_writes(); }
    void notice_writes();
    SharedMedium try_ahead(SettleTimer timer, const std::function<bool(const SettleTimer&)>& stop);
    bool writes_again(const SettleTimer& timer);
    void settle();
    void write_recovery_copy();

    MediaSlot& slot_;
    const WriteBackContext& context_;
    MediumFile::Shared file_;
    SharedMedium base_; // the medium when it was last settled
    SettleTimer timer_;
    std::unique_ptr<ImageFile> recovery_copy_;
    u64 seen_changes_ = 0;
    std::optional<u64> level_version_; // the file's, when it last held just `base_`
    int frames_unsettled_ = 0;
    bool unsettled_ = false;
    bool changed_ = false;
    bool file_is_ahead_ = false; // it has what a replay would write
    bool in_a_backup_ = true;    // or nothing new has been written
    bool gave_up_ = false;
};

} // namespace wirewrap
