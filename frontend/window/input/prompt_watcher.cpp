#include "frontend/window/input/prompt_watcher.hpp"

#include "components/core/memory.hpp"
#include "machines/opening/recipe.hpp"

#include <utility>

namespace wirewrap {

namespace {

bool is_running_rom(const Machine& machine) {
    const Memory* memory = machine.memory().locate(machine.cpu().registers().pc).memory;
    return memory != nullptr && !memory->writable();
}

} // namespace

void PromptWatcher::watch(const Machine& machine) {
    const bool in_rom = is_running_rom(machine);
    if (!std::exchange(started_, true)) {
        at_prompt_ = Recipes::of(*machine.info().config).at_prompt;
        if (in_rom)
            in_rom_.set();
    }
    in_rom_ <<= 1;
    in_rom_[0] = in_rom;
    const bool waiting = in_rom && !running_from_ram() &&
                         (!at_prompt_ || at_prompt_->value(machine.memory(), {}) != 0);
    frames_since_prompt_ = waiting ? 0 : std::min(frames_since_prompt_ + 1, frames_to_take_a_line);
}

} // namespace wirewrap
