#include "machines/debug/banks.hpp"

#include "machines/expression/notation.hpp"

#include <fmt/format.h>

namespace wirewrap {

namespace {

Bank bank_of(const Region& region) {
    if (region.memory == nullptr)
        return {};
    return {region.memory, static_cast<int>(region.offset / Bank::size)};
}

int bank_count(const Memory& memory) {
    return static_cast<int>((memory.size() + Bank::size - 1) / Bank::size);
}

} // namespace

Bank bank_at(const MemorySpace& memory, u16 address, Direction direction) {
    return bank_of(memory.locate(address, direction));
}

std::string bank_name(Bank bank) {
    if (bank.memory == nullptr)
        return "-";
    const std::string& name = bank.memory->name();
    return bank_count(*bank.memory) == 1 ? name : fmt::format("{}.{}", name, bank.page);
}

Memory& memory_named(const Board& board, std::string_view name) {
    if (auto* memory = dynamic_cast<Memory*>(board.find(name)))
        return *memory;
    std::vector<std::string_view> names;
    for (const Memory* memory : board.all<Memory>())
        names.emplace_back(memory->name());
    throw Error("there is no memory named '{}'; the memories are {}", name, fmt::join(names, ", "));
}

Bank parse_bank(const Board& board, std::string_view name) {
    const std::size_t dot = name.find('.');
    const bool bare_page = parse_literal(name).has_value();
    const Memory& memory = memory_named(board, bare_page ? "ram" : name.substr(0, dot));
    const std::optional<i64> page = bare_page          ? parse_literal(name)
                                    : dot == name.npos ? 0
                                                       : parse_literal(name.substr(dot + 1));
    if (!page || *page >= bank_count(memory))
        throw Error("there is no bank '{}'; the pages of {} are 0 to {}", name, memory.name(),
                    bank_count(memory) - 1);
    return {&memory, static_cast<int>(*page)};
}

std::vector<PagedRange> current_paging(const MemorySpace& memory) {
    constexpr u32 grain = 0x40;
    std::vector<PagedRange> ranges;
    for (u32 address = 0; address <= 0xFFFF; address += grain) {
        const auto first = static_cast<u16>(address);
        const Region read = memory.locate(first);
        const Region written = memory.locate(first, Direction::write);
        const bool kept = written.memory != nullptr && written.memory->writable();
        const PagedRange next{first, static_cast<u16>(first + grain - 1), bank_of(read),
                              read.offset, kept ? bank_of(written) : Bank{}};
        PagedRange* last = ranges.empty() ? nullptr : &ranges.back();
        if (last != nullptr && last->read == next.read && last->written == next.written &&
            (read.memory == nullptr || last->offset + (first - last->first) == next.offset))
            last->last = next.last;
        else
            ranges.push_back(next);
    }
    return ranges;
}

} // namespace wirewrap
