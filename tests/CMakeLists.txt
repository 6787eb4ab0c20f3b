find_package(GTest REQUIRED)
include(GoogleTest)

# One test program for each layer, from the folder of the same name.
function(wirewrap_test_program layer)
    set(target ${layer}_tests)
    add_executable(${target})
    wirewrap_sources(${target} ${layer}/*.cpp)
    wirewrap_defaults(${target})
    # Optimising the tests themselves costs more time than it saves.
    target_compile_options(${target} PRIVATE -O0)
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(${target} PRIVATE wirewrap_${layer} GTest::gmock_main ${ARGN})
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                         PROPERTIES TIMEOUT 600)
endfunction()

wirewrap_test_program(components)
