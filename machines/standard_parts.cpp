#include "components/glue/banked_window.hpp"
#include "components/glue/gate.hpp"
#include "components/glue/input_buffer.hpp"
#include "components/glue/latch.hpp"
#include "components/glue/ram.hpp"
#include "components/glue/rom.hpp"
#include "components/io/key_matrix.hpp"
#include "components/sound/saa1099.hpp"
#include "components/sound/speaker.hpp"
#include "components/storage/floppy_drive.hpp"
#include "machines/part_registry.hpp"

namespace wirewrap {

PartRegistry PartRegistry::standard() {
    PartRegistry parts;
    // Processors
    // Memory and glue
    parts.add<Ram, Rom, BankedWindow, Latch, InputBuffer, Gate>();
    // Video
    // Sound
    parts.add<Speaker, Saa1099>();
    // Storage
    parts.add<FloppyDrive>();
    // Input and output
    parts.add<KeyMatrix>();
    return parts;
}

} // namespace wirewrap
