add_library(spprc_io STATIC io/network.cpp io/routing.cpp io/text.cpp)
if(NOT SPPRC_BUILD_PROGRAMS)
    return()
endif()

# Built on request: cmake --build build --target spprc_bench
file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
spprc_program(spprc_bench ${bench_sources})
target_link_libraries(spprc_bench PRIVATE spprc_io)
set_target_properties(spprc_bench PROPERTIES
    EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
