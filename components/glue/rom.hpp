#pragma once

#include "components/core/memory.hpp"

namespace wirewrap {

/// A ROM socket. Whoever builds the machine finds the image; a state does not hold it.
class Rom : public Memory {
public:
    static PartType declare();
    explicit Rom(const PartContext& context) : Memory(context, 0xFF, false) {}

    /// A short image leaves the rest erased. Throws Error if it is too long.
    void program(ByteView image);

    void serialize(Archive& /*archive*/) override {}
};

} // namespace wirewrap
