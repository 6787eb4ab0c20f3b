#include "frontend/window/host/muffled_errors.hpp"

#include <SFML/System/Err.hpp>
#include <fcntl.h>

namespace wirewrap {

MuffledErrors::MuffledErrors()
    : standard_error_(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)),
      usual_sfml_(sf::err().rdbuf(&sfml_)) {
    const Descriptor nowhere(::open("/dev/null", O_WRONLY | O_CLOEXEC));
    if (standard_error_.is_open())
        ::dup2(nowhere.get(), STDERR_FILENO);
}

MuffledErrors::~MuffledErrors() {
    ::dup2(standard_error_.get(), STDERR_FILENO);
    sf::err().rdbuf(usual_sfml_);
}

} // namespace wirewrap
