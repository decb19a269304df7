find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Clp REQUIRED IMPORTED_TARGET clp coinutils) # On some systems clp.pc does not pull in coinutils.
pkg_check_modules(Cbc REQUIRED IMPORTED_TARGET cbc osi-clp coinutils)
find_package(Boost REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/cbc\\.cpp$")
add_library(stablab_solver STATIC ${sources})
# The first-order method needs its loops vectorised.
target_compile_options(stablab_solver PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O3>)
target_link_libraries(stablab_solver PUBLIC stablab_geometry Threads::Threads PRIVATE PkgConfig::Clp Boost::headers)

# The Cbc code is a separate library, so that only the program that runs Cbc has to load it.
add_library(stablab_cbc STATIC exact/cbc.cpp)
target_link_libraries(stablab_cbc PUBLIC stablab_solver PRIVATE PkgConfig::Cbc)
