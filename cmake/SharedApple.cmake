# The part of Shared.cmake for Apple's systems.
set(_fileuri_shared_name libfileuri.${PROJECT_VERSION}.dylib)
set(_fileuri_soname @rpath/libfileuri.${PROJECT_VERSION_MAJOR}.dylib)
set(shared_links libfileuri.${PROJECT_VERSION_MAJOR}.dylib libfileuri.dylib)
set_target_properties(fileuri_link PROPERTIES
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}
  INSTALL_NAME_DIR @rpath
  BUILD_WITH_INSTALL_NAME_DIR ON)

# -u makes the linker take a function that nothing calls. In Mach-O, a C name starts with an underscore.
list(TRANSFORM exports PREPEND "LINKER:-u,_" OUTPUT_VARIABLE take_exports)
target_link_options(fileuri_link PRIVATE
  ${take_exports}
  "LINKER:-exported_symbol,_fileuri_*"
  LINKER:-dead_strip)
