#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"
#include "components/core/signal.hpp"

using namespace wirewrap;

/// Counts down from the byte written to it, and then pulls a pin low.
class Countdown : public Part, public BusPort {
public:
    static PartType declare() {
        return Declare<Countdown>("countdown", "A timer that runs once.")
            .clock("What it counts")
            .integer("prescale", 1, 65536, 256, "Clock cycles to a count")
            .open_collector("done", &Countdown::done_, "Low from the end of the count")
            .port("Write a count; read how often it has run out");
    }

    explicit Countdown(const PartContext& context)
        : Part(context), clock_(context.clock()), prescale_(context.integer("prescale")) {}

    u8 peek(u32 /*address*/) const override { return times_run_out_; }

    void write(u32 /*address*/, u8 count) override {
        done_.set(1);
        expiry_.at(clock_.time_of(clock_.cycles_at(now()) + Cycles{count * prescale_}));
    }

    void reset() override {
        expiry_.cancel();
        done_.set(1);
        times_run_out_ = 0;
    }

    void serialize(Archive& archive) override {
        archive.field("expiry", expiry_);
        archive.field("times_run_out", times_run_out_);
    }

private:
    void run_out() {
        ++times_run_out_;
        done_.set(0);
    }

    Clock clock_;
    int prescale_;
    Output done_{1};
    Event expiry_{scheduler(), [this] { run_out(); }};
    u8 times_run_out_ = 0;
};
