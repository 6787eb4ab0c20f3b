#pragma once

#include "components/core/bytes.hpp"
#include "components/core/error.hpp"

namespace wirewrap {

/// An unsigned number stored low byte first, in up to four bytes.
constexpr u32 little_endian(ByteView bytes) {
    u32 value = 0;
    for (std::size_t i = bytes.size(); i-- > 0;) {
        value = value << 8 | bytes[i];
    }
    return value;
}

constexpr u16 word_at(ByteView bytes, std::size_t offset) {
    return make_word(bytes[offset + 1], bytes[offset]);
}

constexpr void set_word_at(std::span<u8> bytes, std::size_t offset, unsigned word) {
    bytes[offset] = low_byte(word);
    bytes[offset + 1] = high_byte(word);
}

inline void append_little_endian(Bytes& bytes, u32 value, int size) {
    for (int i = 0; i < size; ++i) {
        bytes.push_back(low_byte(value >> (8 * i)));
    }
}

inline void append_bytes(Bytes& bytes, ByteView more) {
    bytes.insert(bytes.end(), more.begin(), more.end());
}

inline Bytes to_bytes(ByteView view) {
    return {view.begin(), view.end()};
}

inline bool has_signature(ByteView bytes, std::string_view signature, std::size_t offset = 0) {
    return offset <= bytes.size() && as_text(bytes).substr(offset).starts_with(signature);
}

/// Walks through a file's bytes. Reading past the end throws.
class ByteReader {
public:
    explicit ByteReader(ByteView bytes) : rest_(bytes) {}

    std::size_t remaining() const { return rest_.size(); }
    bool at_end() const { return rest_.empty(); }

    ByteView take(std::size_t count) {
        if (count > rest_.size()) {
            throw Error("the file is cut short; fetch or copy it again");
        }
        const ByteView taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }

    /// Takes `count` bytes, or as many as are left.
    ByteView take_up_to(std::size_t count) {
        return take(count < remaining() ? count : remaining());
    }

    u8 byte() { return take(1)[0]; }
    u16 word() { return word_at(take(2), 0); }
    u32 number(std::size_t size) { return little_endian(take(size)); }

private:
    ByteView rest_;
};

/// Runs `action`, and puts the file's name in front of any Error that it throws.
template <typename Action>
auto naming_file(std::string_view name, Action&& action) {
    try {
        return action();
    } catch (const Error& error) {
        throw Error("{}: {}", name, error.what());
    }
}

/// As naming_file(), but a cause that starts with a line's number comes out as "FILE:12: cause".
template <typename Action>
auto naming_text_file(std::string_view name, Action&& action) {
    try {
        return action();
    } catch (const Error& error) {
        const std::string_view cause = error.what();
        const bool at_line = cause.find_first_not_of("0123456789") == cause.find(':');
        throw Error("{}:{}{}", name, at_line ? "" : " ", cause);
    }
}

} // namespace wirewrap
