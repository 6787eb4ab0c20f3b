#include "machines/debug/toolchains/readers.hpp"
#include "machines/expression/notation.hpp"

#include <algorithm>
#include <set>

namespace wirewrap::toolchains {

namespace {

/// The linker's .noi, .cdb and .map all list the same records:
///   _main                 a global name
///   G$main$...            the same, for debuggers
///   Fgame$show$...        a static name of the module "game"
///   XG$main$..., XF...    a function's last instruction
///   C$game.c$12$...       a line of C
///   s__CODE, l__CODE      an area's start and length
class SdccRecords {
public:
    void add(std::string_view name, std::optional<i64> value) {
        if (!value || name.empty())
            return;
        const auto parts = fields_of(name, '$');
        const auto address = static_cast<u16>(*value);
        if (parts.size() == 1) {
            add_name(std::string(name), address);
        } else if (parts[0] == "C" && parts.size() > 2) {
            add_line(info_, parts[1], parse_digits(parts[2], 10), value, longest_compiled_line);
        } else if (parts[0] == "G" || parts[0].starts_with('F')) {
            add_name("_" + std::string(parts[1]), address);
        } else if (parts[0].starts_with('X')) {
            last_instructions_.insert(address);
        }
    }

    DebugInfo finish() {
        for (SourceLine& line : info_.lines)
            if (last_instructions_.contains(line.address))
                line.size = longest_instruction;
        end_lines_at(info_, labels_);
        return std::move(info_);
    }

private:
    void add_name(const std::string& name, u16 address) {
        const bool of_area = name.starts_with("s__") || name.starts_with("l__") || name[0] == '.';
        if (!of_area)
            labels_.push_back(address);
        if (seen_.emplace(name, address).second)
            add_symbol(info_, name, address, of_area);
    }

    DebugInfo info_;
    std::set<std::pair<std::string, u16>> seen_;
    std::set<u16> last_instructions_;
    std::vector<u16> labels_;
};

} // namespace

DebugInfo read_sdcc(Rows rows) {
    const bool is_map =
        !rows.empty() && rows.front().find("ASxxxx Linker") != std::string_view::npos;
    SdccRecords records;
    for (const std::string_view row : rows) {
        if (row.starts_with("L:")) { // .cdb: "L:G$main$0$0:800D"
            const std::size_t colon = std::max<std::size_t>(row.rfind(':'), 2);
            records.add(row.substr(2, colon - 2),
                        parse_digits(row.substr(std::min(colon + 1, row.size())), 16));
        } else if (row.starts_with("DEF ")) { // .noi: "DEF _main 0x800D"
            if (const auto words = words_of(row); words.size() == 3)
                records.add(words[1], parse_literal(words[2]));
        } else if (is_map && row.starts_with(' ')) { // "     0000800D  _main   game"
            if (const auto words = words_of(row); words.size() >= 2)
                records.add(words[1], parse_digits(words[0], 16));
        }
    }
    return records.finish();
}

} // namespace wirewrap::toolchains
