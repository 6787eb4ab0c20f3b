#pragma once

#include <string>
#include <vector>

namespace wirewrap {

/// Every name that a key_matrix's `host` table can use: the host's keys, then its joysticks.
std::vector<std::string> host_key_names();

} // namespace wirewrap
