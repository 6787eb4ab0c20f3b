#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/pointer.hpp"

namespace wirewrap {

/// The SAM's mouse interface. Reads in quick succession give the buttons and the movement, a nibble
/// at a time; a pause starts again.
class SamMouse : public Part, public BusPort, public PointerDevice {
public:
    static PartType declare();
    explicit SamMouse(const PartContext& context);

    void point(const PointerInput& input) override;
    bool wants_capture() const override { return true; }

    u8 peek(u32 address) const override;
    u8 read(u32 address) override;

    void serialize(Archive& archive) override;

private:
    /// Right and up are positive.
    struct Movement {
        int x = 0;
        int y = 0;
    };

    int next_nibble() const;

    Time timeout_;
    Time last_read_;
    Movement unread_;
    Movement latched_;
    u8 buttons_ = 0;
    u8 nibble_ = 0;
};

} // namespace wirewrap
