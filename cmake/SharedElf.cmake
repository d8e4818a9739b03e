# The part of Shared.cmake for Linux, Android and the BSDs.
if(rust_targets MATCHES "android")
  # Android loads a library only under a name that ends in .so.
  set(_fileuri_shared_name libfileuri.so)
  set(_fileuri_soname libfileuri.so)
else()
  set(_fileuri_shared_name libfileuri.so.${PROJECT_VERSION})
  set(_fileuri_soname libfileuri.so.${PROJECT_VERSION_MAJOR})
  set(shared_links ${_fileuri_soname} libfileuri.so)
  set_target_properties(fileuri_link PROPERTIES SOVERSION ${PROJECT_VERSION_MAJOR})
endif()

# -u makes the linker take a function that nothing calls.
list(TRANSFORM exports PREPEND "LINKER:-u," OUTPUT_VARIABLE take_exports)
file(CONFIGURE OUTPUT "${link_dir}/exports.map" CONTENT "{ global: fileuri_*; local: *; };\n")
target_link_options(fileuri_link PRIVATE
  ${take_exports}
  "LINKER:--version-script=${link_dir}/exports.map"
  LINKER:--gc-sections)

# GNU ld would pad the code to whole pages at both ends, which LLVM's linker and so Cargo's library do without.
check_linker_flag(C LINKER:-z,noseparate-code FILEURI_HAS_NOSEPARATE_CODE)
if(FILEURI_HAS_NOSEPARATE_CODE)
  target_link_options(fileuri_link PRIVATE LINKER:-z,noseparate-code)
endif()
