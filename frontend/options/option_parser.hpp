#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <vector>

namespace wirewrap {

struct OptionSyntax {
    /// Without dashes, and perhaps with a letter that stands for it: "machine,m".
    std::string_view name;
    /// What its value is called. Empty for a switch.
    std::string_view value = {};
    std::string_view help = {};

    std::string_view long_name() const { return name.substr(0, name.find(',')); }
};

struct GivenOption {
    /// The long name; empty for an operand.
    std::string name;
    std::string value;
};

/// The options and operands of any command line, in the order given. Throws Error, which points to
/// `command` --help.
std::vector<GivenOption> split_options(std::span<const OptionSyntax> syntax,
                                       std::span<const std::string> arguments,
                                       std::string_view command);

/// One row of help: what to type, and what it does.
void print_help_row(std::ostream& out, std::string_view form, std::string_view help,
                    int indent = 2);
void print_help_row(std::ostream& out, const OptionSyntax& option, int indent = 2);

} // namespace wirewrap
