#include "components/core/value.hpp"

#include "components/core/error.hpp"

#include <array>

namespace wirewrap {

Value::Value() = default;
Value::Value(bool value) : content_(value) {}
Value::Value(int value) : content_(i64{value}) {}
Value::Value(i64 value) : content_(value) {}
Value::Value(double value) : content_(value) {}
Value::Value(const char* value) : content_(std::string(value)) {}
Value::Value(std::string value) : content_(std::move(value)) {}
Value::Value(Frequency value) : content_(value) {}
Value::Value(List value) : content_(std::move(value)) {}
Value::Value(Table value) : content_(std::move(value)) {}
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

template <typename T>
const T& Value::get(std::string_view expected) const {
    if (const T* value = std::get_if<T>(&content_))
        return *value;
    throw Error("expected {}, but found {}", expected, kind_name());
}

bool Value::flag() const {
    return get<bool>("true or false");
}

i64 Value::integer() const {
    return get<i64>("a whole number");
}

double Value::number() const {
    return holds<i64>() ? static_cast<double>(integer()) : get<double>("a number");
}

const std::string& Value::text() const {
    return get<std::string>("text");
}

Frequency Value::frequency() const {
    return get<Frequency>("a clock");
}

const Value::List& Value::list() const {
    return get<List>("a list");
}

const Value::Table& Value::table() const {
    return get<Table>("a table");
}

const Value* Value::find(std::string_view key) const {
    const auto entry = table().find(key);
    return entry == table().end() ? nullptr : &entry->second;
}

std::string_view Value::kind_name() const {
    constexpr std::array names = {"nothing", "true or false", "a whole number", "a number",
                                  "text",    "a clock",       "a list",         "a table"};
    return names[content_.index()];
}

} // namespace wirewrap
