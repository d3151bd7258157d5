# How this project compiles its own programs. None of it reaches a user of the headers.

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_CXX_STANDARD)
    set(CMAKE_CXX_STANDARD 17)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # With no build type: plain -O2, as the published figures were measured.
    get_property(is_multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
    if(NOT is_multi_config AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CXX_FLAGS MATCHES "-O")
        set(SPPRC_DEFAULT_BUILD ON)
        add_compile_options(-O2)
    endif()
    add_compile_options(-Wall -Wextra -Wconversion -Wshadow -pedantic)
    if(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 22)
        add_compile_options(-Wno-c2y-extensions) # the macros of Boost.Test use __COUNTER__
    endif()
    if(SPPRC_WARNINGS_AS_ERRORS)
        add_compile_options(-Werror)
    endif()
endif()

function(spprc_program name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE Boost::graph_spprc_compiled)
    if(SPPRC_DEFAULT_BUILD)
        target_compile_definitions(${name} PRIVATE NDEBUG)
    endif()
endfunction()
