#include "components/sound/speaker.hpp"

namespace wirewrap {

PartType Speaker::declare() {
    return Declare<Speaker>("speaker", "A loudspeaker driven by one or two logic lines.")
        .input("plus", &Speaker::plus_, "One terminal")
        .input("minus", &Speaker::minus_, "The other terminal; grounded if it is not wired")
        .sound(&Speaker::sound_, "The difference between the terminals");
}

} // namespace wirewrap
