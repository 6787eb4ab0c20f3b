#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// Counters that make a 60 Hz video chip fit a 50 Hz television, by stopping its clock twice a
/// field: once in the bottom border, and once as field sync ends.
class LineStuffer : public Part {
public:
    static PartType declare();
    explicit LineStuffer(const PartContext& context);

    void serialize(Archive& archive) override;

private:
    void on_field_sync();
    void stop_for(Cycles length);
    Time after(Cycles length) const { return clock_.time_of(clock_.cycles_at(now()) + length); }

    Clock clock_;
    Cycles delay_;
    std::array<Cycles, 2> stops_;
    Input fs_{1, [this] { on_field_sync(); }};
    Output stop_;
    Event first_stop_{scheduler(), [this] { stop_for(stops_[0]); }};
    Event restart_{scheduler(), [this] { stop_.set(0); }};
};

} // namespace wirewrap
