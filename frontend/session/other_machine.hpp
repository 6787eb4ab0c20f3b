#pragma once

#include "machines/config/catalog.hpp"

#include <optional>

namespace wirewrap {

class Session;

/// The machine that best stands for another family than the current one's, if there is any.
std::optional<CatalogEntry> machine_of_another_family(Session& session);

} // namespace wirewrap
