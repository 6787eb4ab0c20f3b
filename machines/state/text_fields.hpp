#pragma once

#include "components/core/archive.hpp"

#include <fmt/core.h>

namespace wirewrap {

inline void text_field(Archive& archive, std::string_view field, std::string& text) {
    constexpr std::size_t longest = 4096;
    archive.sequence(field, text, longest);
}

/// Sizes `elements` by a field that counts them.
template <typename Element>
void count_field(Archive& archive, std::string_view field, std::vector<Element>& elements) {
    constexpr u32 max_count = 256;
    auto count = static_cast<u32>(elements.size());
    archive.field(field, count, 0, max_count);
    elements.resize(count);
}

/// The fields ITEMs, with the count, and ITEM0, ITEM1 and so on.
inline void text_list_field(Archive& archive, std::string_view item,
                            std::vector<std::string>& texts) {
    count_field(archive, fmt::format("{}s", item), texts);
    for (std::size_t i = 0; i < texts.size(); ++i)
        text_field(archive, fmt::format("{}{}", item, i), texts[i]);
}

} // namespace wirewrap
