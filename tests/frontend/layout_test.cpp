// What the sources may include.

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "support/files.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>
#include <map>
#include <set>

namespace wirewrap::test {
namespace {

struct Include {
    std::string file;
    /// With its quotes or angle brackets.
    std::string header;
};

std::vector<Include> includes_of_the_product() {
    constexpr std::string_view directive = "#include ";
    std::vector<Include> includes;
    for (const char* layer : {"components", "machines", "frontend"}) {
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(source_path(layer))) {
            if (entry.path().extension() != ".cpp" && entry.path().extension() != ".hpp")
                continue;
            const std::string file = layer / entry.path().lexically_relative(source_path(layer));
            const std::string text = read_text_file(entry.path());
            for (std::string_view line : split_lines(text)) {
                if (!line.starts_with(directive))
                    continue;
                line.remove_prefix(directive.size());
                includes.push_back({file, std::string(line.substr(0, line.find(' ')))});
            }
        }
    }
    return includes;
}

/// Where two paths part: "a/b" and "a/c" for "a/b/x/1.cpp" and "a/c/2.hpp". A file that lies
/// beside the other's folder is in neither, and gives nothing.
std::optional<std::pair<std::string, std::string>> sibling_folders(const std::string& one,
                                                                   const std::string& other) {
    const std::size_t shared = std::ranges::mismatch(one, other).in1 - one.begin();
    const std::size_t one_end = one.find('/', shared);
    const std::size_t other_end = other.find('/', shared);
    if (one_end == std::string::npos || other_end == std::string::npos)
        return std::nullopt;
    return std::pair(one.substr(0, one_end), other.substr(0, other_end));
}

/// The includes that lead from a folder to one that leads back to it.
std::vector<std::string> includes_in_cycles(const std::vector<Include>& includes) {
    std::map<std::pair<std::string, std::string>, std::string> edges;
    for (const auto& [file, header] : includes)
        if (const auto folders = sibling_folders(file, header.substr(1));
            folders && header[0] == '"')
            edges.emplace(*folders, fmt::format("{} includes {}", file, header));
    std::vector<std::string> found;
    for (const auto& [folders, example] : edges) {
        std::set<std::string> reached{folders.second};
        for (std::size_t before = 0; std::exchange(before, reached.size()) != reached.size();)
            for (const auto& [step, ignored] : edges)
                if (reached.contains(step.first))
                    reached.insert(step.second);
        if (reached.contains(folders.first))
            found.push_back(example);
    }
    return found;
}

TEST(SourceLayout, ACycleThroughThreeFoldersWouldBeFound) {
    EXPECT_THAT(includes_in_cycles({{"l/a/x.cpp", "\"l/ab/y.hpp\""},
                                    {"l/ab/deep/y.hpp", "\"l/c/z.hpp\""},
                                    {"l/c/z.cpp", "\"l/a/x.hpp\""},
                                    {"l/d/w.cpp", "\"l/a/x.hpp\""}}),
                testing::SizeIs(3));
}

TEST(SourceLayout, NoFoldersIncludeEachOther) {
    EXPECT_THAT(includes_in_cycles(includes_of_the_product()), testing::IsEmpty());
}

TEST(SourceLayout, OnlyTheHostFoldersCallTheOperatingSystem) {
    constexpr std::string_view of_the_system[] = {
        "<unistd.h",  "<fcntl.h",    "<sys/",          "<poll.h",   "<dlfcn.h",
        "<termios.h", "<signal.h",   "<csignal",       "<netinet/", "<spawn.h",
        "<pwd.h",     "<boost/asio", "<boost/process", "<X11/",     "<iconv.h"};
    const std::vector<Include> includes = includes_of_the_product();
    ASSERT_GT(includes.size(), 1000U);
    for (const Include& include : includes) {
        const bool in_host_folder = include.file.starts_with("components/host/") ||
                                    include.file.starts_with("frontend/window/host/");
        const bool is_of_the_system =
            std::ranges::any_of(of_the_system, [&](std::string_view start) {
                return include.header.starts_with(start);
            });
        EXPECT_TRUE(in_host_folder || !is_of_the_system) << include.file << ": " << include.header;
        EXPECT_THAT(include.header, testing::Not(testing::HasSubstr("/detail/"))) << include.file;
    }
}

} // namespace
} // namespace wirewrap::test
