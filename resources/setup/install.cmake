# What `cmake --install` and `cpack` ship.
include(GNUInstallDirs)

if(WIN32) # One folder, since a program finds its DLLs beside it.
  foreach(place programs helpers data manual)
    set(${place} .)
  endforeach()
elseif(APPLE)
  set(programs stablab.app/Contents/MacOS)
  set(helpers ${programs})
  set(data stablab.app/Contents/Resources)
  set(manual ${data})
else()
  set(programs ${CMAKE_INSTALL_BINDIR})
  set(helpers ${STABLAB_HELPER_DIR})
  set(data ${CMAKE_INSTALL_DATADIR}/stablab)
  set(manual ${CMAKE_INSTALL_DATADIR}/doc/stablab)
endif()

install(TARGETS stablab stablab-cli RUNTIME DESTINATION ${programs} BUNDLE DESTINATION .)
install(TARGETS stablab-export stablab-cbc-worker DESTINATION ${helpers})
install(DIRECTORY resources/examples resources/lectures DESTINATION ${data})
install(FILES README.md resources/setup/copyright DESTINATION ${manual})
install(DIRECTORY docs DESTINATION ${manual} PATTERN make-pictures EXCLUDE)
# Made as it is installed, so that it is never stale, and no build has to have thought of it.
install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY
              COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} [[$<TARGET_FILE:stablab-cli>]] export lectures/1-threshold-rounding.lecture
                      -o [[${PROJECT_BINARY_DIR}/lecture.html]] WORKING_DIRECTORY [[${PROJECT_SOURCE_DIR}/resources]])")
install(FILES ${PROJECT_BINARY_DIR}/lecture.html DESTINATION ${data})
if(WIN32 OR APPLE)
  return()
endif()

install(FILES resources/desktop/stablab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/desktop/stablab.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/stablab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES resources/desktop/org.stablab.StabLab.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)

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
  install_compressed(resources/setup/changelog ${manual})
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
    "qt6-qpa-plugins, qt6-wayland, fonts-inter, fonts-stix, fonts-dejavu-core, shared-mime-info, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS poppler-utils) # It turns the pages of a PDF into slides.
include(CPack)
