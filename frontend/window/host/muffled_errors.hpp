#pragma once

#include "components/host/descriptor.hpp"

#include <sstream>

namespace wirewrap {

/// While it lives, libraries cannot write to standard error: a search for a sound device fills a
/// screen with complaints. SFML's are kept.
class MuffledErrors {
public:
    MuffledErrors();
    ~MuffledErrors();

    std::string from_sfml() const { return sfml_.str(); }

private:
    Descriptor standard_error_;
    std::stringbuf sfml_;
    std::streambuf* usual_sfml_;
};

} // namespace wirewrap
