#include "machines/state/shared_state.hpp"

#include "components/core/byte_io.hpp"
#include "machines/state/state_encoding.hpp"

#include <algorithm>

namespace wirewrap {

// NOLINTNEXTLINE(performance-unnecessary-value-param): the fields are cut down in place
SharedState::SharedState(MachineState state, const SharedState* earlier) {
    const auto share = [&](ByteView bytes) {
        if (earlier != nullptr && blocks_.size() < earlier->blocks_.size()) {
            const auto& candidate = earlier->blocks_[blocks_.size()];
            if (std::equal(bytes.data(), bytes.data() + block_size, candidate->data()))
                return candidate;
        }
        auto block = std::make_shared<Block>();
        std::copy_n(bytes.data(), block_size, block->data());
        return std::shared_ptr<const Block>(std::move(block));
    };
    for (auto& [name, entry] : state) {
        for (StateField& field : entry.fields) {
            block_counts_.push_back(static_cast<u32>(field.data.size() / block_size));
            ByteView bytes = field.data;
            for (; bytes.size() >= block_size; bytes = bytes.subspan(block_size))
                blocks_.push_back(share(bytes));
            field.data = to_bytes(bytes);
        }
    }
    rest_ = encode_entries(state);
    rest_.shrink_to_fit();
}

MachineState SharedState::unpack() const {
    MachineState state = decode_entries(rest_);
    auto count = block_counts_.begin();
    auto block = blocks_.begin();
    for (auto& [name, entry] : state) {
        for (StateField& field : entry.fields) {
            Bytes whole;
            whole.reserve(*count * block_size + field.data.size());
            for (const auto end = block + *count++; block != end; ++block)
                append_bytes(whole, **block);
            append_bytes(whole, field.data);
            field.data = std::move(whole);
        }
    }
    return state;
}

std::size_t SharedState::unshared_size() const {
    constexpr std::size_t allocation_overhead = 32;
    const auto own = static_cast<std::size_t>(
        std::ranges::count_if(blocks_, [](const auto& block) { return block.use_count() == 1; }));
    return own * (block_size + allocation_overhead) + rest_.capacity() +
           block_counts_.capacity() * sizeof(u32) + blocks_.capacity() * sizeof(blocks_.front());
}

} // namespace wirewrap
