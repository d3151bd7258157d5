cmake_minimum_required(VERSION 3.21)
project(boost_graph_spprc VERSION 0.1.0 LANGUAGES CXX
    DESCRIPTION "Shortest paths with resource constraints for the Boost Graph Library")

if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 REQUIRED CONFIG)
endif()
find_package(Threads REQUIRED)

include(GNUInstallDirs)
add_library(boost_graph_spprc INTERFACE)
add_library(Boost::graph_spprc ALIAS boost_graph_spprc)
set_target_properties(boost_graph_spprc PROPERTIES EXPORT_NAME graph_spprc)
target_include_directories(boost_graph_spprc INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(boost_graph_spprc INTERFACE cxx_std_17)
target_link_libraries(boost_graph_spprc INTERFACE Boost::headers Threads::Threads)

if(NOT PROJECT_IS_TOP_LEVEL)
    return()
endif()

option(SPPRC_BUILD_PROGRAMS "Build the command, the examples and the benchmark" ON)
option(SPPRC_WARNINGS_AS_ERRORS "Fail on any warning" OFF)
set(SPPRC_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH
    "The folder of public instances; tests on them are skipped if it is absent")
include(CTest)
include(cmake/Programs.cmake)

find_package(PkgConfig QUIET)
if(SPPRC_BUILD_PROGRAMS AND PKG_CONFIG_FOUND)
    pkg_check_modules(CLP QUIET IMPORTED_TARGET clp)
endif()

if(SPPRC_BUILD_PROGRAMS OR BUILD_TESTING)
    add_subdirectory(libs/spprc)
endif()
if(SPPRC_BUILD_PROGRAMS)
    add_subdirectory(example)
endif()
if(BUILD_TESTING)
    add_subdirectory(test)
endif()
include(cmake/Install.cmake)
