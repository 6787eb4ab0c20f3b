#include "components/host/temporary_folder.hpp"

#include "components/core/error.hpp"

#include <cstdlib>

namespace wirewrap {

TemporaryFolder::TemporaryFolder() {
    std::error_code fault;
    std::string name = std::filesystem::temp_directory_path(fault) / "wirewrap-XXXXXX";
    if (fault || ::mkdtemp(name.data()) == nullptr)
        throw Error("there is no folder for temporary files; set TMPDIR to one");
    path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

} // namespace wirewrap
