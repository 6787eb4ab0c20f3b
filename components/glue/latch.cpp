#include "components/glue/latch.hpp"

namespace wirewrap {

PartType Latch::declare() {
    return Declare<Latch>("latch", "Eight outputs that hold the last byte written.")
        .integer("initial", 0, 255, 0, "The byte after power-on and reset")
        .output("q", &Latch::q_, "The byte", 8)
        .port("Write the byte; if it is mapped for reading, read it back");
}

} // namespace wirewrap
