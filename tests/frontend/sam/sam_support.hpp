#pragma once

#include "components/host/files.hpp"
#include "components/media/tape/wav.hpp"
#include "frontend/session/session.hpp"
#include "support/program.hpp"

#include <cmath>
#include <sstream>

namespace wirewrap::test {

/// A SAM that a test drives a command at a time.
class RunningSam {
public:
    explicit RunningSam(const MachineRequest& request, const Options& options = {})
        : session(options, out_) {
        session.start(request);
    }

    /// With one of tests/probes/sam/addons as its ROM.
    static MachineRequest probing(const std::string& probe, std::vector<std::string> addons = {},
                                  std::vector<std::string> settings = {}) {
        return {"sam",
                std::move(addons),
                std::move(settings),
                {{"rom", build_path("probes/sam/addons/" + probe + ".rom")}}};
    }

    /// What the commands printed, less the last line's end.
    std::string operator()(const std::vector<std::string>& commands) {
        out_.str("");
        for (const std::string& command : commands)
            session.execute(command);
        return out_.str().substr(0, out_.str().size() - 1);
    }

private:
    std::ostringstream out_;

public:
    Session session;
};

/// The root mean square of one side of a recording, where full scale is 1.
inline double loudness_of_file(const std::string& path, int side) {
    const Bytes contents = read_file(path);
    const WavSamples samples(contents);
    double sum = 0;
    for (std::size_t frame = 0; frame < samples.frames(); ++frame)
        sum += samples.at(frame, side) * samples.at(frame, side);
    return std::sqrt(sum / static_cast<double>(samples.frames()));
}

inline std::string text_of_file(const std::string& path) {
    return std::string(as_text(read_file(path)));
}

} // namespace wirewrap::test
