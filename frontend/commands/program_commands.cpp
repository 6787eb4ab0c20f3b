#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/formats/encoding.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "frontend/opening/opening.hpp"
#include "frontend/session/outputs.hpp"
#include "frontend/session/session.hpp"
#include "machines/opening/opener.hpp"

namespace wirewrap {

namespace {

void open_command(Session& session, Arguments& arguments) {
    const std::filesystem::path path = arguments.rest("FILE");
    open_files(session, {&path, 1});
}

void load_into_memory_part(const Machine& machine, const Place& place, ByteView bytes) {
    Memory& memory = memory_named(machine.board(), place.bank.memory->name());
    if (!memory.writable())
        throw Error("{} is a ROM; --rom puts a file in it", memory.name());
    u32 offset =
        place.physical ? place.first : place.bank.page * Bank::size + place.first % Bank::size;
    if (offset + bytes.size() > memory.size())
        throw Error("its {} bytes from 0x{:04X} would run past the end of {}", bytes.size(), offset,
                    memory.name());
    for (const u8 byte : bytes)
        memory.poke(offset++, byte);
}

void load_into_address_space(MemorySpace& memory, u32 first, ByteView bytes) {
    if (first + bytes.size() > 0x10000)
        throw Error("its {} bytes from 0x{:04X} would run past address 0xFFFF", bytes.size(),
                    first);
    for (u32 address = first; address < first + bytes.size(); ++address)
        if (const Memory* part =
                bank_at(memory, static_cast<u16>(address), Direction::write).memory;
            part == nullptr || !part->writable())
            throw Error("there is no RAM at 0x{:04X}; `paging` shows where there is", address);
    for (const u8 byte : bytes)
        memory.poke(static_cast<u16>(first++), byte);
}

void load_command(Session& session, Arguments& arguments) {
    const Machine& machine = session.machine();
    const Place place =
        parse_place(arguments.word("PLACE"), machine, debugger_of(session).symbols());
    const std::filesystem::path path = arguments.rest("FILE");
    const Bytes bytes = read_file_or_member(path, Memory::max_size);
    note_input(session, path);
    naming_file(printable_text(path.native()), [&] {
        if (place.last > place.first && bytes.size() > place.last - place.first + 1)
            throw Error("its {} bytes are more than that range holds", bytes.size());
        if (place.bank.memory != nullptr)
            load_into_memory_part(machine, place, bytes);
        else
            load_into_address_space(machine.memory(), place.first, bytes);
    });
}

/// The format in which the machine's own BASIC is listed.
const FileFormat& listing_format_of(const Machine& machine, const FormatRegistry& formats) {
    const Recipes recipes = Recipes::of(*machine.info().config);
    for (const SharedFormat& format : formats.all())
        if (!format->dialect.empty() && format->encode_program && recipes.opens(*format))
            return *format;
    throw Error("no file format knows the BASIC of {}", machine.info().name);
}

void save_program_command(Session& session, Arguments& arguments) {
    const std::filesystem::path path = arguments.rest("FILE");
    const FormatRegistry& formats = session.factory().formats();
    Program program = basic_in_memory(session.machine());
    const FileFormat& listing = listing_format_of(session.machine(), formats);
    program.name = upper_case(printable_name(as_bytes(path.stem().native())));
    program.dialect = listing.dialect;

    const FileFormat* as_program = program_format_named(formats, path.native(), program);
    const FileFormat* as_tape = formats.for_name(
        path.native(), [](const FileFormat& format) { return format.encode_tape != nullptr; });
    const Bytes contents =
        as_program == nullptr && as_tape != nullptr && listing.play
            ? encode_tape_as(*as_tape, listing.play(program))
            : (as_program != nullptr ? *as_program : listing).encode_program(program);
    const Bytes file = packed_as_named(contents, path.native());
    check_output(session, path, file);
    write_file(path, file);
}

} // namespace

void add_program_commands(CommandTable& table) {
    table.add({"open", "FILE", "Start a program, disk, tape or state in a machine that suits it",
               open_command});
    table.add({"load", "PLACE FILE", "Copy a file's bytes into memory, as they are", load_command});
    table.add({"save-program", "FILE", "Save the BASIC program as .vz, .cas, .wav, or else text",
               save_program_command});
}

} // namespace wirewrap
