find_package(tomlplusplus REQUIRED)

wirewrap_layer(machines)
wirewrap_sources(wirewrap_machines *.cpp)
target_link_libraries(wirewrap_machines
    PUBLIC wirewrap_components
    PRIVATE tomlplusplus::tomlplusplus ZLIB::ZLIB)

# The shipped configs and the built-in ROMs are part of the library, so it needs no data folder.
file(GLOB_RECURSE configs CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/configs/*.toml)
foreach(config IN LISTS configs)
    list(APPEND embedded_paths ${PROJECT_SOURCE_DIR}/${config})
    list(APPEND embedded_entries ${config}=${PROJECT_SOURCE_DIR}/${config})
endforeach()

# Each folder of firmware/ with a main.asm is one ROM, named after the folder. SAM BASIC is "sam", and
# lies at both ends of the address space.
file(GLOB rom_sources CONFIGURE_DEPENDS firmware/*/main.asm)
foreach(source IN LISTS rom_sources)
    get_filename_component(folder ${source} DIRECTORY)
    get_filename_component(name ${folder} NAME)
    set(options "")
    if(name STREQUAL sam-basic)
        set(name sam)
        set(options LOCAL_LABELS KEEP_ENDS 16384)
    elseif(name STREQUAL sam-dos)
        set(options LOCAL_LABELS)
    endif()
    set(rom ${PROJECT_BINARY_DIR}/firmware/${name}.rom)
    wirewrap_assemble(${source} ${rom} ${options})
    list(APPEND embedded_paths ${rom})
    list(APPEND embedded_entries firmware/${name}.rom=${rom})
endforeach()

list(JOIN embedded_entries "|" embedded_entries)
set(embedded_source ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
add_custom_command(OUTPUT ${embedded_source}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${embedded_source} -DFILES=${embedded_entries}
            -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${embedded_paths} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    VERBATIM)
target_sources(wirewrap_machines PRIVATE ${embedded_source})
set_source_files_properties(${embedded_source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
