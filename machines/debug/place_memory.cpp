#include "machines/debug/place_memory.hpp"

#include "components/host/text.hpp"
#include "machines/machine.hpp"

namespace wirewrap {

namespace {

/// Nothing if the byte is to be reached through the CPU's address space.
std::optional<u32> offset_in_bank(const Machine& machine, const Place& place, u32 address,
                                  Direction direction) {
    if (place.physical)
        return address;
    if (place.bank.memory == nullptr ||
        bank_at(machine.memory(), static_cast<u16>(address), direction) == place.bank)
        return std::nullopt;
    return (place.bank.page * Bank::size + address % Bank::size) % place.bank.memory->size();
}

} // namespace

u8 peek_place(const Machine& machine, const Place& place, u32 address) {
    const std::optional<u32> offset = offset_in_bank(machine, place, address, Direction::read);
    return offset ? place.bank.memory->peek(*offset)
                  : machine.memory().peek(static_cast<u16>(address));
}

Bytes read_place(const Machine& machine, const Place& place) {
    if (place.physical) {
        const ByteView bytes =
            place.bank.memory->bytes().subspan(place.first, place.last - place.first + 1);
        return {bytes.begin(), bytes.end()};
    }
    Bytes bytes;
    for (u32 address = place.first; address <= place.last; ++address)
        bytes.push_back(peek_place(machine, place, address));
    return bytes;
}

void poke_place(Machine& machine, const Place& place, u32 address, u8 value) {
    if (const std::optional<u32> offset = offset_in_bank(machine, place, address, Direction::write))
        memory_named(machine.board(), place.bank.memory->name()).poke(*offset, value);
    else
        machine.memory().poke(static_cast<u16>(address), value);
}

u32 end_of_space(const Place& place) {
    return place.physical ? place.bank.memory->size() - 1 : 0xFFFF;
}

Bytes parse_byte_pattern(std::string_view text, const Machine& machine,
                         const SymbolTable& symbols) {
    Bytes pattern;
    for (text = trim_spaces(text); !text.empty(); text = trim_spaces(text)) {
        if (text.starts_with('"')) {
            const std::size_t close = text.find('"', 1);
            if (close == text.npos)
                throw Error("a closing '\"' is missing");
            std::ranges::copy(as_bytes(text.substr(1, close - 1)), std::back_inserter(pattern));
            text.remove_prefix(close + 1);
            continue;
        }
        const std::string_view word = text.substr(0, text.find_first_of(" \t"));
        const i64 value = Expression(word, symbols).evaluate({machine});
        if (value < 0 || value > 0xFFFF)
            throw Error("'{}' is {}, which is neither a byte nor a word", word, value);
        pattern.push_back(low_byte(static_cast<unsigned>(value)));
        if (value > 0xFF)
            pattern.push_back(high_byte(static_cast<unsigned>(value)));
        text.remove_prefix(word.size());
    }
    if (pattern.empty())
        throw Error("there is nothing to look for; give numbers, or \"text\" in quotes");
    return pattern;
}

std::vector<u32> find_in_place(const Machine& machine, const Place& place, ByteView pattern) {
    const Bytes bytes = read_place(machine, place);
    std::vector<u32> found;
    for (auto at = bytes.begin();
         (at = std::search(at, bytes.end(), pattern.begin(), pattern.end())) != bytes.end(); ++at)
        found.push_back(place.first + static_cast<u32>(at - bytes.begin()));
    return found;
}

} // namespace wirewrap
