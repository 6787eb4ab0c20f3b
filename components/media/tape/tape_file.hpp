#pragma once

#include "components/media/program/program.hpp"
#include "components/media/tape/tape.hpp"

namespace wirewrap {

/// A program or other file that can be heard on a tape.
struct TapeFile {
    /// Both are safe to print. The type is a word such as "basic", "code" or "data".
    std::string name;
    std::string type;
    std::size_t size = 0;
    /// Where its leader starts.
    TapeTime position{};
    /// Where its signal ends. If that is not known, it is taken to last until the next file.
    std::optional<TapeTime> end;
    /// What it puts in memory, if it is a sound program with an address.
    std::optional<Program> program;
    /// If not empty, why it will not load: "has a bad checksum".
    std::string fault;
    /// The kind of tape that it makes this one. FormatRegistry::listen() fills it in.
    std::string kind;
};

} // namespace wirewrap
