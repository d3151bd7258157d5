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

# The same calls with the headers alone, and with the part that is compiled once.
add_executable(header_only EXCLUDE_FROM_ALL ../../example/problems.cpp)
target_link_libraries(header_only PRIVATE Boost::graph_spprc)
add_executable(separate EXCLUDE_FROM_ALL ../../example/problems.cpp)
target_link_libraries(separate PRIVATE Boost::graph_spprc_compiled)
