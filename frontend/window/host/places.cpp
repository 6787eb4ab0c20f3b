#include "frontend/window/host/places.hpp"

#include <cstdlib>

namespace wirewrap {

namespace {

/// One path holds in a build, and the other once installed. Both start at the program's folder.
std::filesystem::path shipped_folder(const char* built, const char* installed) {
    std::error_code ignored;
    const auto program = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
    return (program / (is_host_folder(program / built) ? built : installed)).lexically_normal();
}

} // namespace

bool is_host_folder(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::is_directory(path, ignored);
}

std::filesystem::path home_place() {
    const char* home = std::getenv("HOME");
    return home != nullptr ? home : "/";
}

std::filesystem::path working_place() {
    std::error_code gone;
    const std::filesystem::path folder = std::filesystem::current_path(gone);
    return gone ? home_place() : folder;
}

std::filesystem::path samples_place() {
    return shipped_folder("samples", "../share/wirewrap/samples");
}

std::filesystem::path manual_place() {
    return shipped_folder("../docs", "../share/doc/wirewrap/docs");
}

} // namespace wirewrap
