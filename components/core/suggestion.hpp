#pragma once

#include <optional>
#include <span>
#include <string>

namespace wirewrap {

/// "; did you mean 'NAME'?" if one of the names is a likely slip away from `given`.
std::optional<std::string> suggestion(std::string_view given, std::span<const std::string> names);

} // namespace wirewrap
