#pragma once

#include "components/core/time.hpp"

#include <utility>

namespace wirewrap {

/// Logic has no delay, so each stage of a tangle can double the glitches of one moment. A chain
/// that settles in good order changes a part at most once for each part before it.
class GlitchLimit {
public:
    /// Counts one change of an output, and tells whether it may happen.
    bool allows_change(Time now) {
        changes_ = std::exchange(last_change_, now) == now ? changes_ + 1 : 1;
        return changes_ <= most_changes_at_once;
    }

private:
    static constexpr int most_changes_at_once = 512;

    Time last_change_;
    int changes_ = 0; // at that moment
};

} // namespace wirewrap
