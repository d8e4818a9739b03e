# Defines fileuri::shared, fileuri::static and fileuri::fileuri. The build tree and the installed package both use this
# file, after they have set these variables:
#
#   _fileuri_include_dir   the folder of the headers
#   _fileuri_lib_dir       the folder of the static library and the import library
#   _fileuri_shared_dir    the folder of the shared library
#   _fileuri_static_name   the static library's file name
#   _fileuri_shared_name   the shared library's file name; empty if there is none, as for WebAssembly
#   _fileuri_import_name   the import library's file name; empty except on Windows
#   _fileuri_soname        the name under which programs load the shared library
#   _fileuri_native_libs   what else a program must link with the static library

if(_fileuri_shared_name)
  add_library(fileuri::shared SHARED IMPORTED GLOBAL)
  set_target_properties(fileuri::shared PROPERTIES
    IMPORTED_LOCATION "${_fileuri_shared_dir}/${_fileuri_shared_name}"
    IMPORTED_SONAME "${_fileuri_soname}"
    INTERFACE_INCLUDE_DIRECTORIES "${_fileuri_include_dir}"
    INTERFACE_COMPILE_DEFINITIONS FILEURI_SHARED)
endif()
if(_fileuri_import_name)
  set_target_properties(fileuri::shared PROPERTIES IMPORTED_IMPLIB "${_fileuri_lib_dir}/${_fileuri_import_name}")
endif()

add_library(fileuri::static STATIC IMPORTED GLOBAL)
set_target_properties(fileuri::static PROPERTIES
  IMPORTED_LOCATION "${_fileuri_lib_dir}/${_fileuri_static_name}"
  INTERFACE_INCLUDE_DIRECTORIES "${_fileuri_include_dir}"
  INTERFACE_LINK_LIBRARIES "${_fileuri_native_libs}")

if(BUILD_SHARED_LIBS AND TARGET fileuri::shared)
  add_library(fileuri::fileuri ALIAS fileuri::shared)
else()
  add_library(fileuri::fileuri ALIAS fileuri::static)
endif()
