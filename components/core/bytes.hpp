#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace wirewrap {

using u8 = std::uint8_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i64 = std::int64_t;

using Bytes = std::vector<u8>;
using ByteView = std::span<const u8>;

constexpr bool bit(u64 value, int number) {
    return ((value >> number) & 1) != 0;
}

constexpr u8 low_byte(unsigned word) {
    return static_cast<u8>(word);
}

constexpr u8 high_byte(unsigned word) {
    return static_cast<u8>(word >> 8);
}

constexpr u16 make_word(u8 high, u8 low) {
    return static_cast<u16>(high << 8 | low);
}

inline ByteView as_bytes(std::string_view text) {
    return {reinterpret_cast<const u8*>(text.data()), text.size()};
}

inline std::string_view as_text(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

} // namespace wirewrap
