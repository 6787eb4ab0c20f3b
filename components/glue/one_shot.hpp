#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// Half of a 74LS123.
///
///   trigger  starts a pulse as it falls, or lengthens the one in progress
///   y        low for the pulse
class OneShot : public Part {
public:
    static PartType declare();
    explicit OneShot(const PartContext& context);

    void reset() override;
    void release_reset() override { in_reset_ = false; }
    void serialize(Archive& archive) override { archive.field("pulse_ends", pulse_ends_); }

private:
    void on_trigger();

    Time pulse_length_;
    bool in_reset_ = true;
    Input trigger_{1, [this] { on_trigger(); }};
    Output y_{1};
    Event pulse_ends_{scheduler(), [this] { y_.set(1); }};
};

} // namespace wirewrap
