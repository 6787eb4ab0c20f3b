#include "components/core/text_screen.hpp"
#include "components/host/files.hpp"
#include "components/media/picture/png.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/session/outputs.hpp"
#include "frontend/session/session.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <ostream>

namespace wirewrap {

namespace {

std::vector<std::string> screen_rows(const Machine& machine) {
    const auto screens = machine.board().all<TextScreen>();
    if (screens.empty())
        throw CommandFailure("the config of {} does not say where its text is; add a part of type "
                             "cell_text or glyph_text",
                             machine.info().name);
    return screens.front()->rows();
}

std::string screen_text(const Machine& machine) {
    std::string text;
    for (const std::string& row : screen_rows(machine))
        text += row.substr(0, row.find_last_not_of(' ') + 1) + '\n';
    return text;
}

void screen_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << screen_text(session.machine()) << std::flush;
}

void expect_command(Session& session, Arguments& arguments) {
    const i64 frames = arguments.number("N", 0, max_frames_argument);
    const std::string text = arguments.text("TEXT");
    const auto shows_text = [&](const std::string& row) { return row.find(text) != row.npos; };
    for (i64 frame = 0; std::ranges::none_of(screen_rows(session.machine()), shows_text); ++frame) {
        if (frame < frames && session.run_frame())
            continue;
        const std::string screen = screen_text(session.machine());
        throw CommandFailure("'{}' did not appear within {} frames. The screen shows:\n{}", text,
                             frame, screen.substr(0, screen.find_last_not_of('\n') + 1));
    }
}

void screenshot_command(Session& session, Arguments& arguments) {
    const Picture& picture = session.machine().picture();
    const std::filesystem::path path = arguments.rest("FILE");
    check_output(session, path);
    write_file(path, encode_png(picture.to_rgba(), picture.width, picture.height));
}

std::string json_string(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void status_command(Session& session, Arguments& arguments) {
    arguments.end();
    const Machine& machine = session.machine();
    std::vector<std::string> addons;
    std::ranges::transform(machine.info().addons, std::back_inserter(addons), json_string);
    std::vector<std::string> roms;
    for (const FittedRom& rom : machine.info().roms)
        roms.push_back(json_string(rom.socket) + ": " + json_string(rom.title));
    session.out() << fmt::format(R"({{"machine": {}, "frames": {}, "cycles": {}, "pc": {}, )"
                                 R"("seconds": {:.6f}, "addons": [{}], "roms": {{{}}}}})",
                                 json_string(machine.info().name), machine.frames(),
                                 machine.now().count, machine.cpu().registers().pc,
                                 machine.seconds(), fmt::join(addons, ", "), fmt::join(roms, ", "))
                  << std::endl;
}

} // namespace

void add_inspection_commands(CommandTable& table) {
    table.add({"screen", "", "Print the text on the screen", screen_command});
    table.add(
        {"expect", "N TEXT", "Run until a row contains TEXT; fail after N frames", expect_command});
    table.add({"screenshot", "FILE", "Save the picture as a PNG", screenshot_command});
    table.add({"status", "", "Print one line of JSON about the machine", status_command});
}

} // namespace wirewrap
