#include "components/glue/decoder.hpp"

namespace wirewrap {

PartType Decoder::declare() {
    return Declare<Decoder>("decoder", "Takes one of 16 lines low, like a 74LS138 or 74LS154.")
        .input("a", &Decoder::a_, "The line's number; unwired lines are 0", 4)
        .input("enable", &Decoder::enable_, "Active low, as it is if it is not wired")
        .output("y", &Decoder::y_, "High, but for the chosen line", 16);
}

void Decoder::update() {
    const u32 lines = enable_.low() ? none_chosen ^ (1U << a_.value()) : none_chosen;
    if (lines != y_.value() && glitches_.allows_change(now()))
        y_.set(lines);
}

} // namespace wirewrap
