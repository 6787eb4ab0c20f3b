#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"
#include "components/glue/glitch_limit.hpp"

namespace wirewrap {

/// Picks one line by its number, like a 74LS138 or 74LS154.
///
///   a0-3    the number
///   enable  active low
///   y0-15   all high, but for the chosen one while it is enabled
class Decoder : public Part {
public:
    static PartType declare();
    using Part::Part;

    void serialize(Archive& /*archive*/) override {}
    void restored() override { glitches_ = {}; }

private:
    static constexpr u32 none_chosen = 0xFFFF;

    void update();

    Input a_{0, [this] { update(); }};
    Input enable_{0, [this] { update(); }};
    Output y_{none_chosen ^ 1};
    GlitchLimit glitches_;
};

} // namespace wirewrap
