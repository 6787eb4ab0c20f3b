#pragma once

#include "components/core/board.hpp"
#include "components/core/picture.hpp"
#include "components/core/pointer.hpp"
#include "components/cpu/z80.hpp"
#include "components/io/key_matrix.hpp"

#include <variant>

namespace wirewrap {

struct MachineConfig;

/// What ended up in one ROM socket.
struct FittedRom {
    enum class Origin : u8 { original, builtin, file };

    std::string socket;
    std::string title; ///< a known dump's name, the firmware's, or the file's
    std::string sha1;  ///< of the image as it was found, before any patch
    Origin origin = Origin::builtin;
};

/// What a machine was built from.
struct MachineInfo {
    std::string name; ///< as given to --machine, without folder or extension
    std::string title;
    std::vector<std::string> addons;
    std::vector<FittedRom> roms;
    std::string display; ///< the part whose picture is shown; empty for the first that has one
    std::shared_ptr<const MachineConfig> config;
};

struct KeyInput {
    std::string key;
    bool down = false;
};

/// All that reaches a machine from the user's hands.
using HostInput = std::variant<KeyInput, PointerInput>;

/// A debugger's hold on a machine. While one is set, the machine runs a step at a time, unless
/// it `relies_on_traps`.
class Supervisor {
public:
    virtual ~Supervisor() = default;
    /// False stops the machine before the step.
    virtual bool before_step() = 0;
    virtual void after_step(Z80::Step step) = 0;
    /// If true, a "step" is a whole run of the CPU, which a trap or `close_slice` cuts short.
    /// Taking an interrupt is still a step by itself.
    virtual bool relies_on_traps() const { return false; }
};

/// A board that runs, frame by frame. The same config, media and timed input give the same bytes.
class Machine {
public:
    /// Powers on a finished board, whose CPU is the part named "cpu".
    Machine(MachineInfo info, std::unique_ptr<Board> board);

    const MachineInfo& info() const { return info_; }
    Board& board() const { return *board_; }
    Z80& cpu() const { return cpu_; }
    MemorySpace& memory() const { return board_->memory(); }

    Time now() const { return board_->scheduler().now(); }
    double seconds() const { return board_->scheduler().seconds(now()); }
    u64 frames() const { return frames_; }

    /// Runs to the end of the frame. False if the supervisor stopped it first.
    bool run_frame() { return run_until(never); }
    /// Runs to `limit` or the end of the frame, whichever is first. True if the frame ended.
    bool run_until(Time limit);
    /// One step of the CPU, unsupervised. True if the frame ended.
    bool step();
    /// Null removes the supervisor.
    void supervise(Supervisor* supervisor) { supervisor_ = supervisor; }
    Supervisor* supervisor() const { return supervisor_; }

    /// Null if the machine has no video chip.
    VideoSource* video() const { return video_; }
    const Picture& picture() const { return video_ != nullptr ? video_->picture() : blank_; }
    /// The sound of the last finished frame, at Mixer::sample_rate.
    std::span<const StereoSample> sound() const { return board_->mixer().samples(); }

    /// Keyboards and joysticks.
    const std::vector<KeyMatrix*>& key_matrices() const { return key_matrices_; }
    bool has_key(std::string_view key) const;
    void send(const HostInput& input);
    /// Sees each input as it is sent, so that a run can be replayed.
    void on_input(std::function<void(const HostInput&)> listener) {
        input_listener_ = std::move(listener);
    }

    void reset() { board_->reset(); }
    void nmi();

    /// Valid at any moment between steps.
    MachineState save();
    /// Throws Error if the state does not fit, after which the machine must be thrown away.
    void load(const MachineState& state);

private:
    void end_frame();
    bool finish_ended_frame();
    void serialize(Archive& archive);

    MachineInfo info_;
    std::unique_ptr<Board> board_;
    Z80& cpu_;
    VideoSource* video_;
    std::vector<KeyMatrix*> key_matrices_;
    std::vector<PointerDevice*> pointers_;
    Picture blank_;
    Supervisor* supervisor_ = nullptr;
    std::function<void(const HostInput&)> input_listener_;
    Time frame_timeout_;
    Event overdue_; // ends a frame when no video chip does
    u64 frames_ = 0;
    bool frame_ended_ = false;
};

} // namespace wirewrap
