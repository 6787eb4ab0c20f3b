#pragma once

#include "components/core/part.hpp"
#include "components/core/picture.hpp"
#include "components/core/pointer.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// A pen that touches the picture at the host's pointer while the left button is down.
class LightPen : public Part, public PointerDevice {
public:
    static PartType declare();
    explicit LightPen(const PartContext& context);

    void point(const PointerInput& input) override;
    bool wants_capture() const override { return false; }

    void serialize(Archive& archive) override;

private:
    void await_beam();
    void see_beam();

    const VideoSource& video_;
    Clock clock_;
    int lines_;
    int line_cycles_;
    int cycle_pixels_;
    int x_ = 0;
    int y_ = 0;
    Output strobe_;
    Event beam_{scheduler(), [this] { see_beam(); }};
};

} // namespace wirewrap
