#pragma once

#include "components/core/part_type.hpp"

namespace wirewrap {

/// The part types that configs can name.
class PartRegistry {
public:
    /// Every part that comes with wirewrap.
    static PartRegistry standard();

    /// Throws Error if the name is taken.
    void add(PartType type);
    template <typename... Parts>
    void add() {
        (add(Parts::declare()), ...);
    }

    const PartType* find(std::string_view name) const;
    /// Throws Error, with a suggestion, if there is none.
    const PartType& get(std::string_view name) const;
    const std::map<std::string, PartType, std::less<>>& all() const { return types_; }

private:
    std::map<std::string, PartType, std::less<>> types_;
};

} // namespace wirewrap
