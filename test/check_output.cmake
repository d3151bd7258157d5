# Passes if COMMAND exits with 0 and prints something that EXPECTED matches. CTest's own
# PASS_REGULAR_EXPRESSION would ignore the exit code. 
execute_process(COMMAND ${COMMAND} OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE code)
if(NOT code EQUAL 0 OR NOT output MATCHES "${EXPECTED}")
    message(FATAL_ERROR "expected exit code 0 and '${EXPECTED}', and got ${code} and:\n${output}")
endif()
