#pragma once

#include "components/core/time.hpp"

#include <array>
#include <bit>
#include <map>
#include <string>
#include <type_traits>

namespace wirewrap {

class Event;

/// One named value of a part: little-endian elements of `element_size` bytes each.
struct StateField {
    std::string name;
    u8 element_size = 1;
    Bytes data;

    bool operator==(const StateField&) const = default;
};

struct PartState {
    u32 version = 1;
    std::vector<StateField> fields;

    bool operator==(const PartState&) const = default;
};

/// A whole machine, by part name. Entries that are not parts start with '@'.
using MachineState = std::map<std::string, PartState>;

template <typename T>
concept StateScalar = std::is_integral_v<T> && !std::is_same_v<T, bool>;

/// Carries a part's fields in either direction, so that one routine both saves and loads.
/// Loading throws Error on a missing or impossible field. A state is a file from anywhere: give a
/// range to every field that is used as an index, a shift, a divisor or a loop bound.
class Archive {
public:
    static Archive saving(PartState& state, Time now) { return {&state, &state, now}; }
    static Archive loading(const PartState& state, Time now) { return {nullptr, &state, now}; }

    bool is_loading() const { return target_ == nullptr; }
    /// The version that the fields were saved with.
    u32 version() const { return source_->version; }

    /// Whether the state that is being loaded holds a field.
    bool has(std::string_view name) const;

    /// An archive whose names all start with "prefix.", for a nested object.
    Archive group(std::string_view prefix) const;
    Archive group(std::string_view prefix, std::size_t index) const;

    template <StateScalar T>
    void field(std::string_view name, T& value) {
        transfer(name, &value, sizeof value, 1);
    }

    template <typename T>
    requires StateScalar<T> || std::is_enum_v<T>
    void field(std::string_view name, T& value, std::type_identity_t<T> min,
               std::type_identity_t<T> max) {
        T copy = value;
        transfer(name, &copy, sizeof copy, 1);
        require(!is_loading() || (copy >= min && copy <= max), name);
        value = copy;
    }

    /// A moment or a span. Loading refuses values so large that sums of them could overflow.
    template <typename Unit>
    void field(std::string_view name, Count<Unit>& value) {
        field(name, value.count, -max_count, max_count);
    }

    void field(std::string_view name, bool& value);
    void field(std::string_view name, Event& event);

    /// A moment that a lazy part has caught up to: within the last `max_age`.
    void recent(std::string_view name, Time& time, Time max_age) {
        field(name, time.count, (now_ - max_age).count, now_.count);
    }

    /// Elements whose number the config fixes.
    template <StateScalar T>
    void field(std::string_view name, std::span<T> values) {
        transfer(name, values.data(), sizeof(T), values.size());
    }
    template <StateScalar T, std::size_t Size>
    void field(std::string_view name, std::array<T, Size>& values) {
        field(name, std::span<T>(values));
    }

    /// A vector or string whose length is part of the state.
    template <typename Container>
    void sequence(std::string_view name, Container& values, std::size_t max_length) {
        using Element = typename Container::value_type;
        if (is_loading()) {
            const std::size_t length = find(name).data.size() / sizeof(Element);
            require(length <= max_length, name);
            values.resize(length);
        }
        field(name, std::span<Element>(values));
    }

    /// Refuses the state unless `condition` holds.
    void require(bool condition, std::string_view name) const;

    static constexpr i64 max_count = i64{1} << 56;

private:
    static_assert(std::endian::native == std::endian::little, "fields are copied as they lie");

    Archive(PartState* target, const PartState* source, Time now)
        : target_(target), source_(source), now_(now) {}

    void transfer(std::string_view name, void* data, std::size_t element_size, std::size_t count);
    const StateField& find(std::string_view name) const;

    PartState* target_;
    const PartState* source_;
    Time now_;
    std::string prefix_;
};

} // namespace wirewrap
