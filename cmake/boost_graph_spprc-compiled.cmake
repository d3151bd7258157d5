# spprc_add_compiled_library(NAME SOURCE) makes the library for BOOST_SPPRC_SEPARATE_COMPILATION. It
# is compiled in the user's own build, so that it has their compiler and flags.
function(spprc_add_compiled_library name source)
    add_library(${name} STATIC EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PUBLIC Boost::graph_spprc)
    target_compile_definitions(${name} PUBLIC BOOST_SPPRC_SEPARATE_COMPILATION)
    set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
endfunction()
