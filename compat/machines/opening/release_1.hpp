#pragma once

#include "components/media/identify.hpp"
#include "components/media/program/vz_program.hpp"

#include <functional>

/// What the headers of machines/opening/ declared in release 1.0 and new code has no use for.
namespace wirewrap {

class Machine;
struct OpenedFile;
struct RecipeStep;

/// The kinds of file that release 1.0 had. They now have names in the FormatRegistry.
enum class Openable : u8 {
    vz_basic,
    vz_code,
    vz_data,
    vz_tape,
    vz_disk,
    sam_disk,
    sam_tape,
    hard_disk,
    midi,
};

/// "a VZ disk" and so on.
std::string_view describe(Openable kind);
std::optional<Openable> openable_named(std::string_view kind);

/// Copies of what an OpenedFile knows. Opening does not read them.
struct Release1OpenedFile {
    std::vector<Openable> kinds;
    std::vector<VzProgram> programs;
    bool lacks_dos = false;
    bool holds_files = true;
};

void fill_release_1_fields(OpenedFile& file);

struct StepSubject {
    const VzProgram* program = nullptr;
    std::function<void()> insert;
};

/// As follow_steps().
void run_steps(Machine& machine, std::span<const RecipeStep> steps,
               const StepSubject& subject = {});

/// As basic_in_memory().
VzProgram program_in_memory(const Machine& machine);

} // namespace wirewrap
