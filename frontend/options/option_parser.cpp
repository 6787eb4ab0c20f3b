#include "frontend/options/option_parser.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <ostream>

namespace wirewrap {

std::vector<GivenOption> split_options(std::span<const OptionSyntax> syntax,
                                       std::span<const std::string> arguments,
                                       std::string_view command) {
    namespace po = boost::program_options;
    po::options_description description;
    for (const OptionSyntax& option : syntax)
        description.add_options()(std::string(option.name).c_str(),
                                  new po::untyped_value(option.value.empty()));
    try {
        // An abbreviation would stop working when a later option came to share it.
        const po::parsed_options parsed =
            po::command_line_parser({arguments.begin(), arguments.end()})
                .options(description)
                .style(po::command_line_style::default_style &
                       ~po::command_line_style::allow_guessing)
                .run();
        std::vector<GivenOption> given;
        given.reserve(parsed.options.size());
        for (const po::option& option : parsed.options)
            given.push_back({option.string_key, option.value.empty() ? "" : option.value.front()});
        return given;
    } catch (const po::error& error) {
        throw Error("{}; see {} --help", printable_text(error.what()), command);
    }
}

void print_help_row(std::ostream& out, std::string_view form, std::string_view help, int indent) {
    constexpr int help_column = 35;
    out << fmt::format("{:{}}{:<{}} {}\n", "", indent, form, help_column - indent, help);
}

void print_help_row(std::ostream& out, const OptionSyntax& option, int indent) {
    const std::string letter =
        option.name == option.long_name() ? "" : fmt::format("-{}, ", option.name.back());
    print_help_row(out, fmt::format("{}--{} {}", letter, option.long_name(), option.value),
                   option.help, indent);
}

} // namespace wirewrap
