#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/signal.hpp"
#include "components/io/linked_part.hpp"

namespace wirewrap {

/// An 8-bit analogue-to-digital converter and the clock that paces a program's use of it.
class Sampler : public LinkedPart, public BusPort {
public:
    static PartType declare();
    explicit Sampler(const PartContext& context);

    u8 peek(u32 /*address*/) const override { return enable_.low() ? sample_ : 0xFF; }
    void serialize(Archive& archive) override { archive.field("sample", sample_); }

private:
    struct Pace : BusPort {
        explicit Pace(const Sampler& owner) : sampler(owner) {}
        u8 peek(u32 /*address*/) const override {
            return 0xFE | low_byte(sampler.edges_.cycles_at(sampler.now()).count & 1);
        }
        const Sampler& sampler;
    };

    Time byte_time() const override;
    bool clear_to_receive() const override { return enable_.low(); }
    void receive(u8 byte) override { sample_ = byte; }

    Clock edges_;
    Pace pace_{*this};
    Input enable_;
    u8 sample_ = 0x80;
};

} // namespace wirewrap
