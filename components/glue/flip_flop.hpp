#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"
#include "components/glue/glitch_limit.hpp"

namespace wirewrap {

/// Half of a 74LS74.
///
///   d, clk  q takes d as clk rises
///   set     low holds q high
///   clear   low holds q low, unless set is low too
class FlipFlop : public Part {
public:
    static PartType declare();
    explicit FlipFlop(const PartContext& context);

    void reset() override;
    void release_reset() override;
    void serialize(Archive& /*archive*/) override {}
    void restored() override { glitches_ = {}; }

private:
    void on_clock();
    /// Goes to `level`, if `set` and `clear` let it.
    void update(bool level);

    bool initial_;
    bool in_reset_ = true;
    Input d_{1};
    Input clk_{1, [this] { on_clock(); }};
    Input set_{1, [this] { update(q_.high()); }};
    Input clear_{1, [this] { update(q_.high()); }};
    Output q_;
    GlitchLimit glitches_;
};

} // namespace wirewrap
