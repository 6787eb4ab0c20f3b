#include "components/host/byte_stream.hpp"

#include "components/core/error.hpp"
#include "components/host/descriptor.hpp"
#include "components/host/text.hpp"

// Boost 1.74's Asio needs <utility> first.
#include <utility>
//
#include <array>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <cstring>
#include <fcntl.h>
#include <termios.h>

namespace wirewrap {

namespace {

namespace asio = boost::asio;
using asio::ip::tcp;
using AsioError = boost::system::error_code;

/// Runs the one operation that has been started on `object`, for as long as `patience`.
void finish_or_cancel(asio::io_context& context, auto& object, std::chrono::milliseconds patience) {
    context.restart();
    context.poll();
    context.run_for(patience);
    if (context.stopped())
        return;
    AsioError ignored;
    object.cancel(ignored);
    context.run();
}

bool becomes_ready(asio::io_context& context, auto& object, auto event,
                   std::chrono::milliseconds patience) {
    bool ready = false;
    object.async_wait(event,
                      [&](AsioError error) { ready = error != asio::error::operation_aborted; });
    finish_or_cancel(context, object, patience);
    return ready;
}

/// Asio leaves its sockets open in a child process, such as ffmpeg.
void keep_from_children(auto& socket) {
    ::fcntl(socket.native_handle(), F_SETFD, FD_CLOEXEC);
}

tcp::endpoint on_loopback(u16 port) {
    return {asio::ip::address_v4::loopback(), port};
}

template <typename Stream>
class AsioStream : public ByteStream {
public:
    std::optional<std::size_t> read(std::span<u8> buffer) override {
        return outcome(stream.read_some(asio::buffer(buffer.data(), buffer.size()), error_));
    }

    std::optional<std::size_t> write(ByteView bytes) override {
        return outcome(stream.write_some(asio::buffer(bytes.data(), bytes.size()), error_));
    }

    bool wait(Ready ready, std::chrono::milliseconds patience) override {
        return becomes_ready(context, stream,
                             ready == Ready::to_read ? Stream::wait_read : Stream::wait_write,
                             patience);
    }

    std::string fault() const override { return error_.message(); }

    asio::io_context context;
    Stream stream{context};

private:
    std::optional<std::size_t> outcome(std::size_t count) const {
        if (error_ && error_ != asio::error::would_block && error_ != asio::error::interrupted)
            return std::nullopt;
        return count;
    }

    AsioError error_;
};

struct SocketStream : AsioStream<tcp::socket> {
    void prepare() {
        AsioError ignored;
        keep_from_children(stream);
        stream.non_blocking(true, ignored);
        stream.set_option(tcp::no_delay(true), ignored);
    }
};

struct DescriptorStream : AsioStream<asio::posix::stream_descriptor> {
    explicit DescriptorStream(int descriptor) {
        stream.assign(descriptor);
        stream.non_blocking(true);
    }

    std::optional<Descriptor> other_end;
};

class AsioListener : public TcpListener {
public:
    AsioError listen(u16 port) {
        AsioError error;
        acceptor_.open(tcp::v4(), error);
        if (!error) {
            keep_from_children(acceptor_);
            acceptor_.set_option(tcp::acceptor::reuse_address(true));
            acceptor_.non_blocking(true);
            acceptor_.bind(on_loopback(port), error);
        }
        if (!error)
            acceptor_.listen(tcp::acceptor::max_listen_connections, error);
        return error;
    }

    u16 port() const override { return acceptor_.local_endpoint().port(); }

    bool wait(std::chrono::milliseconds patience) override {
        return becomes_ready(context_, acceptor_, tcp::acceptor::wait_read, patience);
    }

    std::unique_ptr<ByteStream> accept() override {
        if (!spare_)
            spare_ = std::make_unique<SocketStream>();
        AsioError error;
        acceptor_.accept(spare_->stream, error);
        if (error)
            return nullptr;
        spare_->prepare();
        return std::move(spare_);
    }

private:
    asio::io_context context_;
    tcp::acceptor acceptor_{context_};
    std::unique_ptr<SocketStream> spare_; // so that finding no client costs one call
};

} // namespace

std::unique_ptr<TcpListener> TcpListener::open(u16 port) {
    auto listener = std::make_unique<AsioListener>();
    const AsioError error = listener->listen(port);
    if (error == asio::error::address_in_use)
        return nullptr;
    if (error)
        throw Error("cannot listen on 127.0.0.1:{} ({}); choose another port", port,
                    error.message());
    return listener;
}

std::unique_ptr<ByteStream> connect_on_loopback(u16 port) {
    constexpr std::chrono::seconds patience{2};
    auto socket = std::make_unique<SocketStream>();
    AsioError error;
    socket->stream.async_connect(on_loopback(port), [&](AsioError result) { error = result; });
    finish_or_cancel(socket->context, socket->stream, patience);
    if (error)
        throw Error("cannot connect to 127.0.0.1:{} ({}); start what should listen there first",
                    port, error == asio::error::operation_aborted ? "no answer" : error.message());
    socket->prepare();
    return socket;
}

std::unique_ptr<ByteStream> open_pseudo_terminal(std::string& path) {
    const auto refuse = [] {
        return Error("no pseudo-terminal can be made ({}); try 'listen'", std::strerror(errno));
    };
    const int master = ::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (master < 0)
        throw refuse();
    auto terminal = std::make_unique<DescriptorStream>(master);
    std::array<char, 64> name{};
    if (::grantpt(master) != 0 || ::unlockpt(master) != 0 ||
        ::ptsname_r(master, name.data(), name.size()) != 0)
        throw refuse();
    // Held open, or the last program to close it would end the stream.
    const int other =
        terminal->other_end.emplace(::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC)).get();
    termios settings{};
    if (::tcgetattr(other, &settings) != 0)
        throw refuse();
    ::cfmakeraw(&settings);
    ::tcsetattr(other, TCSANOW, &settings);
    path = name.data();
    return terminal;
}

std::unique_ptr<ByteStream> open_for_appending(const std::filesystem::path& path) {
    const int file =
        ::open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_NONBLOCK | O_CLOEXEC, 0666);
    if (file < 0)
        throw Error("{}: {}; choose a file that you may write to", printable_text(path.native()),
                    std::strerror(errno));
    return std::make_unique<DescriptorStream>(file);
}

} // namespace wirewrap
