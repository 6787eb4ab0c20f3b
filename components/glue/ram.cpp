#include "components/glue/ram.hpp"

namespace wirewrap {

PartType Ram::declare() {
    return Declare<Ram>("ram", "Read and write memory. It keeps its contents through a reset.")
        .size("size", 1, max_size, {}, "How many bytes it holds")
        .integer("fill", 0, 255, 0, "Its contents at power-on")
        .size("stripe", 0, max_size, 0,
              "Inverts the fill in every second run of this many bytes, as dynamic RAM does")
        .port("The bytes, repeated across a larger mapping");
}

Ram::Ram(const PartContext& context) : Memory(context, low_byte(context.integer("fill")), true) {
    const auto stripe = static_cast<u32>(context.integer("stripe"));
    const u8 inverse = ~bytes().front();
    for (u32 start = stripe; stripe != 0 && start < size(); start += 2 * stripe)
        std::ranges::fill(bytes().subspan(start, std::min(stripe, size() - start)), inverse);
}

} // namespace wirewrap
