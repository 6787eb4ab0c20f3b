find_program(PASMO pasmo REQUIRED)

# Assembles a Z80 source into a flat binary, with its symbols beside it in <output>.sym.
# Includes are looked up from the source's folder, then from machines/firmware.
# With LOCAL_LABELS, those that start with an underscore are local. With KEEP_ENDS, the binary is only
# that many bytes from each end of what was assembled.
function(wirewrap_assemble source output)
    cmake_parse_arguments(PARSE_ARGV 2 option LOCAL_LABELS KEEP_ENDS "")
    set(finish ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/finish_assembly.cmake)
    set(flags "")
    if(option_LOCAL_LABELS)
        set(flags --alocal)
    endif()
    get_filename_component(source_dir ${source} DIRECTORY)
    get_filename_component(output_dir ${output} DIRECTORY)
    set(firmware_dir ${PROJECT_SOURCE_DIR}/machines/firmware)
    file(GLOB_RECURSE includes CONFIGURE_DEPENDS ${source_dir}/*.asm ${firmware_dir}/include/*.asm)
    file(MAKE_DIRECTORY ${output_dir})
    add_custom_command(OUTPUT ${output}
        COMMAND ${PASMO} ${flags} -I ${source_dir} -I ${firmware_dir}
                --bin ${source} ${output} ${output}.sym
        COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DKEEP_ENDS=${option_KEEP_ENDS} -P ${finish}
        BYPRODUCTS ${output}.sym
        DEPENDS ${includes} ${finish}
        VERBATIM)
endfunction()
