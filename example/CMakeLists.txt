# Every example is also a test: it must exit with 0 and print what `expected` matches.
function(spprc_example name expected)
    spprc_program(${name} ${name}.cpp)
    if(BUILD_TESTING)
        add_test(NAME example_${name} COMMAND ${name} ${ARGN})
        set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
    endif()
endfunction()

spprc_example(crew_pricing "The fronts agree")
