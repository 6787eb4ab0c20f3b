# Gives wirewrap::components and wirewrap::machines. They are static, so they bring all they link.
include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74)
find_dependency(spdlog)
find_dependency(LibArchive)
find_dependency(ZLIB)
find_dependency(PNG)
find_dependency(tomlplusplus)
include(${CMAKE_CURRENT_LIST_DIR}/wirewrap-targets.cmake)
