#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// Eight inputs that the CPU reads as a byte, like a 74LS244.
class InputBuffer : public Part, public BusPort {
public:
    static PartType declare();
    explicit InputBuffer(const PartContext& context)
        : Part(context), d_(low_byte(context.integer("idle"))) {}

    u8 peek(u32 /*address*/) const override { return low_byte(d_.value()); }
    void serialize(Archive& /*archive*/) override {}

private:
    Input d_;
};

} // namespace wirewrap
