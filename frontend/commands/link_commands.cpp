#include "components/host/text.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/links/links.hpp"
#include "frontend/session/outputs.hpp"

#include <ostream>

namespace wirewrap {

namespace {

u16 tcp_port_argument(Arguments& arguments, int lowest) {
    const auto port = static_cast<u16>(arguments.number("PORT", lowest, 65535));
    arguments.end();
    return port;
}

std::unique_ptr<LinkEnd> open_link_end(Session& session, const std::string& how,
                                       Arguments& arguments) {
    if (how == "to") {
        const std::filesystem::path path = arguments.rest("FILE");
        check_output(session, path);
        return link_to_file(path);
    }
    if (how == "from") {
        const std::filesystem::path path = arguments.rest("FILE");
        note_input(session, path);
        return link_from_file(path);
    }
    if (how == "listen")
        return link_listening(tcp_port_argument(arguments, 0));
    if (how == "connect")
        return link_connecting(tcp_port_argument(arguments, 1));
    if (how == "net")
        return link_network(tcp_port_argument(arguments, 0));
    if (how == "midi-out")
        return link_midi_out(arguments.rest("NAME"));
    if (how == "midi-in")
        return link_midi_in(arguments.rest("NAME"));
    if (how != "pty")
        throw Error("'{}' is no way to link; use to FILE, from FILE, pty, listen PORT, "
                    "connect PORT, net PORT, midi-out NAME or midi-in NAME",
                    printable_text(how));
    arguments.end();
    return link_terminal();
}

void link_command(Session& session, Arguments& arguments) {
    auto& links = session.service<Links>();
    const std::string part = links.part(arguments.word("PART")).name();
    const std::string how = arguments.word("HOW");
    std::unique_ptr<LinkEnd> end = open_link_end(session, how, arguments);
    // The host may have chosen these, and another program needs them now.
    if (how == "pty" || how == "listen" || how == "net")
        session.out() << part << ' ' << end->description() << '\n' << std::flush;
    links.plug(part, std::move(end));
}

void unlink_command(Session& session, Arguments& arguments) {
    const std::string part = arguments.word("PART");
    arguments.end();
    session.service<Links>().unplug(part);
}

void links_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << session.service<Links>().summary();
}

void midi_ports_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.out() << list_midi_ports();
}

} // namespace

void add_link_commands(CommandTable& table) {
    table.add({"link", "PART HOW [WHERE]",
               "Plug a part in: to|from FILE, pty, listen|connect|net PORT, midi-out|midi-in NAME",
               link_command});
    table.add({"unlink", "PART", "Unplug it, and finish its file", unlink_command});
    table.add({"links", "", "List the parts that can be linked, and their links", links_command});
    table.add({"midi-ports", "", "List the host's MIDI ports", midi_ports_command});
}

} // namespace wirewrap
