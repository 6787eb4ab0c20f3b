#include "frontend/session/new_disk_dos.hpp"

#include "components/storage/tape_deck.hpp"
#include "machines/opening/resident_dos.hpp"

#include <algorithm>
#include <spdlog/spdlog.h>

namespace wirewrap {

void NewDiskDos::disk_made(std::string_view slot) {
    // Long enough for a machine that has just been switched on, or a command that is still running.
    constexpr int patience_frames = 500;
    if (slot != "drive1")
        return;
    frames_left_ = patience_frames;
    between_frames();
}

void NewDiskDos::between_frames() {
    if (frames_left_ == 0)
        return;
    Machine& machine = session_.machine();
    const bool has_tape =
        std::ranges::any_of(machine.board().all<TapeDeck>(),
                            [](const TapeDeck* deck) { return deck->medium() != nullptr; });
    const DosOffer offer = has_tape ? DosOffer::not_needed : offer_resident_dos(machine);
    frames_left_ = offer == DosOffer::too_early ? frames_left_ - 1 : 0;
    if (offer == DosOffer::taken)
        spdlog::info("lent the built-in DOS, so SAVE and LOAD use the new disk; DEVICE T "
                     "chooses the tape again");
}

} // namespace wirewrap
