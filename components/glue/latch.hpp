#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// Eight outputs that hold the last byte written, like a 74LS273.
class Latch : public Part, public BusPort {
public:
    static PartType declare();
    explicit Latch(const PartContext& context)
        : Part(context), initial_(low_byte(context.integer("initial"))), q_(initial_) {}

    u8 peek(u32 /*address*/) const override { return low_byte(q_.value()); }
    void write(u32 /*address*/, u8 value) override { q_.set(value); }

    void reset() override { q_.set(initial_); }
    void serialize(Archive& /*archive*/) override {}

private:
    u8 initial_;
    Output q_;
};

} // namespace wirewrap
