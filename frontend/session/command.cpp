#include "frontend/session/command.hpp"

#include "components/core/suggestion.hpp"

namespace wirewrap {

const Command* CommandTable::command_of(std::string_view line) const {
    Arguments words(line);
    if (words.empty())
        return nullptr;
    const std::string name = words.word("COMMAND");
    if (name.starts_with('#'))
        return nullptr;
    if (const auto found = commands_.find(name); found != commands_.end())
        return &found->second;
    std::vector<std::string> names;
    names.reserve(commands_.size());
    for (const auto& entry : commands_)
        names.emplace_back(entry.first);
    throw Error("unknown command '{}'{}", name,
                suggestion(name, names).value_or("; `wirewrap commands` lists them"));
}

std::string CommandTable::summary() const {
    std::string text;
    for (const auto& [name, command] : commands_)
        text +=
            fmt::format("{:<33}  {}\n", fmt::format("{} {}", name, command.usage), command.help);
    return text;
}

} // namespace wirewrap
