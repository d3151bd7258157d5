# The extension module of the Python package. pip runs this.

cmake_minimum_required(VERSION 3.21)
project(spprc_python LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_package(Boost 1.74 QUIET CONFIG)
if(NOT Boost_FOUND)
    message(FATAL_ERROR "Building spprc needs the headers of Boost 1.74 or later. Install libboost-dev "
        "(Debian, Ubuntu), boost-devel (Fedora), boost (Homebrew) or libboost-devel (conda-forge), or "
        "set CMAKE_PREFIX_PATH to where Boost is.")
endif()
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}") # as fast, sooner
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind REQUIRED CONFIG)

set(library ${PROJECT_SOURCE_DIR}/library)
if(NOT EXISTS ${library})
    set(library ${PROJECT_SOURCE_DIR}/../../..)
endif()
add_subdirectory(${library} library EXCLUDE_FROM_ALL)
set_target_properties(boost_graph_spprc_compiled PROPERTIES CXX_VISIBILITY_PRESET hidden)

nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS
    src/roads.cpp src/rules.cpp src/routes.cpp src/module.cpp src/python_rule.cpp src/rule_model.cpp)
target_link_libraries(_core PRIVATE Boost::graph_spprc_compiled)
if(SPPRC_WARNINGS_AS_ERRORS)
    target_compile_options(_core PRIVATE -Wall -Wextra -Wconversion -Wshadow -Werror)
endif()
install(TARGETS _core LIBRARY DESTINATION spprc)
install(FILES ${library}/LICENSE_1_0.txt DESTINATION spprc)
