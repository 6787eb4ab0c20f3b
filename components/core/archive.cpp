#include "components/core/archive.hpp"

#include "components/core/error.hpp"
#include "components/core/scheduler.hpp"

#include <algorithm>

namespace wirewrap {

Archive Archive::group(std::string_view prefix) const {
    Archive nested = *this;
    nested.prefix_.append(prefix).push_back('.');
    return nested;
}

Archive Archive::group(std::string_view prefix, std::size_t index) const {
    return group(fmt::format("{}{}", prefix, index));
}

bool Archive::has(std::string_view name) const {
    return std::ranges::count(source_->fields, prefix_ + std::string(name), &StateField::name) != 0;
}

void Archive::field(std::string_view name, bool& value) {
    u8 byte = value ? 1 : 0;
    field(name, byte, 0, 1);
    value = byte != 0;
}

void Archive::field(std::string_view name, Event& event) {
    Time due = event.due();
    field(name, due.count, now_.count, never.count);
    if (is_loading())
        event.at(due);
}

void Archive::require(bool condition, std::string_view name) const {
    if (!condition)
        throw Error("field '{}{}' has an impossible value", prefix_, name);
}

void Archive::transfer(std::string_view name, void* data, std::size_t element_size,
                       std::size_t count) {
    const std::span bytes(static_cast<u8*>(data), element_size * count);
    if (!is_loading()) {
        target_->fields.push_back({prefix_ + std::string(name), static_cast<u8>(element_size),
                                   Bytes(bytes.begin(), bytes.end())});
        return;
    }
    const StateField& saved = find(name);
    if (saved.data.size() != bytes.size())
        throw Error("field '{}' has {} bytes instead of {}", saved.name, saved.data.size(),
                    bytes.size());
    std::ranges::copy(saved.data, bytes.begin());
}

const StateField& Archive::find(std::string_view name) const {
    const std::string full_name = prefix_ + std::string(name);
    const auto found = std::ranges::find(source_->fields, full_name, &StateField::name);
    if (found == source_->fields.end())
        throw Error("field '{}' is missing", full_name);
    return *found;
}

} // namespace wirewrap
