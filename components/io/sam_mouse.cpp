#include "components/io/sam_mouse.hpp"

namespace wirewrap {

namespace {

enum MouseNibble : u8 {
    mouse_strobe,
    mouse_start,
    mouse_buttons,
    mouse_y_high,
    mouse_x_high = mouse_y_high + 3,
    mouse_last = mouse_x_high + 2,
};

constexpr int mouse_timeout_microseconds = 38;
/// The counters have 12 bits.
constexpr int farthest_mouse_movement = 2047;

int moved_by(int distance, i64 more) {
    return static_cast<int>(
        std::clamp<i64>(distance + more, -farthest_mouse_movement, farthest_mouse_movement));
}

} // namespace

PartType SamMouse::declare() {
    return Declare<SamMouse>("sam_mouse", "The SAM's mouse, which follows the host's.")
        .port("Read the next nibble in bits 3..0");
}

SamMouse::SamMouse(const PartContext& context)
    : Part(context), timeout_(scheduler().microseconds(mouse_timeout_microseconds)) {}

void SamMouse::point(const PointerInput& input) {
    unread_ = {moved_by(unread_.x, input.dx), moved_by(unread_.y, -i64{input.dy})};
    buttons_ = input.buttons & 7;
}

int SamMouse::next_nibble() const {
    return now() - last_read_ >= timeout_ ? u8{mouse_strobe} : nibble_;
}

u8 SamMouse::peek(u32 /*address*/) const {
    const int nibble = next_nibble();
    if (nibble < mouse_buttons)
        return 0xFF;
    if (nibble == mouse_buttons)
        return ~buttons_;
    const int distance = nibble < mouse_x_high ? latched_.y : latched_.x;
    return 0xF0 | (distance >> 4 * ((mouse_last - nibble) % 3) & 15);
}

u8 SamMouse::read(u32 address) {
    const u8 value = peek(address);
    const int nibble = next_nibble();
    if (nibble == mouse_buttons)
        latched_ = unread_;
    if (nibble == mouse_last)
        unread_ = {moved_by(unread_.x, -latched_.x), moved_by(unread_.y, -latched_.y)};
    nibble_ = nibble == mouse_last ? mouse_start : nibble + 1;
    last_read_ = now();
    return value;
}

void SamMouse::serialize(Archive& archive) {
    constexpr int far = farthest_mouse_movement;
    archive.field("last_read", last_read_);
    archive.field("unread_x", unread_.x, -far, far);
    archive.field("unread_y", unread_.y, -far, far);
    archive.field("latched_x", latched_.x, -far, far);
    archive.field("latched_y", latched_.y, -far, far);
    archive.field("buttons", buttons_, 0, 7);
    archive.field("nibble", nibble_, 0, mouse_last);
}

} // namespace wirewrap
