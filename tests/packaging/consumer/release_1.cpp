// Written against release 1.0, and never to be changed: it must build and run with every 1.x.
#include "components/media/byte_io.hpp"
#include "components/media/disk/disk_image.hpp"
#include "components/media/file_system/folder_disk.hpp"
#include "components/media/host/files.hpp"
#include "components/media/host/sha1.hpp"
#include "components/media/identify.hpp"
#include "components/media/limits.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/storage/floppy_drive.hpp"
#include "components/storage/tape_deck.hpp"
#include "machines/media/media_set.hpp"
#include "machines/opening/opener.hpp"
#include "machines/opening/step_runner.hpp"

#include <iostream>

using namespace wirewrap;

namespace {

void check(bool holds, std::string_view what) {
    if (!holds)
        throw Error("not as in release 1.0: {}", what);
}

/// A slot that takes MIDI files.
class SongSlot final : public MediaSlot {
public:
    static PartType declare() {
        return Declare<SongSlot>("song_slot", "Holds a song.").slot("song", "A MIDI file");
    }
    explicit SongSlot(const PartContext& context) : MediaSlot(context, false) {}

    bool accepts(MediaKind kind) const override { return kind == MediaKind::midi; }
    SharedMedium decode(const MediaFile& file) const override { return unpack(file.contents); }
    SharedMedium unpack(ByteView /*packed*/) const override { return blank(); }
    SharedMedium blank() const override { return std::make_shared<Cassette>(); }
    std::string_view extension() const override { return ".mid"; }
    SharedMedium medium() const override { return song_; }
    void restore(SharedMedium medium) override { song_ = std::move(medium); }
    SlotActivity activity() const override { return {}; }
    void serialize(Archive& archive) override { serialize_slot(archive); }

private:
    SharedMedium song_;
};

void use_formats(const VzProgram& program) {
    const Bytes disk = encode_disk(blank_sam_disk(), DiskFormat::edsk);
    check(identify(disk).kind == MediaKind::sam_disk, "a disk's kind");
    check(detect_disk_format(disk) == DiskFormat::edsk, "a disk's format");
    check(reencode_disk(decode_disk(disk, "a"), disk, "a").contents == disk, "a disk's bytes");
    check(media_kind_named("vz-tape") == MediaKind::vz_tape, "a kind's name");

    const Bytes file = encode_vz_program(program);
    check(encode_tape(decode_tape(file, "a"), *tape_format_for("a.vz")) == file, "a tape");
    check(sha1(as_bytes("abc")).starts_with("a9993e36"), "a hash");
}

void use_opener(const VzProgram& program) {
    write_file("old.vz", encode_vz_program(program));
    check(read_file("old.vz", limits::megabyte) == read_media_file("old.vz").contents, "a file");

    MachineFactory factory;
    const OpenedFile file = OpenedFile::read("old.vz");
    check(file.kinds.front() == Openable::vz_basic, "what a file is good for");
    check(describe(file.kinds.front()) == "a VZ BASIC program", "its description");
    check(file.programs.front().data == program.data, "its program");

    const ReadyMachine ready = prepare_machine(factory, {.machine = "vz300"}, {&file, 1});
    Machine& machine = *ready.machine;
    const Recipes recipes = Recipes::of(*machine.info().config);
    check(recipes.by_kind.contains(Openable::vz_disk), "the recipes");
    run_steps(machine, recipes.find(Openable::vz_basic)->steps, {&file.programs.front(), {}});
    check(machine.memory().peek(0x7200) == 42, "a program's result");
    check(program_in_memory(machine).data == program.data, "the program in memory");

    const TapeDeck& deck = *machine.board().all<TapeDeck>().front();
    check(deck.accepts(MediaKind::vz_program) && !deck.accepts(MediaKind::hdf),
          "what a deck takes");
    check(MachineRecipe::of(machine).name == "vz300", "a machine's recipe");
}

void use_own_slot() {
    write_file("old.toml", as_bytes("format = 1\nextends = 'bare'\nparts.song.type = 'song_slot'"));
    write_file("old.mid", as_bytes("MThd"));
    MachineFactory factory;
    factory.parts().add<SongSlot>();
    const auto machine = factory.build(MachineRequest{.machine = "old.toml"});
    MediaSet media(machine->board());
    media.insert("song", "old.mid");
    check(media.slot("song").medium() != nullptr, "a slot of our own");
}

} // namespace

int main() {
    try {
        const VzProgram program = decode_vz_listing(as_bytes("10 POKE 29184,42\n"), "OLD");
        use_formats(program);
        use_opener(program);
        use_own_slot();
        std::cout << "all is as in release 1.0\n";
    } catch (const Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
