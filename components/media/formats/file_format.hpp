#pragma once

#include "components/media/disk/disk.hpp"
#include "components/media/hard_disk/hard_disk.hpp"
#include "components/media/program/program.hpp"
#include "components/media/tape/pulse_widths.hpp"
#include "components/media/tape/tape_file.hpp"

#include <filesystem>
#include <functional>
#include <memory>
#include <variant>

namespace wirewrap {

class FileSystem;

/// A file as a format sees it.
struct FileView {
    ByteView bytes;
    /// Safe to print.
    std::string_view name = {};
    /// Larger than `bytes` only for a `streamed` format, which reads the rest from `path`.
    u64 size = bytes.size();
    std::filesystem::path path = {};

    bool partial() const { return size > bytes.size(); }
    /// In lower case, with its dot.
    std::string extension() const;
};

/// How sure a format is that a file is meant for it.
enum class Match : u8 { none, by_name, weak, likely, certain };

struct Recognition {
    Recognition(Match sureness = Match::none, std::string cause = {})
        : match(sureness), refusal(std::move(cause)) {}

    Match match;
    /// If not empty, why the file cannot be used all the same.
    std::string refusal;
};

/// What a file is good for. A config has a table [opens.NAME] for each kind that its machine opens.
struct FileKind {
    std::string name;
    /// As in "it is a VZ disk".
    std::string description;
    /// Such a file could be for any machine, so it never chooses one.
    bool needs_machine = false;
    /// Its programs are `movable`, so a recipe that loads one must say where.
    bool needs_address = false;
};

/// What a file decodes to.
struct Contents {
    std::variant<std::monostate, Program, Tape, Disk, HardDisk> medium;
    /// Those of its format's kinds that suit this file, likeliest first. Empty means all of them.
    std::vector<std::string> kinds = {};
    /// What is odd about the file, for the user.
    std::vector<std::string> warnings = {};
    /// What else `wirewrap image info` should say, as names and values.
    std::vector<std::pair<std::string, std::string>> details = {};
    /// The first and past-the-last address of each program on a disk, for choosing enough RAM.
    std::vector<std::pair<u32, u32>> memory_needed = {};
};

/// One format of file. Give what the format can do, and leave out the rest. The functions throw
/// Error with a cause that does not name the file.
struct FileFormat {
    enum class Holds : u8 { program, tape, disk, hard_disk, other };

    std::string name;
    /// For messages: "MGT".
    std::string title = name;
    Holds holds = Holds::program;
    /// In lower case, with their dots; the usual one first.
    std::vector<std::string> extensions = {};
    std::vector<FileKind> kinds = {};

    /// It sees every file that is opened, so it should be quick. With none, the extensions decide.
    /// To throw is to refuse a file that is certainly of this format.
    std::function<Recognition(const FileView&)> recognise = {};
    std::function<Contents(const FileView&)> decode = {};

    std::function<Bytes(const Program&)> encode_program = {};
    /// The result counts the pulses that the format could not hold.
    std::function<DecodedSignal(const Tape&)> encode_tape = {};
    /// `original` is empty, or the file that the disk came from.
    std::function<Bytes(const Disk&, ByteView original)> encode_disk = {};

    /// For a listing: the Program::dialect that it spells out.
    std::string dialect = {};
    /// Makes a program ready to be copied into memory, as the machine's own loader would.
    std::function<void(Program&)> prepare = {};
    /// The program as the machine would save it, which lets the file go in a tape deck.
    std::function<Tape(const Program&)> play = {};
    /// Finds this format's files in any signal, so that a recording opens on the right machine.
    std::function<std::vector<TapeFile>(const Tape&)> listen = {};

    /// How its disks are recorded; they go only in a drive that is alike.
    Encoding encoding = Encoding::mfm;
    /// A formatted, empty disk.
    std::function<Disk()> blank_disk = {};
    std::function<std::unique_ptr<FileSystem>(Disk)> file_system = {};

    /// Its files may be too large for memory: it can work from a FileView that is partial().
    bool streamed = false;
    /// Such files often lie beside a program, so in an archive they count only if nothing else
    /// does.
    bool incidental = false;

    std::string usual_extension() const { return extensions.empty() ? "" : extensions.front(); }
    bool has_extension(std::string_view extension) const;
    bool has_kind(std::string_view kind) const;
    /// For listings: the kind of a disk, and otherwise `name`.
    std::string_view label() const;
};

using SharedFormat = std::shared_ptr<const FileFormat>;

/// A `recognise` for files that start with `signature`.
std::function<Recognition(const FileView&)> starts_with_signature(std::string signature);

} // namespace wirewrap
