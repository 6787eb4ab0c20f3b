#include "components/io/printer.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

PartType Printer::declare() {
    return Declare<Printer>("printer", "A parallel printer. The 'link' command gives it paper.")
        .choice("strobe", {"bit", "write"},
                "What prints the byte: bit 0 of the control port rising, or any write to it")
        .input("strobe", &Printer::strobe_pin_, "Prints the byte too, on the rising edge")
        .port("The byte to print")
        .port("control", &Printer::control_, "Write the strobe; read busy, always 0, in bit 0");
}

Printer::Printer(const PartContext& context)
    : LinkedPart(context), any_write_strobes_(context.text("strobe") == "write") {}

void Printer::strobe(bool level) {
    const bool rose = level && !strobe_;
    strobe_ = level;
    if (rose || any_write_strobes_)
        print();
}

void Printer::on_strobe_pin() {
    if (strobe_pin_.high() && !in_reset_)
        print();
}

void Printer::print() {
    send(data_);
    if (!heard() && !std::exchange(hinted_, true))
        spdlog::info("the machine is printing; to keep what it prints: link {} to FILE", name());
}

void Printer::serialize(Archive& archive) {
    archive.field("data", data_);
    archive.field("strobe", strobe_);
}

} // namespace wirewrap
