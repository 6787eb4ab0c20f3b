wirewrap_layer(components)
wirewrap_sources(wirewrap_components *.cpp)
target_link_libraries(wirewrap_components
    PUBLIC Boost::headers spdlog::spdlog
    PRIVATE LibArchive::LibArchive ZLIB::ZLIB)
