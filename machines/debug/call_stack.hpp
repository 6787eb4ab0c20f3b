#pragma once

#include "machines/machine.hpp"

namespace wirewrap {

/// A call that has yet to return.
struct CallFrame {
    u16 slot = 0; ///< where on the stack its return address lies
    u16 call = 0; ///< the address of the CALL or RST
    u16 return_address = 0;

    bool operator==(const CallFrame&) const = default;
};

/// The innermost first. The Z80 marks no frames, so these are the words on the stack that point
/// just after a CALL or RST: it costs nothing while running, but pushed data can look like one.
std::vector<CallFrame> find_call_frames(const Machine& machine);

} // namespace wirewrap
