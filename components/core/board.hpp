#pragma once

#include "components/core/memory_space.hpp"
#include "components/core/mixer.hpp"
#include "components/core/part.hpp"
#include "components/core/port_space.hpp"
#include "components/core/signal.hpp"

#include <deque>

namespace wirewrap {

/// Parts on one timeline, with the buses and the mixer that join them. Add the parts, then map,
/// wire and mix them, then power on.
class Board {
public:
    /// The timeline runs at the CPU's clock.
    explicit Board(Frequency cpu_clock);
    ~Board();

    Scheduler& scheduler() { return scheduler_; }
    const Scheduler& scheduler() const { return scheduler_; }
    MemorySpace& memory() { return memory_; }
    const MemorySpace& memory() const { return memory_; }
    PortSpace& ports() { return ports_; }
    const PortSpace& ports() const { return ports_; }
    Mixer& mixer() { return mixer_; }
    const Mixer& mixer() const { return mixer_; }

    /// The values must already be of the declared kinds and in range.
    Part& add(PartType type, std::string name, Value::Table parameters = {});

    /// An output that never changes, for tying inputs high or low.
    Output& add_constant(u32 levels) { return constants_.emplace_back(levels); }
    /// A chip select for mappings, which the board keeps true through states.
    PinCondition& add_condition() { return conditions_.emplace_back(); }

    const std::vector<std::unique_ptr<Part>>& parts() const { return parts_; }
    Part* find(std::string_view name) const;

    /// The parts that are a T, in the order they were added.
    template <typename T>
    std::vector<T*> all() const {
        std::vector<T*> found;
        for (const auto& part : parts_)
            if (auto* match = dynamic_cast<T*>(part.get()))
                found.push_back(match);
        return found;
    }

    void power_on();
    void reset();
    /// Lets every part catch up, and completes the sound up to now.
    void finish_frame();

    MachineState save();
    /// Throws Error if the state does not fit, after which the board must be thrown away.
    void load(const MachineState& state);

private:
    Scheduler scheduler_;
    MemorySpace memory_{scheduler_};
    PortSpace ports_{scheduler_};
    Mixer mixer_;
    std::deque<Output> constants_;
    std::deque<PinCondition> conditions_;
    std::deque<PartType> types_;
    std::vector<std::unique_ptr<Part>> parts_;
};

/// Loads one entry of a state through `serialize`, naming the entry in any Error.
void load_state_entry(const MachineState& state, const std::string& name, u32 newest_version,
                      Time now, const std::function<void(Archive&)>& serialize);

} // namespace wirewrap
