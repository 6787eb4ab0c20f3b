#include "machines/opening/step_runner.hpp"

#include "components/host/signals.hpp"
#include "machines/config/limits.hpp"
#include "machines/typist.hpp"

namespace wirewrap {

namespace {

class StepRunner {
public:
    StepRunner(Machine& machine, const StepFile& subject)
        : machine_(machine), registers_(machine.cpu().registers()), subject_(subject) {
        if (subject.program != nullptr)
            bounds_ = {subject.program->start(), subject.program->end()};
    }

    void take(const RecipeStep& step) {
        using enum RecipeStep::Action;
        throw_if_stop_signal();
        switch (step.action) {
        case wait: run_frames(step.frames); break;
        case idle: run_until_idle(); break;
        case type: typist_.type(step.text); break;
        case press: typist_.press(parse_chord(step.text)); break;
        case insert: subject_.insert(); break;
        case load: load_program(); break;
        case out: write_port(value(step.address), low_byte(value(step.value))); break;
        case call: call_routine(value(step.value)); break;
        case run: start_program(); break;
        case poke: machine_.memory().poke(value(step.address), low_byte(value(step.value))); break;
        case poke_word: store_word(value(step.address), value(step.value)); break;
        case push: store_word(registers_.sp -= 2, value(step.value)); break;
        case set: set_register(step.target, value(step.value)); break;
        }
        while (typist_.busy()) {
            typist_.before_frame();
            run_frames(1);
            typist_.after_frame();
        }
    }

private:
    u16 value(const Formula& formula) const { return formula.value(machine_.memory(), bounds_); }

    void run_frames(int count) {
        for (int frame = 0; frame < count; ++frame) {
            throw_if_stop_signal();
            if (++frames_run_ > limits::step_frames)
                throw Error("the steps in the [opens] of {} have run for the limit of {} frames",
                            machine_.info().name, limits::step_frames);
            machine_.run_frame();
        }
    }

    /// Three quarters through a frame, the firmware's interrupt handler has long finished.
    void run_until_idle() {
        machine_.run_frame();
        const Time frame_start = machine_.now();
        machine_.run_frame();
        const Time frame = machine_.now() - frame_start;
        machine_.run_until(machine_.now() + Time{frame.count * 3 / 4});
        const Time give_up = machine_.now() + frame;
        do {
            machine_.step();
        } while (machine_.now() < give_up && (machine_.cpu().after_prefix() || !registers_.iff1));
    }

    void write_port(u16 port, u8 byte) {
        machine_.board().ports().write(port, byte, machine_.now(), Time{});
    }

    void call_routine(u16 address) {
        constexpr int most_frames = 250;
        const u16 back = registers_.pc;
        const u16 stack = registers_.sp;
        store_word(registers_.sp -= 2, back);
        set_register(&Z80Registers::pc, address);
        for (int frames = 0; registers_.pc != back || registers_.sp != stack;)
            if (machine_.step() && ++frames > most_frames)
                throw Error("the firmware's routine at {:04X} did not return; the program may be "
                            "too large for {}",
                            address, machine_.info().name);
    }

    /// Each piece pushes up those that follow it, so a program may be larger than the address
    /// space.
    void load_in_pieces() {
        constexpr std::size_t piece_size = 0x2000;
        const u32 start = subject_.program->start();
        const Bytes whole = subject_.program->image();
        for (ByteView rest = whole; !rest.empty();) {
            const ByteView piece = rest.last(std::min(rest.size(), piece_size));
            rest = rest.first(rest.size() - piece.size());
            bounds_ = {start, start + static_cast<u32>(piece.size())};
            for (const RecipeStep& step : subject_.make_room)
                take(step);
            store(static_cast<u16>(start), piece);
        }
    }

    void load_program() {
        if (!subject_.make_room.empty())
            return load_in_pieces();
        for (const MemoryBlock& block : subject_.program->blocks)
            store(static_cast<u16>(block.address), block.data);
    }

    void start_program() {
        const Program& program = *subject_.program;
        set_register(&Z80Registers::pc, static_cast<u16>(program.entry.value_or(program.start())));
    }

    void store(u16 address, ByteView bytes) {
        for (const u8 byte : bytes)
            machine_.memory().poke(address++, byte);
    }

    void store_word(u16 address, u16 word) {
        store(address, std::array{low_byte(word), high_byte(word)});
    }

    void set_register(u16 Z80Registers::*target, u16 word) {
        if (target == nullptr)
            registers_.a = low_byte(word);
        else
            registers_.*target = word;
        if (target == &Z80Registers::pc)
            registers_.halted = false;
        // In a machine that the program fills to the top, the stack would grow into it.
        if (target == &Z80Registers::sp && word > bounds_.start && word < bounds_.end + least_stack)
            registers_.sp = bounds_.start;
    }

    Machine& machine_;
    Z80Registers& registers_;
    const StepFile& subject_;
    Typist typist_{machine_};
    Formula::Bounds bounds_;
    int frames_run_ = 0;
};

} // namespace

void follow_steps(Machine& machine, std::span<const RecipeStep> steps, const StepFile& subject) {
    StepRunner runner(machine, subject);
    for (const RecipeStep& step : steps)
        runner.take(step);
}

} // namespace wirewrap
