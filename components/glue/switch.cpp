#include "components/glue/switch.hpp"

#include "components/core/board.hpp"
#include "components/host/text.hpp"

#include <fmt/format.h>

namespace wirewrap {

PartType Switch::declare() {
    return Declare<Switch>("switch", "A switch or jumpers, set by a menu or `set-switch`.")
        .text("title", "", "What the menu calls it. Default: the part's name")
        .list("positions", "The names of its positions, from 0. Default: off and on")
        .optional()
        .text("position", "", "Where it stands at first. Default: the first position")
        .flag("resets", false, "Moving it also presses the reset button")
        .output("q", &Switch::q_, "The number of its position", 8)
        .output("moved", &Switch::moved_, "Pulses low after each move");
}

Switch::Switch(const PartContext& context)
    : Part(context), board_(context.board()), resets_(context.flag("resets")),
      title_(context.text("title").empty() ? name() : printable_text(context.text("title"))),
      positions_{"off", "on"} {
    context.read("positions", [&](const Value& names) {
        constexpr std::size_t most_positions = 256;
        if (names.list().size() < 2 || names.list().size() > most_positions)
            throw Error("a switch has 2 to {} positions", most_positions);
        positions_.clear();
        for (const Value& entry : names.list()) {
            const std::string& position = entry.text();
            if (position.empty() || trim_spaces(position) != position ||
                printable_text(position) != position)
                throw Error("a position's name is plain text, with no space at either end");
            positions_.push_back(position);
            if (find(position) + 1 != positions_.size())
                throw Error("two positions are named '{}'", position);
        }
    });
    context.read("position", [&](const Value& first) {
        position_ = first_position_ = first.text().empty() ? 0 : find(first.text());
    });
    q_.restore(static_cast<u32>(position_));
}

std::size_t Switch::find(std::string_view position) const {
    for (std::size_t index = 0; index < positions_.size(); ++index)
        if (lower_case(positions_[index]) == lower_case(position))
            return index;
    throw Error("switch '{}' has no position '{}'; choose from {}", name(),
                printable_text(position), fmt::join(positions_, ", "));
}

void Switch::move_to(std::string_view position) {
    const std::size_t index = find(position);
    if (std::exchange(position_, index) == index)
        return;
    scheduler().disturb();
    q_.set(static_cast<u32>(position_));
    moved_.set(0);
    moved_.set(1);
    if (resets_)
        board_.reset();
}

void Switch::follow(const Switch& earlier) {
    if (earlier.position_ != earlier.first_position_ && earlier.positions_ == positions_)
        move_to(positions_[earlier.position_]);
}

void Switch::serialize(Archive& archive) {
    archive.field("position", position_, 0, positions_.size() - 1);
}

} // namespace wirewrap
