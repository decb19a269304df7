find_package(nlohmann_json 3.10 REQUIRED)
find_package(ZLIB REQUIRED)

# Each folder here is one library, stablab_FOLDER. .ci/check-includes reads the USES lists below, and refuses an include
# of any library that is not reached through them.
function(stablab_library folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(stablab_${folder} STATIC ${sources})
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH parent)
    cmake_path(GET parent FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(stablab_${folder} PROPERTIES AUTOMOC ON UNITY_BUILD_MODE GROUP)
  target_link_libraries(stablab_${folder} PUBLIC ${arg_USES})
endfunction()

stablab_library(files USES stablab_solver Qt6::Core)
stablab_library(jobs USES stablab_files)
stablab_library(teaching USES stablab_files)
stablab_library(figures USES stablab_teaching Qt6::Gui)
stablab_library(cli USES stablab_figures stablab_jobs)
stablab_library(window USES stablab_figures stablab_jobs Qt6::Widgets Qt6::Svg Qt6::PrintSupport)

target_link_libraries(stablab_files PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)
target_compile_definitions(stablab_files PUBLIC STABLAB_VERSION="${PROJECT_VERSION}")
target_sources(stablab_files INTERFACE "$<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>:$<TARGET_OBJECTS:stablab_resources>>")
add_dependencies(stablab_files stablab_resources)
# Filling pixels needs its loops vectorised.
set_source_files_properties(figures/scene/pixels.cpp PROPERTIES COMPILE_OPTIONS $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O3>)

add_executable(stablab WIN32 MACOSX_BUNDLE window/main.cpp)
target_link_libraries(stablab PRIVATE stablab_window)
add_executable(stablab-cli cli/main.cpp)
target_link_libraries(stablab-cli PRIVATE stablab_cli)
if(APPLE) # The window looks for stablab-cli in its own folder.
  set_target_properties(stablab PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${PROJECT_SOURCE_DIR}/resources/desktop/Info.plist.in)
  add_dependencies(stablab stablab-cli)
  add_custom_command(TARGET stablab POST_BUILD
                     COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:stablab-cli> $<TARGET_FILE_DIR:stablab>)
endif()
