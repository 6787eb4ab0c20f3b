#pragma once

#include "components/cpu/z80_registers.hpp"
#include "machines/config/faults.hpp"
#include "machines/config/machine_config.hpp"
#include "machines/opening/formula.hpp"

#include <optional>

namespace wirewrap {

/// What a file is good for. A config has a recipe for each of these that its machine can open.
enum class Openable : u8 {
    vz_basic,
    vz_code,
    vz_data,
    vz_tape,
    vz_disk,
    sam_disk,
    sam_tape,
    hard_disk,
    midi,
};

/// "a VZ disk" and so on.
std::string_view describe(Openable kind);

/// One line of a recipe.
struct RecipeStep {
    enum class Action : u8 { wait, idle, type, press, insert, load, poke, poke_word, push, set };

    Action action = Action::wait;
    int frames = 0;
    std::string text;
    u16 Z80Registers::*target = nullptr;
    Formula address;
    Formula value;
};

/// How a machine opens one kind of file.
struct Recipe {
    /// The first file of this kind goes in the first; any more are only put in the others.
    std::vector<std::string> slots;
    /// Added if the machine lacks the first slot.
    std::string addon;
    /// An address that must be RAM, for whatever software the recipe relies on.
    std::optional<u16> needs_ram_at;
    std::vector<RecipeStep> steps;
    /// DOS files that can boot a disk which carries none.
    std::vector<KnownRom> known_dos;
    /// The built-in firmware cannot follow the steps.
    bool needs_original = false;

    bool only_inserts() const;
};

/// The [opens] table of a config.
struct Recipes {
    /// What is faulty goes to `faults`, and is left out.
    static Recipes read(const MachineConfig& config, ConfigFaults& faults);
    /// For a config that has passed its checks.
    static Recipes of(const MachineConfig& config);

    const Recipe* find(Openable kind) const;

    /// From power-on until the machine is ready for a file.
    std::vector<RecipeStep> prompt;
    /// Add-ons that bring more RAM, smallest first.
    std::vector<std::string> memory;
    /// Where the firmware's stack starts, which a program should end below.
    std::optional<Formula> stack;
    /// Where the BASIC program in memory lies.
    std::optional<Formula> basic_start;
    std::optional<Formula> basic_end;
    std::map<Openable, Recipe> by_kind;
};

} // namespace wirewrap
