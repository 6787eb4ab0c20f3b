# Run as a script on OUTPUT, which pasmo has written. See wirewrap_assemble.

# pasmo lists local labels under serial numbers, which would hide the names in the debugger.
file(STRINGS ${OUTPUT}.sym symbols REGEX "^[^0-9]")
list(JOIN symbols "\n" symbols)
file(WRITE ${OUTPUT}.sym "${symbols}\n")

if(KEEP_ENDS)
    foreach(end head tail)
        execute_process(COMMAND ${end} -c ${KEEP_ENDS} ${OUTPUT} OUTPUT_FILE ${OUTPUT}.${end}
                        COMMAND_ERROR_IS_FATAL ANY)
    endforeach()
    execute_process(COMMAND ${CMAKE_COMMAND} -E cat ${OUTPUT}.head ${OUTPUT}.tail
                    OUTPUT_FILE ${OUTPUT} COMMAND_ERROR_IS_FATAL ANY)
    file(REMOVE ${OUTPUT}.head ${OUTPUT}.tail)
endif()
