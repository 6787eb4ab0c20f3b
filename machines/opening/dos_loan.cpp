#include "machines/opening/dos_loan.hpp"

#include "components/media/byte_io.hpp"
#include "components/media/disk/disk_image.hpp"
#include "components/media/disk/mfm_track.hpp"
#include "components/media/file_system/sam_file_system.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

namespace {

/// The first track after the directory.
constexpr int boot_cylinder = 4;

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

} // namespace wirewrap
