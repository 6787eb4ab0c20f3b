#include "components/cpu/z80.hpp"
#include "components/glue/banked_window.hpp"
#include "components/glue/counter.hpp"
#include "components/glue/decoder.hpp"
#include "components/glue/flip_flop.hpp"
#include "components/glue/gate.hpp"
#include "components/glue/input_buffer.hpp"
#include "components/glue/latch.hpp"
#include "components/glue/one_shot.hpp"
#include "components/glue/ram.hpp"
#include "components/glue/rom.hpp"
#include "components/glue/strobe.hpp"
#include "components/glue/switch.hpp"
#include "components/glue/timer.hpp"
#include "components/io/ds12887.hpp"
#include "components/io/key_matrix.hpp"
#include "components/io/light_pen.hpp"
#include "components/io/mc6850.hpp"
#include "components/io/msm6242.hpp"
#include "components/io/printer.hpp"
#include "components/io/sam_midi.hpp"
#include "components/io/sam_mouse.hpp"
#include "components/io/scc2691.hpp"
#include "components/io/terminal/serial_terminal.hpp"
#include "components/sound/ay8910.hpp"
#include "components/sound/dac.hpp"
#include "components/sound/saa1099.hpp"
#include "components/sound/sampler.hpp"
#include "components/sound/speaker.hpp"
#include "components/storage/ata_disk.hpp"
#include "components/storage/floppy_drive.hpp"
#include "components/storage/ide_adapter.hpp"
#include "components/storage/sam_dos_rom.hpp"
#include "components/storage/tape_deck.hpp"
#include "components/storage/vl1772.hpp"
#include "components/storage/vz_disk_controller.hpp"
#include "components/video/cell_text.hpp"
#include "components/video/char_display.hpp"
#include "components/video/glyph_text.hpp"
#include "components/video/line_stuffer.hpp"
#include "components/video/mc6847.hpp"
#include "components/video/sam/sam_asic.hpp"
#include "machines/part_registry.hpp"

namespace wirewrap {

PartRegistry PartRegistry::standard() {
    PartRegistry parts;
    // Processors
    parts.add<Z80>();
    // Memory and glue
    parts.add<Ram, Rom, BankedWindow, Latch, InputBuffer, Gate>();
    parts.add<Strobe, FlipFlop, Counter, Decoder, Timer, OneShot, Switch>();
    // Video
    parts.add<Mc6847, LineStuffer, CharDisplay, SamAsic, CellText, GlyphText>();
    // Sound
    parts.add<Speaker, Saa1099, Ay8910, Dac, Sampler>();
    // Storage
    parts.add<FloppyDrive, Vl1772, Wd1772, VzDiskController, TapeDeck, AtaDisk, IdeAdapter,
              SamDosRom>();
    // Input and output
    parts.add<KeyMatrix, Printer, SamMidi, SamMouse, LightPen, Msm6242, Ds12887, Scc2691>();
    parts.add<Mc6850, SerialTerminal>();
    return parts;
}

} // namespace wirewrap
