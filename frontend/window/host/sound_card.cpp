#include "frontend/window/host/sound_card.hpp"

#include "components/host/descriptor.hpp"
#include "components/host/files.hpp"
#include "components/host/muted_errors.hpp"
#include "frontend/window/sound/sound_queue.hpp"

#include <SFML/Audio/SoundStream.hpp>
#include <SFML/System/Err.hpp>
#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <spdlog/spdlog.h>
#include <sstream>
#include <sys/mman.h>

namespace wirewrap {

namespace {

/// OpenAL Soft, under SFML, holds 70 ms of sound unless a config file says otherwise. While this
/// lives it finds one that asks for 17 ms, followed by the file that the user named, which wins.
class ShortSoundPeriods {
public:
    ShortSoundPeriods() {
        std::string config = "[general]\nperiod_size = 256\nperiods = 3\n";
        if (const char* users = std::getenv(variable)) {
            users_ = users;
            if (std::error_code unreadable; std::filesystem::is_regular_file(users, unreadable))
                config += read_text_file(users);
        }
        if (::write(file_.get(), config.data(), config.size()) == std::ssize(config))
            ::setenv(variable, fmt::format("/proc/self/fd/{}", file_.get()).c_str(), 1);
    }
    ~ShortSoundPeriods() {
        if (users_)
            ::setenv(variable, users_->c_str(), 1);
        else
            ::unsetenv(variable);
    }

private:
    static constexpr const char* variable = "ALSOFT_CONF";

    Descriptor file_{::memfd_create("alsoft.conf", MFD_CLOEXEC)};
    std::optional<std::string> users_;
};

} // namespace

/// SFML keeps three chunks queued, and asks for another from its own thread when one has played.
/// Making that thread wait for the next frame lets the queue be shorter than three frames.
class SoundCard::Stream : public sf::SoundStream {
public:
    Stream() { initialize(2, Mixer::sample_rate); }
    ~Stream() override { stop(); }

    void set_reserve(int samples) {
        const std::scoped_lock lock(mutex_);
        queue_.set_reserve(samples);
    }

    void push(std::span<const StereoSample> sound, double speed) {
        const auto silent = [](StereoSample sample) { return sample == StereoSample{}; };
        if (handed_over_ > longest_exact_count && std::ranges::all_of(sound, silent))
            rest();
        {
            const std::scoped_lock lock(mutex_);
            queue_.push(sound, speed);
        }
        arrived_.notify_one();
        if (!std::exchange(playing_, true))
            play();
    }

    void rest() {
        if (!std::exchange(playing_, false))
            return;
        stop();
        queue_.clear();
        handed_over_ = 0;
    }

private:
    /// SFML gives the position as a float, so the stream starts afresh in a silence now and then.
    static constexpr i64 longest_exact_count = i64{Mixer::sample_rate} * 20 * 60;
    /// Silence must be sent while the card still has this much.
    static constexpr int last_call = Mixer::sample_rate * 8 / 1000;

    int unplayed() const {
        const i64 played = getPlayingOffset().asMicroseconds() * Mixer::sample_rate / 1'000'000;
        return static_cast<int>(std::clamp<i64>(handed_over_ - played, 0, Mixer::sample_rate));
    }

    bool onGetData(Chunk& chunk) override {
        const std::chrono::duration<double> patience(static_cast<double>(unplayed() - last_call) /
                                                     Mixer::sample_rate);
        std::unique_lock lock(mutex_);
        arrived_.wait_for(lock, patience, [this] { return queue_.ready(); });
        chunk_ = queue_.take(unplayed());
        handed_over_ += std::ssize(chunk_);
        chunk = {&chunk_.front().left, 2 * chunk_.size()};
        return true;
    }

    void onSeek(sf::Time /*offset*/) override {}

    std::mutex mutex_;
    std::condition_variable arrived_;
    SoundQueue queue_;
    std::vector<StereoSample> chunk_;
    std::atomic<i64> handed_over_ = 0;
    bool playing_ = false;
};

SoundCard::SoundCard() {
    {
        const ShortSoundPeriods periods;
        const MutedErrors errors;
        std::stringbuf complaints;
        std::streambuf* usual = sf::err().rdbuf(&complaints);
        stream_ = std::make_unique<Stream>();
        sf::err().rdbuf(usual);
        // SFML carries on without a device, and its complaint is the only sign.
        if (!complaints.str().empty())
            stream_.reset();
    }
    if (!stream_)
        spdlog::warn("there is no sound device, so the machine runs in silence");
}

SoundCard::~SoundCard() {
    const MutedErrors errors;
    stream_.reset();
}

void SoundCard::configure(int volume, int reserve_milliseconds) {
    if (!stream_)
        return;
    // Squaring makes equal steps sound about equal.
    stream_->setVolume(static_cast<float>(volume * volume) / 100);
    stream_->set_reserve(Mixer::sample_rate * reserve_milliseconds / 1000);
}

void SoundCard::play(std::span<const StereoSample> sound, double speed) {
    if (stream_)
        stream_->push(sound, speed);
}

void SoundCard::rest() {
    if (stream_)
        stream_->rest();
}

} // namespace wirewrap
