# Links the shared library from the static one, and defines fileuri_build, which puts both in one folder.
#
# It sets the rest of the _fileuri_ variables that Targets.cmake lists, and two for Install.cmake: shared_library, the
# file that it makes, and shared_companions, which are that file's symbolic links or its import library.

set(_fileuri_shared_dir "${_fileuri_lib_dir}")
set(_fileuri_shared_name "")
set(_fileuri_import_name "")
set(shared_links "")

# WebAssembly and machines with no operating system have no shared libraries.
if(rust_targets MATCHES "^wasm" OR CMAKE_SYSTEM_NAME STREQUAL "Generic")
  add_custom_target(fileuri_build ALL)
  add_dependencies(fileuri_build fileuri_cargo)
  return()
endif()

# The exports are the header's functions: the last word between each FILEURI_API and its parenthesis.
file(READ "${PROJECT_SOURCE_DIR}/include/fileuri.h" header)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/include/fileuri.h")
string(REGEX MATCHALL "\nFILEURI_API[^(]*" exports "${header}")
list(TRANSFORM exports REPLACE ".*[ *]" "")

# CMake links only a target that has a source file, so it gets one with no code.
set(link_dir "${PROJECT_BINARY_DIR}/link")
file(CONFIGURE OUTPUT "${link_dir}/empty.c" CONTENT "typedef int fileuri_has_no_c_code;\n")
add_library(fileuri_link SHARED "${link_dir}/empty.c")
add_dependencies(fileuri_link fileuri_cargo)
target_link_libraries(fileuri_link PRIVATE "${static_library}" ${_fileuri_native_libs})
fileuri_harden(fileuri_link)
set_target_properties(fileuri_link PROPERTIES
  OUTPUT_NAME fileuri
  DEBUG_POSTFIX ""
  FRAMEWORK OFF
  SKIP_BUILD_RPATH ON
  LIBRARY_OUTPUT_DIRECTORY "${link_dir}"
  RUNTIME_OUTPUT_DIRECTORY "${link_dir}"
  ARCHIVE_OUTPUT_DIRECTORY "${link_dir}")

# Each of these names the files, has the linker take the exports from the static library, and drops all else.
if(WIN32)
  include("${CMAKE_CURRENT_LIST_DIR}/SharedWindows.cmake")
elseif(APPLE)
  include("${CMAKE_CURRENT_LIST_DIR}/SharedApple.cmake")
else()
  include("${CMAKE_CURRENT_LIST_DIR}/SharedElf.cmake")
endif()

set(shared_library "${_fileuri_lib_dir}/${_fileuri_shared_name}")
set(shared_companions "")
set(collect_commands COMMAND "${CMAKE_COMMAND}" -E copy_if_different $<TARGET_FILE:fileuri_link> "${shared_library}")
if(_fileuri_import_name)
  set(import_library "${_fileuri_lib_dir}/${_fileuri_import_name}")
  list(APPEND shared_companions "${import_library}")
  list(APPEND collect_commands
    COMMAND "${CMAKE_COMMAND}" -E copy_if_different $<TARGET_LINKER_FILE:fileuri_link> "${import_library}")
endif()
foreach(link IN LISTS shared_links)
  list(APPEND shared_companions "${_fileuri_lib_dir}/${link}")
  list(APPEND collect_commands
    COMMAND "${CMAKE_COMMAND}" -E create_symlink ${_fileuri_shared_name} "${_fileuri_lib_dir}/${link}")
endforeach()

add_custom_target(fileuri_build ALL
  ${collect_commands}
  BYPRODUCTS "${shared_library}" ${shared_companions}
  COMMENT "Collecting fileuri's libraries"
  VERBATIM)
add_dependencies(fileuri_build fileuri_link)
