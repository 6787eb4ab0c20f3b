#pragma once

#include "components/core/board.hpp"

#include <deque>

namespace wirewrap::test {

/// A board on which a test plays the rest of the machine.
class Bench : public Board {
public:
    explicit Bench(Frequency timeline = {6'000'000}) : Board(timeline) {}

    template <typename T>
    T& fit(const std::string& name, const Value::Table& parameters = {}) {
        return static_cast<T&>(add(T::declare(), name, parameters));
    }

    static Output& output(Part& part, std::string_view pin) {
        return find_terminal(part.type().outputs, pin)->of(part);
    }
    static Input& input(Part& part, std::string_view pin) {
        return find_terminal(part.type().inputs, pin)->of(part);
    }
    static BusPort& port(Part& part, std::string_view name = "") {
        return find_terminal(part.type().ports, name)->of(part);
    }

    /// An output of the test's own, wired to one of the part's inputs.
    Output& drive(Part& part, std::string_view pin, u32 initial = 0) {
        Output& driver = drivers_.emplace_back(initial);
        driver.connect(input(part, pin), {.width = find_terminal(part.type().inputs, pin)->width});
        return driver;
    }

    /// Mixes the part's sound in at full gain.
    void listen(Part& part, std::string_view name = "") {
        find_terminal(part.type().sounds, name)->of(part).connect(mixer(), 1, 1);
    }

    /// Maps a port for both reading and writing.
    static void map(auto& space, const Mapping& mapping) {
        space.map(Direction::read, mapping);
        space.map(Direction::write, mapping);
    }

    Time now() const { return scheduler().now(); }
    void pass(Time span) { scheduler().advance_to(now() + span); }

    /// Lets time pass in frames of 20 ms, and gives their sound.
    std::vector<StereoSample> record(int frames) {
        std::vector<StereoSample> sound;
        for (int frame = 0; frame < frames; ++frame) {
            pass(scheduler().microseconds(20'000));
            finish_frame();
            sound.insert(sound.end(), mixer().samples().begin(), mixer().samples().end());
        }
        return sound;
    }

private:
    std::deque<Output> drivers_;
};

} // namespace wirewrap::test
