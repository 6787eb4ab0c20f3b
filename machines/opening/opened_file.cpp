#include "machines/opening/opened_file.hpp"

#include "machines/media/member_choice.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

void add_kind(OpenedFile& opened, const FileKind& kind) {
    if (std::ranges::find(opened.opens_as, kind.name, &FileKind::name) == opened.opens_as.end())
        opened.opens_as.push_back(kind);
}

void add_kinds_of_format(OpenedFile& opened) {
    const std::vector<FileKind>& declared = opened.file.format().kinds;
    const std::vector<std::string>& chosen = opened.file.decoded().kinds;
    for (const std::string& name : chosen)
        if (const auto kind = std::ranges::find(declared, name, &FileKind::name);
            kind != declared.end())
            add_kind(opened, *kind);
    for (const FileKind& kind : declared)
        if (chosen.empty() || kind.name == any_tape_kind().name)
            add_kind(opened, kind);
}

/// A tape is of the kind that can be heard on it. A recording of nothing known may be of any.
void listen_to_tape(OpenedFile& opened, const FormatRegistry& formats) {
    const std::string& name = opened.file.name;
    opened.tape_files = formats.listen(*opened.file.tape());
    for (const TapeFile& file : opened.tape_files) {
        add_kind(opened, formats.kind(file.kind));
        if (!file.fault.empty())
            spdlog::warn("{}: the program '{}' {}, so it may not load", name, file.name,
                         file.fault);
    }
    if (opened.tape_files.size() > 1)
        spdlog::info("{}: it holds {} files; 'tape list' shows them, and 'tape wind NAME' goes to "
                     "one",
                     name, opened.tape_files.size());
    const bool is_recording = opened.file.format().kinds.size() == 1;
    if (!is_recording || !opened.tape_files.empty())
        return;
    spdlog::warn("{}: no program in a known format can be heard on it", name);
    for (const SharedFormat& format : formats.all())
        if (format->listen && !format->kinds.empty())
            add_kind(opened, format->kinds.front());
}

} // namespace

OpenedFile OpenedFile::read(const std::filesystem::path& path, const FormatRegistry& formats,
                            const Recipes* machine) {
    return of(path, only_member(path, read_usable_media_files(path, formats)), formats, machine);
}

OpenedFile OpenedFile::of(const std::filesystem::path& path, MediaFile file,
                          const FormatRegistry& formats, const Recipes* machine) {
    if (machine != nullptr && !machine->opens(file.format()))
        file.identity = formats.identify_preferring(
            file.view(), [&](const FileFormat& format) { return machine->opens(format); });
    OpenedFile opened{{}, path, std::move(file)};
    const FileFormat& format = opened.file.format();
    if (format.holds == FileFormat::Holds::tape)
        listen_to_tape(opened, formats);
    add_kinds_of_format(opened);
    if (opened.opens_as.empty())
        throw Error("{}: it holds nothing that can be opened", opened.file.name);
    if (const auto* program = std::get_if<Program>(&opened.file.decoded().medium)) {
        opened.program = *program;
        if (format.prepare)
            format.prepare(*opened.program);
    }
    fill_release_1_fields(opened);
    return opened;
}

const Recipe* OpenedFile::recipe_in(const Recipes& recipes) const {
    for (const FileKind& kind : opens_as)
        if (const Recipe* recipe = recipes.find(kind.name))
            return recipe;
    return nullptr;
}

Program OpenedFile::program_for(const Recipe& recipe) const {
    constexpr u32 address_space = 0x10000;
    if (!program)
        throw Error("{}: it is {}, which cannot be loaded into memory", file.name, description());
    Program placed = *program;
    if (placed.movable && !recipe.at)
        throw Error("{}: it names no address; give its recipe one with 'at'", file.name);
    if (placed.movable)
        placed.move_to(recipe.at.value_or(0));
    if (placed.end() > address_space && recipe.make_room.empty())
        throw Error("{}: it runs from {:04X} to {:04X}, which is past address FFFF", file.name,
                    placed.start(), placed.end() - 1);
    if (placed.entry >= address_space)
        throw Error("{}: its entry, {:X}, is past address FFFF", file.name,
                    placed.entry.value_or(0));
    return placed;
}

std::vector<std::pair<u32, u32>> OpenedFile::memory_needed(const Recipe& recipe) const {
    std::vector<std::pair<u32, u32>> ranges = file.decoded().memory_needed;
    const auto add = [&](const Program& each) {
        for (const MemoryBlock& block : each.blocks)
            ranges.emplace_back(block.address, block.end());
    };
    if (!recipe.make_room.empty())
        return ranges; // the firmware finds it
    if (recipe.loads())
        add(program_for(recipe));
    else if (program && !program->movable)
        add(*program);
    for (const TapeFile& heard : tape_files)
        if (heard.program && heard.program->end() <= 0x10000)
            add(*heard.program);
    return ranges;
}

} // namespace wirewrap
