#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/mixer.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// An 8-bit digital-to-analogue converter with a latch, loaded from the bus or from its pins.
class Dac : public Part, public BusPort {
public:
    static PartType declare();
    using Part::Part;

    void write(u32 /*address*/, u8 value) override { sound_.set(now(), (value - 0x80) * 255); }
    void serialize(Archive& /*archive*/) override {}

private:
    void on_load();

    Input data_;
    Input load_{0, [this] { on_load(); }};
    SoundOutput sound_;
};

} // namespace wirewrap
