#include "components/sound/sampler.hpp"

namespace wirewrap {

PartType Sampler::declare() {
    return Declare<Sampler>("sampler", "Sound input, as unsigned bytes from the 'link' command.")
        .integer("rate", 1000, 100'000, 18'000, "Samples a second")
        .input("enable", &Sampler::enable_, "Active low. The link's bytes wait while it is high")
        .port("Read the latest sample")
        .port("clock", &Sampler::pace_, "Bit 0 is a square wave at the rate");
}

Sampler::Sampler(const PartContext& context)
    : LinkedPart(context),
      edges_(scheduler().clock({2 * static_cast<u64>(context.integer("rate"))})) {}

/// Up to the next whole period, so that rounding cannot add up.
Time Sampler::byte_time() const {
    return edges_.time_of(Cycles{(edges_.cycles_at(now()).count | 1) + 1}) - now();
}

} // namespace wirewrap
