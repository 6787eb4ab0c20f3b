#pragma once

#include "components/core/archive.hpp"

namespace wirewrap {

/// A CPU that runs off the timeline's rate. It still counts one for each T-state, onwards from the
/// last true time; before each bus cycle its count is turned into a true time again.
class CpuPace {
public:
    /// `t_states` of the CPU last exactly `ticks`.
    CpuPace(i64 t_states, i64 ticks) : t_states_(t_states), ticks_(ticks) {}

    bool slower_than_timeline() const { return ticks_ > t_states_; }

    /// The CPU counts on from `time`, which is true.
    Time mark(Time time) { return mark_ = time; }

    /// The true time of the CPU's count, which it then counts on from.
    Time settle(Time counted) {
        const i64 parts = (counted - mark_).count * ticks_ + remainder_;
        remainder_ = parts % t_states_;
        return mark_ += Time{parts / t_states_};
    }

    void serialize(Archive& archive) {
        archive.field("pace_remainder", remainder_, 0, t_states_ - 1);
    }

private:
    i64 t_states_;
    i64 ticks_;
    i64 remainder_ = 0; // of a tick, in parts of 1 / t_states_
    Time mark_;
};

} // namespace wirewrap
