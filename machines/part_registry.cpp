#include "machines/part_registry.hpp"

#include "components/core/error.hpp"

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

} // namespace wirewrap
