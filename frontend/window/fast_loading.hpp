#pragma once

#include "components/core/mixer.hpp"

namespace wirewrap {

/// Decides when a loading machine may run unthrottled: not while it is making sound or answering
/// keys, since the user is then listening or playing.
class FastLoading {
public:
    /// Call after each frame. `loading` is whether a disk or tape that may be hurried is in use.
    void after_frame(bool loading, std::span<const StereoSample> sound, bool keys_down);
    bool active() const { return active_; }

private:
    int frames_until_silent_ = 0;
    int frames_until_hands_off_ = 0;
    bool active_ = false;
};

} // namespace wirewrap
