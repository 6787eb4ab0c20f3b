#include "components/media/formats/file_format.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/text.hpp"

#include <algorithm>

namespace wirewrap {

std::string FileView::extension() const {
    return extension_of(name);
}

bool FileFormat::has_extension(std::string_view extension) const {
    return std::ranges::find(extensions, extension) != extensions.end();
}

bool FileFormat::has_kind(std::string_view kind) const {
    return std::ranges::find(kinds, kind, &FileKind::name) != kinds.end();
}

std::string_view FileFormat::label() const {
    return holds == Holds::disk && !kinds.empty() ? kinds.front().name : name;
}

std::function<Recognition(const FileView&)> starts_with_signature(std::string signature) {
    return [signature = std::move(signature)](const FileView& file) {
        return Recognition(has_signature(file.bytes, signature) ? Match::certain : Match::none);
    };
}

} // namespace wirewrap
