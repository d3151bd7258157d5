add_library(test_main STATIC main.cpp)
target_link_libraries(test_main PUBLIC Boost::graph_spprc spprc_io)
target_compile_definitions(test_main PUBLIC BOOST_TEST_NO_LIB)
if(SPPRC_DEFAULT_BUILD)
    # The tests take far longer to compile than to run. At -O1, GCC sees uninitialised values in
    # the BGL's iterators that it does not see at -O2.
    target_compile_options(test_main PRIVATE -O0
        INTERFACE -O1 $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE test_main)
    add_test(NAME ${name} COMMAND ${name})
endforeach()
