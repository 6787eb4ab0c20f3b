#include "components/glue/gate.hpp"

#include <bit>

namespace wirewrap {

PartType Gate::declare() {
    return Declare<Gate>("gate", "A logic gate with two inputs, or up to 18.")
        .choice("function", {"and", "or", "xor", "nand", "nor", "xnor"}, "What it computes")
        .input("a", &Gate::a_, "The first input; high if it is not wired")
        .input("b", &Gate::b_, "The second input; likewise")
        .input("in", &Gate::in_, "More inputs. If any is wired, only the wired inputs count", 16)
        .output("y", &Gate::y_, "The result");
}

Gate::Gate(const PartContext& context)
    : Part(context), function_(context.text("function").ends_with("and")   ? Function::all
                               : context.text("function").starts_with('x') ? Function::odd
                                                                           : Function::any),
      inverted_(context.text("function").starts_with('n') || context.text("function") == "xnor") {
    for (Input* pin : {&a_, &b_, &in_})
        pin->leads_to(y_, [this] { return result() != inverted_; });
}

bool Gate::result() const {
    // An input that does not count takes the level that leaves the result alone.
    const auto level = [&](const Input& pin) {
        return pin.wired() || !in_.wired() ? pin.high() : function_ == Function::all;
    };
    const u32 levels = in_.value() << 2 | u32{level(a_)} << 1 | u32{level(b_)};
    switch (function_) {
    case Function::all: return levels == (all_lines << 2 | 3);
    case Function::any: return levels != 0;
    default: return std::popcount(levels) % 2 != 0;
    }
}

void Gate::update() {
    const bool level = result() != inverted_;
    if (level != y_.high() && glitches_.allows_change(now()))
        y_.set(level);
}

} // namespace wirewrap
