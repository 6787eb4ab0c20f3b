#pragma once

#include "components/core/time.hpp"

#include <map>
#include <string>
#include <variant>
#include <vector>

namespace wirewrap {

/// The value of a part's parameter. The accessors throw Error if it is of another kind.
class Value {
public:
    using List = std::vector<Value>;
    using Table = std::map<std::string, Value, std::less<>>;

    Value();
    Value(bool value);
    Value(int value);
    Value(i64 value);
    Value(double value);
    Value(const char* value);
    Value(std::string value);
    Value(Frequency value);
    Value(List value);
    Value(Table value);

    // Out of line, because every user of the variant would otherwise compile them again.
    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(const Value& other);
    Value& operator=(Value&& other) noexcept;
    ~Value();

    bool empty() const { return holds<std::monostate>(); }
    template <typename T>
    bool holds() const {
        return std::holds_alternative<T>(content_);
    }

    bool flag() const;
    i64 integer() const;
    /// An integer counts as a number.
    double number() const;
    const std::string& text() const;
    Frequency frequency() const;
    const List& list() const;
    const Table& table() const;

    /// A table's entry, or null.
    const Value* find(std::string_view key) const;

    /// "a list", "text" and so on, for messages.
    std::string_view kind_name() const;

private:
    template <typename T>
    const T& get(std::string_view expected) const;

    std::variant<std::monostate, bool, i64, double, std::string, Frequency, List, Table> content_;
};

} // namespace wirewrap
