#include "components/glue/gate.hpp"

namespace wirewrap {

namespace {

/// Gates have no delay, so each stage of a tangle can double the glitches of one moment. A chain
/// that settles in good order changes a gate at most once for each gate before it.
constexpr int max_gate_changes_at_once = 512;

u8 gate_truth_table(std::string_view function) {
    const bool inverted = function == "nand" || function == "nor" || function == "xnor";
    const u8 plain = function.ends_with("and")   ? 0b1000
                     : function.starts_with('x') ? 0b0110
                                                 : 0b1110;
    return inverted ? plain ^ 0b1111 : plain;
}

} // namespace

PartType Gate::declare() {
    return Declare<Gate>("gate", "A logic gate with two inputs. An unwired input is high.")
        .choice("function", {"and", "or", "xor", "nand", "nor", "xnor"}, "What it computes")
        .input("a", &Gate::a_, "The first input")
        .input("b", &Gate::b_, "The second input")
        .output("y", &Gate::y_, "The result");
}

Gate::Gate(const PartContext& context)
    : Part(context), truth_table_(gate_truth_table(context.text("function"))) {}

void Gate::update() {
    const bool level = bit(truth_table_, (a_.high() ? 2 : 0) | (b_.high() ? 1 : 0));
    if (level == y_.high())
        return;
    changes_ = std::exchange(last_change_, now()) == now() ? changes_ + 1 : 1;
    if (changes_ <= max_gate_changes_at_once)
        y_.set(level);
}

} // namespace wirewrap
