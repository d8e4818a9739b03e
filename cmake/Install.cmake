# Install rules and packages. Nothing that is installed names its prefix, so the prefix can move.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(shared_destination "${CMAKE_INSTALL_LIBDIR}")
if(WIN32)
  set(shared_destination "${CMAKE_INSTALL_BINDIR}")
endif()
set(package_destination "${CMAKE_INSTALL_LIBDIR}/cmake/fileuri")

list(POP_FRONT libraries shared_library)
install(PROGRAMS "${shared_library}" DESTINATION "${shared_destination}")
install(FILES ${libraries} TYPE LIB)
install(FILES include/fileuri.h include/fileuri.hpp TYPE INCLUDE)
install(FILES LICENSE-APACHE LICENSE-MIT TYPE DOC)

configure_package_config_file(cmake/fileuriConfig.cmake.in fileuriConfig.cmake
  INSTALL_DESTINATION "${package_destination}"
  PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR shared_destination)
write_basic_package_version_file(fileuriConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/fileuriConfig.cmake" "${PROJECT_BINARY_DIR}/fileuriConfigVersion.cmake"
  cmake/Targets.cmake DESTINATION "${package_destination}")

cmake_path(ABSOLUTE_PATH CMAKE_INSTALL_LIBDIR BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}" OUTPUT_VARIABLE full_libdir)
cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX BASE_DIRECTORY "${full_libdir}/pkgconfig" OUTPUT_VARIABLE pc_prefix)
cmake_path(APPEND pc_includedir "\${prefix}" "${CMAKE_INSTALL_INCLUDEDIR}")
cmake_path(APPEND pc_libdir "\${prefix}" "${CMAKE_INSTALL_LIBDIR}")
list(JOIN _fileuri_native_libs " " pc_private_libs)
configure_file(cmake/fileuri.pc.in fileuri.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/fileuri.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  find_program(FILEURI_SHLIBDEPS dpkg-shlibdeps)
  if(FILEURI_SHLIBDEPS AND NOT CMAKE_CROSSCOMPILING)
    list(APPEND CPACK_GENERATOR DEB)
  endif()
  set(CPACK_PACKAGE_CONTACT "The fileuri maintainers")
  set(CPACK_PACKAGE_VENDOR "The fileuri maintainers")
  set(CPACK_PACKAGE_DESCRIPTION "The shared and static libraries, with headers for C and C++.")
  set(CPACK_PACKAGE_FILE_NAME "fileuri-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libs)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  include(CPack)
endif()
