#include "components/media/program/basic_lines.hpp"

#include "components/core/byte_io.hpp"

#include <algorithm>

namespace wirewrap {

std::vector<BasicLine> split_basic_lines(ByteView program) {
    std::vector<BasicLine> lines;
    std::size_t offset = 0;
    while (offset + BasicLine::header_size < program.size() && word_at(program, offset) != 0) {
        const ByteView rest = program.subspan(offset + BasicLine::header_size);
        const auto terminator = std::ranges::find(rest, 0);
        if (terminator == rest.end()) {
            break;
        }
        lines.push_back({offset, word_at(program, offset), word_at(program, offset + 2),
                         ByteView(rest.begin(), terminator)});
        offset = lines.back().end();
    }
    return lines;
}

} // namespace wirewrap
