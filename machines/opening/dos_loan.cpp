#include "machines/opening/dos_loan.hpp"

#include "components/core/byte_io.hpp"
#include "components/media/disk/formats.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/file_system/sam_file_system.hpp"
#include "components/media/formats/description.hpp"
#include "machines/media/media_set.hpp"
#include "machines/opening/opener.hpp"
#include "machines/roms/firmware_dos.hpp"

#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

/// The first track after the directory.
constexpr int boot_cylinder = 4;

/// B-DOS does, and waits for one for ever.
bool needs_hard_disk(ByteView dos) {
    return !std::ranges::search(dos, as_bytes("B-DOS")).empty();
}

} // namespace

bool carries_dos(const Disk& disk) {
    constexpr std::size_t file_header_size = 9;
    return std::ranges::any_of(
        mfm::find_sectors(disk.track(boot_cylinder)), [](const auto& sector) {
            return sector.id.number == 1 && !sector.data.empty() &&
                   is_sam_boot_file(ByteView(sector.data).subspan(file_header_size));
        });
}

DosLoan::DosLoan(FloppyDrive& drive, ByteView dos) : drive_(drive), set_aside_(drive.medium()) {
    SamFileSystem files(blank_sam_disk());
    files.add({"dos", to_bytes(dos), "code"});
    drive.insert_disk(files.disk());
}

void DosLoan::run_until_loaded(Machine& machine) const {
    const Scheduler& scheduler = machine.board().scheduler();
    const Time less_than_a_step = scheduler.microseconds(1000);
    const Time give_up = machine.now() + scheduler.microseconds(15'000'000);
    bool reached_dos = false;
    while (machine.now() < give_up && (!reached_dos || drive_.cylinder() >= boot_cylinder)) {
        machine.run_until(machine.now() + less_than_a_step);
        reached_dos = reached_dos || drive_.cylinder() >= boot_cylinder;
    }
}

bool lacks_dos(const OpenedFile& file) {
    return file.file.format().has_kind("sam-disk") && !carries_dos(file.file.disk());
}

bool lists_files(const OpenedFile& file) {
    try {
        return !file_system_of(file.file)->list().empty();
    } catch (const Error&) {
        return false; // it is unformatted, or has a layout of its own
    }
}

std::unique_ptr<DosLoan> lend_dos(MachineFactory& factory, const Machine& machine, MediaSet& media,
                                  const Recipe& recipe, const OpenedFile& file) {
    auto* drive = dynamic_cast<FloppyDrive*>(media.find(recipe.slots.front()));
    if (drive == nullptr || !lacks_dos(file))
        return nullptr;
    if (has_firmware_dos(machine)) {
        spdlog::info("{}: it has no DOS, so the built-in firmware will start it", file.file.name);
        return nullptr;
    }
    if (recipe.known_dos.empty())
        return nullptr;
    const std::optional<FoundRom> dos = factory.find_rom(recipe.known_dos);
    if (dos && !needs_hard_disk(dos->image) && !runs_builtin_firmware(machine)) {
        spdlog::info("{}: it has no DOS, so it boots with yours", file.file.name);
        return std::make_unique<DosLoan>(*drive, dos->image);
    }
    spdlog::info("{}: it has no DOS, so it boots with the built-in one", file.file.name);
    return std::make_unique<DosLoan>(*drive, builtin_sam_dos());
}

} // namespace wirewrap
