#include "machines/debug/gdb/packets.hpp"

#include "machines/expression/notation.hpp"

#include <fmt/format.h>
#include <numeric>

namespace wirewrap {

namespace {

constexpr char gdb_escape = '}';
constexpr char gdb_escape_flip = 0x20;
constexpr char gdb_interrupt = 0x03;

u8 gdb_checksum(std::string_view payload) {
    const ByteView bytes = as_bytes(payload);
    return low_byte(std::accumulate(bytes.begin(), bytes.end(), 0U));
}

} // namespace

std::vector<GdbMessage> GdbPacketReader::read(ByteView bytes) {
    std::vector<GdbMessage> messages;
    for (const char character : as_text(bytes)) {
        if (character == '$') {
            // Even within a packet, so that one cut short spoils no other.
            stage_ = Stage::payload;
            payload_.clear();
            checksum_.clear();
        } else if (stage_ == Stage::between) {
            if (character == gdb_interrupt)
                messages.push_back({GdbMessage::Kind::interrupt});
            else if (character == '-')
                messages.push_back({GdbMessage::Kind::resend});
        } else if (stage_ == Stage::checksum) {
            checksum_ += character;
            if (checksum_.size() == 2) {
                messages.push_back(finish_packet());
                stage_ = Stage::between;
            }
        } else if (character == '#') {
            stage_ = Stage::checksum;
        } else if (payload_.size() <= max_payload) {
            payload_ += character;
        }
    }
    return messages;
}

GdbMessage GdbPacketReader::finish_packet() const {
    if (payload_.size() > max_payload || parse_digits(checksum_, 16) != gdb_checksum(payload_))
        return {GdbMessage::Kind::garbled};
    GdbMessage packet;
    for (std::size_t i = 0; i < payload_.size(); ++i) {
        const bool escaped = payload_[i] == gdb_escape && i + 1 < payload_.size();
        packet.payload +=
            escaped ? static_cast<char>(payload_[++i] ^ gdb_escape_flip) : payload_[i];
    }
    return packet;
}

std::string frame_gdb_packet(std::string_view payload) {
    std::string escaped;
    for (const char character : payload) {
        if (character == '$' || character == '#' || character == '*' || character == gdb_escape)
            escaped += {gdb_escape, static_cast<char>(character ^ gdb_escape_flip)};
        else
            escaped += character;
    }
    return fmt::format("${}#{:02x}", escaped, gdb_checksum(escaped));
}

std::string to_hex(ByteView bytes) {
    return fmt::format("{:02x}", fmt::join(bytes, ""));
}

std::optional<Bytes> from_hex(std::string_view digits) {
    Bytes bytes;
    for (; digits.size() >= 2; digits.remove_prefix(2)) {
        const std::optional<i64> byte = parse_digits(digits.substr(0, 2), 16);
        if (!byte)
            return std::nullopt;
        bytes.push_back(static_cast<u8>(*byte));
    }
    return digits.empty() ? std::optional(bytes) : std::nullopt;
}

} // namespace wirewrap
