find_package(GTest REQUIRED)
find_package(jsoncpp REQUIRED)
find_package(X11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ImGui REQUIRED IMPORTED_TARGET imgui)
find_library(Z80EX NAMES libz80ex.a z80ex REQUIRED) # static, it is at its fastest
include(GoogleTest)

# The probes are ROMs of our own; their results are in the .expect files beside them.
file(GLOB_RECURSE probe_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} probes/*.asm)
foreach(source IN LISTS probe_sources)
    string(REGEX REPLACE "asm$" "rom" rom ${PROJECT_BINARY_DIR}/${source})
    wirewrap_assemble(${CMAKE_CURRENT_SOURCE_DIR}/${source} ${rom})
    list(APPEND probe_roms ${rom})
endforeach()
add_custom_target(probes DEPENDS ${probe_roms})

function(wirewrap_test_defaults target)
    wirewrap_defaults(${target})
    # Optimising the tests themselves costs more time than it saves.
    target_compile_options(${target} PRIVATE -O0)
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
endfunction()

add_library(test_support OBJECT support/files.cpp support/sample_media.cpp)
wirewrap_test_defaults(test_support)
target_link_libraries(test_support PRIVATE wirewrap_components GTest::gtest)
target_compile_definitions(test_support PRIVATE
    WIREWRAP_SOURCE_DIR="${PROJECT_SOURCE_DIR}" WIREWRAP_BUILD_DIR="${PROJECT_BINARY_DIR}")

# One test program for each layer, from the folder of the same name.
function(wirewrap_test_program layer)
    set(target ${layer}_tests)
    add_executable(${target})
    wirewrap_sources(${target} ${layer}/*.cpp)
    wirewrap_test_defaults(${target})
    target_link_libraries(${target} PRIVATE test_support wirewrap_${layer} GTest::gmock_main ${ARGN})
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                         PROPERTIES TIMEOUT 600)
endfunction()

wirewrap_test_program(components JsonCpp::JsonCpp ZLIB::ZLIB ${Z80EX})
wirewrap_test_program(machines)
wirewrap_test_program(frontend X11::X11 PkgConfig::ImGui)
set_source_files_properties(frontend/window/drag_source.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_sources(frontend_tests PRIVATE support/program.cpp fuzz/machine_targets.cpp fuzz/media_targets.cpp)
add_dependencies(frontend_tests probes wirewrap samples)

add_executable(z80_speed benchmarks/z80_speed.cpp)
wirewrap_defaults(z80_speed)
target_include_directories(z80_speed PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(z80_speed PRIVATE wirewrap_components ${Z80EX})

add_executable(debugger_speed benchmarks/debugger_speed.cpp)
wirewrap_defaults(debugger_speed)
target_link_libraries(debugger_speed PRIVATE wirewrap_machines)

find_package(Python3 3.10 COMPONENTS Interpreter)
if(Python3_FOUND)
    add_test(NAME FirmwareComparison.Verdicts COMMAND Python3::Interpreter -B -m unittest
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tools)
endif()
