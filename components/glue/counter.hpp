#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"
#include "components/glue/glitch_limit.hpp"

namespace wirewrap {

/// A binary counter, like a 74LS161.
///
///   clk    counts one as it rises
///   clear  low holds the count at 0
///   q0-15  the count
class Counter : public Part {
public:
    static PartType declare();
    explicit Counter(const PartContext& context)
        : Part(context), modulus_(static_cast<u32>(context.integer("modulus"))) {}

    void reset() override;
    void release_reset() override { in_reset_ = false; }
    void serialize(Archive& /*archive*/) override {}
    void restored() override { glitches_ = {}; }

private:
    void on_clock();
    void count_to(u32 count);

    u32 modulus_;
    bool in_reset_ = true;
    Input clk_{1, [this] { on_clock(); }};
    Input clear_{1, [this] { count_to(q_.value()); }};
    Output q_;
    GlitchLimit glitches_;
};

} // namespace wirewrap
