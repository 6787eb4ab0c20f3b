#include "components/media/tape/tzx.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/media/tape/csw.hpp"
#include "components/media/tape/sam_signal.hpp"

#include <algorithm>
#include <bit>
#include <optional>

namespace wirewrap {
namespace {
namespace tzx {

constexpr std::string_view signature = "ZXTape!\x1A";
constexpr u8 major_version = 1;
/// Jumps count in 16 bits, so no real file has more.
constexpr std::size_t most_blocks = 0x10000;

enum Id : u8 {
    standard_data = 0x10,
    turbo_data = 0x11,
    tone = 0x12,
    pulses = 0x13,
    pure_data = 0x14,
    samples = 0x15,
    compressed_wave = 0x18,
    general_data = 0x19,
    pause = 0x20,
    group_start = 0x21,
    group_end = 0x22,
    jump = 0x23,
    loop_start = 0x24,
    loop_end = 0x25,
    call = 0x26,
    call_return = 0x27,
    menu = 0x28,
    set_level = 0x2B,
    description = 0x30,
    message = 0x31,
    archive_info = 0x32,
    hardware = 0x33,
    emulation_info = 0x34,
    custom_info = 0x35,
    snapshot = 0x40,
    glue = 0x5A,
};

/// A block is some fixed bytes, a count, and that many items.
struct Shape {
    std::size_t fixed = 0;
    std::size_t count_size = 0;
    std::size_t item_size = 1;
};

Shape shape_of(u8 id) {
    switch (id) {
    case standard_data: return {2, 2};
    case turbo_data: return {15, 3};
    case tone: return {4};
    case pulses: return {0, 1, 2};
    case pure_data: return {7, 3};
    case samples: return {5, 3};
    case pause:
    case jump:
    case loop_start: return {2};
    case group_start:
    case description: return {0, 1};
    case group_end:
    case loop_end:
    case call_return: return {};
    case call: return {0, 2, 2};
    case menu:
    case archive_info: return {0, 2};
    case message: return {1, 1};
    case hardware: return {0, 1, 3};
    case emulation_info: return {8};
    case custom_info: return {16, 4};
    case snapshot: return {1, 3};
    case glue: return {9};
    // The format promises that every other block starts with its length.
    default: return {0, 4};
    }
}

struct Block {
    u8 id = 0;
    ByteView fixed;
    ByteView items;
};

std::vector<Block> split(ByteView contents) {
    ByteReader reader(contents);
    reader.take(signature.size());
    if (const u8 version = reader.take(2)[0]; version > major_version) {
        throw Error("it is TZX version {}, and only version {} is known", version, major_version);
    }
    std::vector<Block> blocks;
    while (!reader.at_end()) {
        if (blocks.size() == most_blocks) {
            throw LimitError("it has more than {} blocks", most_blocks);
        }
        Block block{reader.byte()};
        const Shape shape = shape_of(block.id);
        block.fixed = reader.take(shape.fixed);
        block.items = reader.take(reader.number(shape.count_size) * shape.item_size);
        blocks.push_back(block);
    }
    return blocks;
}

class Player {
public:
    explicit Player(std::vector<Block> blocks) : blocks_(std::move(blocks)) {}

    Tape play() && {
        for (; next_ < blocks_.size(); ++next_) {
            spend(1);
            const Block& block = blocks_[next_];
            steer(block);
            sound(block);
        }
        append_pause(tape_, std::chrono::milliseconds(tape_.empty() ? 0 : 1));
        return std::move(tape_);
    }

private:
    /// Loops and pulses of no length take time to play without making the tape any longer.
    void spend(std::size_t work) {
        work_ += work;
        if (work_ > limits::tape_pulses) {
            throw LimitError("it loops for ever, or has more than the limit of {} million pulses",
                             limits::tape_pulses / 1'000'000);
        }
    }

    void go(std::size_t from, u16 distance) {
        const std::size_t target = from + static_cast<std::int16_t>(distance);
        if (target > blocks_.size()) {
            throw Error("a jump leads outside the file");
        }
        next_ = target - 1;
    }

    void steer(const Block& block) {
        if (block.id == jump) {
            go(next_, word_at(block.fixed, 0));
        } else if (block.id == loop_start) {
            loop_block_ = next_;
            repeats_ = word_at(block.fixed, 0);
        } else if (block.id == loop_end && repeats_ > 1) {
            --repeats_;
            next_ = loop_block_;
        } else if (block.id == call) {
            caller_ = next_;
            calls_ = block.items;
            make_next_call();
        } else if (block.id == call_return && caller_) {
            make_next_call();
        }
    }

    void make_next_call() {
        if (calls_.empty()) {
            next_ = *std::exchange(caller_, std::nullopt);
        } else {
            go(*caller_, word_at(calls_, 0));
            calls_ = calls_.subspan(2);
        }
    }

    void sound(const Block& block) {
        ByteReader fields(block.fixed);
        switch (block.id) {
        case standard_data:
            play_data(block.items, BlockTiming::standard(block.items), true, fields.word());
            break;
        case turbo_data: play_turbo_data(fields, block.items); break;
        case pure_data: {
            const BlockTiming timing{
                .zero = fields.word(), .one = fields.word(), .bits_in_last_byte = fields.byte()};
            play_data(block.items, timing, false, fields.word());
            break;
        }
        case tone:
            for (int count = word_at(block.fixed, 2); count > 0; --count) {
                pulse(word_at(block.fixed, 0));
            }
            break;
        case pulses:
            for (ByteReader lengths(block.items); !lengths.at_end();) {
                pulse(lengths.word());
            }
            break;
        case samples: play_samples(fields, block.items); break;
        case general_data: play_general_data(ByteReader(block.items)); break;
        // A pause of nothing means stop, and our tapes stop whenever the machine does not listen.
        case pause: rest(std::max<int>(fields.word(), 1)); break;
        // It gives the level of the next pulse, which starts with a change.
        case set_level: tape_.append(ByteReader(block.items).byte() == 0, {}); break;
        case compressed_wave: play_compressed_wave(ByteReader(block.items)); break;
        default: break;
        }
    }

    void pulse(int clocks) {
        spend(1);
        tape_.append_pulse(spectrum_clocks(clocks));
    }

    void rest(int milliseconds) { append_pause(tape_, std::chrono::milliseconds(milliseconds)); }

    void play_data(ByteView data, const BlockTiming& timing, bool with_pilot, int pause_after) {
        spend(16 * data.size() + (with_pilot ? timing.pilot_pulses : 0));
        (with_pilot ? append_block : append_block_bits)(tape_, data, timing);
        rest(pause_after);
    }

    void play_turbo_data(ByteReader fields, ByteView data) {
        BlockTiming timing;
        for (int* field : {&timing.pilot, &timing.first_sync, &timing.second_sync, &timing.zero,
                           &timing.one, &timing.pilot_pulses}) {
            *field = fields.word();
        }
        timing.bits_in_last_byte = fields.byte();
        play_data(data, timing, true, fields.word());
    }

    void play_samples(ByteReader fields, ByteView levels) {
        const TapeTime period = spectrum_clocks(fields.word());
        const int pause_after = fields.word();
        const std::size_t unused = 8 - std::min<int>(fields.byte(), 8);
        spend(8 * levels.size());
        for (std::size_t i = 0; i + unused < 8 * levels.size(); ++i) {
            tape_.append(bit(levels[i / 8], 7 - static_cast<int>(i % 8)), period);
        }
        rest(pause_after);
    }

    void play_compressed_wave(ByteReader reader) {
        const int pause_after = reader.word();
        const u32 rate = reader.number(3);
        const u8 compression = reader.byte();
        reader.take(4); // the number of pulses
        const ByteView data = reader.take(reader.remaining());
        spend(data.size() + append_csw_pulses(tape_, data, rate, compression));
        rest(pause_after);
    }

    /// A table of symbols, each a flag byte and some pulses, and how many of them are played.
    struct Alphabet {
        u32 played = 0;
        std::size_t symbol_size = 0;
        std::size_t symbols = 0;
        ByteView table;

        explicit Alphabet(ByteReader& reader)
            : played(reader.number(4)), symbol_size(1 + 2 * reader.byte()),
              symbols(low_byte(reader.byte() - 1) + 1) {}
    };

    void play_symbol(const Alphabet& alphabet, std::size_t index) {
        if (index >= alphabet.symbols) {
            throw Error("a block uses a symbol that it does not define");
        }
        spend(1);
        ByteReader symbol(
            alphabet.table.subspan(index * alphabet.symbol_size, alphabet.symbol_size));
        // Each pulse starts with a change, so a pulse of no length sets up any other start.
        enum Start : u8 { change, continue_level, low, high };
        if (const int start = symbol.byte() & 3; start == continue_level) {
            tape_.append_pulse({});
        } else if (start != change) {
            tape_.append(start == low, {});
        }
        for (u16 clocks = 0; !symbol.at_end() && (clocks = symbol.word()) != 0;) {
            pulse(clocks);
        }
    }

    void play_general_data(ByteReader reader) {
        const int pause_after = reader.word();
        Alphabet pilot(reader);
        Alphabet data(reader);
        pilot.table = reader.take(pilot.played > 0 ? pilot.symbols * pilot.symbol_size : 0);
        for (u32 i = 0; i < pilot.played; ++i) {
            spend(1);
            const u8 index = reader.byte();
            for (int count = reader.word(); count > 0; --count) {
                play_symbol(pilot, index);
            }
        }

        data.table = reader.take(data.played > 0 ? data.symbols * data.symbol_size : 0);
        const std::size_t width = std::bit_width(data.symbols - 1);
        const ByteView stream = reader.take((data.played * width + 7) / 8);
        for (std::size_t i = 0; i < data.played; ++i) {
            std::size_t index = 0;
            for (std::size_t at = i * width; at < (i + 1) * width; ++at) {
                index = index << 1 | (stream[at / 8] >> (7 - at % 8) & 1);
            }
            play_symbol(data, index);
        }
        rest(pause_after);
    }

    std::vector<Block> blocks_;
    Tape tape_;
    std::size_t next_ = 0;
    std::size_t work_ = 0;
    std::size_t loop_block_ = 0;
    int repeats_ = 0;
    std::optional<std::size_t> caller_;
    ByteView calls_;
};

} // namespace tzx
} // namespace

bool is_tzx(ByteView contents) {
    return has_signature(contents, tzx::signature);
}

Tape tzx_to_tape(ByteView contents) {
    return tzx::Player(tzx::split(contents)).play();
}

} // namespace wirewrap
