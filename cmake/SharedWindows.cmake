# The part of Shared.cmake for a DLL.
set(_fileuri_shared_name fileuri.dll)
set(_fileuri_soname fileuri.dll)
set_target_properties(fileuri_link PROPERTIES PREFIX "")

list(JOIN exports "\n" export_lines)
file(CONFIGURE OUTPUT "${link_dir}/fileuri.def" CONTENT "EXPORTS\n${export_lines}\n")
target_sources(fileuri_link PRIVATE "${link_dir}/fileuri.def")

enable_language(RC)
configure_file("${CMAKE_CURRENT_LIST_DIR}/fileuri.rc.in" "${link_dir}/fileuri.rc" @ONLY)
target_sources(fileuri_link PRIVATE "${link_dir}/fileuri.rc")

if(rust_targets MATCHES "msvc$")
  set(_fileuri_import_name fileuri.dll.lib)
  target_link_options(fileuri_link PRIVATE LINKER:/OPT:REF LINKER:/INCREMENTAL:NO)
else()
  set(_fileuri_import_name libfileuri.dll.a)
  target_link_options(fileuri_link PRIVATE LINKER:--gc-sections)
endif()
