#pragma once

#include "machines/config/node.hpp"

#include <functional>

namespace wirewrap {

/// A config cannot be used. The message has a heading, then "FILE:LINE:COLUMN: cause" for each
/// fault.
class ConfigError : public Error {
public:
    using Error::Error;
};

/// Gathers all that is wrong with a config, so that one run reports it.
class ConfigFaults {
public:
    void add(const ConfigFault& fault);
    template <typename... Args>
    void add(const SourcePosition& position, fmt::format_string<Args...> cause, Args&&... args) {
        add(ConfigFault(position, cause, std::forward<Args>(args)...));
    }

    /// Runs a check, keeps any ConfigFault that it throws, and tells whether it found none.
    bool attempt(const std::function<void()>& check);
    /// Adds a fault for each key of `table` that is not one of `known`.
    void allow_keys(const ConfigNode& table, const std::vector<std::string>& known);

    bool any() const { return !faults_.empty(); }
    void throw_if_any() const;

private:
    [[noreturn]] void throw_all(std::string_view ending) const;

    std::vector<ConfigFault> faults_;
    std::size_t added_ = 0; // with repeats
};

/// "; did you mean 'NAME'?", or failing that "; choose from ..." when there are few enough names.
std::string hint(std::string_view given, const std::vector<std::string>& names);

/// "a, b and c"
std::string spoken_list(const std::vector<std::string>& words, std::string_view last_joint = "and");

} // namespace wirewrap
