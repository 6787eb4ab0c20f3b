#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/signal.hpp"
#include "components/io/linked_part.hpp"

namespace wirewrap {

/// A Centronics port with a printer on it that is never busy.
class Printer : public LinkedPart, public BusPort {
public:
    static PartType declare();
    explicit Printer(const PartContext& context);

    u8 peek(u32 /*address*/) const override { return data_; }
    void write(u32 /*address*/, u8 value) override { data_ = value; }

    void reset() override { in_reset_ = true; }
    void release_reset() override { in_reset_ = false; }
    void serialize(Archive& archive) override;

private:
    struct Control : BusPort {
        explicit Control(Printer& owner) : printer(owner) {}
        u8 peek(u32 /*address*/) const override { return 0xFE; }
        void write(u32 /*address*/, u8 value) override { printer.strobe(bit(value, 0)); }
        Printer& printer;
    };

    void strobe(bool level);
    void on_strobe_pin();
    void print();

    Control control_{*this};
    Input strobe_pin_{1, [this] { on_strobe_pin(); }};
    bool in_reset_ = true;
    bool any_write_strobes_;
    bool hinted_ = false;
    bool strobe_ = false;
    u8 data_ = 0;
};

} // namespace wirewrap
