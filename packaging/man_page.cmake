# Run as a script: fills wirewrap.1.in with what PROGRAM says of itself, and writes OUTPUT.gz.

function(ask_program variable)
    execute_process(COMMAND ${PROGRAM} ${ARGN} OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    set(${variable} "\n${text}" PARENT_SCOPE)
endfunction()

# Turns each line of "FORM   meaning" into a tagged paragraph.
function(as_paragraphs variable text)
    string(REPLACE "\\" "\\e" text "${text}")
    string(REPLACE "-" "\\-" text "${text}")
    string(REGEX REPLACE "\n *(([^ \n]+ )*[^ \n]+)  +" "\n.TP\n\\\\fB\\1\\\\fR\n" text "${text}")
    string(STRIP "${text}" text)
    set(${variable} "${text}" PARENT_SCOPE)
endfunction()

ask_program(help --help)
if(NOT help MATCHES "Options:(.*)Subcommands:(.*)")
    message(FATAL_ERROR "wirewrap --help no longer lists Options and then Subcommands")
endif()
set(subcommands "${CMAKE_MATCH_2}")
as_paragraphs(OPTIONS "${CMAKE_MATCH_1}")
as_paragraphs(SUBCOMMANDS "${subcommands}")
ask_program(commands commands)
as_paragraphs(COMMANDS "${commands}")

configure_file(${CMAKE_CURRENT_LIST_DIR}/wirewrap.1.in ${OUTPUT} @ONLY)
execute_process(COMMAND gzip -9nf ${OUTPUT} COMMAND_ERROR_IS_FATAL ANY)
