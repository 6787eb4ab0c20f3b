cmake_minimum_required(VERSION 3.25)
project(wirewrap VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Retro computers wired together from config files")

option(WIREWRAP_FRONTEND "Build the wirewrap program" ${PROJECT_IS_TOP_LEVEL})
option(WIREWRAP_TESTS "Build the tests" OFF)
option(WIREWRAP_WERROR "Treat warnings as errors" OFF)
option(WIREWRAP_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Release flags" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

include(GNUInstallDirs)
include(cmake/targets.cmake)
include(cmake/assemble.cmake)

find_package(Boost 1.74 REQUIRED)
find_package(spdlog REQUIRED)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(components)
add_subdirectory(machines)
if(WIREWRAP_FRONTEND)
    add_subdirectory(frontend)
endif()
if(WIREWRAP_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
