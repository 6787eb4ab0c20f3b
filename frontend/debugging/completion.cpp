#include "frontend/debugging/completion.hpp"

#include "frontend/debugging/debug_service.hpp"
#include "machines/debug/registers.hpp"
#include "machines/expression/notation.hpp"

namespace wirewrap {

namespace {

std::vector<std::string> words_of_usage(std::string_view text) {
    std::vector<std::string> words(1);
    for (const char character : text) {
        if (std::string_view(" |[].").find(character) == std::string_view::npos)
            words.back() += character;
        else if (!words.back().empty())
            words.emplace_back();
    }
    return words;
}

void offer_files(std::vector<std::string>& words, std::string_view start) {
    const std::string folder(start.substr(0, start.rfind('/') + 1));
    std::error_code unreadable;
    for (std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, unreadable);
         !unreadable && entry != std::filesystem::directory_iterator();
         entry.increment(unreadable)) {
        std::error_code broken_link;
        words.push_back(folder + entry->path().filename().string() +
                        (entry->is_directory(broken_link) ? "/" : ""));
    }
}

void offer_values(std::vector<std::string>& words, Session& session) {
    std::ranges::copy(Expression::built_in_names(), std::back_inserter(words));
    for (const NamedRegister& named : named_registers())
        words.emplace_back(named.name);
    for (const auto& symbol : debugger_of(session).symbols().values())
        words.push_back(symbol.first);
}

void offer_for_argument(std::vector<std::string>& words, Session& session,
                        const std::string& argument, std::string_view start) {
    if (argument == "FILE") {
        offer_files(words, start);
    } else if (argument == "EVENT") {
        std::ranges::copy(trigger_names(), std::back_inserter(words));
    } else if (argument == "PART") {
        for (const auto& part : session.machine().board().parts())
            words.push_back(part->name());
    } else if (argument == "SLOT") {
        for (const SlotStatus& slot : session.media().status())
            words.push_back(slot.slot);
    } else if (argument == "MACHINE") {
        for (const CatalogEntry& machine : MachineFactory::machines())
            words.push_back(machine.name);
    } else if (argument == "PLACE" || argument == "ADDR" || argument == "EXPRESSION" ||
               argument == "CONDITION") {
        offer_values(words, session);
    } else if (!argument.empty() && std::islower(static_cast<u8>(argument.front())) != 0) {
        words.push_back(argument);
    }
}

} // namespace

std::string Completions::common_start() const {
    if (words.empty())
        return {};
    // They are sorted, so the ends differ the most.
    const std::string& first = words.front();
    return {first.begin(), std::ranges::mismatch(first, words.back()).in1};
}

Completions complete_line(Session& session, std::string_view line) {
    const auto& commands = session.commands().all();
    Completions found{line.rfind(' ') + 1};
    const std::size_t name_start = std::min(line.find_first_not_of(' '), line.size());
    const auto command =
        commands.find(line.substr(name_start, line.find(' ', name_start) - name_start));
    if (found.start <= name_start) {
        for (const auto& entry : commands)
            found.words.emplace_back(entry.first);
    } else if (command != commands.end()) {
        const std::string_view usage = command->second.usage;
        // Within an expression, a name may follow an operator with no space between.
        if (usage.find("FILE") == usage.npos && usage.find("MACHINE") == usage.npos) {
            found.start = line.size();
            while (is_name_character(line[found.start - 1]))
                --found.start;
        }
        for (const std::string& argument : words_of_usage(usage))
            offer_for_argument(found.words, session, argument, line.substr(found.start));
    }
    std::erase_if(found.words, [&](const std::string& word) {
        return !word.starts_with(line.substr(found.start));
    });
    std::ranges::sort(found.words);
    found.words.erase(std::ranges::unique(found.words).begin(), found.words.end());
    return found;
}

} // namespace wirewrap
