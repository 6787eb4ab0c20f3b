#include "machines/debug/breakpoints.hpp"

#include "components/host/text.hpp"
#include "machines/expression/notation.hpp"
#include "machines/machine.hpp"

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
    const auto bound = [&](std::string_view expression) {
        const i64 value = Expression(expression, symbols).evaluate({machine});
        if (value < 0 || value > max)
            throw Error("'{}' is {}, but must be from 0 to 0x{:X}", expression, value, max);
        return static_cast<u32>(value);
    };
    const std::size_t dots = text.find("..");
    const u32 first = bound(text.substr(0, dots));
    const u32 last = dots == text.npos ? first : bound(text.substr(dots + 2));
    if (last < first)
        throw Error("the range '{}' ends before it starts", text);
    return {first, last};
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
void pin_place(Breakpoint& breakpoint, const SymbolTable& symbols) {
    std::string& text = breakpoint.place_text;
    if (const std::size_t at = text.find('@'); at != text.npos)
        text = text.substr(0, at + 1) + bank_name(breakpoint.place.bank);
    const std::string folded = lower_case(text.substr(0, text.find('@')));
    std::string word;
    for (const char character : folded + ' ') {
        if (is_name_character(character) && !(character == '.' && word.ends_with('.'))) {
            word += character;
            continue;
        }
        if (word.ends_with('.'))
            word.pop_back();
        if (symbols.value_of(std::exchange(word, {})))
            return;
    }
    if (!text.empty())
        text = place_in_numbers(breakpoint);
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
    if (const std::size_t colon = text.find(':'); colon != text.npos) {
        const Memory& memory = memory_named(machine.board(), trim_spaces(text.substr(0, colon)));
        const Place span = parse_span(text.substr(colon + 1), memory.size() - 1, machine, symbols);
        return {span.first, span.last, {&memory}, true};
    }
    const std::size_t at = text.find('@');
    Place place = parse_span(text.substr(0, at), 0xFFFF, machine, symbols);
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
    pin_place(breakpoint, symbols);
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
