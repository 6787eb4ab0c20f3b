#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// An address decoder's output, which pulses for each bus cycle at its mappings.
///
///   y      falls before the byte moves, and rises after it
///   a0-15  the address, held from just before y falls
///   d0-7   the byte, held from just before y rises
class Strobe : public Part, public BusTap {
public:
    static PartType declare();
    using Part::Part;

    void begin_cycle(u16 address) override;
    void end_cycle(u8 value) override;

    void serialize(Archive& /*archive*/) override {}

private:
    Output y_{1};
    Output a_;
    Output d_;
};

} // namespace wirewrap
