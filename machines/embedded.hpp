#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace wirewrap {

/// A file compiled into the library, such as "configs/sam.toml" or "firmware/vz-basic.rom".
struct EmbeddedFile {
    std::string_view name;
    std::string_view content;
};

std::span<const EmbeddedFile> embedded_files();

inline std::optional<std::string_view> embedded_file(std::string_view name) {
    for (const auto& file : embedded_files())
        if (file.name == name)
            return file.content;
    return std::nullopt;
}

} // namespace wirewrap
