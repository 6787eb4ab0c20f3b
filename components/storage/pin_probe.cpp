#include "components/storage/pin_probe.hpp"

#include "components/cpu/z80.hpp"

namespace wirewrap {

u8 PinProbe::TrialMemory::peek(u32 address) const {
    const auto last = std::find_if(written.rbegin(), written.rend(),
                                   [address](const auto& entry) { return entry.first == address; });
    return last != written.rend() ? last->second : real.peek(static_cast<u16>(address));
}

PinProbe::PinProbe(const Board& board, const Z80& cpu)
    : real_cpu_(cpu), memory_(board.memory()), ports_(board.ports()),
      spare_board_(board.scheduler().rate()),
      spare_cpu_(static_cast<Z80&>(spare_board_.add(Z80::declare(), "cpu"))) {
    spare_board_.memory().map(Direction::read, {.port = &memory_});
    spare_board_.memory().map(Direction::write, {.port = &memory_});
    spare_board_.ports().map_unclaimed(ports_);
    spare_board_.power_on();
}

bool PinProbe::program_heeds(Output& pin) {
    const Path as_it_is = run_trial();
    const PinPreview flipped(pin, pin.value() ^ 1);
    return run_trial() != as_it_is;
}

PinProbe::Path PinProbe::run_trial() {
    memory_.written.clear();
    spare_cpu_.reset();
    spare_cpu_.registers() = real_cpu_.registers();
    Path path{};
    for (u16& address : path) {
        spare_cpu_.step();
        address = spare_cpu_.registers().pc;
    }
    return path;
}

} // namespace wirewrap
