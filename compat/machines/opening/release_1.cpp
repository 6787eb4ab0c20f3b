#include "machines/opening/release_1.hpp"

#include "machines/opening/dos_loan.hpp"
#include "machines/opening/opener.hpp"
#include "machines/opening/step_runner.hpp"

namespace wirewrap {
namespace {

/// In the order of Openable.
constexpr std::string_view openable_names[] = {"vz-basic", "vz-code",   "vz-data",
                                               "vz-tape",  "vz-disk",   "sam-disk",
                                               "sam-tape", "hard-disk", "midi"};

} // namespace

std::string_view describe(Openable kind) {
    return FormatRegistry::standard().kind(openable_names[static_cast<int>(kind)]).description;
}

std::optional<Openable> openable_named(std::string_view kind) {
    const auto* found = std::ranges::find(openable_names, kind);
    if (found == std::end(openable_names))
        return std::nullopt;
    return static_cast<Openable>(found - openable_names);
}

void fill_release_1_fields(OpenedFile& file) {
    for (const FileKind& kind : file.opens_as)
        if (const std::optional<Openable> known = openable_named(kind.name))
            file.kinds.push_back(*known);
    if (file.kinds.empty())
        return;
    if (file.program)
        file.programs.push_back(VzProgram::of(*file.program));
    for (const TapeFile& heard : file.tape_files)
        if (heard.program && heard.kind == "vz-tape")
            file.programs.push_back(VzProgram::of(*heard.program));
    for (const auto& [start, end] : file.file.decoded().memory_needed)
        file.programs.push_back({.start = static_cast<u16>(start), .data = Bytes(end - start)});
    file.lacks_dos = lacks_dos(file);
    file.holds_files = !file.file.holds(FileFormat::Holds::disk) || lists_files(file);
}

const Recipe* Recipes::find(Openable kind) const {
    return find(openable_names[static_cast<int>(kind)]);
}

void run_steps(Machine& machine, std::span<const RecipeStep> steps, const StepSubject& subject) {
    const Program program = subject.program != nullptr ? subject.program->neutral() : Program{};
    follow_steps(machine, steps, {&program, subject.insert});
}

VzProgram program_in_memory(const Machine& machine) {
    return VzProgram::of(basic_in_memory(machine));
}

} // namespace wirewrap
