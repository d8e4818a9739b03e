# Lets `cpack` make a tarball, and a Debian package where the tools for one are installed.
set(CPACK_GENERATOR TGZ)
find_program(FILEURI_SHLIBDEPS dpkg-shlibdeps)
if(FILEURI_SHLIBDEPS AND NOT CMAKE_CROSSCOMPILING)
  list(APPEND CPACK_GENERATOR DEB)
endif()

set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The fileuri maintainers")
set(CPACK_PACKAGE_VENDOR "The fileuri maintainers")
set(CPACK_PACKAGE_DESCRIPTION "The shared and static libraries, with headers for C and C++, and the command.")
set(CPACK_PACKAGE_FILE_NAME "fileuri-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION libs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
include(CPack)
