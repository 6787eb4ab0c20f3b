#include "support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <gtest/gtest.h>

namespace wirewrap::test {

namespace fs = std::filesystem;

namespace {

std::optional<fs::path> folder_from_environment(const char* variable) {
    const char* value = std::getenv(variable);
    return value != nullptr && fs::is_directory(value) ? std::optional<fs::path>(value)
                                                       : std::nullopt;
}

class IsolatedHome : public testing::Environment {
public:
    const std::optional<fs::path> roms = folder_from_environment("WIREWRAP_ROMS");

    void SetUp() override {
        home_.emplace();
        unsetenv("WIREWRAP_ROMS");
        for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_DATA_DIRS",
                                     "XDG_STATE_HOME", "XDG_CACHE_HOME"})
            setenv(variable, (*home_ / variable).c_str(), 1);
    }
    void TearDown() override { home_.reset(); }

private:
    std::optional<ScratchFolder> home_;
};

const auto* const isolated_home =
    static_cast<IsolatedHome*>(testing::AddGlobalTestEnvironment(new IsolatedHome));

} // namespace

fs::path source_path(std::string_view relative) {
    return fs::path(WIREWRAP_SOURCE_DIR) / relative;
}

fs::path build_path(std::string_view relative) {
    return fs::path(WIREWRAP_BUILD_DIR) / relative;
}

std::optional<fs::path> original_roms() {
    return isolated_home->roms;
}

std::optional<fs::path> real_software(std::string_view file_name) {
    if (const auto folder = folder_from_environment("WIREWRAP_SOFTWARE"))
        for (const auto& entry : fs::recursive_directory_iterator(*folder))
            if (entry.path().filename() == file_name)
                return entry.path();
    return std::nullopt;
}

ScratchFolder::ScratchFolder() {
    std::string name = fs::temp_directory_path() / "wirewrap-test-XXXXXX";
    if (mkdtemp(name.data()) == nullptr)
        throw std::runtime_error("cannot make " + name);
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

std::string ScratchFolder::write(std::string_view name, std::string_view text) const {
    const fs::path file = path_ / name;
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << text;
    return file;
}

std::string ScratchFolder::write(std::string_view name, ByteView contents) const {
    return write(name, as_text(contents));
}

std::string ScratchFolder::copy(const fs::path& file) const {
    const fs::path target = path_ / file.filename();
    fs::copy_file(file, target, fs::copy_options::overwrite_existing);
    fs::permissions(target, fs::perms::owner_write, fs::perm_options::add);
    return target;
}

} // namespace wirewrap::test
