# A user's project. It takes the library from an installation, or from SOURCE by FetchContent.

cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(SOURCE)
    include(FetchContent)
    FetchContent_Declare(boost_graph_spprc SOURCE_DIR ${SOURCE})
    FetchContent_MakeAvailable(boost_graph_spprc)
    if(TARGET spprc_io)
        message(FATAL_ERROR "a subproject must build only the library")
    endif()
else()
    find_package(boost_graph_spprc REQUIRED)
endif()

add_executable(consumer ../../example/shift_scheduling.cpp)
target_link_libraries(consumer PRIVATE Boost::graph_spprc)
