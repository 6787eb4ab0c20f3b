#pragma once

#include "frontend/recording/recording.hpp"
#include "frontend/session/session.hpp"

namespace wirewrap {

/// Gives each finished frame to a recording. It follows the user from machine to machine, and runs
/// on the machine's clock, so pauses and changes of speed leave no trace.
class Recorder : public Service {
public:
    explicit Recorder(Session& session) : session_(session) {}

    /// Ends any recording in progress first.
    void start(const std::filesystem::path& path);
    void stop();

    bool recording() const { return recording_ != nullptr; }
    double seconds() const { return static_cast<double>(samples_) / Mixer::sample_rate; }

    void after_frame(bool finished) override;
    void close() override { stop(); }

private:
    double frame_seconds();

    Session& session_;
    std::unique_ptr<Recording> recording_;
    u64 samples_ = 0;
    double last_frame_end_ = 0;
};

} // namespace wirewrap
