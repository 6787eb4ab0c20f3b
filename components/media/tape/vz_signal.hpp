#pragma once

#include "components/media/tape/pulse_widths.hpp"

namespace wirewrap {

/// Adds bytes to a tape in the VZ's code: a 1 is three short cycles, a 0 a short and a long one.
void append_vz_signal(Tape& tape, ByteView bytes);

/// Every run of such bytes that starts with a leader, at any speed, one after another.
DecodedSignal decode_vz_signal(const Tape& tape);

/// The ROM reads only within a few percent of its own speed, which a recording easily misses. This
/// gives such runs their exact timing again. Anything else, such as a turbo loader's signal, keeps
/// its shape, and changes speed only by as much as the run before it was certainly out. If it
/// is made of cycles with equal halves, those start low, whichever way up they were recorded.
Tape retime_vz_signal(Tape tape);

} // namespace wirewrap
