#include "machines/part_registry.hpp"

#include "components/core/error.hpp"
#include "components/core/suggestion.hpp"

namespace wirewrap {

void PartRegistry::add(PartType type) {
    if (types_.contains(type.name))
        throw Error("there is already a part type named '{}'", type.name);
    std::string name = type.name;
    types_.emplace(std::move(name), std::move(type));
}

const PartType* PartRegistry::find(std::string_view name) const {
    const auto found = types_.find(name);
    return found == types_.end() ? nullptr : &found->second;
}

const PartType& PartRegistry::get(std::string_view name) const {
    if (const PartType* type = find(name))
        return *type;
    std::vector<std::string> names;
    names.reserve(types_.size());
    for (const auto& entry : types_)
        names.push_back(entry.first);
    throw Error("unknown part type '{}'{}", name,
                suggestion(name, names).value_or("; `wirewrap parts` lists them"));
}

} // namespace wirewrap
