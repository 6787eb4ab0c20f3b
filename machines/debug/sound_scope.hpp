#pragma once

#include "components/core/part_views.hpp"
#include "machines/machine.hpp"

#include <list>

namespace wirewrap {

/// What each part has lately sent to the mixer, with its pitch and level measured from that.
class SoundScope {
public:
    /// The length of a wave.
    static constexpr double seconds = 0.02;

    explicit SoundScope(const Machine& machine);
    ~SoundScope();
    SoundScope(const SoundScope&) = delete;
    SoundScope& operator=(const SoundScope&) = delete;

    /// Call after each step or run of the CPU.
    void after_step() {
        if (machine_.frames() != frame_)
            end_frame();
    }

    /// A part's outputs, up to the end of the last frame, when every chip had caught up.
    std::vector<SoundChannel> outputs(const Part& part, int samples) const;

private:
    struct Probe {
        const Part* part;
        std::string name;
        SoundOutput* output;
        std::vector<LevelStep> new_steps;
        std::vector<LevelStep> steps; // in order of time
        Time end;
    };

    void end_frame();
    SoundChannel measure(const Probe& probe, int samples) const;

    const Machine& machine_;
    std::list<Probe> probes_;
    u64 frame_;
    Time span_;
};

} // namespace wirewrap
