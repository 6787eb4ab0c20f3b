#include "frontend/commands/groups.hpp"
#include "frontend/debugging/debug_service.hpp"
#include "machines/debug/place_memory.hpp"
#include "machines/debug/reports.hpp"

#include <fmt/format.h>
#include <ostream>

namespace wirewrap {

namespace {

Place place_argument(Session& session, Arguments& arguments, std::string_view what) {
    return parse_place(arguments.word(what), session.machine(), debugger_of(session).symbols());
}

/// Addresses wrap round at the end of the 64K, or of a memory.
u32 address_after(const Place& place, std::size_t distance) {
    return static_cast<u32>((place.first + distance) % (end_of_space(place) + 1));
}

void peek_command(Session& session, Arguments& arguments) {
    const Place place = place_argument(session, arguments, "ADDR");
    Bytes bytes(static_cast<std::size_t>(arguments.number("LEN", 0, 0x10000)));
    arguments.end();
    for (std::size_t i = 0; i < bytes.size(); ++i)
        bytes[i] = peek_place(session.machine(), place, address_after(place, i));
    session.out() << fmt::format("{:02X}", fmt::join(bytes, " ")) << std::endl;
}

void poke_command(Session& session, Arguments& arguments) {
    const Place place = place_argument(session, arguments, "ADDR");
    Bytes bytes;
    do {
        bytes.push_back(static_cast<u8>(arguments.number("BYTE", 0, 0xFF)));
    } while (!arguments.empty());
    for (std::size_t i = 0; i < bytes.size(); ++i)
        poke_place(session.machine(), place, address_after(place, i), bytes[i]);
}

void dump_command(Session& session, Arguments& arguments) {
    constexpr u32 default_length = 128;
    Place place = place_argument(session, arguments, "PLACE");
    const std::optional<i64> length = arguments.optional_number("LEN", 1, Memory::max_size);
    arguments.end();
    if (length || place.first == place.last)
        place.last =
            std::min<u32>(place.first + length.value_or(default_length) - 1, end_of_space(place));
    session.out() << memory_report(session.machine(), place) << std::flush;
}

void find_command(Session& session, Arguments& arguments) {
    constexpr std::size_t most_shown = 256;
    Place place = place_argument(session, arguments, "PLACE");
    if (place.first == place.last)
        place.last = end_of_space(place);
    const Bytes pattern = parse_byte_pattern(arguments.rest("BYTE"), session.machine(),
                                             debugger_of(session).symbols());
    const std::vector<u32> found = find_in_place(session.machine(), place, pattern);
    if (found.empty())
        throw CommandFailure("{:02X} is nowhere in 0x{:04X}..0x{:04X}", fmt::join(pattern, " "),
                             place.first, place.last);
    const std::string memory = place.physical ? place.bank.memory->name() + ':' : "";
    for (const u32 address : std::span(found).first(std::min(found.size(), most_shown)))
        session.out() << fmt::format("{}0x{:04X}\n", memory, address);
    if (found.size() > most_shown)
        session.out() << fmt::format("and {} more\n", found.size() - most_shown);
    session.out() << std::flush;
}

} // namespace

void add_memory_commands(CommandTable& table) {
    table.add({"peek", "ADDR LEN", "Print bytes from the CPU's address space, or any bank",
               peek_command});
    table.add({"poke", "ADDR BYTE...", "Write bytes there", poke_command});
    table.add({"dump", "PLACE [LEN]", "Print memory as hex and text, from any bank", dump_command});
    table.add(
        {"find", "PLACE BYTE...", "Search memory for bytes, words or \"text\"", find_command});
}

} // namespace wirewrap
