#pragma once

#include <string>

namespace wirewrap::test {

/// Drops a text/uri-list on a window by XDND, as a file manager would. True if it was accepted.
bool drop_on_window(const std::string& display, unsigned long window, const std::string& uri_list);

} // namespace wirewrap::test
