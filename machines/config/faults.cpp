#include "machines/config/faults.hpp"

#include "components/core/suggestion.hpp"
#include "components/host/text.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

constexpr std::size_t most_faults_shown = 100;
constexpr std::size_t longest_fault = 600;
constexpr std::size_t most_names_compared = 500;
constexpr std::size_t most_names_offered = 24;

std::string fault_line(const ConfigFault& fault) {
    const std::string line = fmt::format("{}: {}", fault.position().text(), fault.what());
    if (line.size() <= longest_fault)
        return printable_text(line);
    // The remedy is at the end.
    return printable_text(line.substr(0, longest_fault / 2) + "..." +
                          line.substr(line.size() - longest_fault / 2));
}

bool fault_precedes(const ConfigFault* first, const ConfigFault* second) {
    const auto order = [](const SourcePosition& at) {
        return std::tuple(at.source ? at.source->label : "", at.line, at.column);
    };
    return order(first->position()) < order(second->position());
}

} // namespace

void ConfigFaults::add(const ConfigFault& fault) {
    ++added_;
    const auto same = [&](const ConfigFault& other) {
        return other.position().line == fault.position().line &&
               fault_line(other) == fault_line(fault);
    };
    if (std::ranges::none_of(faults_, same))
        faults_.push_back(fault);
    if (faults_.size() == most_faults_shown)
        throw_all(" or more");
}

bool ConfigFaults::attempt(const std::function<void()>& check) {
    const std::size_t before = added_;
    try {
        check();
    } catch (const ConfigFault& fault) {
        add(fault);
    }
    return added_ == before;
}

void ConfigFaults::allow_keys(const ConfigNode& table, const std::vector<std::string>& known) {
    for (const auto& [key, entry] : table.table())
        if (std::ranges::find(known, key) == known.end())
            add(entry.key_at, "unknown key '{}'{}", key, hint(key, known));
}

void ConfigFaults::throw_if_any() const {
    if (any())
        throw_all("");
}

void ConfigFaults::throw_all(std::string_view ending) const {
    std::vector<const ConfigFault*> sorted;
    sorted.reserve(faults_.size());
    for (const ConfigFault& fault : faults_)
        sorted.push_back(&fault);
    std::ranges::stable_sort(sorted, fault_precedes);
    std::string lines;
    for (const ConfigFault* fault : sorted)
        lines += "\n" + fault_line(*fault);
    throw ConfigError("the config has {} fault{}{}:{}", faults_.size(),
                      faults_.size() == 1 ? "" : "s", ending, lines);
}

std::string hint(std::string_view given, const std::vector<std::string>& names) {
    if (names.size() > most_names_compared)
        return "";
    if (auto likely = suggestion(given, names))
        return *likely;
    if (names.empty() || names.size() > most_names_offered)
        return "";
    return (names.size() == 1 ? "; the only one is " : "; choose from ") + spoken_list(names);
}

std::string spoken_list(const std::vector<std::string>& words, std::string_view last_joint) {
    std::string text;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (i > 0)
            text += i + 1 < words.size() ? ", " : fmt::format(" {} ", last_joint);
        text += words[i];
    }
    return text;
}

} // namespace wirewrap
