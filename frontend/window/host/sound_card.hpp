#pragma once

#include "components/core/mixer.hpp"

#include <memory>

namespace wirewrap {

/// The host's sound output. It never paces the machine, so without one the speed is still right.
class SoundCard {
public:
    /// With no device, it warns once and stays silent.
    SoundCard();
    ~SoundCard();

    bool present() const { return stream_ != nullptr; }
    /// `volume` is in per cent. The reserve is what may be late without leaving a gap.
    void configure(int volume, int reserve_milliseconds);
    /// A frame's sound, from a machine that runs at `speed` times its own.
    void play(std::span<const StereoSample> sound, double speed);
    /// No sound is coming for a while.
    void rest();

private:
    class Stream;
    std::unique_ptr<Stream> stream_;
};

} // namespace wirewrap
