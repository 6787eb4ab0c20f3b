#pragma once

#include "components/core/mixer.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// A loudspeaker between two logic lines: the cone is pushed, pulled or at rest.
class Speaker : public Part {
public:
    static PartType declare();
    using Part::Part;

    void serialize(Archive& /*archive*/) override {}

private:
    void move_cone() { sound_.set(now(), (int{plus_.high()} - int{minus_.high()}) * 32767); }

    Input plus_{0, [this] { move_cone(); }};
    Input minus_{0, [this] { move_cone(); }};
    SoundOutput sound_;
};

} // namespace wirewrap
