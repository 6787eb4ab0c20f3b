#pragma once

#include <iosfwd>
#include <span>
#include <string>

namespace wirewrap {

class FormatRegistry;

/// `wirewrap image`. Takes the arguments after that word. Throws Error on bad usage or a bad file.
int run_image_command(std::span<const std::string> arguments, std::ostream& out,
                      const FormatRegistry& formats);

} // namespace wirewrap
