#include "frontend/window/host/uri_list.hpp"

#include "components/host/text.hpp"

#include <charconv>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

std::string percent_decoded(std::string_view text) {
    std::string bytes;
    while (!text.empty()) {
        u8 byte = text.front();
        const bool escaped = byte == '%' && text.size() >= 3 &&
                             std::from_chars(&text[1], &text[1] + 2, byte, 16).ptr == &text[1] + 2;
        bytes.push_back(escaped ? static_cast<char>(byte) : text.front());
        text.remove_prefix(escaped ? 3 : 1);
    }
    return bytes;
}

} // namespace

std::vector<std::filesystem::path> files_of_uri_list(std::string_view list) {
    constexpr std::string_view scheme = "file:";
    std::vector<std::filesystem::path> files;
    for (std::string_view line : split_lines(list.substr(0, list.find('\0')))) {
        if (line.ends_with('\r'))
            line.remove_suffix(1);
        if (line.empty() || line.starts_with('#'))
            continue;
        std::string_view path = line.starts_with(scheme) ? line.substr(scheme.size()) : "";
        if (path.starts_with("//")) // the name of the host follows, and is often empty
            path.remove_prefix(std::min(path.find('/', 2), path.size()));
        if (path.starts_with('/'))
            files.emplace_back(percent_decoded(path));
        else
            spdlog::warn("{}: it is not a file on this computer; save it here first",
                         printable_text(line));
    }
    return files;
}

} // namespace wirewrap
