# Passes if compiling SOURCE with -DMISTAKE gives exactly one error, and that one says MESSAGE.

list(TRANSFORM INCLUDES PREPEND -I)
execute_process(COMMAND ${COMPILER} -std=c++17 -fsyntax-only -D${MISTAKE} ${INCLUDES} ${SOURCE}
    ERROR_VARIABLE output)
string(REGEX MATCHALL "error: " errors "${output}")
list(LENGTH errors count)
if(NOT count EQUAL 1 OR NOT output MATCHES "error: [^\n]*${MESSAGE}")
    message(FATAL_ERROR "expected one error about '${MESSAGE}', and got:\n${output}")
endif()
