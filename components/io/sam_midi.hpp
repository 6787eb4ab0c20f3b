#pragma once

#include "components/io/linked_part.hpp"

namespace wirewrap {

class SamAsic;

/// The SAM's MIDI sockets, which also carry its network. The ASIC does the timing.
class SamMidi : public LinkedPart {
public:
    static PartType declare();
    explicit SamMidi(const PartContext& context);

    void serialize(Archive& /*archive*/) override {}

private:
    Time byte_time() const override { return byte_time_; }
    void receive(u8 byte) override;

    SamAsic& asic_;
    Time byte_time_;
};

} // namespace wirewrap
