#pragma once

#include "components/core/bytes.hpp"
#include "components/core/error.hpp"

namespace wirewrap::test {

/// A way in for untrusted bytes. `parse` may throw Error, and must do nothing else untoward.
struct FuzzTarget {
    std::string_view name;
    void (*parse)(ByteView input);
    /// Sound inputs of our own making.
    std::vector<Bytes> (*seeds)();
    /// How many mutations the ordinary tests try.
    int quick_runs = 300;

    void feed(ByteView input) const {
        try {
            parse(input);
        } catch (const Error&) {
            // A refusal is a right answer.
        }
    }
};

/// Breaks through feed(), for what must hold of any input that was accepted.
inline void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(promise);
    }
}

std::span<const FuzzTarget> media_fuzz_targets();
std::span<const FuzzTarget> machine_fuzz_targets();

} // namespace wirewrap::test
