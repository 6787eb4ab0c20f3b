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
    void restored() override { changes_ = 0; }

private:
    void update();

    u8 truth_table_;
    Input a_{1, [this] { update(); }};
    Input b_{1, [this] { update(); }};
    Output y_;
    Time last_change_;
    int changes_ = 0; // at that moment
};

} // namespace wirewrap
