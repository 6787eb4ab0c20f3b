#include "machines/machine.hpp"

namespace wirewrap {

namespace {

constexpr u32 machine_state_version = 1;
constexpr i64 frame_without_video_microseconds = 20'000;
constexpr i64 stalled_video_microseconds = 100'000;

Z80& find_cpu(const Board& board) {
    auto* cpu = dynamic_cast<Z80*>(board.find("cpu"));
    if (cpu == nullptr)
        throw Error("a machine needs a part of type 'z80' named 'cpu'");
    return *cpu;
}

VideoSource* find_display(const Board& board, const std::string& name) {
    if (name.empty()) {
        const auto sources = board.all<VideoSource>();
        return sources.empty() ? nullptr : sources.front();
    }
    auto* source = dynamic_cast<VideoSource*>(board.find(name));
    if (source == nullptr)
        throw Error("the display, '{}', is not a part that makes a picture", name);
    return source;
}

Picture blank_picture() {
    constexpr int width = 320;
    constexpr int height = 240;
    return {width, height, {0, 0, width, height}, 1, {rgba(0, 0, 0)}, Bytes(width * height)};
}

} // namespace

Machine::Machine(MachineInfo info, std::unique_ptr<Board> board)
    : info_(std::move(info)), board_(std::move(board)), cpu_(find_cpu(*board_)),
      video_(find_display(*board_, info_.display)), key_matrices_(board_->all<KeyMatrix>()),
      pointers_(board_->all<PointerDevice>()),
      frame_timeout_(board_->scheduler().microseconds(
          video_ != nullptr ? stalled_video_microseconds : frame_without_video_microseconds)),
      overdue_(board_->scheduler(), [this] { end_frame(); }) {
    if (video_ != nullptr)
        video_->on_frame([this] { end_frame(); });
    else
        blank_ = blank_picture();
    overdue_.after(frame_timeout_);
    board_->power_on();
}

void Machine::end_frame() {
    frame_ended_ = true;
    overdue_.after(frame_timeout_);
}

bool Machine::finish_ended_frame() {
    if (!frame_ended_)
        return false;
    frame_ended_ = false;
    board_->finish_frame();
    ++frames_;
    return true;
}

bool Machine::run_until(Time limit) {
    while (now() < limit) {
        if (supervisor_ == nullptr) {
            cpu_.run(limit);
            if (finish_ended_frame())
                return true;
            continue;
        }
        if (!supervisor_->before_step())
            return false;
        Z80::Step step = cpu_.next_step();
        if (supervisor_->relies_on_traps())
            cpu_.run(limit);
        else
            step = cpu_.step();
        const bool ended = finish_ended_frame();
        supervisor_->after_step(step);
        if (ended)
            return true;
    }
    return false;
}

bool Machine::step() {
    cpu_.step();
    return finish_ended_frame();
}

bool Machine::has_key(std::string_view key) const {
    return std::ranges::any_of(key_matrices_,
                               [&](const KeyMatrix* matrix) { return matrix->has_key(key); });
}

void Machine::send(const HostInput& input) {
    if (input_listener_)
        input_listener_(input);
    if (const auto* key = std::get_if<KeyInput>(&input)) {
        for (KeyMatrix* matrix : key_matrices_)
            matrix->set_key(key->key, key->down);
    } else {
        for (PointerDevice* device : pointers_)
            device->point(std::get<PointerInput>(input));
    }
}

void Machine::nmi() {
    board_->scheduler().disturb();
    cpu_.trigger_nmi();
}

void Machine::serialize(Archive& archive) {
    archive.field("frames", frames_);
    archive.field("overdue", overdue_);
    archive.require(overdue_.due() <= now() + frame_timeout_, "overdue");
}

MachineState Machine::save() {
    MachineState state = board_->save();
    Archive archive = Archive::saving(state["@machine"], now());
    serialize(archive);
    return state;
}

void Machine::load(const MachineState& state) {
    board_->load(state);
    load_state_entry(state, "@machine", machine_state_version, now(),
                     [this](Archive& archive) { serialize(archive); });
}

} // namespace wirewrap
