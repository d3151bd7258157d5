file(GLOB io_sources CONFIGURE_DEPENDS io/*.cpp)
add_library(spprc_io STATIC ${io_sources})
target_link_libraries(spprc_io PRIVATE Boost::graph_spprc)
find_package(ZLIB QUIET)
if(ZLIB_FOUND)
    target_link_libraries(spprc_io PRIVATE ZLIB::ZLIB)
    target_compile_definitions(spprc_io PUBLIC SPPRC_HAS_ZLIB)
endif()
find_package(EXPAT QUIET)
if(EXPAT_FOUND AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CXX_FLAGS MATCHES "-m32")
    target_link_libraries(spprc_io PRIVATE EXPAT::EXPAT)
    target_compile_definitions(spprc_io PUBLIC SPPRC_HAS_EXPAT)
endif()
if(SPPRC_DEFAULT_BUILD)
    # No time goes into these.
    set_source_files_properties(io/column_names.cpp io/columns.cpp io/input.cpp io/tsplib.cpp
        io/vertex_tables.cpp PROPERTIES COMPILE_OPTIONS -O0)
endif()
if(NOT SPPRC_BUILD_PROGRAMS)
    return()
endif()

find_package(CLI11 2 QUIET)
find_package(nlohmann_json 3.9 QUIET)
if(CLI11_FOUND AND nlohmann_json_FOUND)
    file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
    spprc_program(spprc_cli ${cli_sources})
    target_link_libraries(spprc_cli PRIVATE spprc_io CLI11::CLI11 nlohmann_json::nlohmann_json)
    set_target_properties(spprc_cli PROPERTIES
        OUTPUT_NAME spprc RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    # Solvers that instantiate the same templates are compiled together.
    set_target_properties(spprc_cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    set_source_files_properties(cli/solve_constrained.cpp cli/solve_road_problems.cpp
        PROPERTIES UNITY_GROUP roads)
    set_source_files_properties(cli/solve_elementary.cpp cli/solve_routing.cpp
        PROPERTIES UNITY_GROUP routes)
    if(SPPRC_DEFAULT_BUILD)
        # Reading arguments and printing need no speed, and their libraries are slow to optimise.
        set_source_files_properties(cli/arguments.cpp cli/main.cpp cli/print.cpp cli/svg.cpp
            PROPERTIES COMPILE_OPTIONS -O0)
    endif()
    install(TARGETS spprc_cli)
else()
    message(STATUS "The spprc command is left out: it needs CLI11 and nlohmann_json")
endif()

# Built on request: cmake --build build --target spprc_bench
file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
spprc_program(spprc_bench ${bench_sources})
target_link_libraries(spprc_bench PRIVATE spprc_io)
set_target_properties(spprc_bench PROPERTIES
    EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The suite `compile` runs the compiler on this file. The target gives the linter its flags.
add_library(spprc_one_call OBJECT EXCLUDE_FROM_ALL bench/compile/one_call.cpp)
target_link_libraries(spprc_one_call PRIVATE Boost::graph_spprc)
target_compile_definitions(spprc_one_call PRIVATE CALL=2)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set_source_files_properties(bench/compile_suite.cpp PROPERTIES COMPILE_DEFINITIONS
        "SPPRC_COMPILE_ONE_CALL=\"${CMAKE_CXX_COMPILER} -std=c++17 -O2 -c -o /dev/null \
-I${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/bench/compile/one_call.cpp\"")
endif()
if(TARGET PkgConfig::CLP)
    target_link_libraries(spprc_bench PRIVATE PkgConfig::CLP)
    target_compile_definitions(spprc_bench PRIVATE SPPRC_HAS_CLP)
endif()
