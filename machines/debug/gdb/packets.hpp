#pragma once

#include "components/core/bytes.hpp"

#include <optional>
#include <string>

namespace wirewrap {

/// One thing that a GDB remote client has sent.
struct GdbMessage {
    enum class Kind : u8 {
        packet,
        garbled,   ///< a packet with a wrong checksum, or too long
        interrupt, ///< Ctrl-C
        resend,    ///< our last packet was garbled
    };

    Kind kind = Kind::packet;
    std::string payload = {}; ///< unescaped

    bool operator==(const GdbMessage&) const = default;
};

/// Finds "$payload#checksum" in a stream, however it is cut up. Anything else is skipped.
class GdbPacketReader {
public:
    /// Enough to write all 64K at once.
    static constexpr std::size_t max_payload = 0x20020;

    std::vector<GdbMessage> read(ByteView bytes);

private:
    GdbMessage finish_packet() const;

    enum class Stage : u8 { between, payload, checksum };
    Stage stage_ = Stage::between;
    std::string payload_;
    std::string checksum_;
};

std::string frame_gdb_packet(std::string_view payload);

std::string to_hex(ByteView bytes);
std::optional<Bytes> from_hex(std::string_view digits);

} // namespace wirewrap
