#include "components/host/muted_errors.hpp"

#include <fcntl.h>

namespace wirewrap {

MutedErrors::MutedErrors() : standard_error_(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) {
    const Descriptor nowhere(::open("/dev/null", O_WRONLY | O_CLOEXEC));
    if (standard_error_.is_open())
        ::dup2(nowhere.get(), STDERR_FILENO);
}

MutedErrors::~MutedErrors() {
    ::dup2(standard_error_.get(), STDERR_FILENO);
}

} // namespace wirewrap
