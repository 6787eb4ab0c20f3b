#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/program/vz_listing.hpp"
#include "components/media/tape/tape_image.hpp"
#include "components/media/tape/vz_tape.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/session/opening.hpp"
#include "frontend/session/session.hpp"
#include "machines/opening/opener.hpp"

namespace wirewrap {

namespace {

void open_command(Session& session, Arguments& arguments) {
    const std::filesystem::path path = arguments.rest("FILE");
    open_files(session, {&path, 1});
}

void save_program_command(Session& session, Arguments& arguments) {
    const std::filesystem::path path = arguments.rest("FILE");
    VzProgram program = program_in_memory(session.machine());
    program.name = upper_case(printable_name(as_bytes(path.stem().native())));
    const std::optional<TapeFormat> format = tape_format_for(path.native());
    if (!format)
        write_file(path, as_bytes(encode_vz_listing(program)));
    else if (format == TapeFormat::vz)
        write_file(path, encode_vz_program(program));
    else
        write_file(path, encode_tape(cas_to_tape(program_to_cas(program)), *format));
}

} // namespace

void add_program_commands(CommandTable& table) {
    table.add({"open", "FILE", "Start a program, disk, tape or state in a machine that suits it",
               open_command});
    table.add({"save-program", "FILE", "Save the BASIC program as .vz, .cas, .wav, or else text",
               save_program_command});
}

} // namespace wirewrap
