#pragma once

#include "components/core/archive.hpp"

#include <memory>

namespace wirewrap {

/// A MachineState that shares the unchanged stretches of its large fields with an earlier one.
/// Unlike a chain of differences, any of a series can be read or dropped by itself.
class SharedState {
public:
    /// `earlier` may be null.
    SharedState(MachineState state, const SharedState* earlier);

    MachineState unpack() const;
    /// The memory that would be freed with it.
    std::size_t unshared_size() const;

private:
    static constexpr std::size_t block_size = 4096;
    using Block = std::array<u8, block_size>;

    Bytes rest_; // the encoded state, less the whole blocks at the start of each field
    std::vector<u32> block_counts_; // for each field
    std::vector<std::shared_ptr<const Block>> blocks_;
};

} // namespace wirewrap
