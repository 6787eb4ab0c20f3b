#pragma once

#include "components/core/mixer.hpp"

namespace wirewrap {

/// Changes the rate of a stream by cubic interpolation. The rate may change between calls without
/// a click.
class Resampler {
public:
    /// Appends to `output`. Each output sample takes `step` input samples.
    void convert(std::span<const StereoSample> input, double step,
                 std::vector<StereoSample>& output);

private:
    std::array<StereoSample, 4> recent_{};
    double position_ = 0; // between the middle two
};

} // namespace wirewrap
