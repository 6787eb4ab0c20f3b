#pragma once

#include "components/cpu/z80_registers.hpp"
#include "components/media/formats/format_registry.hpp"
#include "machines/config/faults.hpp"
#include "machines/config/machine_config.hpp"
#include "machines/opening/formula.hpp"
#include "machines/opening/release_1.hpp"

#include <optional>

namespace wirewrap {

/// One line of a recipe.
struct RecipeStep {
    enum class Action : u8 {
        wait,
        idle,
        type,
        press,
        insert,
        load,
        poke,
        poke_word,
        push,
        set,
        run,
        out,
        call
    };

    Action action = Action::wait;
    int frames = 0;
    std::string text;
    u16 Z80Registers::*target = nullptr; ///< null for A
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

    /// Where a program that names no address is loaded.
    std::optional<u16> at;
    /// The ROM that the file is put in before the machine is switched on.
    std::string socket;

    /// For each type of file on such a disk, the keys that run one; "{}" stands for its name.
    std::map<std::string, std::string> run;
    /// Steps that make the firmware open a gap from `start` to `end`. With them, `load` puts the
    /// program in as many pieces as it takes, the last first and all at its start.
    std::vector<RecipeStep> make_room;

    bool only_inserts() const;
    bool loads() const;
};

/// The [opens] table of a config.
struct Recipes {
    /// What is faulty goes to `faults`, and is left out.
    static Recipes read(const MachineConfig& config, ConfigFaults& faults,
                        const FormatRegistry& formats = FormatRegistry::standard());
    /// For a config that has passed its checks.
    static Recipes of(const MachineConfig& config);

    const Recipe* find(std::string_view kind) const;
    const Recipe* find(Openable kind) const; ///< as in release 1.0
    /// Whether there is a recipe for any of the format's kinds.
    bool opens(const FileFormat& format) const;

    /// From power-on until the machine is ready for a file.
    std::vector<RecipeStep> prompt;
    /// Add-ons that bring more RAM, smallest first.
    std::vector<std::string> memory;
    /// Where the firmware's stack starts, which a program should end below.
    std::optional<Formula> stack;
    /// Where the BASIC program in memory lies.
    std::optional<Formula> basic_start;
    std::optional<Formula> basic_end;
    /// Not 0 while the firmware is reading a line from the keyboard.
    std::optional<Formula> at_prompt;
    /// Not 0 while a BASIC program is running.
    std::optional<Formula> in_basic;
    std::map<std::string, Recipe, std::less<>> by_name;
    std::map<Openable, Recipe> by_kind; ///< those that release 1.0 had
    /// If not empty, BASIC's addresses run through the whole of this part, from `basic_ram_at`.
    std::string basic_ram;
    Formula basic_ram_at{"0"};
};

} // namespace wirewrap
