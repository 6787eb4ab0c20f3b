#include "frontend/opening/booting.hpp"

#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"
#include "components/media/file_system/file_system.hpp"
#include "components/storage/floppy_drive.hpp"
#include "frontend/opening/opening.hpp"
#include "frontend/session/session.hpp"
#include "machines/opening/step_runner.hpp"

namespace wirewrap {

namespace {

void restart_and_follow(Session& session, std::span<const RecipeStep> steps) {
    const MachineRequest request = session.instance().request;
    std::unique_ptr<Machine> machine = session.factory().build(request);
    follow_steps(*machine, Recipes::of(*machine->info().config).prompt);
    auto instance = session.prepare_instance(request, std::move(machine));
    follow_steps(*instance->machine, steps, {.insert = [] {}});
    session.install(std::move(instance));
}

const Recipe* recipe_that_starts(const Recipes& recipes, const std::string& slot) {
    for (const auto& [kind, recipe] : recipes.by_name)
        if (!recipe.slots.empty() && recipe.slots.front() == slot && !recipe.only_inserts())
            return &recipe;
    return nullptr;
}

} // namespace

bool boot_inserted_medium(Session& session) {
    const Recipes recipes = Recipes::of(*session.machine().info().config);
    std::vector<SlotStatus> slots = session.media().status();
    std::ranges::stable_partition(slots,
                                  [](const SlotStatus& slot) { return slot.medium != "tape"; });
    for (const SlotStatus& slot : slots) {
        const Recipe* recipe = recipe_that_starts(recipes, slot.slot);
        if (recipe == nullptr || slot.file.empty())
            continue;
        // Opening its file rewinds a tape, and lends a DOS to a disk that lacks one.
        const std::filesystem::path& file = slot.origin;
        if (std::error_code missing;
            !slot.changed && std::filesystem::is_regular_file(file, missing))
            open_files(session, {&file, 1});
        else
            restart_and_follow(session, recipe->steps);
        return true;
    }
    return false;
}

std::vector<DiskProgram> programs_on_disk(const Session& session) {
    std::vector<DiskProgram> programs;
    for (const auto& [kind, recipe] : Recipes::of(*session.machine().info().config).by_name) {
        if (recipe.run.empty() || recipe.slots.empty())
            continue;
        const auto* drive =
            dynamic_cast<const FloppyDrive*>(session.media().find(recipe.slots.front()));
        if (drive == nullptr || !drive->has_disk())
            continue;
        try {
            for (const DirectoryEntry& entry : open_file_system(drive->disk())->list()) {
                if (const auto command = recipe.run.find(entry.type); command != recipe.run.end()) {
                    std::string keys = command->second;
                    programs.push_back({entry.name, keys.replace(keys.find("{}"), 2, entry.name)});
                }
            }
        } catch (const Error&) {
            continue; // a disk with no directory has no programs to offer
        }
    }
    return programs;
}

void run_disk_program(Session& session, const std::string& name) {
    std::vector<std::string> names;
    for (const DiskProgram& program : programs_on_disk(session)) {
        if (upper_case(program.name) == upper_case(name)) {
            const RecipeStep step{.action = RecipeStep::Action::type, .text = program.keys};
            return restart_and_follow(session, {&step, 1});
        }
        names.push_back(program.name);
    }
    throw CommandFailure("there is no program '{}' that can be run from the first drive{}",
                         printable_text(name), suggestion(name, names).value_or(""));
}

} // namespace wirewrap
