// Runs the single-instruction cases of the SingleStepTests project, from the gzipped JSON Lines
// files in the folder that WIREWRAP_Z80_VECTORS names.

#include "support/z80_bench.hpp"

#include <filesystem>
#include <gtest/gtest.h>
#include <json/json.h>
#include <zlib.h>

namespace wirewrap::test {
namespace {

/// One access, as "T-state pins address data".
std::string describe_access(i64 t_state, std::string_view pins, unsigned address, unsigned data) {
    return fmt::format("{} {} {:04X} {:02X}", t_state, pins, address, data);
}

/// Logs each access at the T-state where the vectors show its strobe.
struct RecordingPort : BusPort {
    RecordingPort(const Bench& owner, std::vector<std::string>& accesses, bool is_io)
        : bench(owner), log(accesses), io(is_io) {}

    u8 read(u32 address) override {
        note(io ? "r--i" : "r-m-", address);
        return bytes[address];
    }
    void write(u32 address, u8 value) override {
        bytes[address] = value;
        note(io ? "-w-i" : "-wm-", address);
    }
    void note(std::string_view pins, u32 address) {
        // We stamp a memory cycle at its start, and an I/O cycle at its end.
        const i64 strobe = (bench.now() - start).count + (io ? -2 : 1);
        log.push_back(describe_access(strobe, pins, address, bytes[address]));
    }

    const Bench& bench;
    std::vector<std::string>& log;
    bool io;
    Time start;
    Bytes bytes = Bytes(0x10000);
};

Z80Registers registers_of(const Json::Value& state) {
    const auto byte = [&](const char* name) { return static_cast<u8>(state[name].asUInt()); };
    const auto word = [&](const char* name) { return static_cast<u16>(state[name].asUInt()); };
    return {.a = byte("a"),
            .f = byte("f"),
            .bc = make_word(byte("b"), byte("c")),
            .de = make_word(byte("d"), byte("e")),
            .hl = make_word(byte("h"), byte("l")),
            .ix = word("ix"),
            .iy = word("iy"),
            .sp = word("sp"),
            .pc = word("pc"),
            .af_alt = word("af_"),
            .bc_alt = word("bc_"),
            .de_alt = word("de_"),
            .hl_alt = word("hl_"),
            .wz = word("wz"),
            .i = byte("i"),
            .r = byte("r"),
            .q = byte("q"),
            .interrupt_mode = byte("im"),
            .iff1 = byte("iff1") != 0,
            .iff2 = byte("iff2") != 0};
}

std::vector<std::string> accesses_of(const Json::Value& cycles) {
    std::vector<std::string> accesses;
    for (Json::ArrayIndex t = 0; t < cycles.size(); ++t) {
        const std::string pins = cycles[t][2].asString();
        // A read's data appears in the T-state after its strobe.
        if (pins != "----")
            accesses.push_back(describe_access(t, pins, cycles[t][0].asUInt(),
                                               cycles[pins[0] == 'r' ? t + 1 : t][1].asUInt()));
    }
    return accesses;
}

class VectorBench : public Bench {
public:
    VectorBench() {
        map(memory(), {.port = &ram_});
        map(ports(), {.port = &io_});
    }

    void check(const Json::Value& test) {
        SCOPED_TRACE(test["name"].asString());
        cpu_.registers() = registers_of(test["initial"]);
        for (const Json::Value& cell : test["initial"]["ram"])
            ram_.bytes[cell[0].asUInt()] = static_cast<u8>(cell[1].asUInt());
        for (const Json::Value& port : test["ports"])
            io_.bytes[port[0].asUInt()] = static_cast<u8>(port[1].asUInt());
        log_.clear();
        ram_.start = io_.start = now();

        cpu_.step();

        const Json::Value& after = test["final"];
        cpu_.registers().halted = false; // the vectors have no such field
        EXPECT_EQ(cpu_.registers(), registers_of(after));
        EXPECT_EQ(cpu_.after_ei(), after["ei"].asBool());
        EXPECT_EQ(cpu_.after_iff_read(), after["p"].asBool());
        for (const Json::Value& cell : after["ram"])
            EXPECT_EQ(ram_.bytes[cell[0].asUInt()], cell[1].asUInt());
        EXPECT_EQ((now() - ram_.start).count, test["cycles"].size());
        EXPECT_EQ(log_, accesses_of(test["cycles"]));
    }

private:
    Z80& cpu_ = fit<Z80>("cpu");
    std::vector<std::string> log_;
    RecordingPort ram_{*this, log_, false};
    RecordingPort io_{*this, log_, true};
};

TEST(Z80Vectors, RegistersMemoryAndTheTimeOfEachAccess) {
    const char* folder = std::getenv("WIREWRAP_Z80_VECTORS");
    if (folder == nullptr || !std::filesystem::is_directory(folder))
        GTEST_SKIP() << "WIREWRAP_Z80_VECTORS does not name a folder of .jsonl.gz files";

    VectorBench bench;
    const std::unique_ptr<Json::CharReader> reader(Json::CharReaderBuilder().newCharReader());
    std::string line(1 << 16, '\0');
    int cases = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        if (!entry.path().string().ends_with(".jsonl.gz"))
            continue;
        const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(entry.path().c_str(), "rb"),
                                                              gzclose);
        while (gzgets(file.get(), line.data(), static_cast<int>(line.size())) != nullptr &&
               !HasFailure()) {
            Json::Value test;
            ASSERT_TRUE(reader->parse(line.data(), line.data() + line.find('\0'), &test, nullptr));
            bench.check(test);
            ++cases;
        }
    }
    EXPECT_GT(cases, 0);
    fmt::print("{} cases\n", cases);
}

} // namespace
} // namespace wirewrap::test
