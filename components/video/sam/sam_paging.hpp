#pragma once

#include "components/core/memory.hpp"

namespace wirewrap {

class SamVideo;

/// The CPU's view of the SAM's memory: four sections of 16K, chosen by LMPR and HMPR.
///
///   LMPR  bits 4-0 the page in A, with the next in B; 5 RAM in A, not ROM 0; 6 ROM 1 in D;
///         7 protects A
///   HMPR  bits 4-0 the page in C, with the next in D; 7 external RAM in C and D
class SamPaging : public BusPort {
public:
    static constexpr u32 page_size = 0x4000;

    struct Registers {
        u8 lmpr = 0;
        u8 hmpr = 0;
        std::array<u8, 2> external_pages{};
    };

    /// The part of a memory that is fitted: all of it, or what a window shows.
    struct Fitted {
        Memory* memory = nullptr;
        u32 base = 0;
        u32 size = 0;
    };

    SamPaging(Memory& ram, Memory& rom, Memory* external, const WaitTable& waits, SamVideo& video);

    const Registers& registers() const { return registers_; }
    void set(Registers registers);
    void fit(Fitted ram, Fitted rom, Fitted external);
    /// Call when the screen has moved: writes to it must let the beam catch up first.
    void follow_screen();

    u32 size() const override { return 4 * page_size; }
    u8 peek(u32 address) const override;
    void write(u32 address, u8 value) override;
    Region region(u32 address) override;

    void serialize(Archive& archive);

private:
    struct Section {
        Memory* memory = nullptr; // null where nothing is fitted
        u32 offset = 0;
        bool writable = false;
        bool internal = false;
        u32 screen_bytes = 0; // this many, from the start, are on the screen

        bool operator==(const Section&) const = default;
    };

    Section choose(int section) const;
    Section internal_page(unsigned page, bool writable = true) const;
    Section external_page(unsigned page) const;

    Fitted ram_;
    Fitted rom_;
    Fitted external_;
    const WaitTable& waits_;
    SamVideo& video_;
    Registers registers_;
    std::array<Section, 4> sections_;
};

} // namespace wirewrap
