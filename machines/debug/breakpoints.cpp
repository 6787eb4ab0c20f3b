#include "machines/debug/breakpoints.hpp"

#include "components/host/text.hpp"
#include "machines/expression/notation.hpp"
#include "machines/machine.hpp"

#include <limits>
#include <utility>

namespace wirewrap {

namespace {

constexpr std::array<std::string_view, 10> trigger_spellings = {
    "execute", "read", "write", "access", "in", "out", "port", "interrupt", "nmi", "line"};

bool triggers_on_memory(Trigger trigger) {
    return trigger <= Trigger::access;
}

Place parse_span(std::string_view text, u32 max, const Machine& machine,
                 const SymbolTable& symbols) {
    bool symbolic = false;
    const auto bound = [&](std::string_view expression) {
        const Expression compiled(expression, symbols);
        symbolic = symbolic || compiled.uses_symbols();
        const i64 value = compiled.evaluate({machine});
        if (value < 0 || value > max)
            throw Error("'{}' is {}, but must be from 0 to {}", expression, value, max);
        return static_cast<u32>(value);
    };
    const std::size_t dots = text.find("..");
    const u32 first = bound(text.substr(0, dots));
    const u32 last = dots == text.npos ? first : bound(text.substr(dots + 2));
    if (last < first)
        throw Error("the range '{}' ends before it starts", text);
    return {.first = first, .last = last, .symbolic = symbolic};
}

/// Where "@BANK" starts. An '@' that no value comes before starts one of pyz80's local labels.
std::size_t find_bank_suffix(std::string_view text) {
    const std::size_t at = text.rfind('@');
    const std::string_view before = trim_spaces(text.substr(0, at));
    const bool follows_value = !before.empty() && !before.ends_with("..") &&
                               (is_name_character(before.back()) ||
                                std::string_view(")]'").find(before.back()) != text.npos);
    return follows_value ? at : text.npos;
}

/// Nothing unless the text is FILE:LINE.
std::optional<Place> parse_source_line(std::string_view text, const Machine& machine,
                                       const SymbolTable& symbols) {
    const std::size_t colon = text.rfind(':');
    if (colon == text.npos)
        return std::nullopt;
    const std::string_view file = trim_spaces(text.substr(0, colon));
    const std::optional<i64> number = parse_digits(trim_spaces(text.substr(colon + 1)), 10);
    const bool named_like_a_file = file.find_first_of("./") != file.npos;
    if (!number || file.find('@') != file.npos || machine.board().find(file) != nullptr ||
        (!named_like_a_file && !symbols.lines().files().contains(std::string(file))))
        return std::nullopt;
    const int line = static_cast<int>(std::min<i64>(*number, std::numeric_limits<int>::max()));
    const u16 address = symbols.lines().find(file, line).address;
    return Place{.first = address, .last = address, .symbolic = true};
}

void resolve_breakpoint(Breakpoint& breakpoint, const Machine& machine,
                        const SymbolTable& symbols) {
    const std::string& text = breakpoint.place_text;
    if (breakpoint.trigger == Trigger::line && machine.video() == nullptr)
        throw Error("{} has no video chip, and so no lines", machine.info().name);
    if (breakpoint.trigger == Trigger::interrupt || breakpoint.trigger == Trigger::nmi) {
        if (!text.empty())
            throw Error("an interrupt has no place; to be choosy, add `if CONDITION`");
    } else {
        breakpoint.place = triggers_on_memory(breakpoint.trigger)
                               ? parse_place(text, machine, symbols)
                               : parse_span(text, 0xFFFF, machine, symbols);
    }
    if (!breakpoint.condition_text.empty())
        breakpoint.condition.emplace(breakpoint.condition_text, symbols);
}

std::string span_text(const Place& place, bool decimal) {
    const auto number = [&](u32 value) {
        return decimal ? std::to_string(value) : fmt::format("0x{:04X}", value);
    };
    return number(place.first) + (place.last == place.first ? "" : ".." + number(place.last));
}

std::string place_in_numbers(const Breakpoint& breakpoint) {
    const Place& place = breakpoint.place;
    std::string span = span_text(place, breakpoint.trigger == Trigger::line);
    if (place.bank.memory == nullptr)
        return span;
    return place.physical ? place.bank.memory->name() + ":" + span
                          : span + "@" + bank_name(place.bank);
}

/// A place such as "pc+3" or "loop@here" means what it meant when it was given.
void pin_place(Breakpoint& breakpoint) {
    std::string& text = breakpoint.place_text;
    if (!breakpoint.place.symbolic && !text.empty())
        text = place_in_numbers(breakpoint);
    else if (const std::size_t at = find_bank_suffix(text); at != text.npos)
        text = text.substr(0, at + 1) + bank_name(breakpoint.place.bank);
}

} // namespace

std::string_view trigger_name(Trigger trigger) {
    return trigger_spellings.at(static_cast<std::size_t>(trigger));
}

std::optional<Trigger> trigger_named(std::string_view name) {
    const auto* found = std::ranges::find(trigger_spellings, name);
    if (found == trigger_spellings.end())
        return std::nullopt;
    return static_cast<Trigger>(found - trigger_spellings.begin());
}

std::vector<std::string> trigger_names() {
    return {trigger_spellings.begin(), trigger_spellings.end()};
}

bool Place::contains(const MemorySpace& memory, u16 address, Direction direction) const {
    if (physical) {
        const Region region = memory.locate(address, direction);
        return region.memory == bank.memory && region.offset >= first && region.offset <= last;
    }
    return address >= first && address <= last &&
           (bank.memory == nullptr || bank_at(memory, address, direction) == bank);
}

Place parse_place(std::string_view text, const Machine& machine, const SymbolTable& symbols) {
    const std::size_t at = find_bank_suffix(text);
    const std::optional<Place> line = parse_source_line(text.substr(0, at), machine, symbols);
    if (const std::size_t colon = text.find(':'); !line && colon < text.find('@')) {
        const Memory& memory = memory_named(machine.board(), trim_spaces(text.substr(0, colon)));
        const Place span = parse_span(text.substr(colon + 1), memory.size() - 1, machine, symbols);
        return {span.first, span.last, {&memory}, true, span.symbolic};
    }
    Place place = line ? *line : parse_span(text.substr(0, at), 0xFFFF, machine, symbols);
    if (at == text.npos)
        return place;
    const std::string_view bank = trim_spaces(text.substr(at + 1));
    place.bank = bank == "here" ? bank_at(machine.memory(), static_cast<u16>(place.first))
                                : parse_bank(machine.board(), bank);
    if (place.bank.memory == nullptr)
        throw Error("there is no memory at 0x{:04X} now", place.first);
    return place;
}

std::string Breakpoint::describe() const {
    std::string text(trigger_name(trigger));
    if (!place_text.empty())
        text += " " + place_text;
    if (!place_text.empty() && fault.empty() && place_text != place_in_numbers(*this))
        text += " (" + place_in_numbers(*this) + ")";
    if (!condition_text.empty())
        text += " if " + condition_text;
    return text;
}

const Breakpoint& Breakpoints::add(Trigger trigger, std::string place, std::string condition,
                                   const Machine& machine, const SymbolTable& symbols) {
    constexpr std::size_t max_breakpoints = 4096;
    if (all_.size() >= max_breakpoints)
        throw Error("there are {} breakpoints already; delete some", max_breakpoints);
    Breakpoint breakpoint{last_number_ + 1, trigger, std::move(place), std::move(condition)};
    resolve_breakpoint(breakpoint, machine, symbols);
    pin_place(breakpoint);
    ++last_number_;
    return all_.emplace_back(std::move(breakpoint));
}

Breakpoint& Breakpoints::at(int number) {
    const auto found = std::ranges::find(all_, number, &Breakpoint::number);
    if (found == all_.end())
        throw Error("there is no breakpoint {}; `breakpoints` lists them", number);
    return *found;
}

void Breakpoints::remove(int number) {
    all_.erase(all_.begin() + (&at(number) - all_.data()));
}

void Breakpoints::follow(const Machine& machine, const SymbolTable& symbols) {
    for (Breakpoint& breakpoint : all_) {
        try {
            resolve_breakpoint(breakpoint, machine, symbols);
            breakpoint.fault.clear();
        } catch (const Error& error) {
            breakpoint.place = {};
            breakpoint.fault = error.what();
        }
    }
}

} // namespace wirewrap
