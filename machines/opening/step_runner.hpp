#pragma once

#include "components/media/program/program.hpp"
#include "machines/opening/recipe.hpp"

#include <functional>

namespace wirewrap {

class Machine;

/// The bytes that a program needs between its end and the start of the stack.
inline constexpr u32 least_stack = 128;

/// The file that a recipe's steps work on.
struct StepFile {
    const Program* program = nullptr; ///< for `load`, `run`, `start` and `end`
    std::function<void()> insert;
    std::span<const RecipeStep> make_room;
};

/// Follows a recipe, running the machine unthrottled and unseen.
void follow_steps(Machine& machine, std::span<const RecipeStep> steps,
                  const StepFile& subject = {});

} // namespace wirewrap
