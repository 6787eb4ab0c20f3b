#pragma once

#include "components/storage/floppy_drive.hpp"

namespace wirewrap {

class Machine;
class MachineFactory;
class MediaSet;
struct OpenedFile;
struct Recipe;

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

/// Whether the file is a SAM disk that the ROM would not boot.
bool lacks_dos(const OpenedFile& file);
/// Whether the file is a disk whose directory can be read, and is not empty.
bool lists_files(const OpenedFile& file);

/// Called once a recipe has put `file` in its first slot. Null unless a DOS is needed: the user's
/// if there is one that boots, or else the built-in one.
std::unique_ptr<DosLoan> lend_dos(MachineFactory& factory, const Machine& machine, MediaSet& media,
                                  const Recipe& recipe, const OpenedFile& file);

} // namespace wirewrap
