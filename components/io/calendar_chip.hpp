#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"

namespace wirewrap {

/// What real-time clocks share: a start from the host's time or a fixed one, and the carries from
/// second to year. The time lives in the chip's own registers, so whatever is written reads back.
class CalendarChip : public Part, public BusPort {
public:
    static constexpr std::string_view time_help =
        "The time at power-on, as \"1990-12-31 23:59:00\". Without it, the host's local time";

    void power_on() override;

protected:
    /// Hours are 0 to 23, the weekday 0 (Sunday) to 6, and the year 0 to 99.
    enum Field : u8 { second, minute, hour, day, month, year, weekday };

    explicit CalendarChip(const PartContext& context);

    virtual int get(Field field) const = 0;
    virtual void put(Field field, int value) = 0;
    /// Called once a second.
    virtual void tick() = 0;

    void add_second();
    void restart_second() { tick_.after(second_length_); }
    void serialize_tick(Archive& archive) { archive.field("tick", tick_); }

private:
    /// True if the field wraps round.
    bool count(Field field, int first, int last);
    int days_in_month() const;
    void on_tick();

    std::array<int, weekday + 1> start_{};
    Time second_length_;
    Event tick_{scheduler(), [this] { on_tick(); }};
};

} // namespace wirewrap
