set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON CACHE INTERNAL "")
set(CGAL_DATA_DIR "unused")
find_package(CGAL REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(stablab_geometry STATIC ${sources})
target_include_directories(stablab_geometry PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(stablab_geometry PRIVATE CGAL::CGAL)
