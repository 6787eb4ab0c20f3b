#include "components/host/shared_library.hpp"

#include <dlfcn.h>

namespace wirewrap {

void* find_in_shared_library(const char* file, const char* function) {
    void* library = ::dlopen(file, RTLD_NOW);
    return library != nullptr ? ::dlsym(library, function) : nullptr;
}

} // namespace wirewrap
