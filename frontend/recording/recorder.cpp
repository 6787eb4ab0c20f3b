#include "frontend/recording/recorder.hpp"

#include "components/host/text.hpp"

#include <cmath>

namespace wirewrap {

void Recorder::start(const std::filesystem::path& path) {
    const std::string extension = extension_of(path.filename().native());
    if (extension.empty())
        throw Error("{}: a recording needs an extension: .wav for sound, or one such as .mp4 for "
                    "video",
                    printable_text(path.native()));
    stop();
    recording_ =
        extension == ".wav" ? record_wav(path) : record_video(path, session_.machine().picture());
    samples_ = 0;
    last_frame_end_ = session_.machine().seconds();
}

void Recorder::stop() {
    if (const auto recording = std::move(recording_))
        recording->finish();
}

/// The machine's clock is the finer measure, unless it has jumped: a switch, a state or a rewind.
double Recorder::frame_seconds() {
    const Machine& machine = session_.machine();
    const double by_clock = machine.seconds() - std::exchange(last_frame_end_, machine.seconds());
    const double by_sound = static_cast<double>(machine.sound().size()) / Mixer::sample_rate;
    return std::abs(by_clock - by_sound) * Mixer::sample_rate < 2 ? by_clock : by_sound;
}

void Recorder::after_frame(bool finished) {
    if (!finished || !recording_)
        return;
    const Machine& machine = session_.machine();
    try {
        recording_->add(machine.picture(), machine.sound(), frame_seconds());
    } catch (const Error&) {
        recording_.reset();
        throw;
    }
    samples_ += machine.sound().size();
}

} // namespace wirewrap
