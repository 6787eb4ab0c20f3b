#pragma once

#include "machines/debug/debugger.hpp"

namespace wirewrap {

// The views that parts declare, as text.

/// "440.0 Hz A4", with the nearest note. Empty for 0.
std::string describe_pitch(double hertz);
/// A part's voices, and then its outputs if the debugger is recording them.
std::vector<SoundChannel> sound_channels_of(const Debugger& debugger, const Part& part,
                                            int samples);

/// Empty if the part declares no view.
std::string view_report(const Debugger& debugger, const Part& part);
/// Activity must be being recorded.
std::string frame_events_report(const Debugger& debugger);

} // namespace wirewrap
