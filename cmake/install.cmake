# `cmake --install`: the engine with its headers, for `find_package(DubinsBounds)`. The command
# line has its rule in ui/cli.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/DubinsBounds)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/dubins_bounds)

install(TARGETS dubins_bounds_engine EXPORT DubinsBoundsTargets
        INCLUDES DESTINATION ${header_folder})
install(DIRECTORY engine/ DESTINATION ${header_folder} FILES_MATCHING PATTERN *.hpp)
install(EXPORT DubinsBoundsTargets NAMESPACE DubinsBounds:: DESTINATION ${package_folder})

write_basic_package_version_file(DubinsBoundsConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/DubinsBoundsConfig.cmake ${PROJECT_BINARY_DIR}/DubinsBoundsConfigVersion.cmake
        DESTINATION ${package_folder})
install(FILES LICENSE THIRD-PARTY-NOTICES.md
        DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/dubins-bounds)
