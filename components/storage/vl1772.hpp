#pragma once

#include "components/storage/wd1772.hpp"

namespace wirewrap {

/// The SAM's disk interface: a VL1772, which is a WD1772, and a flip-flop that takes A2 of each
/// write to it as the side.
class Vl1772 : public Wd1772 {
public:
    static PartType declare();
    using Wd1772::Wd1772;

    void write(u32 address, u8 value) override;
    void reset() override;
    void serialize(Archive& archive) override;

private:
    int side() const override { return side_; }

    u8 side_ = 0;
};

} // namespace wirewrap
