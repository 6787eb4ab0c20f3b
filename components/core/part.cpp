#include "components/core/part.hpp"

#include "components/core/board.hpp"

namespace wirewrap {

Scheduler& PartContext::scheduler() const {
    return board_.scheduler();
}

bool PartContext::has(std::string_view key) const {
    const Parameter* declared = type_.find_parameter(key);
    return parameters_.contains(key) || (declared != nullptr && !declared->fallback.empty());
}

const Value& PartContext::value(std::string_view key) const {
    if (const auto given = parameters_.find(key); given != parameters_.end())
        return given->second;
    if (!has(key))
        refuse(key, "this parameter is needed");
    return type_.find_parameter(key)->fallback;
}

Clock PartContext::clock(std::string_view key) const {
    return scheduler().clock(value(key).frequency());
}

Part& PartContext::any_part(std::string_view key) const {
    Part* part = board_.find(text(key));
    if (part == nullptr)
        refuse(key, fmt::format("there is no part '{}'", text(key)));
    return *part;
}

void PartContext::read(std::string_view key,
                       const std::function<void(const Value&)>& reader) const {
    if (!has(key))
        return;
    try {
        reader(value(key));
    } catch (const ParameterError&) {
        throw;
    } catch (const Error& error) {
        refuse(key, error.what());
    }
}

void PartContext::refuse(std::string_view key, std::string_view cause) const {
    throw ParameterError(std::string(key), cause);
}

} // namespace wirewrap
