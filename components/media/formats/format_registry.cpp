#include "components/media/formats/format_registry.hpp"

#include "components/core/error.hpp"
#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace wirewrap {
namespace {

struct Candidate {
    SharedFormat format;
    Recognition recognition;
    bool has_extension = false;

    auto rank() const { return std::pair(recognition.match, has_extension); }
};

Recognition recognition_of(const FileFormat& format, const FileView& file, bool has_extension) {
    if (file.partial() && !format.streamed)
        return {};
    if (!format.recognise)
        return has_extension ? Match::by_name : Match::none;
    try {
        return format.recognise(file);
    } catch (const Error& error) {
        return {Match::certain, error.what()};
    }
}

/// The formats that claim the file, surest first.
std::vector<Candidate> candidates_for(std::span<const SharedFormat> formats, const FileView& file,
                                      const FormatRegistry::Filter& filter) {
    std::vector<Candidate> candidates;
    const std::string extension = file.extension();
    for (const SharedFormat& format : formats) {
        if (file.bytes.empty() || (filter && !filter(*format)))
            continue;
        const bool has_extension = format->has_extension(extension);
        Recognition recognition = recognition_of(*format, file, has_extension);
        if (recognition.match != Match::none)
            candidates.push_back({format, std::move(recognition), has_extension});
    }
    std::ranges::stable_sort(candidates, std::greater{}, &Candidate::rank);
    return candidates;
}

Identity identity_of(std::span<const Candidate> candidates, const FileView& file) {
    if (candidates.empty())
        return {std::nullopt, file.bytes.empty()
                                  ? "the file is empty"
                                  : "it is not a program, disk or tape that wirewrap knows"};
    const auto& [format, recognition, has_extension] = candidates.front();
    if (!recognition.refusal.empty())
        return {std::nullopt, recognition.refusal};
    return {media_kind_of(*format), {}, format};
}

void add_once(std::vector<std::string>& names, const std::string& name) {
    if (std::ranges::find(names, name) == names.end())
        names.push_back(name);
}

} // namespace

void FormatRegistry::add(FileFormat format) {
    if (find(format.name) != nullptr)
        throw Error("there is already a file format named '{}'", format.name);
    if (format.holds == FileFormat::Holds::tape && !format.has_kind(any_tape_kind().name))
        format.kinds.push_back(any_tape_kind());
    formats_.push_back(std::make_shared<const FileFormat>(std::move(format)));
}

const FileFormat* FormatRegistry::find(std::string_view name) const {
    const auto found = std::ranges::find(formats_, name, &FileFormat::name);
    return found != formats_.end() ? found->get() : nullptr;
}

const FileFormat& FormatRegistry::get(std::string_view name) const {
    if (const FileFormat* format = find(name))
        return *format;
    std::vector<std::string> names;
    names.reserve(formats_.size());
    for (const SharedFormat& format : formats_)
        names.push_back(format->name);
    throw Error("unknown file format '{}'{}", printable_text(name),
                suggestion(name, names).value_or("; `wirewrap image formats` lists them"));
}

const FileFormat* FormatRegistry::for_name(std::string_view file_name, const Filter& filter) const {
    constexpr std::string_view gzipped = ".gz";
    file_name.remove_suffix(extension_of(file_name) == gzipped ? gzipped.size() : 0);
    const std::string extension = extension_of(file_name);
    for (const SharedFormat& format : formats_)
        if (format->has_extension(extension) && filter(*format))
            return format.get();
    return nullptr;
}

std::string FormatRegistry::extensions(const Filter& filter) const {
    std::vector<std::string> found;
    for (const SharedFormat& format : formats_)
        if (filter(*format))
            for (const std::string& extension : format->extensions)
                add_once(found, extension);
    if (found.size() < 2)
        return found.empty() ? "nothing" : found.front();
    return fmt::format("{} or {}", fmt::join(found.begin(), found.end() - 1, ", "), found.back());
}

Identity FormatRegistry::identify(const FileView& file, const Filter& filter) const {
    return identity_of(candidates_for(formats_, file, filter), file);
}

Identity FormatRegistry::identify_preferring(const FileView& file, const Filter& preferred) const {
    std::vector<Candidate> candidates = candidates_for(formats_, file, {});
    // A name alone does not outweigh content, and nothing outweighs a signature.
    if (!candidates.empty() && candidates.front().recognition.match != Match::certain) {
        const Match least = std::min(candidates.front().recognition.match, Match::weak);
        std::ranges::stable_partition(candidates, [&](const Candidate& candidate) {
            return candidate.recognition.match >= least && candidate.recognition.refusal.empty() &&
                   preferred(*candidate.format);
        });
    }
    return identity_of(candidates, file);
}

std::vector<std::string> FormatRegistry::kind_names() const {
    std::vector<std::string> names;
    for (const SharedFormat& format : formats_)
        for (const FileKind& each : format->kinds)
            add_once(names, each.name);
    return names;
}

const FileKind& FormatRegistry::kind(std::string_view name) const {
    for (const SharedFormat& format : formats_)
        for (const FileKind& each : format->kinds)
            if (each.name == name)
                return each;
    throw Error("no file format has the kind '{}'", printable_text(name));
}

std::vector<TapeFile> FormatRegistry::listen(const Tape& tape) const {
    std::vector<TapeFile> files;
    for (const SharedFormat& format : formats_) {
        if (!format->listen || format->kinds.empty())
            continue;
        for (TapeFile& file : format->listen(tape)) {
            file.kind = format->kinds.front().name;
            files.push_back(std::move(file));
        }
    }
    std::ranges::stable_sort(files, {}, &TapeFile::position);
    return files;
}

const FileKind& any_tape_kind() {
    static const FileKind kind{"tape", "a tape"};
    return kind;
}

} // namespace wirewrap
