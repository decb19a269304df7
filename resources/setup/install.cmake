# What `cmake --install` and `cpack` ship.
include(GNUInstallDirs)

install(TARGETS stablab stablab-cli BUNDLE DESTINATION .)
install(TARGETS stablab-export stablab-cbc-worker DESTINATION ${STABLAB_HELPER_DIR})
install(FILES resources/desktop/stablab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/desktop/stablab.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/stablab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(DIRECTORY resources/examples resources/lectures DESTINATION ${CMAKE_INSTALL_DATADIR}/stablab)
add_custom_command(OUTPUT lecture.html
                   COMMAND stablab-cli export ${PROJECT_SOURCE_DIR}/resources/lectures/1-threshold-rounding.lecture -o lecture.html
                   DEPENDS stablab-cli resources/lectures/1-threshold-rounding.lecture)
add_custom_target(lecture-page ALL DEPENDS lecture.html)
install(FILES ${PROJECT_BINARY_DIR}/lecture.html DESTINATION ${CMAKE_INSTALL_DATADIR}/stablab)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/stablab)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/stablab PATTERN make-pictures EXCLUDE)
install(FILES resources/desktop/org.stablab.StabLab.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/setup/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/stablab)

find_program(GZIP gzip)
function(install_compressed source folder)
  cmake_path(GET source FILENAME name)
  configure_file(${source} ${name} @ONLY)
  execute_process(COMMAND ${GZIP} -9nf ${PROJECT_BINARY_DIR}/${name} COMMAND_ERROR_IS_FATAL ANY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.gz DESTINATION ${folder})
endfunction()
if(GZIP)
  install_compressed(resources/desktop/stablab.1 ${CMAKE_INSTALL_MANDIR}/man1)
  install_compressed(resources/desktop/stablab-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
  install_compressed(resources/setup/changelog ${CMAKE_INSTALL_DATADIR}/doc/stablab)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME stablab)
set(CPACK_PACKAGE_CONTACT "StabLab maintainers <maintainers@stablab.invalid>" CACHE STRING "The name and address in the package")
set(CPACK_PACKAGE_DESCRIPTION "Draw segments and unit squares, and see the LP for stabbing them with the
fewest horizontal and vertical lines, and its threshold rounding, step by step.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which the scan for shared libraries cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-wayland, fonts-dejavu-core, shared-mime-info, hicolor-icon-theme")
include(CPack)
