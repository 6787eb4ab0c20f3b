#include "frontend/image/image_command.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"
#include "frontend/image/actions.hpp"
#include "frontend/options/option_parser.hpp"
#include "frontend/session/arguments.hpp"

#include <algorithm>
#include <ostream>

namespace wirewrap {
namespace image {
namespace {

struct Action {
    std::string_view name;
    std::string_view operands;
    std::size_t least_operands;
    std::size_t most_operands;
    std::string_view help;
    void (*run)(const Request&, std::ostream&);
};

struct ActionOption {
    std::string_view action;
    OptionSyntax syntax;
};

constexpr std::size_t any_number = SIZE_MAX;

constexpr Action actions[] = {
    {"info", "FILE...", 1, any_number, "Say what each file is", describe_files},
    {"list", "DISK [NAME]", 1, 2, "List what a disk, tape or archive holds, or one BASIC program",
     list_contents},
    {"new", "DISK", 1, 1, "Make a formatted, empty disk", make_disk},
    {"add", "DISK FILE...", 2, any_number, "Put files on a disk", add_files},
    {"extract", "DISK [NAME...]", 1, any_number, "Copy files, or all, off a disk", extract_files},
    {"remove", "DISK NAME...", 2, any_number, "Erase files from a disk", remove_files},
    {"convert", "IN OUT", 2, 2, "Write a file in the format that OUT's extension names",
     convert_file},
    {"formats", "", 0, 0, "List the file formats", list_formats},
};

constexpr std::string_view disk_formats = "mgt|sad|edsk|vz|wwd";

constexpr ActionOption action_options[] = {
    {"new", {"for", "vz|sam", "The machine, unless the extension tells"}},
    {"new", {"format", disk_formats, "The format, whatever the extension"}},
    {"new", {"force", "", "Replace a file that is there"}},
    {"add", {"name", "NAME", "Its name on the disk"}},
    {"add", {"type", "TYPE", "basic, code, data (VZ) or screen (SAM)"}},
    {"add", {"load", "ADDRESS", "Where it loads"}},
    {"add", {"execute", "ADDRESS", "Where SAM code starts, or the line where SAM BASIC does"}},
    {"add", {"mode", "1-4", "The mode of a SAM screen"}},
    {"add", {"raw", "", "Take the bytes as they are, even from a .vz or a listing"}},
    {"add", {"force", "", "Replace a file of the same name"}},
    {"extract", {"to", "FOLDER", "Where the files go; the current folder otherwise"}},
    {"extract", {"raw", "", "Write a VZ program's bytes alone, not a .vz"}},
    {"extract", {"text", "", "Write BASIC programs as listings"}},
    {"extract", {"png", "", "Write SAM screens and PicView files as PNG"}},
    {"convert", {"format", disk_formats, "The disk format, whatever the extension"}},
    {"convert", {"name", "NAME", "Which program to take from a tape"}},
    {"convert", {"load", "ADDRESS", "Where a raw binary loads"}},
    {"convert", {"mode", "1-4", "The mode of a SCREEN$; mode 3 cannot be told from 4"}},
};

std::vector<OptionSyntax> options_of(const Action& action) {
    std::vector<OptionSyntax> syntax;
    for (const ActionOption& option : action_options) {
        if (option.action == action.name) {
            syntax.push_back(option.syntax);
        }
    }
    return syntax;
}

void print_image_help(std::ostream& out) {
    out << "Usage: wirewrap image ACTION ...\n";
    for (const Action& action : actions) {
        print_help_row(out << '\n', fmt::format("{} {}", action.name, action.operands),
                       action.help);
        for (const OptionSyntax& option : options_of(action)) {
            print_help_row(out, option, 4);
        }
    }
}

Request parse_request(const Action& action, std::span<const std::string> arguments,
                      const FormatRegistry& formats) {
    std::vector<OptionSyntax> syntax = options_of(action);
    syntax.push_back({"help,h"});
    Request request{formats};
    for (const auto& [name, value] : split_options(syntax, arguments, "wirewrap image")) {
        if (name.empty()) {
            request.operands.push_back(value);
        } else {
            request.options[name] = value;
        }
    }
    return request;
}

const Action& action_named(std::string_view name) {
    const auto* action = std::ranges::find(actions, name, &Action::name);
    if (action == std::end(actions)) {
        throw Error(
            "wirewrap image takes info, list, new, add, extract, remove, convert or formats{}; see "
            "wirewrap image --help",
            name.empty() ? "" : fmt::format(", not '{}'", printable_text(name)));
    }
    return *action;
}

} // namespace

std::optional<std::string> Request::text(std::string_view option) const {
    const auto found = options.find(option);
    return found == options.end() ? std::nullopt : std::optional(found->second);
}

std::optional<u32> Request::number(std::string_view option, u32 least, u32 most) const {
    const auto value = text(option);
    if (!value) {
        return std::nullopt;
    }
    return parse_number(*value, fmt::format("--{}", option), least, most);
}

} // namespace image

int run_image_command(std::span<const std::string> arguments, std::ostream& out,
                      const FormatRegistry& formats) {
    const std::string name = arguments.empty() ? "" : arguments.front();
    if (name == "--help" || name == "-h") {
        image::print_image_help(out);
        return 0;
    }
    const image::Action& action = image::action_named(name);
    const image::Request request = image::parse_request(action, arguments.subspan(1), formats);
    const std::size_t count = request.operands.size();
    if (request.has("help")) {
        image::print_image_help(out);
    } else if (count < action.least_operands || count > action.most_operands) {
        throw Error("usage: wirewrap image {} {}", action.name, action.operands);
    } else {
        action.run(request, out);
    }
    return 0;
}

} // namespace wirewrap
