#pragma once

#include "components/host/descriptor.hpp"

namespace wirewrap {

/// While it lives, nothing reaches standard error. A library's search for a sound or MIDI device
/// fills a screen with complaints.
class MutedErrors {
public:
    MutedErrors();
    ~MutedErrors();

private:
    Descriptor standard_error_;
};

} // namespace wirewrap
