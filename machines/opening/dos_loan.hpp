#pragma once

#include "components/storage/floppy_drive.hpp"

namespace wirewrap {

class Machine;

/// Whether a SAM's ROM would boot this disk.
bool carries_dos(const Disk& disk);

/// Boots a SAM disk that has no DOS, as its owner would have: from a DOS disk, which is swapped
/// for the real one just as the DOS turns to the directory to look for a file to run.
class DosLoan {
public:
    /// Sets the drive's disk aside, and puts in one that holds only `dos`.
    DosLoan(FloppyDrive& drive, ByteView dos);
    DosLoan(const DosLoan&) = delete;
    DosLoan& operator=(const DosLoan&) = delete;
    /// Puts the real disk back.
    ~DosLoan() { drive_.insert(set_aside_); }

    /// Runs a machine that has been told to boot, until the DOS is in.
    void run_until_loaded(Machine& machine) const;

private:
    FloppyDrive& drive_;
    SharedMedium set_aside_;
};

} // namespace wirewrap
