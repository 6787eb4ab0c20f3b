#pragma once

#include "components/core/bytes.hpp"

#include <optional>
#include <string>

namespace wirewrap {

struct MemoryBlock {
    u32 address = 0;
    Bytes data;

    u32 end() const { return address + static_cast<u32>(data.size()); }
    bool operator==(const MemoryBlock&) const = default;
};

/// Bytes for a machine's memory, whatever file they came from.
struct Program {
    /// Printable, and for display only.
    std::string name;
    /// A word such as "basic" or "code".
    std::string type = "code";
    /// In order of address, and apart.
    std::vector<MemoryBlock> blocks;
    /// Where it starts, if the file says.
    std::optional<u32> entry;
    /// The file names no address, so the blocks count from 0 until move_to() places them.
    bool movable = false;
    /// For BASIC: whose, such as "vz". It chooses among the formats of listings.
    std::string dialect = {};

    u32 start() const { return blocks.empty() ? 0 : blocks.front().address; }
    /// One past the last byte.
    u32 end() const { return blocks.empty() ? 0 : blocks.back().end(); }

    void move_to(u32 address);
    /// Everything from start() to end(), with `filler` between the blocks.
    Bytes image(u8 filler = 0) const;

    bool operator==(const Program&) const = default;
};

/// Bytes that name no address.
Program unplaced_program(ByteView bytes, std::string type);

} // namespace wirewrap
