// The built-in BASIC's floating point, on seeded random operands, against the host's.
#include "frontend/firmware/vz_basic_rig.hpp"

#include <cmath>
#include <functional>
#include <random>

namespace wirewrap::test {
namespace {

using Real = long double;

class VzBasicArithmetic : public OnEitherBasic {
protected:
    static constexpr std::size_t cases = 16;
    static constexpr int single_size = 4;
    static constexpr int double_size = 8;

    struct Formula {
        std::string basic;
        std::function<Real(Real, Real)> exact;
        /// In units of the last place of the result, or of 1 if that is larger and `absolute`.
        Real error;
        bool absolute = false;
    };

    static Real value_of(ByteView bytes) {
        const int exponent = bytes.back();
        const std::size_t top = bytes.size() - 2;
        Real mantissa = 0;
        for (std::size_t index = 0; index <= top; ++index) {
            mantissa = (mantissa + (bytes[index] | (index == top ? 0x80 : 0))) / 256;
        }
        return exponent == 0 ? 0
                             : std::ldexp(bytes[top] & 0x80 ? -mantissa : mantissa, exponent - 128);
    }

    Bytes random_number(int size, int largest_exponent) {
        Bytes bytes(static_cast<std::size_t>(size));
        for (u8& byte : bytes) {
            byte = static_cast<u8>(random_());
        }
        const auto exponents = static_cast<unsigned>(2 * largest_exponent + 1);
        bytes.back() =
            static_cast<u8>(128 - largest_exponent + static_cast<int>(random_() % exponents));
        return bytes;
    }

    /// The program keeps its arrays at 9000h, where the test can poke and peek them.
    void expect_close(const Formula& formula, int size, int largest_exponent) {
        constexpr int arrays = 0x9000;
        constexpr int array_header = 8;
        const int length = static_cast<int>(cases) * size;
        const auto address_of = [&](int array) {
            return arrays + array_header + array * (array_header + length);
        };

        std::vector<Real> operands[2];
        Words commands{"expect 100 BREAK", "wait 10"};
        for (const int array : {0, 1}) {
            std::string poke = fmt::format("poke {}", address_of(array));
            for (std::size_t index = 0; index < cases; ++index) {
                const Bytes number = random_number(size, largest_exponent);
                operands[array].push_back(value_of(number));
                for (const u8 byte : number) {
                    poke += fmt::format(" {}", byte);
                }
            }
            commands.push_back(poke);
        }
        commands.insert(commands.end(), {"type CONT\\n", "expect 3000 DONE",
                                         fmt::format("peek {} {}", address_of(2), length)});
        // The variable I takes the seven bytes before the arrays.
        std::istringstream results(
            running(fmt::format("10 POKE 30969,249:POKE 30970,143:CLEAR:{}I=0\n"
                                "20 DIM A({}),B({}),C({}):STOP\n"
                                "30 FOR I=0 TO {}:C(I)={}:NEXT:PRINT \"DONE\"",
                                size == double_size ? "{DEFDBL} A-C:" : "", cases - 1, cases - 1,
                                cases - 1, cases - 1, formula.basic),
                    commands));

        for (std::size_t index = 0; index < cases; ++index) {
            Bytes result(static_cast<std::size_t>(size));
            for (u8& byte : result) {
                unsigned value = 0;
                ASSERT_TRUE(results >> std::hex >> value);
                byte = static_cast<u8>(value);
            }
            const Real exact = formula.exact(operands[0][index], operands[1][index]);
            const Real scale = std::max(std::abs(exact), formula.absolute ? 1.0L : 0.0L);
            EXPECT_LE(std::abs(value_of(result) - exact),
                      formula.error * std::ldexp(scale, 1 - 8 * (size - 1)))
                << formula.basic << " of " << operands[0][index] << ", " << operands[1][index];
        }
    }

    const std::vector<Formula> operators{
        {"A(I)+B(I)", std::plus<>(), 0.51},
        {"A(I)-B(I)", std::minus<>(), 0.51},
        {"A(I)*B(I)", std::multiplies<>(), 0.51},
        {"A(I)/B(I)", std::divides<>(), 0.51},
        {"INT(A(I))", [](Real a, Real) { return std::floor(a); }, 0},
        {"A(I)<B(I)", [](Real a, Real b) { return a < b ? -1 : 0; }, 0}};

private:
    std::mt19937 random_{1};
};

INSTANTIATE_TEST_SUITE_P(Rom, VzBasicArithmetic, testing::Values(WhichBasic::builtin), basic_name);

TEST_P(VzBasicArithmetic, SinglesAreRoundedToTheNearest) {
    for (const Formula& formula : operators) {
        expect_close(formula, single_size, 18);
    }
}

TEST_P(VzBasicArithmetic, DoublesAreRoundedToTheNearest) {
    for (const Formula& formula : operators) {
        expect_close(formula, double_size, 30);
    }
}

TEST_P(VzBasicArithmetic, FunctionsAreGoodToSixDigits) {
    for (const Formula& formula : std::vector<Formula>{
             {"SQR(ABS(A(I)))", [](Real a, Real) { return std::sqrt(std::abs(a)); }, 1},
             {"LOG(ABS(A(I)))", [](Real a, Real) { return std::log(std::abs(a)); }, 3, true},
             {"EXP(A(I))", [](Real a, Real) { return std::exp(a); }, 8},
             {"SIN(A(I))", [](Real a, Real) { return std::sin(a); }, 8, true},
             {"COS(A(I))", [](Real a, Real) { return std::cos(a); }, 8, true},
             {"ATN(A(I))", [](Real a, Real) { return std::atan(a); }, 3},
             {"ABS(A(I))^B(I)", [](Real a, Real b) { return std::pow(std::abs(a), b); }, 16}}) {
        expect_close(formula, single_size, 3);
    }
}

TEST_P(VzBasicArithmetic, NumbersSurviveATripThroughText) {
    const auto same = [](Real a, Real) { return a; };
    expect_close({"VAL(STR$(A(I)))", same, 50}, single_size, 60);
    expect_close({"VAL(STR$(A(I)))", same, 30}, double_size, 20);
}

TEST_P(VzBasicArithmetic, WholeRootsAndPowersAreExact) {
    EXPECT_EQ(printed_by("10 FOR I=1 TO 40:IF SQR(I*I)<>I OR I^3<>I*I*I THEN PRINT I\n"
                         "20 NEXT:PRINT INT(2^12)"),
              " 4096");
}

} // namespace
} // namespace wirewrap::test
