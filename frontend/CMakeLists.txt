find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(SFML 2.5 REQUIRED COMPONENTS audio graphics)
find_package(OpenGL REQUIRED)
find_package(X11 REQUIRED)
find_package(Fontconfig REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ImGui REQUIRED IMPORTED_TARGET imgui)

wirewrap_layer(frontend)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
target_sources(wirewrap_frontend PRIVATE ${sources})
target_link_libraries(wirewrap_frontend
    PUBLIC wirewrap_machines
    PRIVATE Boost::program_options Threads::Threads ${CMAKE_DL_LIBS} tomlplusplus::tomlplusplus
            sfml-audio sfml-graphics PkgConfig::ImGui OpenGL::GL X11::X11
            Fontconfig::Fontconfig nlohmann_json::nlohmann_json)

set_source_files_properties(cli/command_line.cpp window/views/help_menu.cpp PROPERTIES
    COMPILE_DEFINITIONS WIREWRAP_VERSION="${PROJECT_VERSION}")

# Xlib's macros must not reach the other files of a batch.
file(GLOB x11_sources CONFIGURE_DEPENDS window/host/x11/*.cpp)
set_source_files_properties(${x11_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(wirewrap main.cpp)
wirewrap_defaults(wirewrap)
target_link_libraries(wirewrap PRIVATE wirewrap_frontend)
set_target_properties(wirewrap PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Rewrites the pages that come from the parts' declarations. A test fails while they are stale.
add_custom_target(reference
    COMMAND wirewrap parts --markdown > ${PROJECT_SOURCE_DIR}/docs/parts.md
    COMMAND wirewrap parts --schema > ${PROJECT_SOURCE_DIR}/docs/config.schema.json)
