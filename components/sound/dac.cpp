#include "components/sound/dac.hpp"

namespace wirewrap {

PartType Dac::declare() {
    return Declare<Dac>("dac", "One channel of unsigned 8-bit sound; 80 hex is silence.")
        .input("d", &Dac::data_, "A sample", 8)
        .input("load", &Dac::load_, "Rising takes the sample from d")
        .port("Write a sample")
        .sound(&Dac::sound_, "The last sample");
}

void Dac::on_load() {
    // An inverted wire rises as the power comes on, before there is any sample.
    if (load_.high() && now() > Time{})
        write(0, low_byte(data_.value()));
}

} // namespace wirewrap
