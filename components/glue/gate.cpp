#include "components/glue/gate.hpp"

namespace wirewrap {

namespace {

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

} // namespace wirewrap
