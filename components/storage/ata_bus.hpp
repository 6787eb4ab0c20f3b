#pragma once

#include "components/core/bus_port.hpp"

namespace wirewrap {

class AtaDisk;

/// One block of a lone disk's registers, straight on an 8-bit bus. A0 to A2 pick the register.
/// The data's high byte is not connected, so software sets the disk to eight bits.
class AtaBus : public BusPort {
public:
    enum class Block : u8 { command, control };

    AtaBus(AtaDisk& disk, Block block) : disk_(disk), block_(block) {}

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

private:
    AtaDisk& disk_;
    Block block_;
};

} // namespace wirewrap
