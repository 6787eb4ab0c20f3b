// Opens a file in a format of this project's, on the config given as its argument.
#include "components/host/files.hpp"
#include "machines/media/media_set.hpp"
#include "machines/opening/opener.hpp"
#include "tagged_code.hpp"

#include <iostream>

using namespace wirewrap;

int main(int argc, char** argv) {
    try {
        // ld a,42; ld (9000h),a; halt
        write_file("answer.code",
                   Bytes{'C', 'O', 'D', 'E', 0x00, 0x80, 0x3E, 42, 0x32, 0x00, 0x90, 0x76});

        MachineFactory factory;
        factory.formats().add(tagged_code_format());
        const OpenedFile files[] = {OpenedFile::read("answer.code", factory.formats())};
        const auto [request, machine] =
            prepare_machine(factory, {.machine = argc > 1 ? argv[1] : "tagged.toml"}, files);
        MediaSet media(machine->board());
        start_files(factory, *machine, media, files);

        machine->run_frame();
        std::cout << files[0].description() << " stored " << int{machine->memory().peek(0x9000)}
                  << '\n';
    } catch (const Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
