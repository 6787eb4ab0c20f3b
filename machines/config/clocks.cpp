#include "machines/config/limits.hpp"
#include "machines/config/sections.hpp"
#include "machines/expression/syntax.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace wirewrap {

namespace {

using ClockLookup = std::function<std::optional<Frequency>(const std::string& name)>;

/// An expression of numbers and names with * and /, worked out as an exact fraction.
class ClockExpression {
public:
    ClockExpression(const ConfigNode& node, std::vector<std::string> names, ClockLookup lookup)
        : node_(node), names_(std::move(names)), lookup_(std::move(lookup)) {}

    std::optional<Frequency> evaluate() const { return value_of(parse()); }

private:
    std::string source_text() const {
        if (node_.is_text())
            return node_.text();
        if (node_.scalar().holds<i64>() || node_.scalar().holds<double>())
            return fmt::format("{}", node_.scalar().number());
        node_.expected("a clock, such as \"3.5 MHz\" or \"main / 2\"");
    }

    Syntax parse() const {
        const std::string text = source_text();
        try {
            return parse_syntax(text, NameStyle::config);
        } catch (const NumberTooLong&) {
            refuse_digits();
        } catch (const Error&) {
            refuse_form();
        }
    }

    std::optional<Frequency> value_of(const Syntax& syntax) const {
        if (syntax.kind == Syntax::Kind::name && is_config_name(syntax.text))
            return named_clock(syntax.text);
        if (syntax.kind == Syntax::Kind::number && syntax.unit != Syntax::Unit::bytes) {
            if (syntax.numerator == 0)
                throw ConfigFault(node_.at, "a clock cannot be multiplied or divided by 0");
            return Frequency{static_cast<u64>(syntax.numerator),
                             static_cast<u64>(syntax.denominator)};
        }
        if (syntax.text != "*" && syntax.text != "/")
            refuse_form();
        const std::optional<Frequency> left = value_of(syntax.operands.front());
        std::optional<Frequency> right = left ? value_of(syntax.operands.back()) : std::nullopt;
        if (!left || !right)
            return std::nullopt;
        if (syntax.text == "/")
            std::swap(right->numerator, right->denominator);
        return multiplied(*left, *right);
    }

    std::optional<Frequency> named_clock(const std::string& name) const {
        if (std::ranges::find(names_, name) == names_.end()) {
            const std::string help = hint(name, names_);
            throw ConfigFault(node_.at, "unknown clock '{}'{}", name,
                              help.empty() ? "; add it to [clocks]" : help);
        }
        return lookup_(name);
    }

    [[noreturn]] void refuse_form() const {
        throw ConfigFault(node_.at,
                          "'{}' is neither a number nor a clock; write a clock as \"3.5 MHz\" or "
                          "\"main / 2\"",
                          source_text());
    }

    [[noreturn]] void refuse_digits() const {
        throw ConfigFault(node_.at, "this clock has too many digits; use a simpler fraction");
    }

    Frequency multiplied(Frequency first, Frequency second) const {
        const u64 numerator = product_of(first.numerator, second.numerator);
        const u64 denominator = product_of(first.denominator, second.denominator);
        const u64 common = std::gcd(numerator, denominator);
        return {numerator / common, denominator / common};
    }

    u64 product_of(u64 first, u64 second) const {
        i64 product = 0;
        if (__builtin_mul_overflow(first, second, &product))
            refuse_digits();
        return static_cast<u64>(product);
    }

    const ConfigNode& node_;
    std::vector<std::string> names_;
    ClockLookup lookup_;
};

std::vector<std::string> clock_names(const MachineConfig& config) {
    const ConfigNode* clocks = config.document.find("clocks");
    return clocks != nullptr ? clocks->keys() : std::vector<std::string>{};
}

/// A clock that was removed is blamed on the line that did it.
std::optional<Frequency> evaluate_clock(const MachineConfig& config, const ConfigNode& node,
                                        const ClockLookup& lookup) {
    std::vector<std::string> names = clock_names(config);
    constexpr std::string_view prefix = "clocks.";
    for (const auto& [key, at] : config.removals)
        if (key.starts_with(prefix))
            names.push_back(key.substr(prefix.size()));
    return ClockExpression(node, names,
                           [&](const std::string& name) {
                               if (!config.document.section("clocks").contains(name))
                                   throw ConfigFault(
                                       config.removals.at(std::string(prefix) + name),
                                       "clock '{}' is still used ({}); keep it, or change that too",
                                       name, node.at.text());
                               return lookup(name);
                           })
        .evaluate();
}

/// Works out each clock after those that it is made from.
class ClockResolver {
public:
    ClockResolver(MachineConfig& config, ConfigFaults& faults) : config_(config), faults_(faults) {}

    std::optional<Frequency> resolve(const std::string& name) {
        const ConfigNode& node = config_.document.get("clocks").get(name);
        if (pending_.contains(name))
            throw ConfigFault(node.at, "clock '{}' is made from itself; start it from a number",
                              name);
        if (started_.insert(name).second) {
            pending_.insert(name);
            faults_.attempt([&] { evaluate(name, node); });
            pending_.erase(name);
        }
        const auto found = config_.clocks.find(name);
        return found == config_.clocks.end() ? std::nullopt : std::optional(found->second);
    }

private:
    void evaluate(const std::string& name, const ConfigNode& node) {
        if (!is_config_name(name))
            throw ConfigFault(node.key_at,
                              "'{}' cannot name a clock; start with a letter, and use letters, "
                              "digits, '_' and '-'",
                              name);
        const auto lookup = [this](const std::string& other) { return resolve(other); };
        if (const auto frequency = evaluate_clock(config_, node, lookup))
            config_.clocks.emplace(name, *frequency);
    }

    MachineConfig& config_;
    ConfigFaults& faults_;
    std::set<std::string> started_;
    std::set<std::string> pending_;
};

} // namespace

void read_clocks(MachineConfig& config, ConfigFaults& faults) {
    const std::vector<std::string> names = clock_names(config);
    if (names.size() > limits::clocks) {
        faults.add(config.document.get("clocks").at, "there are {} clocks; the limit is {}",
                   names.size(), limits::clocks);
        faults.throw_if_any();
    }
    ClockResolver resolver(config, faults);
    for (const std::string& name : names)
        resolver.resolve(name);
}

std::optional<Frequency> clock_frequency(const MachineConfig& config,
                                         const ConfigNode& expression) {
    const auto lookup = [&](const std::string& name) {
        const auto found = config.clocks.find(name);
        return found == config.clocks.end() ? std::nullopt : std::optional(found->second);
    };
    return evaluate_clock(config, expression, lookup);
}

} // namespace wirewrap
