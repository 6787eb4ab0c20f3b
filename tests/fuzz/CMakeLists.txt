# Built by the script `run`, beside this file.

function(wirewrap_fuzzer group layer)
    set(target fuzz_${group})
    add_executable(${target} fuzzer.cpp ${group}_targets.cpp ${ARGN})
    wirewrap_defaults(${target})
    target_compile_definitions(${target} PRIVATE FUZZ_TARGETS=${group}_fuzz_targets)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
    target_link_libraries(${target} PRIVATE wirewrap_${layer})
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
endfunction()

wirewrap_fuzzer(media components ../support/sample_media.cpp)
wirewrap_fuzzer(machine frontend)
