cmake_minimum_required(VERSION 3.22)
project(StabLab VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Rectangle stabbing and threshold rounding, made visible")

option(STABLAB_TESTS "Build the tests and benchmarks" ON)
option(STABLAB_WERROR "Treat warnings as errors" OFF)
option(STABLAB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(STABLAB_FUZZ "Build stablab-fuzz with libFuzzer; needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(STABLAB_HELPER_DIR libexec/stablab) # Where Linux has the helper programs, under the prefix.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

if(MSVC)
  add_compile_options(/W4 /utf-8 $<$<BOOL:${STABLAB_WERROR}>:/WX>)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                      -Wno-missing-field-initializers -fno-semantic-interposition
                      $<$<BOOL:${STABLAB_WERROR}>:-Werror>)
endif()
if(WIN32)
  enable_language(RC)
endif()
if(MINGW)
  add_compile_options(-Wa,-mbig-obj) # A unity file can need more than the 32,767 sections of a plain object file.
  add_link_options(LINKER:--stack,8388608) # As deep as on Linux, where the limits on nesting were set.
endif()
if(STABLAB_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(STABLAB_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

if(POLICY CMP0167) # Boost describes itself. This form also reaches CGAL's own search for it.
  cmake_policy(SET CMP0167 NEW)
  set(CMAKE_POLICY_DEFAULT_CMP0167 NEW)
endif()
add_subdirectory(geometry)
add_subdirectory(solver)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets PrintSupport)
if(UNIX AND NOT APPLE)
  find_package(Qt6 REQUIRED COMPONENTS DBus) # To hold off the screen saver.
endif()
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS) # The moc of Qt 6.4 cannot parse GCC's <concepts>.
add_subdirectory(resources)
add_subdirectory(app)
if(STABLAB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
include(resources/setup/install.cmake)
