#include "components/io/key_matrix.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

/// Rows of two keys, named "0a", "0b", "1a" and so on.
Value::List numbered_key_rows(int count) {
    Value::List rows;
    for (int row = 0; row < count; ++row)
        rows.emplace_back(Value::List{std::to_string(row) + "a", std::to_string(row) + "b"});
    return rows;
}

TEST(KeySelection, HighLinesSelectRows) {
    Bench bench;
    auto& keys = bench.fit<KeyMatrix>(
        "keys", {{"rows", numbered_key_rows(4)}, {"select", "high"}, {"active_high", true}});
    keys.set_key("1a", true);
    keys.set_key("3b", true);
    EXPECT_EQ(keys.peek(0x3805), 0x00);
    EXPECT_EQ(keys.peek(0x3802), 0x01);
    EXPECT_EQ(keys.peek(0x380A), 0x03);
}

TEST(KeySelection, ANumberSelectsOneOfManyRows) {
    Bench bench;
    auto& keys =
        bench.fit<KeyMatrix>("keys", {{"rows", numbered_key_rows(20)}, {"select", "number"}});
    keys.set_key("16b", true);
    for (u32 row = 0; row < 32; ++row)
        EXPECT_EQ(keys.peek(0x5580 + row), row == 16 ? 0xFD : 0xFF) << row;
}

TEST(KeySelection, PinsSelectRowsAndCarryTheColumns) {
    Bench bench;
    auto& keys = bench.fit<KeyMatrix>(
        "keys", {{"rows", numbered_key_rows(8)}, {"common_row", Value::List{"", "", "SHIFT"}}});
    Output& rows = bench.drive(keys, "row", 0xFF);
    Input columns{0xFF};
    Bench::output(keys, "column").connect(columns, {.width = 8});
    bench.power_on();
    keys.set_key("5b", true);
    EXPECT_EQ(columns.value(), 0xFFU);
    rows.set(0xDF);
    EXPECT_EQ(columns.value(), 0xFDU);
    keys.set_key("SHIFT", true);
    EXPECT_EQ(keys.peek(0xFFFF), 0xF9);
    rows.set(0xFF);
    EXPECT_EQ(columns.value(), 0xFBU);
    keys.release_all();
    EXPECT_EQ(columns.value(), 0xFFU);
}

} // namespace
} // namespace wirewrap::test
