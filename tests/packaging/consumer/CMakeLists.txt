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
add_executable(own_format own_format.cpp)
add_executable(release_1 release_1.cpp release_1_headers.cpp)
foreach(program consumer own_format release_1)
    target_link_libraries(${program} PRIVATE wirewrap::machines)
endforeach()
