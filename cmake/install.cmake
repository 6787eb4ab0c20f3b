# `cmake --install`, the package for find_package, and the .deb.
# The component "program" is what runs; "libraries" is what other projects build with.

include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wirewrap)
install(TARGETS wirewrap_components wirewrap_machines EXPORT wirewrap COMPONENT libraries)
# compat/ forwards from the paths at which earlier releases installed headers.
install(DIRECTORY components machines compat/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/wirewrap
        COMPONENT libraries FILES_MATCHING PATTERN *.hpp PATTERN firmware EXCLUDE)
install(EXPORT wirewrap FILE wirewrap-targets.cmake NAMESPACE wirewrap::
        DESTINATION ${package_folder} COMPONENT libraries)
write_basic_package_version_file(wirewrap-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES packaging/wirewrap-config.cmake ${PROJECT_BINARY_DIR}/wirewrap-config-version.cmake
        DESTINATION ${package_folder} COMPONENT libraries)

if(NOT WIREWRAP_FRONTEND)
    return()
endif()

# Apart from the others, so that they can be found where SFML is not installed.
install(TARGETS wirewrap_frontend EXPORT wirewrap-frontend COMPONENT libraries)
install(FILES frontend/main.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/wirewrap/frontend
        COMPONENT libraries)
install(EXPORT wirewrap-frontend FILE wirewrap-frontend-targets.cmake NAMESPACE wirewrap::
        DESTINATION ${package_folder} COMPONENT libraries)

set(man_page ${PROJECT_BINARY_DIR}/wirewrap.1)
add_custom_command(OUTPUT ${man_page}.gz
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:wirewrap> -DVERSION=${PROJECT_VERSION}
            -DOUTPUT=${man_page} -P ${PROJECT_SOURCE_DIR}/packaging/man_page.cmake
    DEPENDS wirewrap packaging/man_page.cmake packaging/wirewrap.1.in
    VERBATIM)
add_custom_target(man_page ALL DEPENDS ${man_page}.gz)

set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS wirewrap)
# The program has the configs inside it. These copies are to read, and to start from.
install(DIRECTORY configs DESTINATION ${data}/wirewrap)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/docs)
install(FILES README.md CONTRIBUTING.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES ${man_page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/wirewrap.desktop DESTINATION ${data}/applications)
install(FILES packaging/wirewrap.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES packaging/wirewrap.xml DESTINATION ${data}/mime/packages)

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};program;/")
set(CPACK_PACKAGE_CONTACT "The wirewrap project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION otherosfs)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Emulates the SAM Coupe, the VZ200 and VZ300, and Z80 machines of your own.\nIt has firmware built in, and uses the original ROMs if you have them.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, graphviz, pasmo")
include(CPack)
