include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/boost_graph_spprc)
install(DIRECTORY boost TYPE INCLUDE)
install(FILES LICENSE_1_0.txt README.md TYPE DOC)
install(DIRECTORY doc TYPE DOC)
install(TARGETS boost_graph_spprc EXPORT targets)
install(EXPORT targets NAMESPACE Boost:: FILE boost_graph_spprc-targets.cmake
    DESTINATION ${package_dir})
write_basic_package_version_file(boost_graph_spprc-config-version.cmake
    COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES cmake/boost_graph_spprc-config.cmake cmake/boost_graph_spprc-compiled.cmake ${compiled_source}
    ${PROJECT_BINARY_DIR}/boost_graph_spprc-config-version.cmake DESTINATION ${package_dir})

set(CPACK_GENERATOR TGZ)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE_1_0.txt)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "/build[^/]*/" "${PROJECT_SOURCE_DIR}/bin/")
include(CPack)
