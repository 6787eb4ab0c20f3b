#include "components/io/key_matrix.hpp"
#include "support/bench.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

Value::Table small_keyboard(Value::Table more = {}) {
    more["rows"] = Value::List{Value::List{"A", "B"}, Value::List{"C", "D", "SHIFT"}};
    more["idle_row"] = Value::List{"", "UP"};
    return more;
}

TEST(KeyMatrix, LowAddressLinesSelectRowsAndNoneSelectsTheIdleRow) {
    Bench bench;
    auto& keys = bench.fit<KeyMatrix>("keys", small_keyboard());
    for (const char* key : {"A", "SHIFT", "UP"})
        keys.set_key(key, true);
    EXPECT_EQ(keys.peek(0xFE), 0xFE);
    EXPECT_EQ(keys.peek(0xFD), 0xFB);
    EXPECT_EQ(keys.peek(0x00), 0xFA);
    EXPECT_EQ(keys.peek(0x03), 0xFD);
}

TEST(KeyMatrix, ThreeKeysCloseAFourthOnlyWithoutDiodes) {
    for (const bool ghosting : {false, true}) {
        Bench bench;
        auto& keys = bench.fit<KeyMatrix>("keys", small_keyboard({{"ghosting", ghosting}}));
        for (const char* key : {"A", "C", "D"})
            keys.set_key(key, true);
        EXPECT_EQ(keys.peek(0xFE), ghosting ? 0xFC : 0xFE);
    }
}

TEST(KeyMatrix, KnowsWhatEachCharacterNeeds) {
    Bench bench;
    const KeyMap& map =
        bench
            .fit<KeyMatrix>("keys", small_keyboard({{"capitals", "SHIFT"},
                                                    {"typing", Value::Table{{"£", "SHIFT+D"}}}}))
            .map();
    EXPECT_EQ(map.characters.at(U'a'), Chord{"A"});
    EXPECT_EQ(map.characters.at(U'A'), (Chord{"SHIFT", "A"}));
    EXPECT_EQ(map.characters.at(U'£'), (Chord{"SHIFT", "D"}));
    EXPECT_THAT(
        [&] {
            bench.fit<KeyMatrix>("bad", small_keyboard({{"host", Value::Table{{"Up", "NO"}}}}));
        },
        testing::ThrowsMessage<ParameterError>("host: there is no key 'NO' in the rows"));
}

TEST(KeyMatrix, AChordMayHoldThePlusKey) {
    EXPECT_EQ(parse_chord("+"), Chord{"+"});
    EXPECT_EQ(parse_chord("SHIFT++"), (Chord{"SHIFT", "+"}));
    EXPECT_EQ(parse_chord("++A"), (Chord{"+", "A"}));
}

} // namespace
} // namespace wirewrap::test
