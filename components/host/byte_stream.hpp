#pragma once

#include "components/core/bytes.hpp"

#include <chrono>
#include <filesystem>
#include <memory>
#include <optional>

namespace wirewrap {

/// A socket, a pseudo-terminal or a file. Only `wait` blocks.
class ByteStream {
public:
    enum class Ready : u8 { to_read, to_write };

    virtual ~ByteStream() = default;

    /// These give how many bytes went, which may be 0, or nothing once the stream has ended.
    virtual std::optional<std::size_t> read(std::span<u8> buffer) = 0;
    virtual std::optional<std::size_t> write(ByteView bytes) = 0;
    /// False if the time runs out first.
    virtual bool wait(Ready ready, std::chrono::milliseconds patience) = 0;

    /// Why it ended.
    virtual std::string fault() const = 0;
};

/// Listens on 127.0.0.1 only.
class TcpListener {
public:
    /// Port 0 is any free one. Null if the port is in use; throws Error for any other refusal.
    static std::unique_ptr<TcpListener> open(u16 port);
    virtual ~TcpListener() = default;

    virtual u16 port() const = 0;
    /// False if no client comes in time.
    virtual bool wait(std::chrono::milliseconds patience) = 0;
    /// Null if no client is waiting.
    virtual std::unique_ptr<ByteStream> accept() = 0;
};

// These throw Error if the host refuses.

std::unique_ptr<ByteStream> connect_on_loopback(u16 port);
/// A raw terminal, on which programs may come and go. Sets `path` to its name.
std::unique_ptr<ByteStream> open_pseudo_terminal(std::string& path);
std::unique_ptr<ByteStream> open_for_appending(const std::filesystem::path& path);

} // namespace wirewrap
