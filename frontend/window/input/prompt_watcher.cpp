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
        const Recipes recipes = Recipes::of(*machine.info().config);
        at_prompt_ = recipes.at_prompt;
        in_basic_ = recipes.in_basic;
        if (in_rom)
            in_rom_.set();
    }
    in_rom_ <<= 1;
    in_rom_[0] = in_rom;
    // A frame may end within the firmware's interrupt handler, so ROM alone proves nothing.
    const auto may_hold = [&](const std::optional<Formula>& sign) {
        return 2 * in_rom_.count() >= in_rom_.size() &&
               (!sign || sign->value(machine.memory(), {}) != 0);
    };
    const bool waiting = in_rom && may_hold(at_prompt_);
    in_machine_code_ = !waiting && !may_hold(in_basic_);
    frames_since_prompt_ = waiting ? 0 : std::min(frames_since_prompt_ + 1, frames_to_take_a_line);
}

} // namespace wirewrap
