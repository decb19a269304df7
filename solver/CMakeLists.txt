find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Clp REQUIRED IMPORTED_TARGET clp)
pkg_check_modules(Cbc REQUIRED IMPORTED_TARGET cbc)
find_package(Boost REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(stablab_solver STATIC ${sources})
target_link_libraries(stablab_solver PUBLIC stablab_geometry Threads::Threads
                      PRIVATE PkgConfig::Cbc PkgConfig::Clp Boost::headers)
