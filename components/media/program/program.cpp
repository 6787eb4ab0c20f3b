#include "components/media/program/program.hpp"

#include <algorithm>

namespace wirewrap {

void Program::move_to(u32 address) {
    const u32 distance = address - start();
    for (MemoryBlock& block : blocks)
        block.address += distance;
    if (entry)
        *entry += distance;
    movable = false;
}

Bytes Program::image(u8 filler) const {
    Bytes bytes(end() - start(), filler);
    for (const MemoryBlock& block : blocks)
        std::ranges::copy(block.data, bytes.begin() + (block.address - start()));
    return bytes;
}

Program unplaced_program(ByteView bytes, std::string type) {
    return {
        .type = std::move(type), .blocks = {{0, {bytes.begin(), bytes.end()}}}, .movable = true};
}

} // namespace wirewrap
