#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// A two-input logic gate with no delay.
class Gate : public Part {
public:
    static PartType declare();
    explicit Gate(const PartContext& context);

    void power_on() override { update(); }
    void serialize(Archive& /*archive*/) override {}

private:
    void update() { y_.set(bit(truth_table_, (a_.high() ? 2 : 0) | (b_.high() ? 1 : 0))); }

    u8 truth_table_;
    Input a_{1, [this] { update(); }};
    Input b_{1, [this] { update(); }};
    Output y_;
};

} // namespace wirewrap
