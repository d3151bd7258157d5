# example_test(NAME EXPECTED [NEEDS FILE] COMMAND...) passes if the command exits with 0 and prints
# what EXPECTED matches. It is skipped if FILE is absent.
function(example_test name expected)
    cmake_parse_arguments(PARSE_ARGV 2 test "" NEEDS COMMAND)
    if(BUILD_TESTING)
        set(unless_absent)
        if(test_NEEDS AND UNIX)
            set(unless_absent sh -c "test -e \"$0\" || exit 77 && exec \"$@\"" ${test_NEEDS})
        elseif(test_NEEDS AND NOT EXISTS ${test_NEEDS})
            return()
        endif()
        add_test(NAME example_${name} COMMAND ${unless_absent} ${CMAKE_COMMAND} "-DCOMMAND=${test_COMMAND}"
            "-DEXPECTED=${expected}" -P ${PROJECT_SOURCE_DIR}/test/check_output.cmake)
        set_tests_properties(example_${name} PROPERTIES SKIP_RETURN_CODE 77)
    endif()
endfunction()

function(spprc_example name expected)
    spprc_program(${name} ${name}.cpp)
    example_test(${name} "${expected}"
        COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${name}> ${ARGN})
endfunction()

spprc_example(crew_pricing "Best pairing.*The fronts agree")
# scripts/demo builds only this, and it needs nothing of the compiled library.
set_target_properties(crew_pricing PROPERTIES LINK_LIBRARIES Boost::graph_spprc)
spprc_example(first "toll 6 in 45 minutes")
spprc_example(recipes "Every dominance kept the optimum")
spprc_example(routing_rules "Every rule kept the optimum")
spprc_example(ladder "elementary_spprc: .cost -4, time 11.")
spprc_example(problems "orienteering: 7 using 8")
spprc_example(shift_scheduling "Best shift: reduced cost -232, 16 half hours of work, 1 break")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/times.gr "a 1 2 1\na 2 3 1\na 1 3 5\n")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/lengths.gr "a 1 2 4\na 2 3 4\na 1 3 6\n")
spprc_example(street_trip "2 trade-offs.Time 5, length 6, on 1 " times.gr lengths.gr 1 3 7)
set(bremen ${SPPRC_DATA}/roads/bremen)
example_test(street_trip_in_bremen "3 trade-offs.Time 728293, length 8754, on " NEEDS ${bremen}_time.gr
    COMMAND $<TARGET_FILE:street_trip> ${bremen}_time.gr ${bremen}_dist.gr 100 20000 8800)
foreach(step step0 step1 step2 step3 step4)
    # Header-only, as the tutorial builds them. The check of the manual runs them.
    add_executable(${step} tutorial/${step}.cpp)
    target_link_libraries(${step} PRIVATE Boost::graph_spprc)
endforeach()
if(SPPRC_DEFAULT_BUILD)
    # These solve small problems, so all their time goes into compiling.
    set_source_files_properties(first.cpp ladder.cpp problems.cpp recipes.cpp routing_rules.cpp
        shift_scheduling.cpp street_trip.cpp tutorial/step0.cpp tutorial/step1.cpp tutorial/step2.cpp
        tutorial/step3.cpp tutorial/step4.cpp
        PROPERTIES COMPILE_OPTIONS -O0)
endif()
install(TARGETS crew_pricing DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/spprc)

if(TARGET PkgConfig::CLP)
    spprc_example(crew_pairing "The bounds agree" --both)
    set(flights ${SPPRC_DATA}/flights/instance1)
    example_test(crew_pairing_on_real_flights "bound 71287.000 "
        NEEDS ${flights} COMMAND $<TARGET_FILE:crew_pairing> ${flights} 7)
    spprc_example(vrptw "Root bound 528.54," --svg routes.svg)
    example_test(vrptw_integer "Optimal [0-9.]+ with" COMMAND $<TARGET_FILE:vrptw> --integer)
    example_test(vrptw_published_optimum "Optimal 1619.8 " NEEDS ${SPPRC_DATA}/solomon/RC101.txt
        COMMAND $<TARGET_FILE:vrptw> ${SPPRC_DATA}/solomon/RC101.txt --integer)
    set(solomon ${SPPRC_DATA}/solomon/R201.txt)
    example_test(vrptw_published_bound "Root bound 1140.30,"
        NEEDS ${solomon} COMMAND $<TARGET_FILE:vrptw> ${solomon})
    spprc_example(pdptw "Root bound 745.59,")
    set(lilim ${SPPRC_DATA}/lilim/lc101.txt)
    example_test(pdptw_published_bound "Root bound 828.94,"
        NEEDS ${lilim} COMMAND $<TARGET_FILE:pdptw> ${lilim})
    spprc_example(rostering "Root bound [0-9.]+,.*Roster of cost")
    set(ward ${SPPRC_DATA}/rostering/Instance5.txt)
    example_test(rostering_published_bound "Root bound 1140.58,"
        NEEDS ${ward} COMMAND $<TARGET_FILE:rostering> ${ward})
    target_link_libraries(rostering PRIVATE PkgConfig::CLP)
    target_link_libraries(pdptw PRIVATE PkgConfig::CLP)
    target_link_libraries(crew_pairing PRIVATE PkgConfig::CLP)
    target_link_libraries(vrptw PRIVATE PkgConfig::CLP)
else()
    message(STATUS "The column-generation examples are left out: they need COIN-OR CLP")
endif()

find_package(MPI QUIET COMPONENTS CXX)
find_package(Boost QUIET CONFIG OPTIONAL_COMPONENTS mpi serialization)
if(MPI_FOUND AND TARGET Boost::mpi AND TARGET Boost::serialization)
    spprc_program(mpi_pricing mpi_pricing.cpp)
    target_link_libraries(mpi_pricing PRIVATE Boost::mpi Boost::serialization MPI::MPI_CXX)
    if(BUILD_TESTING)
        example_test(mpi_pricing "on 2 ranks match"
            COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} 2 $<TARGET_FILE:mpi_pricing>)
        # For Open MPI: two ranks on one machine through shared memory, whatever its cores and user.
        set(open_mpi OMPI_MCA_rmaps_base_oversubscribe=1 OMPI_MCA_plm=isolated OMPI_MCA_pml=ob1
            OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo
            OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1)
        set_tests_properties(example_mpi_pricing PROPERTIES ENVIRONMENT "${open_mpi}")
    endif()
else()
    message(STATUS "The MPI example is left out: it needs Boost.MPI")
endif()
