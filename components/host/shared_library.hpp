#pragma once

namespace wirewrap {

/// Loads a library for good, and gives the address of one of its functions. Null if either is
/// missing.
void* find_in_shared_library(const char* file, const char* function);

} // namespace wirewrap
