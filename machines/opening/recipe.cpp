#include "machines/opening/recipe.hpp"

#include "components/host/text.hpp"
#include "machines/config/limits.hpp"
#include "machines/config/sections.hpp"

#include <algorithm>
#include <charconv>

namespace wirewrap {

namespace {
namespace recipe_syntax {

using Action = RecipeStep::Action;

template <typename T>
using Named = std::pair<std::string_view, T>;

constexpr std::string_view shared_keys[] = {"prompt",      "memory",    "stack",
                                            "basic_start", "basic_end", "at_prompt",
                                            "in_basic",    "basic_ram", "basic_ram_at"};

constexpr Named<Action> actions[] = {{"wait", Action::wait},     {"idle", Action::idle},
                                     {"type", Action::type},     {"press", Action::press},
                                     {"insert", Action::insert}, {"load", Action::load},
                                     {"poke", Action::poke},     {"poke-word", Action::poke_word},
                                     {"push", Action::push},     {"set", Action::set},
                                     {"run", Action::run},       {"out", Action::out},
                                     {"call", Action::call}};

constexpr Named<u16 Z80Registers::*> registers[] = {{"a", nullptr},
                                                    {"bc", &Z80Registers::bc},
                                                    {"de", &Z80Registers::de},
                                                    {"hl", &Z80Registers::hl},
                                                    {"ix", &Z80Registers::ix},
                                                    {"iy", &Z80Registers::iy},
                                                    {"sp", &Z80Registers::sp},
                                                    {"pc", &Z80Registers::pc}};

constexpr int longest_wait = 3000;
constexpr std::size_t largest_dos = 0x8000;

template <typename T, std::size_t Size>
T look_up(const Named<T> (&table)[Size], std::string_view name, std::string_view what) {
    std::vector<std::string> names;
    for (const auto& [known, value] : table) {
        if (known == name)
            return value;
        names.emplace_back(known);
    }
    throw Error("unknown {} '{}'{}", what, name, hint(name, names));
}

/// Takes what comes before `separator`, and the separator too.
std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return trim_spaces(taken);
}

int frame_count(std::string_view text) {
    int frames = -1;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data(), end, frames).ptr != end || frames < 0 || frames > longest_wait)
        throw Error("'wait' takes a number of frames up to {}", longest_wait);
    return frames;
}

RecipeStep parse_step(std::string_view line) {
    RecipeStep step{look_up(actions, take_until(line, ' '), "step")};
    switch (step.action) {
    case Action::wait: step.frames = frame_count(line); break;
    case Action::type:
    case Action::press: step.text = line; break;
    case Action::out:
    case Action::poke:
    case Action::poke_word:
        step.address = Formula(take_until(line, ','));
        step.value = Formula(line);
        break;
    case Action::set:
        step.target = look_up(registers, take_until(line, ','), "register");
        step.value = Formula(line);
        break;
    case Action::call:
    case Action::push: step.value = Formula(line); break;
    default:
        if (!line.empty())
            throw Error("this step takes nothing after it; remove '{}'", line);
    }
    return step;
}

/// Blames the node for whatever `parse` finds wrong with its text.
template <typename Parse>
auto parse_text(const ConfigNode& node, Parse parse) {
    const std::string& text = node.text();
    try {
        return parse(text);
    } catch (const Error& error) {
        throw ConfigFault(node.at, "{}", printable_text(error.what()));
    }
}

std::optional<Formula> read_formula(const ConfigNode* node) {
    if (node == nullptr)
        return std::nullopt;
    return parse_text(*node, [](std::string_view text) { return Formula(text); });
}

std::span<const ConfigNode> items_under(const ConfigNode& table, std::string_view key) {
    const ConfigNode* node = table.find(key);
    return node != nullptr ? node->items() : std::span<const ConfigNode>();
}

std::vector<std::string> read_names(const ConfigNode& table, std::string_view key) {
    std::vector<std::string> names;
    for (const ConfigNode& name : items_under(table, key))
        names.push_back(name.text());
    return names;
}

/// A key takes as long as the keyboard says, so the runner keeps to the limit too.
i64 usual_frames_of(const RecipeStep& step) {
    constexpr i64 key_or_other_step = 5;
    if (step.action == Action::wait)
        return step.frames;
    return key_or_other_step * (step.action == Action::type ? std::ssize(step.text) : 1);
}

std::vector<RecipeStep> read_steps(const ConfigNode& table, std::string_view key) {
    std::vector<RecipeStep> steps;
    i64 frames = 0;
    for (const ConfigNode& line : items_under(table, key))
        frames += usual_frames_of(steps.emplace_back(parse_text(line, parse_step)));
    if (frames > limits::step_frames)
        throw ConfigFault(table.get(key).at,
                          "these steps would take about {} frames; the limit is {}", frames,
                          limits::step_frames);
    return steps;
}

bool has_step(const std::vector<RecipeStep>& steps, Action action) {
    return std::ranges::find(steps, action, &RecipeStep::action) != steps.end();
}

std::string keys_with_a_name(const std::string& keys) {
    if (keys.find("{}") == std::string::npos)
        throw Error("put {{}} where the program's name is to be typed");
    return keys;
}

bool uses_file(const std::vector<RecipeStep>& steps) {
    return has_step(steps, Action::insert) || has_step(steps, Action::load) ||
           has_step(steps, Action::run);
}

Recipe read_recipe(const ConfigNode& table, ConfigFaults& faults) {
    faults.allow_keys(table, {"slots", "addon", "steps", "known", "needs_original", "needs_ram_at",
                              "at", "socket", "run", "make_room"});
    Recipe recipe{.slots = read_names(table, "slots"), .steps = read_steps(table, "steps")};
    recipe.make_room = read_steps(table, "make_room");
    if (const ConfigNode* addon = table.find("addon"))
        recipe.addon = addon->text();
    if (const ConfigNode* original = table.find("needs_original"))
        recipe.needs_original = original->flag();
    if (const ConfigNode* address = table.find("needs_ram_at"))
        recipe.needs_ram_at = static_cast<u16>(address->integer(0, 0xFFFF));
    if (const ConfigNode* address = table.find("at"))
        recipe.at = static_cast<u16>(address->integer(0, 0xFFFF));
    if (const ConfigNode* socket = table.find("socket"))
        recipe.socket = socket->text();
    if (const ConfigNode* run = table.find("run"))
        for (const std::string& type : run->keys())
            recipe.run[type] = parse_text(run->get(type), keys_with_a_name);
    for (const ConfigNode& dos : items_under(table, "known"))
        recipe.known_dos.push_back(read_known_rom(dos, largest_dos, faults));
    return recipe;
}

void check_steps(const Recipe& recipe, const ConfigNode& table) {
    const bool inserts = has_step(recipe.steps, Action::insert);
    const bool plugs_in = !recipe.socket.empty();
    if (!inserts && !recipe.loads() && !plugs_in)
        throw ConfigFault(table.at, "'steps' must 'load' or 'insert' the file");
    if (inserts == recipe.slots.empty() || (!inserts && !plugs_in && !recipe.addon.empty()))
        throw ConfigFault(table.at,
                          "the step 'insert' needs 'slots', and 'slots' and 'addon' need it");
    if (uses_file(recipe.make_room))
        throw ConfigFault(table.at, "'make_room' cannot 'load', 'run' or 'insert' the file");
    if (has_step(recipe.steps, Action::run) && !recipe.loads())
        throw ConfigFault(table.at, "the step 'run' starts a program that 'load' has loaded");
}

void check_suits_kind(const Recipe& recipe, const ConfigNode& table, std::string_view kind,
                      const FormatRegistry& formats) {
    const bool is_program = std::ranges::any_of(formats.all(), [&](const SharedFormat& format) {
        return format->holds == FileFormat::Holds::program && format->has_kind(kind);
    });
    if ((recipe.loads() || !recipe.socket.empty()) && !is_program)
        throw ConfigFault(table.at, "only a program can be loaded; use the step 'insert'");
    if (recipe.loads() && !recipe.at && formats.kind(kind).needs_address)
        throw ConfigFault(table.at, "such a file names no address; add one, as in at = 0x8000");
}

/// A file that says where it goes, and could be for any machine, needs no recipe in the config.
void add_usual_recipes(Recipes& recipes) {
    recipes.by_name.try_emplace("intel-hex", Recipe{.steps = {{Action::load}, {Action::run}}});
}

void read_shared_keys(const ConfigNode& opens, Recipes& recipes) {
    recipes.memory = read_names(opens, "memory");
    recipes.stack = read_formula(opens.find("stack"));
    recipes.basic_start = read_formula(opens.find("basic_start"));
    recipes.basic_end = read_formula(opens.find("basic_end"));
    if (const ConfigNode* ram = opens.find("basic_ram"))
        recipes.basic_ram = ram->text();
    recipes.basic_ram_at = read_formula(opens.find("basic_ram_at")).value_or(recipes.basic_ram_at);
    recipes.at_prompt = read_formula(opens.find("at_prompt"));
    recipes.in_basic = read_formula(opens.find("in_basic"));
    recipes.prompt = read_steps(opens, "prompt");
    if (uses_file(recipes.prompt))
        throw ConfigFault(opens.get("prompt").at, "there is no file yet to 'load' or 'insert'");
}

/// With no `formats`, any kind will do.
Recipes read_recipes(const MachineConfig& config, ConfigFaults& faults,
                     const FormatRegistry* formats) {
    Recipes recipes;
    if (const ConfigNode* opens = config.opens()) {
        faults.attempt([&] { read_shared_keys(*opens, recipes); });
        std::vector<std::string> keys = formats != nullptr ? formats->kind_names() : opens->keys();
        for (const std::string& kind : keys) {
            const ConfigNode* table = opens->find(kind);
            if (table == nullptr || std::ranges::count(shared_keys, kind) != 0)
                continue;
            faults.attempt([&] {
                Recipe recipe = read_recipe(*table, faults);
                if (formats != nullptr)
                    check_suits_kind(recipe, *table, kind, *formats);
                check_steps(recipe, *table);
                if (const std::optional<Openable> known = openable_named(kind))
                    recipes.by_kind[*known] = recipe;
                recipes.by_name[kind] = std::move(recipe);
            });
        }
        keys.insert(keys.begin(), std::begin(shared_keys), std::end(shared_keys));
        faults.allow_keys(*opens, keys);
    }
    add_usual_recipes(recipes);
    return recipes;
}

} // namespace recipe_syntax
} // namespace

bool Recipe::only_inserts() const {
    return steps.size() == 1 && steps.front().action == RecipeStep::Action::insert;
}

bool Recipe::loads() const {
    return recipe_syntax::has_step(steps, RecipeStep::Action::load);
}

Recipes Recipes::read(const MachineConfig& config, ConfigFaults& faults,
                      const FormatRegistry& formats) {
    return recipe_syntax::read_recipes(config, faults, &formats);
}

Recipes Recipes::of(const MachineConfig& config) {
    ConfigFaults none;
    return recipe_syntax::read_recipes(config, none, nullptr);
}

const Recipe* Recipes::find(std::string_view kind) const {
    const auto found = by_name.find(kind);
    return found != by_name.end() ? &found->second : nullptr;
}

bool Recipes::opens(const FileFormat& format) const {
    return std::ranges::any_of(format.kinds,
                               [&](const FileKind& kind) { return find(kind.name) != nullptr; });
}

} // namespace wirewrap
