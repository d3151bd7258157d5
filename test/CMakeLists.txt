set(SPPRC_SUITES ".*" CACHE STRING "The test suites to build, such as limits|pulse_search")

option(SPPRC_THOROUGH "Test all types of graphs and numbers, which is slow to compile" OFF)

# The tests' own copy of the compiled library keeps its assertions.
spprc_add_compiled_library(test_compiled ${compiled_source})
if(SPPRC_DEFAULT_BUILD)
    target_compile_options(test_compiled PRIVATE -Og)
endif()

add_library(test_main STATIC main.cpp)
target_link_libraries(test_main PUBLIC test_compiled spprc_io)
target_compile_definitions(test_main PUBLIC BOOST_TEST_NO_LIB)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    target_compile_definitions(test_main PUBLIC SPPRC_TEST_SANITIZED)
endif()
if(SPPRC_DEFAULT_BUILD)
    # Below -O2, GCC sees uninitialised values in the BGL's iterators.
    target_compile_options(test_main PRIVATE -O0
        INTERFACE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()

set(folders cross problems call dag pulse front queue io)
if(SPPRC_THOROUGH)
    target_compile_definitions(test_main PUBLIC SPPRC_TEST_THOROUGH)
    list(APPEND folders portability)
endif()
set(environment SPPRC_DATA=${SPPRC_DATA})
if(TARGET spprc_cli AND UNIX)
    list(APPEND folders command)
    list(APPEND environment SPPRC_COMMAND=$<TARGET_FILE:spprc_cli>)
endif()

# Each file holds a suite of its own name. Those of one folder use much the same templates, so they
# are compiled as one.
foreach(folder ${folders})
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    list(FILTER sources INCLUDE REGEX "/(${SPPRC_SUITES})_test.cpp$")
    if(NOT sources)
        continue()
    endif()
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE test_main)
    set_target_properties(${folder}_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    # Tests take far longer to compile than to run. A thorough build leaves the vector kernels and
    # the tricks of the heap at -O2, as users compile them.
    if(SPPRC_DEFAULT_BUILD AND NOT (SPPRC_THOROUGH AND folder MATCHES "^(front|queue)$"))
        target_compile_options(${folder}_tests PRIVATE -Og)
    endif()
    # GCC takes the included files for headers.
    target_compile_options(${folder}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${name} COMMAND ${folder}_tests --run_test=${name})
        set_tests_properties(${name} PROPERTIES
            ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77)
    endforeach()
endforeach()

# These are only ever compiled by the linter or by other tools, which take their flags from here.
add_library(test_only_checked OBJECT EXCLUDE_FROM_ALL
    compile_fail/wrong_arguments.cpp fuzz/readers.cpp no_exceptions/smoke.cpp)
target_link_libraries(test_only_checked PRIVATE Boost::graph_spprc)

add_library(test_windows_macros OBJECT compile_only/windows_macros.cpp)
target_link_libraries(test_windows_macros PRIVATE Boost::graph_spprc)

function(compile_fail_test mistake message)
    add_test(NAME compile_fail_${mistake} COMMAND ${CMAKE_COMMAND}
        -DCOMPILER=${CMAKE_CXX_COMPILER} -DMISTAKE=${mistake} -DMESSAGE=${message}
        "-DINCLUDES=$<TARGET_PROPERTY:test_only_checked,INCLUDE_DIRECTORIES>"
        -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/compile_fail/wrong_arguments.cpp
        -P ${CMAKE_CURRENT_SOURCE_DIR}/compile_fail/check.cmake)
endfunction()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT CMAKE_CROSSCOMPILING)
    compile_fail_test(NO_ORDER "the resource container must")
    compile_fail_test(WRONG_EXTENSION "the resource extension function must")
    compile_fail_test(WRONG_DOMINANCE "the dominance function must")
    compile_fail_test(WRONG_OPTIONS "after the dominance come")
    compile_fail_test(SLICED_OPTIONS "this assignment drops the parts")
    compile_fail_test(WRONG_RESOURCE "each argument must come from summed")
    compile_fail_test(WRONG_FIELD "a field must be a pointer")
    compile_fail_test(WRONG_MAP "after a field comes")
    compile_fail_test(WRONG_WINDOW "each end of a window")
    compile_fail_test(UNUSED_PART "robust_shortest_path takes no")
endif()

add_test(NAME docs_name_every_public_name COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/check_reference.cmake)
add_test(NAME readme_has_the_measured_figures COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/check_figures.cmake)

if(TARGET ladder AND NOT CMAKE_CROSSCOMPILING)
    set(programs ladder problems first step0 step1 step2 step3 step4)
    list(TRANSFORM programs REPLACE ".+" "$<TARGET_FILE:\\0>")
    list(JOIN programs "$<SEMICOLON>" programs)
    set(check_docs ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DPROGRAMS=${programs}")
    set(script -P ${CMAKE_CURRENT_SOURCE_DIR}/check_docs.cmake)
    add_test(NAME docs_match_the_examples COMMAND ${check_docs} ${script})
    add_test(NAME docs_check_can_fail COMMAND ${check_docs} -DSPOIL=ON ${script})
    set_tests_properties(docs_check_can_fail PROPERTIES
        PASS_REGULAR_EXPRESSION "dag_spprc.md[ \n]+shows")
endif()
