#include "frontend/session/outputs.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "frontend/session/session.hpp"

#include <set>

namespace wirewrap {

namespace {

struct InputFiles : Service {
    explicit InputFiles(Session& session) {
        const Options& options = session.options();
        for (const auto* files : {&options.files, &options.script_files, &options.symbol_files})
            for (const std::filesystem::path& file : *files)
                paths.insert(full_path(file));
    }

    std::set<std::filesystem::path> paths;
};

} // namespace

void note_input(Session& session, const std::filesystem::path& path) {
    session.service<InputFiles>().paths.insert(full_path(path));
}

void check_output(Session& session, const std::filesystem::path& path, ByteView /*contents*/) {
    for (const std::filesystem::path& input : session.service<InputFiles>().paths)
        if (is_same_file(input, path))
            throw Error("{}: it was given as input; choose another name",
                        printable_text(path.native()));
}

} // namespace wirewrap
