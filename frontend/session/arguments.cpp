#include "frontend/session/arguments.hpp"

#include "components/core/error.hpp"
#include "machines/expression/syntax.hpp"
#include "machines/machine_request.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

constexpr std::string_view argument_blanks = " \t";

std::string_view without_leading_blanks(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(argument_blanks), text.size()));
}

bool has_names(const Syntax& syntax) {
    return syntax.kind != Syntax::Kind::number && (syntax.kind != Syntax::Kind::operation ||
                                                   std::ranges::any_of(syntax.operands, has_names));
}

} // namespace

i64 parse_number(std::string_view text, std::string_view what, i64 min, i64 max,
                 const NameEvaluator& with_names) {
    std::optional<i64> value;
    try {
        value = with_names && has_names(parse_syntax(text)) ? with_names(text)
                                                            : evaluate_constant(text);
    } catch (const NumberTooLong&) { // out of any range
    } catch (const Error& error) {
        throw Error("{} must be a number, such as decimal or 0x hex: {}", what, error.what());
    }
    if (!value || *value < min || *value > max)
        throw Error("{} must be from {} to {}, not {}", what, min, max, text);
    return *value;
}

Firmware parse_firmware(std::string_view text, std::string_view what) {
    if (text != "auto" && text != "original" && text != "builtin")
        throw Error("{} takes auto, original or builtin, not '{}'", what, text);
    return text == "auto"       ? Firmware::automatic
           : text == "original" ? Firmware::original
                                : Firmware::builtin;
}

void Arguments::refuse(std::string_view cause) const {
    throw Error("{}; usage: {}", cause, usage_);
}

bool Arguments::empty() const {
    return without_leading_blanks(rest_).empty();
}

bool Arguments::accept(std::string_view word) {
    Arguments ahead = *this;
    if (empty() || ahead.word({}) != word)
        return false;
    rest_ = ahead.rest_;
    return true;
}

std::string Arguments::word(std::string_view what) {
    if (empty())
        refuse(fmt::format("{} is missing", what));
    rest_ = without_leading_blanks(rest_);
    const std::string_view word = rest_.substr(0, rest_.find_first_of(argument_blanks));
    rest_.remove_prefix(word.size());
    return std::string(word);
}

i64 Arguments::number(std::string_view what, i64 min, i64 max) {
    const std::string digits = word(what);
    try {
        return parse_number(digits, what, min, max, with_names_);
    } catch (const Error& error) {
        refuse(error.what());
    }
}

std::optional<i64> Arguments::optional_number(std::string_view what, i64 min, i64 max) {
    return empty() ? std::nullopt : std::optional(number(what, min, max));
}

bool Arguments::last_switch(bool current) {
    const std::string choice = empty() ? "on" : word({});
    if (choice != "on" && choice != "off" && choice != "toggle")
        refuse(fmt::format("'{}' is not on, off or toggle", choice));
    end();
    return choice == "toggle" ? !current : choice == "on";
}

std::string Arguments::rest(std::string_view what) {
    if (empty())
        refuse(fmt::format("{} is missing", what));
    const std::string_view rest = without_leading_blanks(rest_);
    rest_ = {};
    return std::string(rest.substr(0, rest.find_last_not_of(argument_blanks) + 1));
}

std::string Arguments::text(std::string_view what) {
    if (rest_.size() < 2)
        refuse(fmt::format("{} is missing", what));
    std::string text;
    for (std::size_t i = 1; i < rest_.size(); ++i) {
        const std::string_view pair = rest_.substr(i, 2);
        text.push_back(pair == "\\n" ? '\n' : rest_[i]);
        if (pair == "\\n" || pair == "\\\\")
            ++i;
    }
    rest_ = {};
    return text;
}

void Arguments::end() const {
    if (!empty())
        refuse(fmt::format("'{}' is one argument too many", without_leading_blanks(rest_)));
}

} // namespace wirewrap
