#include "machines/opening/opener.hpp"

#include "components/core/memory.hpp"
#include "components/storage/tape_deck.hpp"
#include "machines/media/media_set.hpp"
#include "machines/opening/dos_loan.hpp"
#include "machines/opening/step_runner.hpp"

#include <set>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

/// Follows the recipes for the files of one `open`, or of one command line.
class FileStarter {
public:
    FileStarter(MachineFactory& factory, Machine& machine, MediaSet& media)
        : factory_(factory), machine_(machine), media_(media),
          recipes_(Recipes::of(*machine.info().config)) {}

    /// Files that are only put in go first, so that whatever starts finds them there.
    void start(std::span<const OpenedFile> files) {
        std::vector<const OpenedFile*> starters;
        for (const OpenedFile& file : files) {
            const Recipe& recipe = *file.recipe_in(recipes_);
            const std::string slot = recipe.slots.empty() ? "" : take_slot(recipe, file);
            if (!slot.empty() && (recipe.only_inserts() || slot != recipe.slots.front()))
                media_.insert(slot, file.path, file.file);
            else
                starters.push_back(&file);
        }
        for (const OpenedFile* file : starters)
            follow(*file->recipe_in(recipes_), *file);
    }

private:
    std::string take_slot(const Recipe& recipe, const OpenedFile& file) {
        media_.slot(recipe.slots.front());
        for (const std::string& slot : recipe.slots)
            if (media_.find(slot) != nullptr && taken_.insert(slot).second)
                return slot;
        throw Error("{}: no slot is left for it; use 'insert' when the machine wants it",
                    file.file.name);
    }

    void follow(const Recipe& recipe, const OpenedFile& file) {
        const auto insert = [&] { media_.insert(recipe.slots.front(), file.path, file.file); };
        if (recipe.needs_original && runs_builtin_firmware(machine_)) {
            spdlog::warn("{}: the built-in firmware cannot start {}; `wirewrap roms` tells how to "
                         "add the original",
                         file.file.name, file.description());
            if (!recipe.slots.empty())
                insert();
            return;
        }
        if (recipe.slots.empty())
            file.file.report_warnings();
        const Program program =
            recipe.loads() ? file.program_for(recipe) : file.program.value_or(Program{});
        std::unique_ptr<DosLoan> loan;
        follow_steps(machine_, recipe.steps,
                     {&program,
                      [&] {
                          insert();
                          loan = lend_dos(factory_, machine_, media_, recipe, file);
                      },
                      recipe.make_room});
        if (loan)
            loan->run_until_loaded(machine_);
    }

    MachineFactory& factory_;
    Machine& machine_;
    MediaSet& media_;
    Recipes recipes_;
    std::set<std::string> taken_;
};

} // namespace

void start_files(MachineFactory& factory, Machine& machine, MediaSet& media,
                 std::span<const OpenedFile> files) {
    FileStarter(factory, machine, media).start(files);
}

bool hand_over(const Machine& machine, MediaSet& media, const OpenedFile& file) {
    const Recipes recipes = Recipes::of(*machine.info().config);
    const Recipe* recipe = file.recipe_in(recipes);
    const MediaSlot* slot =
        recipe != nullptr && !recipe->slots.empty() ? media.find(recipe->slots.front()) : nullptr;
    const auto* deck = dynamic_cast<const TapeDeck*>(slot);
    if (slot == nullptr || !(recipe->only_inserts() || (deck != nullptr && deck->listening())))
        return false;
    media.insert(slot->name(), file.path, file.file);
    return true;
}

Program basic_in_memory(const Machine& machine) {
    constexpr u32 end_mark_size = 2;
    const Recipes recipes = Recipes::of(*machine.info().config);
    if (!recipes.basic_start || !recipes.basic_end)
        throw Error("the config of {} does not say where its BASIC keeps a program",
                    machine.info().name);
    const MemorySpace& space = machine.memory();
    const auto* ram = dynamic_cast<const Memory*>(machine.board().find(recipes.basic_ram));
    if (ram == nullptr && !recipes.basic_ram.empty())
        throw Error("{}: its basic_ram, '{}', is not a memory", machine.info().name,
                    recipes.basic_ram);
    const auto bound = [&](const Formula& formula) -> u32 {
        return ram != nullptr ? formula.long_value(space, {}) : formula.value(space, {});
    };
    MemoryBlock text{bound(*recipes.basic_start)};
    const u32 end = bound(*recipes.basic_end);
    const u32 base = recipes.basic_ram_at.value(space, {});
    if (end <= u64{text.address} + end_mark_size ||
        (ram != nullptr && (text.address < base || end - base > ram->size())))
        throw Error("there is no BASIC program in memory");
    for (u32 address = text.address; address < end; ++address)
        text.data.push_back(ram != nullptr ? ram->peek(address - base)
                                           : space.peek(static_cast<u16>(address)));
    return {.type = "basic", .blocks = {std::move(text)}};
}

bool runs_builtin_firmware(const Machine& machine) {
    return std::ranges::any_of(machine.info().roms, [](const FittedRom& rom) {
        return rom.socket == "rom" && rom.origin == FittedRom::Origin::builtin;
    });
}

} // namespace wirewrap
