#pragma once

#include "components/core/bytes.hpp"

#include <functional>
#include <optional>
#include <string>

namespace wirewrap {

enum class Firmware : u8;

/// The most frames that a command takes: more than a year of them.
inline constexpr i64 max_frames_argument = 2'000'000'000;

/// Gives the value of an expression that has names in it. Throws Error.
using NameEvaluator = std::function<i64(std::string_view expression)>;

/// A number or an expression, in a range. Throws Error, naming it as `what`.
i64 parse_number(std::string_view text, std::string_view what, i64 min, i64 max,
                 const NameEvaluator& with_names = {});

/// "auto", "original" or "builtin". Throws Error, naming it as `what`.
Firmware parse_firmware(std::string_view text, std::string_view what);

/// The rest of a command's line. Each reader throws Error if what it wants is missing or wrong;
/// `what` is the argument's name in the command's usage.
class Arguments {
public:
    explicit Arguments(std::string_view line, std::string usage = {}, NameEvaluator with_names = {})
        : rest_(line), usage_(std::move(usage)), with_names_(std::move(with_names)) {}

    bool empty() const;
    /// Takes the next word if it is `word`.
    bool accept(std::string_view word);
    std::string word(std::string_view what);
    i64 number(std::string_view what, i64 min, i64 max);
    std::optional<i64> optional_number(std::string_view what, i64 min, i64 max);

    /// A final on, off or toggle, applied to `current`. Nothing at all means on.
    bool last_switch(bool current);

    /// The rest of the line, trimmed: a final FILE.
    std::string rest(std::string_view what);
    /// The rest of the line after one space, with \n and \\ unescaped.
    std::string text(std::string_view what);

    /// Call before acting, so that a slip does nothing.
    void end() const;

private:
    [[noreturn]] void refuse(std::string_view cause) const;

    std::string_view rest_;
    std::string usage_;
    NameEvaluator with_names_;
};

} // namespace wirewrap
