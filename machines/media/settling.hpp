#pragma once

#include "components/storage/media_slot.hpp"

#include <chrono>

namespace wirewrap {

/// Tells when a medium has settled: when the machine is between commands, so that what it holds is
/// a whole file system. No DOS says so, but each leaves a motor on until its command is over.
class SettleTimer {
public:
    explicit SettleTimer(const MediaSlot& slot) : slot_(&slot), writes_(slot.writes()) {}

    /// `busy` is whether any slot's light is on: a copy from one drive rests the other.
    void count_frame(bool busy);
    /// Takes no notice of the writes so far, which a trial run has made and taken back.
    void skip_writes() { writes_ = slot_->writes(); }

    bool has_new_writes() const { return writes_ != slot_->writes(); }
    bool settled() const;
    /// True for a frame when it may have settled, and trying the machine ahead would save waiting.
    bool worth_trying_ahead() const;

private:
    const MediaSlot* slot_;
    u64 writes_;
    int frames_since_write_ = 0;
    int frames_since_busy_ = 0;
};

/// How long a machine may be run on to finish a write.
class FinishingTime {
public:
    explicit FinishingTime(int frames);

    /// False once there is none left.
    bool take_frame();

private:
    int frames_;
    std::chrono::steady_clock::time_point deadline_;
};

} // namespace wirewrap
