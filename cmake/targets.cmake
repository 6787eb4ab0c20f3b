# Settings that every target of the project shares.

function(wirewrap_defaults target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # g++ 12 raises these inside the standard library's own inlined code.
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized
                               -Wno-stringop-overflow -Wno-stringop-overread -Wno-array-bounds)
    endif()
    if(WIREWRAP_WERROR)
        target_compile_options(${target} PRIVATE -Werror)
    endif()
    if(WIREWRAP_SANITIZE)
        target_compile_options(${target} PUBLIC -fsanitize=address,undefined -fno-sanitize-recover=all)
        target_link_options(${target} PUBLIC -fsanitize=address,undefined)
    endif()
endfunction()

# Adds every .cpp below the current folder to a target.
function(wirewrap_sources target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    target_sources(${target} PRIVATE ${sources})
endfunction()

# Makes the current folder the library wirewrap::<name>. Its include path holds a link to this
# folder alone, so an include that reaches up to a higher layer does not compile. compat/
# adds what earlier releases had.
function(wirewrap_layer name)
    set(target wirewrap_${name})
    set(include_root ${CMAKE_CURRENT_BINARY_DIR}/include)
    file(MAKE_DIRECTORY ${include_root})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_root}/${name} SYMBOLIC)

    add_library(${target} STATIC)
    wirewrap_sources(${target} ${PROJECT_SOURCE_DIR}/compat/${name}/*.cpp)
    add_library(wirewrap::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
    target_include_directories(${target} PUBLIC
        $<BUILD_INTERFACE:${include_root}>
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/compat>
        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/wirewrap>)
    wirewrap_defaults(${target})
endfunction()
