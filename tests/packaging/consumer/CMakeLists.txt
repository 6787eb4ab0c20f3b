# A project of its own that uses wirewrap's libraries. tests/packaging/run builds it both ways.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(WIREWRAP_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(wirewrap GIT_REPOSITORY ${WIREWRAP_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(wirewrap)
else()
    find_package(wirewrap 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE wirewrap::machines)
