#pragma once

#include "components/core/archive.hpp"
#include "components/core/picture.hpp"

namespace wirewrap {

inline constexpr std::string_view state_extension = ".wws";

/// What a menu shows of a state.
struct StateSummary {
    std::string machine;
    std::string title;
    double seconds = 0; ///< since power-on
    Picture thumbnail;  ///< the whole picture, unscaled
};

struct StateFile {
    StateSummary summary;
    MachineState entries;
};

/// By its signature alone, so true of a damaged state too.
bool is_state_file(ByteView contents);

/// Throws Error if the state is too large to be read back.
Bytes encode_state_file(const StateFile& file);

/// These throw Error if the file is damaged or too new.
StateFile decode_state_file(ByteView contents);
StateSummary read_state_summary(ByteView contents);

} // namespace wirewrap
