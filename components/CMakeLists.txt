wirewrap_layer(components)
wirewrap_sources(wirewrap_components *.cpp)
target_link_libraries(wirewrap_components
    PUBLIC Boost::headers spdlog::spdlog
    PRIVATE LibArchive::LibArchive ZLIB::ZLIB PNG::PNG ${SNDFILE_LIBRARY} ${MD_LIBRARY}
            Threads::Threads)

# Boost.Process can use the standard library's paths only from 1.78.
if(Boost_VERSION VERSION_LESS 1.78)
    find_package(Boost 1.74 REQUIRED COMPONENTS filesystem)
    target_link_libraries(wirewrap_components PRIVATE Boost::filesystem)
endif()

# The CPU's loop is one very large function, which is optimised best on its own.
set_source_files_properties(cpu/z80_instructions.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Asio brings in termios.h, whose macros have everyday names.
set_source_files_properties(host/byte_stream.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
