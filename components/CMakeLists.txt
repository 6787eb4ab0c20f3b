wirewrap_layer(components)
wirewrap_sources(wirewrap_components *.cpp)
target_link_libraries(wirewrap_components
    PUBLIC Boost::headers spdlog::spdlog
    PRIVATE LibArchive::LibArchive ZLIB::ZLIB PNG::PNG ${SNDFILE_LIBRARY} ${MD_LIBRARY}
            Threads::Threads)

# The CPU's loop is one very large function, which is optimised best on its own.
set_source_files_properties(cpu/z80_instructions.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
