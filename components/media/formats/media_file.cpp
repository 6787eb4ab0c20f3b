#include "components/media/formats/media_file.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/gzip.hpp"
#include "components/host/text.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {
namespace {

template <typename Medium>
const Medium& medium_in(const MediaFile& file, std::string_view wanted) {
    if (const auto* medium = std::get_if<Medium>(&file.decoded().medium))
        return *medium;
    throw Error("{}: it is not {} but a {} file", file.name, wanted, file.format().label());
}

} // namespace

MediaFile MediaFile::of(ByteView bytes, std::string_view name, const FormatRegistry& formats,
                        const FormatRegistry::Filter& filter) {
    MediaFile file{std::string(name)};
    if (is_gzip(bytes)) {
        file.contents = naming_file(name, [&] { return gunzip(bytes); });
        name.remove_suffix(extension_of(name) == ".gz" ? 3 : 0);
    } else {
        file.contents = to_bytes(bytes);
    }
    file.identity = formats.identify({file.contents, name}, filter);
    return file;
}

const FileFormat& MediaFile::format() const {
    if (identity.format)
        return *identity.format;
    // A program written against release 1.0 may have given the kind alone.
    if (identity.kind)
        if (const SharedFormat found = FormatRegistry::standard().identify(view()).format)
            return *found;
    throw Error("{}: {}", name, identity.refusal);
}

const Contents& MediaFile::decoded() const {
    const FileFormat& source = format();
    if (!cache)
        cache = std::make_shared<const Contents>(naming_text_file(
            name, [&] { return source.decode ? source.decode(view()) : Contents{}; }));
    return *cache;
}

const Program& MediaFile::program() const {
    return medium_in<Program>(*this, "a program");
}

const Disk& MediaFile::disk() const {
    return medium_in<Disk>(*this, "a disk");
}

std::shared_ptr<const Tape> MediaFile::tape() const {
    if (format().play) {
        const Program& source = program();
        return naming_file(name, [&] { return std::make_shared<Tape>(format().play(source)); });
    }
    const Tape& whole = medium_in<Tape>(*this, "a tape");
    if (whole.empty())
        throw Error("{}: the tape is empty", name);
    return {cache, &whole};
}

void MediaFile::report_warnings() const {
    for (const std::string& warning : decoded().warnings)
        spdlog::warn("{}: {}", name, warning);
}

} // namespace wirewrap
