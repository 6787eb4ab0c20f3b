#include "machines/media/write_back.hpp"

#include "components/host/text.hpp"
#include "machines/machine.hpp"
#include "machines/media/limits.hpp"
#include "machines/media/trial_run.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

/// So that a kill costs a machine that never stops writing no more than half a minute.
constexpr int frames_between_recovery_copies = 1500;

} // namespace

bool WriteBackContext::busy() const {
    return std::ranges::any_of(slots,
                               [](const WriteBack* each) { return each->slot().activity().light; });
}

bool WriteBack::changed() const {
    return changed_ || slot_.changes() != seen_changes_ ||
           (timer_.has_new_writes() && !file_is_ahead_);
}

bool WriteBack::must_write() const {
    return file_ && changed() && (!context_.read_only || file_->is_new());
}

void WriteBack::notice_writes() {
    changed_ = changed();
    if (std::exchange(seen_changes_, slot_.changes()) != slot_.changes())
        file_is_ahead_ = in_a_backup_ = gave_up_ = false;
    if (timer_.has_new_writes()) {
        unsettled_ = true;
        timer_ = SettleTimer(slot_);
    }
}

void WriteBack::follow(MediumFile::Shared file) {
    const SharedMedium contents = file ? file->contents() : nullptr;
    resume({.medium = contents, .file = std::move(file)});
}

MediaSnapshot::Entry WriteBack::snapshot() const {
    const bool retraced = unsettled() && file_is_ahead_ && !changed();
    return {.slot = slot_.name(),
            .medium = slot_.medium(),
            .file = file_,
            .base = base_,
            .file_version = file_ && !retraced ? std::optional(file_->version()) : std::nullopt,
            .unsettled = unsettled(),
            .changed = changed()};
}

MediaSnapshot::Entry WriteBack::settled_snapshot() const {
    return unsettled() ? MediaSnapshot::Entry{slot_.name(), base_, file_} : snapshot();
}

void WriteBack::resume(const MediaSnapshot::Entry& entry) {
    file_ = entry.file;
    base_ = entry.base ? entry.base : entry.medium;
    file_is_ahead_ = file_ && entry.file_version != file_->version();
    level_version_ = file_ && file_->holds(base_) ? std::optional(file_->version()) : std::nullopt;
    changed_ = entry.changed && !file_is_ahead_;
    unsettled_ = entry.unsettled;
    timer_ = SettleTimer(slot_);
    seen_changes_ = slot_.changes();
    frames_unsettled_ = 0;
    in_a_backup_ = true;
    gave_up_ = false;
    recovery_copy_.reset();
}

bool WriteBack::catch_up() {
    // In the middle of a command, a DOS trusts what it has read of the directory.
    if (!level_version_ || file_->holds(base_) || !file_->descends_from(*level_version_) ||
        changed() || unsettled() || slot_.activity().light)
        return false;
    slot_.restore(file_->contents());
    follow(file_);
    return true;
}

void WriteBack::settle() {
    const bool was_unsettled = std::exchange(unsettled_, false);
    if (must_write()) {
        file_->write(slot_.medium(), base_);
        changed_ = false;
        base_ = slot_.medium();
        level_version_ = file_->version();
    } else if (was_unsettled && base_ != slot_.medium()) {
        base_ = slot_.medium();
        level_version_.reset();
    }
    frames_unsettled_ = 0;
    if (const auto copy = std::move(recovery_copy_)) {
        std::error_code gone_already;
        std::filesystem::remove(copy->path(), gone_already);
    }
}

/// Tries the machine ahead until the medium settles, or until `stop`. Gives the settled medium.
SharedMedium WriteBack::try_ahead(SettleTimer timer,
                                  const std::function<bool(const SettleTimer&)>& stop) {
    if (context_.machine == nullptr)
        return slot_.medium();
    // A trial may write in any slot, and that must not pass for the machine's own doing.
    for (WriteBack* each : context_.slots)
        each->notice_writes();
    SharedMedium settled;
    trial_run(*context_.machine, [&] {
        for (FinishingTime time(context_.finishing_frames); !timer.settled();) {
            context_.machine->run_frame();
            if (stop(timer) || !time.take_frame())
                return;
            timer.count_frame(context_.busy());
        }
        settled = slot_.medium();
    });
    for (WriteBack* each : context_.slots)
        each->timer_.skip_writes();
    return settled;
}

bool WriteBack::writes_again(const SettleTimer& timer) {
    return !try_ahead(timer, &SettleTimer::has_new_writes);
}

void WriteBack::write_if_over() {
    notice_writes();
    if (must_write() && (!unsettled_ || !writes_again(timer_)))
        settle();
}

void WriteBack::before_frame() {
    if (unsettled_ && timer_.worth_trying_ahead())
        write_if_over();
}

void WriteBack::after_frame() {
    const bool has_written = timer_.has_new_writes();
    notice_writes();
    if (!unsettled_)
        return;
    if (!has_written)
        timer_.count_frame(context_.busy());
    if (timer_.settled())
        settle();
    else if (++frames_unsettled_ % frames_between_recovery_copies == 0 && must_write())
        write_recovery_copy();
}

void WriteBack::write_recovery_copy() {
    try {
        if (recovery_copy_)
            return recovery_copy_->write(*slot_.medium());
    } catch (const Error& error) {
        spdlog::debug("{}", error.what());
        std::error_code gone_already;
        std::filesystem::remove(recovery_copy_->path(), gone_already);
    }
    recovery_copy_ = file_->back_up(*slot_.medium(), Backup::Reason::unfinished);
}

bool WriteBack::wait_until_whole() {
    notice_writes();
    if (unsettled_ && !gave_up_ && writes_again(timer_)) {
        const Unsupervised unsupervised(*context_.machine);
        for (FinishingTime time(context_.finishing_frames); unsettled_ && time.take_frame();)
            context_.run_frame();
        gave_up_ = unsettled_;
    }
    return !unsettled_ || !gave_up_;
}

void WriteBack::write_now() {
    changed_ = changed_ || !file_->holds(slot_.medium());
    settle();
}

bool WriteBack::finish() {
    if (wait_until_whole()) {
        settle();
        return true;
    }
    if (must_write() && !in_a_backup_) {
        write_recovery_copy();
        spdlog::warn("{}: the machine did not finish writing to it, so it keeps what it held "
                     "before; the rest is in the recovery copy {}",
                     file_->name(), printable_text(recovery_copy_->path().native()));
        recovery_copy_.reset();
        in_a_backup_ = true;
    }
    return false;
}

bool WriteBack::finish_command() {
    notice_writes();
    if (!unsettled_ && slot_.medium() && slot_.activity().light && !slot_.write_protected() &&
        writes_again(SettleTimer(slot_))) {
        unsettled_ = true;
        timer_ = SettleTimer(slot_);
    }
    return finish();
}

void WriteBack::keep_abandoned(const MediaSnapshot::Entry& entry) {
    notice_writes();
    if (!must_write() || in_a_backup_ || entry.medium == slot_.medium())
        return;
    // The write in hand may have followed others that did finish, so keep a disk that is whole.
    const std::size_t most = slot_.medium()->memory_held() + limits::written_to_saved_media;
    const auto too_large = [&](const SettleTimer&) { return slot_.medium()->memory_held() > most; };
    const SharedMedium whole = unsettled_ ? try_ahead(timer_, too_large) : slot_.medium();
    const auto backup = whole ? file_->back_up(*whole, Backup::Reason::rewound)
                              : file_->back_up(*slot_.medium(), Backup::Reason::unfinished);
    in_a_backup_ = true;
    spdlog::info("{}: the save that was rewound is kept as a backup, {}", file_->name(),
                 printable_text(backup->path().native()));
}

} // namespace wirewrap
