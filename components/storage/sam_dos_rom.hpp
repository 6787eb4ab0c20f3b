#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"

namespace wirewrap {

/// No real SAM has this. The built-in firmware has no room for its DOS, so that comes in a ROM of
/// its own, read a byte at a time through one port.
///
///   write   go to that block of 256 bytes
///   read    the next byte; past the end, or if it is empty, the bus is left undriven
class SamDosRom : public Part, public BusPort {
public:
    static PartType declare();
    explicit SamDosRom(const PartContext& context);

    /// The socket whose built-in firmware it belongs to, and the name of its own image.
    const std::string& socket() const { return socket_; }
    const std::string& builtin() const { return builtin_; }
    void program(ByteView image);
    bool is_empty() const { return image_.empty(); }

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;
    void write(u32 address, u8 value) override;

    void reset() override { position_ = max_size; }
    void serialize(Archive& archive) override;

private:
    static constexpr u32 max_size = 0x4000;

    std::string socket_;
    std::string builtin_;
    const BusPort& undriven_;
    Bytes image_;
    u32 position_ = max_size;
};

} // namespace wirewrap
