#include "components/host/text.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/session/session.hpp"

namespace wirewrap {

namespace {

/// The names may be paths with spaces in them, so a plus sign parts them.
std::vector<std::string> names_between_pluses(std::string_view text) {
    constexpr std::string_view separator = " + ";
    std::vector<std::string> names;
    for (std::size_t end = 0; end != std::string::npos;
         text.remove_prefix(std::min(end + separator.size(), text.size()))) {
        end = text.find(separator);
        names.emplace_back(trim_spaces(text.substr(0, end)));
    }
    return names;
}

void use_command(Session& session, Arguments& arguments) {
    std::vector<std::string> addons = names_between_pluses(arguments.rest("MACHINE"));
    const std::string machine = addons.front();
    addons.erase(addons.begin());
    const MachineInstance* kept = session.find_instance(machine);
    if (kept != nullptr && std::ranges::is_permutation(kept->request.addons, addons))
        return session.switch_to(machine);
    MachineRequest request = kept != nullptr
                                 ? kept->request
                                 : MachineRequest{.firmware = session.options().request.firmware};
    if (request.machine.empty())
        request.machine = machine;
    request.addons = std::move(addons);
    session.start(request);
}

} // namespace

void add_use_command(CommandTable& table) {
    table.add({"use", "MACHINE [+ ADDON]...", "Switch to a machine with just those add-ons",
               use_command});
}

} // namespace wirewrap
