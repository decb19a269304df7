# The icon, the examples, the certificate, the web player and the manual are compiled in, so the program needs no files beside it.
file(GLOB bundled CONFIGURE_DEPENDS icons/*.png examples/*.stab lectures/*.lecture web/*.js web/*.css web/*.html
     bounds.certificate start.stab)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
add_library(stablab_resources OBJECT)
set_target_properties(stablab_resources PROPERTIES UNITY_BUILD OFF)
target_link_libraries(stablab_resources PRIVATE Qt6::Core)
qt_add_resources(stablab_resources bundled BASE ${CMAKE_CURRENT_SOURCE_DIR} PREFIX / FILES ${bundled})
qt_add_resources(stablab_resources manual BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${manual})

if(WIN32) # There an installed package's fonts are not the system's.
  find_path(STABLAB_FONT_DIR DejaVuSans-Bold.ttf REQUIRED NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr $ENV{MSYSTEM_PREFIX} PATH_SUFFIXES share/fonts/truetype/dejavu share/fonts/TTF)
  file(COPY ${STABLAB_FONT_DIR}/DejaVuSans.ttf ${STABLAB_FONT_DIR}/DejaVuSans-Bold.ttf
       DESTINATION ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/fonts)
  foreach(face Inter-Regular Inter-Medium Inter-SemiBold STIXGeneral-Italic)
    find_file(STABLAB_FONT_${face} NAMES ${face}.otf ${face}.ttf NO_CMAKE_FIND_ROOT_PATH
              PATHS /usr/share/fonts $ENV{MSYSTEM_PREFIX}/share/fonts PATH_SUFFIXES opentype/inter opentype/stix OTF TTF)
    if(STABLAB_FONT_${face})
      file(COPY ${STABLAB_FONT_${face}} DESTINATION ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/fonts)
    else() # ./run installs neither family on MSYS2.
      message(STATUS "The font ${face} was not found. Unless Windows has it, another will stand in.")
    endif()
  endforeach()
endif()
