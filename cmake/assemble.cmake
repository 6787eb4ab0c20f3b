find_program(PASMO pasmo REQUIRED)

# Assembles a Z80 source into a flat binary, with its symbols beside it in <output>.sym.
# Includes are looked up from the source's folder, then from machines/firmware.
function(wirewrap_assemble source output)
    get_filename_component(source_dir ${source} DIRECTORY)
    get_filename_component(output_dir ${output} DIRECTORY)
    set(firmware_dir ${PROJECT_SOURCE_DIR}/machines/firmware)
    file(GLOB_RECURSE includes CONFIGURE_DEPENDS ${source_dir}/*.asm ${firmware_dir}/include/*.asm)
    file(MAKE_DIRECTORY ${output_dir})
    add_custom_command(OUTPUT ${output}
        COMMAND ${PASMO} -I ${source_dir} -I ${firmware_dir} --bin ${source} ${output} ${output}.sym
        BYPRODUCTS ${output}.sym
        DEPENDS ${includes}
        VERBATIM)
endfunction()
