find_package(Qt6 REQUIRED COMPONENTS Test)

# One program holds all the tests, which saves linking. Each NAME_test.cpp is a CTest test of its own.
add_executable(stablab-tests fuzz/targets.cpp)
foreach(folder support geometry solver files teaching cli window)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(WIN32 OR APPLE)
    list(FILTER sources EXCLUDE REGEX wakefulness_test)
  endif()
  target_sources(stablab-tests PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${folder})
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source ${sources})
    cmake_path(GET source STEM name)
    add_test(NAME ${folder}/${name} COMMAND stablab-tests ${name})
    set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 900 LABELS ${folder})
  endforeach()
endforeach()
if(WIN32) # It includes <windows.h>.
  set_source_files_properties(support/crash.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
set_target_properties(stablab-tests PROPERTIES AUTOMOC ON UNITY_BUILD_MODE GROUP)
target_link_libraries(stablab-tests PRIVATE stablab_window stablab_cbc Qt6::Test)
target_compile_definitions(stablab-tests PRIVATE STABLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(stablab-tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>) # They compile three times as fast.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8) # Its QTRY macros narrow a duration.
  target_compile_options(stablab-tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-conversion>)
endif()
add_dependencies(stablab-tests stablab stablab-cli)

# Debian's Selenium belongs to the system's Python.
find_program(STABLAB_PYTHON python3 HINTS /usr/bin)
foreach(name page_test homework_test access_test)
  add_test(NAME web/${name} COMMAND ${STABLAB_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/web/${name}.py $<TARGET_FILE_DIR:stablab-cli>)
  set_tests_properties(web/${name} PROPERTIES TIMEOUT 900 LABELS web SKIP_RETURN_CODE 77)
endforeach()
if(UNIX)
  add_test(NAME setup/run_test COMMAND ${STABLAB_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/setup/run_test.py)
  set_tests_properties(setup/run_test PROPERTIES LABELS setup)
endif()

add_executable(stablab-frame-bench bench/frames.cpp)
target_link_libraries(stablab-frame-bench PRIVATE stablab_window)

# Without STABLAB_FUZZ the entry point is only compiled, so that it is checked like all other code.
if(STABLAB_FUZZ)
  add_executable(stablab-fuzz fuzz/entry.cpp fuzz/targets.cpp)
  target_link_options(stablab-fuzz PRIVATE -fsanitize=fuzzer)
else()
  add_library(stablab-fuzz OBJECT fuzz/entry.cpp)
endif()
target_link_libraries(stablab-fuzz PRIVATE stablab_files)
