# Defines fileuri_harden(TARGET), which links a file as distributions ask. What a compiler adds to C code, such as a
# stack protector, is left to the user's CFLAGS.
include(CheckLinkerFlag)
include(CheckPIESupported)

# Without this, CMake would compile position-independent code but not link a program as such.
check_pie_supported(LANGUAGES C)

# A build id ties a file to its debug information. The linkers of Apple and Microsoft have ids of their own.
if(NOT APPLE AND NOT rust_targets MATCHES "msvc$")
  check_linker_flag(C LINKER:--build-id=sha1 FILEURI_HAS_BUILD_ID)
endif()

function(fileuri_harden target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  if(FILEURI_HAS_BUILD_ID)
    target_link_options(${target} PRIVATE LINKER:--build-id=sha1)
  endif()
  # With these, ELF's loader binds every function at the start, and then makes its tables read-only.
  if(NOT rust_targets MATCHES "-(apple|windows)-|^wasm")
    target_link_options(${target} PRIVATE LINKER:-z,relro,-z,now)
  endif()
endfunction()
