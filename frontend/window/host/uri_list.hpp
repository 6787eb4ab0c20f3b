#pragma once

#include <filesystem>
#include <vector>

namespace wirewrap {

/// The files in a text/uri-list (RFC 2483), as file managers drop it. Other addresses are left
/// out, with a warning.
std::vector<std::filesystem::path> files_of_uri_list(std::string_view list);

} // namespace wirewrap
