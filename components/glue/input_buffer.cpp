#include "components/glue/input_buffer.hpp"

namespace wirewrap {

PartType InputBuffer::declare() {
    return Declare<InputBuffer>("input_buffer", "Eight inputs that the CPU reads as a byte.")
        .integer("idle", 0, 255, 255, "The levels of the inputs that are not wired")
        .input("d", &InputBuffer::d_, "The byte", 8)
        .port("Read the byte");
}

} // namespace wirewrap
