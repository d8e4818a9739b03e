cmake_minimum_required(VERSION 3.21)

file(STRINGS Cargo.toml version_line REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(fileuri VERSION ${version} DESCRIPTION "Converts file paths to file: URIs and back" LANGUAGES C)

option(FILEURI_TESTS "Build the examples and tests" ${PROJECT_IS_TOP_LEVEL})
option(FILEURI_INSTALL "Add install rules and packages" ${PROJECT_IS_TOP_LEVEL})

include(cmake/Build.cmake)
include(cmake/Targets.cmake)
add_dependencies(fileuri::shared fileuri_build)
add_dependencies(fileuri::static fileuri_build)

if(FILEURI_INSTALL)
  include(cmake/Install.cmake)
endif()
if(FILEURI_TESTS)
  include(cmake/Tests.cmake)
endif()
