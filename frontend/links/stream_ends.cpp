#include "components/core/byte_io.hpp"
#include "frontend/links/host_stream.hpp"
#include "frontend/links/link_end.hpp"

#include <algorithm>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

class StreamEnd : public LinkEnd {
public:
    StreamEnd(std::unique_ptr<HostStream> stream, std::string description)
        : LinkEnd({.takes = true, .gives = true}, std::move(description)),
          stream_(std::move(stream)) {}

    void take(u8 byte, i64 /*time*/) override { stream_->send({&byte, 1}); }

    std::optional<u8> give(i64 /*time*/) override {
        if (stream_->received().empty())
            return std::nullopt;
        return next_received();
    }

    void exchange(i64 /*time*/) override {
        stream_->accept();
        stream_->exchange();
    }
    void finish() override { stream_->finish(); }

protected:
    HostStream& stream() const { return *stream_; }

    u8 next_received() {
        const u8 byte = stream_->received().front();
        stream_->received().pop_front();
        return byte;
    }

private:
    std::unique_ptr<HostStream> stream_;
};

/// Two machines never run in step, but their software counts on the pauses between bytes. So after
/// a greeting each byte goes with the pause before it: four bytes of microseconds, low byte first.
/// And a run of bytes is held back until it is whole, so that the receiver never runs dry within
/// it.
class NetworkEnd : public StreamEnd {
public:
    NetworkEnd(std::unique_ptr<HostStream> stream, std::string description)
        : StreamEnd(std::move(stream), std::move(description)) {
        if (this->stream().connected())
            greet();
    }

    void take(u8 byte, i64 time) override {
        release_if_paused(time);
        const i64 pause = std::min(time - std::exchange(last_sent_, time), longest_pause);
        append_little_endian(run_, static_cast<u32>(pause), 4);
        run_.push_back(byte);
    }

    void finish() override {
        release();
        StreamEnd::finish();
    }

    std::optional<u8> give(i64 time) override {
        if (due_.empty() || due_.front().first > time)
            return std::nullopt;
        const u8 byte = due_.front().second;
        due_.pop_front();
        return byte;
    }

    void exchange(i64 time) override {
        if (stream().accept())
            greet();
        release_if_paused(time);
        stream().exchange();
        if (!greeted_ && stream().received().size() >= greeting.size())
            check_greeting();
        while (greeted_ && stream().received().size() >= record_size && due_.size() < most_due) {
            const std::array pause{next_received(), next_received(), next_received(),
                                   next_received()};
            last_due_ =
                std::max(time, last_due_ + std::min<i64>(little_endian(pause), longest_pause));
            due_.emplace_back(last_due_, next_received());
        }
    }

private:
    static constexpr std::string_view greeting = "wirewrap net 1\n";
    static constexpr std::size_t record_size = 5;
    static constexpr std::size_t most_due = 1 << 16;
    static constexpr std::size_t longest_run = 1 << 20;
    static constexpr i64 pause_ending_run = 5'000;
    static constexpr i64 longest_pause = 2'000'000;

    void release_if_paused(i64 time) {
        if (time - last_sent_ >= pause_ending_run || run_.size() >= longest_run * record_size)
            release();
    }

    void release() {
        if (stream().connected() && !run_.empty())
            stream().send(run_);
        run_.clear();
    }

    void greet() {
        stream().received().clear();
        stream().send(as_bytes(greeting));
        greeted_ = false;
    }

    void check_greeting() {
        greeted_ = std::ranges::all_of(as_bytes(greeting),
                                       [&](u8 next) { return next_received() == next; });
        if (greeted_)
            return;
        spdlog::warn("{}: the other end is not a wirewrap that is linked by 'net'", description());
        stream().hang_up();
        stream().received().clear();
    }

    Bytes run_;
    std::deque<std::pair<i64, u8>> due_;
    i64 last_sent_ = 0;
    i64 last_due_ = -longest_pause;
    bool greeted_ = false;
};

} // namespace

std::unique_ptr<LinkEnd> link_terminal() {
    auto stream = std::make_unique<HostStream>();
    const std::string path = stream->open_terminal();
    return std::make_unique<StreamEnd>(std::move(stream), "pty " + path);
}

std::unique_ptr<LinkEnd> link_listening(u16 port) {
    auto stream = std::make_unique<HostStream>();
    const std::optional<u16> bound = stream->listen(port);
    if (!bound)
        throw Error("port {} is in use; choose another, or 0 for any free one", port);
    return std::make_unique<StreamEnd>(std::move(stream), fmt::format("listen {}", *bound));
}

std::unique_ptr<LinkEnd> link_connecting(u16 port) {
    auto stream = std::make_unique<HostStream>();
    stream->connect(port);
    return std::make_unique<StreamEnd>(std::move(stream), fmt::format("connect {}", port));
}

std::unique_ptr<LinkEnd> link_network(u16 port) {
    auto stream = std::make_unique<HostStream>();
    const std::optional<u16> bound = stream->listen(port);
    if (!bound)
        stream->connect(port);
    return std::make_unique<NetworkEnd>(std::move(stream),
                                        fmt::format("net {}", bound.value_or(port)));
}

} // namespace wirewrap
