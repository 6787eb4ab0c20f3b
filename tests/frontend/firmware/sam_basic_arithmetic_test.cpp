// SAM BASIC's calculator, on seeded random operands, against the host's arithmetic.
#include "components/host/files.hpp"
#include "frontend/firmware/sam_basic_rig.hpp"

#include <fmt/ranges.h>

#include <cmath>
#include <functional>
#include <random>

namespace wirewrap::test {
namespace {

class SamBasicArithmetic : public OnEitherSamBasic {
protected:
    using Number = long double;

    static constexpr std::size_t cases = 60;
    static constexpr std::size_t value_size = 5;
    static constexpr int mantissa_bits = 32;
    static constexpr int exponent_bias = 128;

    struct Operation {
        u8 code;
        std::function<Number(Number, Number)> exact;
        /// The operands lie between these. A function takes the second.
        Number least;
        Number most;
        /// In units of the last place of the result, or of `scale` if that is larger.
        Number error;
        Number scale = 0;
    };

    static Number decoded(ByteView bytes) {
        if (bytes[0] == 0) {
            return bytes[2] + 256 * bytes[3] - (bytes[1] != 0 ? 65536 : 0);
        }
        Number mantissa = bytes[1] | 0x80;
        for (const u8 byte : bytes.subspan(2, 3)) {
            mantissa = mantissa * 256 + byte;
        }
        return std::ldexp(bytes[1] & 0x80 ? -mantissa : mantissa,
                          bytes[0] - exponent_bias - mantissa_bits);
    }

    static Bytes floating_form(Number value) {
        int exponent = 0;
        const auto mantissa =
            static_cast<u32>(std::ldexp(std::frexp(std::abs(value), &exponent), mantissa_bits));
        return {static_cast<u8>(exponent + exponent_bias),
                static_cast<u8>((mantissa >> 24 & 0x7F) | (value < 0 ? 0x80 : 0)),
                static_cast<u8>(mantissa >> 16), static_cast<u8>(mantissa >> 8),
                static_cast<u8>(mantissa)};
    }

    static Bytes integer_form(Number value) {
        const auto whole = static_cast<int>(value);
        return {0, static_cast<u8>(whole < 0 ? 0xFF : 0), static_cast<u8>(whole),
                static_cast<u8>(whole >> 8), 0};
    }

    /// Half of those that can be are in integer form.
    Bytes operand_for(const Operation& operation) {
        const Number share = (static_cast<Number>(random_()) + 1) / 0x1p32L;
        const Number value = operation.least + share * (operation.most - operation.least);
        const bool is_integer = random_() % 2 == 0 && std::abs(value) >= 1;
        return is_integer ? integer_form(value) : floating_form(value);
    }

    static std::string poking(int address, ByteView bytes) {
        return fmt::format("poke {} {}", address, fmt::join(bytes, " "));
    }

    void expect_close(const std::vector<Operation>& operations) {
        Words commands{poking(0x4000, read_file(firmware_probe("sam_calculator")))};
        std::vector<Bytes> operands;
        for (const Operation& operation : operations) {
            Bytes& pairs = operands.emplace_back();
            while (pairs.size() < 2 * cases * value_size) {
                const Bytes operand = operand_for(operation);
                pairs.insert(pairs.end(), operand.begin(), operand.end());
            }
            commands = joined({commands,
                               {poking(0x4100, pairs), poking(0x4002, Bytes{operation.code, cases}),
                                "type CLS:CALL 16384\\n", "expect 400 OK", "wait 5",
                                fmt::format("peek 0x4100 {}", pairs.size())}});
        }

        std::istringstream peeked(at_prompt(commands));
        for (std::size_t index = 0; index < operations.size(); ++index) {
            for (std::size_t at = 0; at < operands[index].size(); at += 2 * value_size) {
                Bytes result(2 * value_size);
                for (u8& byte : result) {
                    int value = 0;
                    ASSERT_TRUE(peeked >> std::hex >> value);
                    byte = static_cast<u8>(value);
                }
                expect_result(operations[index], ByteView(operands[index]).subspan(at), result);
            }
        }
    }

    static void expect_result(const Operation& operation, ByteView pair, ByteView result) {
        const Number first = decoded(pair);
        const Number second = decoded(pair.subspan(value_size));
        const Number exact = operation.exact(first, second);
        int exponent = 0;
        std::frexp(std::max(std::abs(exact), operation.scale), &exponent);
        EXPECT_LE(std::abs(decoded(result) - exact),
                  std::ldexp(operation.error, exponent - mantissa_bits))
            << "code " << int{operation.code} << " on " << first << " and " << second;
    }

private:
    std::mt19937 random_{12}; // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
};

ON_EITHER_FIRMWARE(SamBasicArithmetic);

TEST_P(SamBasicArithmetic, ProductsAndQuotientsAreRoundedToTheNearest) {
    expect_close({{0x00, std::multiplies{}, -400, 400, 0.5},
                  {0x00, std::multiplies{}, -65535, 65535, 0.5},
                  {0x05, std::divides{}, -9, 9, 0.5},
                  {0x05, std::divides{}, -65535, 65535, 0.5}});
}

TEST_P(SamBasicArithmetic, SumsAreRightToTheLastPlaceOfTheirOperands) {
    expect_close({{0x01, std::plus{}, -65535, 65535, 1, 65535},
                  {0x03, std::minus{}, -65535, 65535, 1, 65535},
                  {0x01, std::plus{}, -3, 3, 1, 3}});
}

TEST_P(SamBasicArithmetic, WholePartsAndComparisonsAreExact) {
    expect_close({{0x44, [](Number, Number x) { return std::floor(x); }, -65535, 65535, 0},
                  {0x30, [](Number, Number x) { return std::trunc(x); }, -9, 9, 0},
                  {0x10, std::less_equal{}, -3, 3, 0},
                  {0x13, std::equal_to{}, -3, 3, 0},
                  {0x14, std::greater{}, -3, 3, 0}});
}

TEST_P(SamBasicArithmetic, CircularFunctionsHaveNineDigits) {
    expect_close({{0x39, [](Number, Number x) { return std::sin(x); }, -4, 4, 6, 1},
                  {0x3A, [](Number, Number x) { return std::cos(x); }, -4, 4, 6, 1},
                  {0x3B, [](Number, Number x) { return std::tan(x); }, -1, 1, 6, 1},
                  {0x3C, [](Number, Number x) { return std::asin(x); }, -0.99L, 0.99L, 4, 1},
                  {0x3D, [](Number, Number x) { return std::acos(x); }, -0.99L, 0.99L, 4, 1},
                  {0x3E, [](Number, Number x) { return std::atan(x); }, -5, 5, 3}});
}

TEST_P(SamBasicArithmetic, RootsLogarithmsAndPowersHaveNineDigits) {
    expect_close({{0x43, [](Number, Number x) { return std::sqrt(x); }, 0, 65535, 1},
                  {0x3F, [](Number, Number x) { return std::log(x); }, 0, 99, 2, 1},
                  {0x40, [](Number, Number x) { return std::exp(x); }, -4, 4, 8},
                  {0x04, [](Number x, Number y) { return std::pow(x, y); }, 0, 4, 20, 1}});
}

} // namespace
} // namespace wirewrap::test
