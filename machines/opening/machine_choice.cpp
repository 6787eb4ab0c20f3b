#include "components/core/memory.hpp"
#include "machines/opening/dos_loan.hpp"
#include "machines/opening/opener.hpp"
#include "machines/opening/step_runner.hpp"

#include <fmt/format.h>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

bool lists_name(const std::vector<std::string>& names, const std::string& name) {
    return std::ranges::find(names, name) != names.end();
}

bool has_ram_at(const Machine& machine, u16 address) {
    const Region region = machine.memory().locate(address, Direction::write);
    return region.memory != nullptr && region.memory->writable();
}

std::optional<u32> first_address_without_ram(const Machine& machine, u32 start, u32 end) {
    for (u32 address = start; address < end; ++address)
        if (!has_ram_at(machine, static_cast<u16>(address)))
            return address;
    return std::nullopt;
}

/// The default machine comes first, and the user's own before the others.
std::optional<std::string> first_machine_for(const MachineFactory& factory,
                                             const OpenedFile& file) {
    std::vector<CatalogEntry> machines = MachineFactory::machines();
    std::ranges::stable_sort(machines, {}, [](const CatalogEntry& entry) {
        const bool is_users = !entry.path.empty();
        return std::pair(!entry.is_default, is_users != entry.is_default);
    });
    std::optional<std::string> best;
    std::span<const FileKind> better_kinds = file.opens_as;
    const std::size_t listed = machines.size();
    for (std::size_t index = 0; index < machines.size() && !better_kinds.empty(); ++index) {
        try {
            const CatalogEntry entry = machines[index];
            const auto config = factory.resolve({entry.name});
            // A shipped machine that has no firmware of its own is the last resort.
            if (index < listed && entry.path.empty() && !config->roms.empty() &&
                config->roms.front().builtin.empty()) {
                machines.push_back(entry);
                continue;
            }
            const Recipes recipes = Recipes::of(*config);
            const auto kind = std::ranges::find_if(
                better_kinds, [&](const FileKind& each) { return recipes.find(each.name); });
            if (kind != better_kinds.end())
                best = entry.name;
            better_kinds = {better_kinds.begin(), kind};
        } catch (const Error& error) {
            spdlog::debug("{}", error.what()); // a faulty config of the user's is no candidate
        }
    }
    return best;
}

/// Works out which machine a set of files needs, by trying it.
class MachineChooser {
public:
    MachineChooser(MachineFactory& factory, MachineRequest request,
                   std::span<const OpenedFile> files)
        : factory_(factory), files_(files), chosen_by_user_(!request.machine.empty()),
          asked_for_(request.addons), request_(std::move(request)) {
        if (!chosen_by_user_)
            request_.machine = machine_for(factory, files.front());
        // Settings may be meant for parts that are yet to be added.
        config_ = factory.resolve({request_.machine, request_.addons});
        recipes_ = Recipes::of(*config_);
    }

    ReadyMachine choose() {
        for (const OpenedFile& file : files_)
            add_slot_for(file);
        std::vector<std::string> packs = larger_memory_packs();
        if (!chosen_by_user_ && !has_memory_pack() && !packs.empty())
            fit_memory_pack(std::exchange(packs, {}).back());

        std::unique_ptr<Machine> machine = boot();
        for (const std::string& pack : packs) {
            if (has_room(*machine))
                break;
            fit_memory_pack(pack);
            machine = boot();
        }
        require_ram(*machine);
        announce(*machine);
        return {request_, std::move(machine)};
    }

private:
    void add_slot_for(const OpenedFile& file) {
        const Recipe* recipe = file.recipe_in(recipes_);
        if (recipe == nullptr)
            throw Error("{}: it is {}, which {} cannot open; {}", file.file.name,
                        file.description(), config_->name, remedy_for(file));
        const std::string& part = recipe->slots.empty() ? recipe->socket : recipe->slots.front();
        if (!recipe->addon.empty() && config_->find_part(part) == nullptr &&
            !lists_name(request_.addons, recipe->addon))
            request_.addons.push_back(recipe->addon);
        if (!recipe->socket.empty())
            request_.roms[recipe->socket] =
                file.file.archived ? std::filesystem::path(file.file.name) : file.path;
    }

    std::string remedy_for(const OpenedFile& file) const {
        const FileKind& kind = file.opens_as.front();
        if (!kind.needs_machine)
            return "use it with " + machine_for(factory_, file);
        return fmt::format("give its config an [opens.{}], or use the command 'load PLACE FILE'",
                           kind.name);
    }

    bool has_memory_pack() const {
        return std::ranges::any_of(
            config_->addons, [&](const auto& addon) { return lists_name(recipes_.memory, addon); });
    }

    MachineRequest with_memory_pack(const std::string& pack) const {
        MachineRequest request = request_;
        std::erase_if(request.addons,
                      [&](const auto& addon) { return lists_name(recipes_.memory, addon); });
        request.addons.push_back(pack);
        return request;
    }

    void fit_memory_pack(const std::string& pack) { request_ = with_memory_pack(pack); }

    std::vector<std::string> larger_memory_packs() const {
        std::vector<std::string> packs;
        for (const std::string& pack : recipes_.memory) {
            if (lists_name(request_.addons, pack))
                packs.clear();
            else if (takes_memory_pack(pack))
                packs.push_back(pack);
        }
        return packs;
    }

    bool takes_memory_pack(const std::string& pack) const {
        try {
            factory_.resolve({request_.machine, with_memory_pack(pack).addons});
            return true;
        } catch (const Error&) {
            return false; // it is for another model, or clashes with what is fitted
        }
    }

    std::unique_ptr<Machine> boot() const {
        std::unique_ptr<Machine> machine = factory_.build(request_);
        follow_steps(*machine, recipes_.prompt);
        return machine;
    }

    bool has_room(const Machine& machine) const {
        const auto fits = [&](const std::pair<u32, u32>& range) {
            return !first_address_without_ram(machine, range.first, range.second) &&
                   (!recipes_.stack ||
                    range.second + least_stack <= recipes_.stack->value(machine.memory(), {}));
        };
        return std::ranges::all_of(files_, [&](const OpenedFile& file) {
            const Recipe& recipe = *file.recipe_in(recipes_);
            return (!recipe.needs_ram_at || has_ram_at(machine, *recipe.needs_ram_at)) &&
                   std::ranges::all_of(file.memory_needed(recipe), fits);
        });
    }

    /// A tape or a disk may be of use all the same, so only a program that is to be copied in is
    /// refused.
    void require_ram(const Machine& machine) const {
        for (const OpenedFile& file : files_) {
            const Recipe& recipe = *file.recipe_in(recipes_);
            if (!recipe.loads() || !recipe.slots.empty())
                continue;
            for (const auto& [start, end] : file.memory_needed(recipe))
                if (const auto address = first_address_without_ram(machine, start, end))
                    throw Error(
                        "{}: it needs RAM from {:04X} to {:04X}, and {} has none at {:04X}{}",
                        file.file.name, start, end - 1, config_->name, *address,
                        recipes_.memory.empty() ? "; if it is for a ROM, give it to --rom"
                                                : ", even with a memory pack; use --with to give "
                                                  "it an add-on that has");
        }
    }

    void announce(const Machine& machine) const {
        std::vector<std::string> added = request_.addons;
        std::erase_if(added, [&](const auto& addon) { return lists_name(asked_for_, addon); });
        const std::string& name = files_.front().file.name;
        if (!added.empty())
            spdlog::info("{}: using {}, and adding {}", name, machine.info().name,
                         fmt::join(added, " and "));
        else if (!chosen_by_user_)
            spdlog::info("{}: using {}", name, machine.info().name);
    }

    MachineFactory& factory_;
    std::span<const OpenedFile> files_;
    bool chosen_by_user_;
    std::vector<std::string> asked_for_;
    MachineRequest request_;
    std::shared_ptr<const MachineConfig> config_;
    Recipes recipes_;
};

} // namespace

bool can_open(const MachineConfig& machine, const OpenedFile& file) {
    const Recipes recipes = Recipes::of(machine);
    return file.recipe_in(recipes) != nullptr;
}

std::string machine_for(const MachineFactory& factory, const OpenedFile& file) {
    if (file.opens_as.front().needs_machine)
        throw Error("{}: it is {}, which could be for any machine; choose one with -m",
                    file.file.name, file.description());
    if (const std::optional<std::string> machine = first_machine_for(factory, file))
        return *machine;
    throw Error("{}: it is {}, and no machine's config says how to open one; try 'insert'",
                file.file.name, file.description());
}

ReadyMachine prepare_machine(MachineFactory& factory, MachineRequest request,
                             std::span<const OpenedFile> files) {
    return MachineChooser(factory, std::move(request), files).choose();
}

} // namespace wirewrap
