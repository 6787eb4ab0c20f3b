#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"
#include "components/glue/glitch_limit.hpp"

namespace wirewrap {

/// A logic gate with no delay.
///
///   a, b    two inputs, which are high if they are not wired
///   in0-15  more; if any of these is wired, only the inputs that are wired count
///   y       the result; that of xor is high for an odd number of high inputs
class Gate : public Part {
public:
    static PartType declare();
    explicit Gate(const PartContext& context);

    void power_on() override { update(); }
    void serialize(Archive& /*archive*/) override {}
    void restored() override { glitches_ = {}; }

private:
    enum class Function : u8 { all, any, odd };

    static constexpr u32 all_lines = 0xFFFF;

    bool result() const;
    void update();

    Function function_;
    bool inverted_;
    Input a_{1, [this] { update(); }};
    Input b_{1, [this] { update(); }};
    Input in_{function_ == Function::all ? all_lines : 0, [this] { update(); }};
    Output y_;
    GlitchLimit glitches_;
};

} // namespace wirewrap
