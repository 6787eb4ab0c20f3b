#include "frontend/session/quick_slots.hpp"

#include "machines/state/state_file.hpp"
#include "machines/user_folders.hpp"

#include <fmt/core.h>

namespace wirewrap {

std::filesystem::path quick_slot_file(int slot) {
    return user_data_folder() / "states" / fmt::format("quick-{}{}", slot, state_extension);
}

} // namespace wirewrap
