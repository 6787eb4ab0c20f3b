#pragma once

#include "machines/config/machine_config.hpp"

namespace wirewrap {

/// One end of a wire: some lines of a pin.
struct PinLines {
    Endpoint endpoint;
    std::string text;
    int first = 0;
    int width = 1;
    bool inverted = false;
    bool open_collector = false;
};

enum class PinKind : u8 { input, output };

/// Reads "part.pin", "!part.q3" or "part.q0-2". Nothing if the part's type is faulty. If the pin is
/// of the other kind, the fault ends with `remedy`.
std::optional<PinLines> pin_lines(const MachineConfig& config, std::string_view text,
                                  const SourcePosition& at, PinKind kind, std::string_view remedy);

/// Reads a mapping's `when`: "part.pin", "!part.pin", "part.q0-1 = 2", or a list of those.
std::vector<PinTerm> pin_terms(const MachineConfig& config, const ConfigNode& when);

} // namespace wirewrap
