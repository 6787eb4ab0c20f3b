#include "components/glue/strobe.hpp"

namespace wirewrap {

PartType Strobe::declare() {
    return Declare<Strobe>("strobe", "A pulse for each read, write or fetch of some addresses.")
        .output("y", &Strobe::y_, "Falls before the byte moves, and rises after it")
        .output("a", &Strobe::a_, "The address of the last such cycle", 16)
        .output("d", &Strobe::d_, "The byte of the last such cycle", 8)
        .tap("Map it for read, write or fetch. It only watches, so it can lie over anything");
}

void Strobe::begin_cycle(u16 address) {
    a_.set(address);
    y_.set(0);
}

void Strobe::end_cycle(u8 value) {
    d_.set(value);
    y_.set(1);
}

} // namespace wirewrap
