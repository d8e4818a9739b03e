# Drives Cargo, and sets the _fileuri_ variables that Targets.cmake needs.

find_program(FILEURI_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" REQUIRED NO_CMAKE_FIND_ROOT_PATH)
get_filename_component(cargo_folder "${FILEURI_CARGO}" DIRECTORY)
find_program(FILEURI_RUSTC rustc HINTS "${cargo_folder}" REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(FILEURI_RUST_TARGET "" CACHE STRING "Rust's name for the target, when cross-compiling")
set(FILEURI_CARGO_FLAGS "" CACHE STRING "More arguments for Cargo, such as --no-default-features")
set(FILEURI_CARGO_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Cargo's target folder")
set(FILEURI_NATIVE_LIBS "" CACHE STRING "What the static library needs; by default, rustc is asked")

set(target_flags "")
set(linker_flags "")
if(FILEURI_RUST_TARGET)
  set(target_flags --target ${FILEURI_RUST_TARGET})
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "Set FILEURI_RUST_TARGET to Rust's name for the target, such as aarch64-unknown-linux-gnu.")
endif()
if(CMAKE_CROSSCOMPILING AND NOT MSVC)
  set(linker_flags -C "linker=${CMAKE_C_COMPILER}")
endif()

# The file names: Cargo's, and the installed ones. Cargo sets no soname and no install name.
set(cargo_static libfileuri.a)
set(_fileuri_import_name "")
set(shared_links "")
if(WIN32)
  set(cargo_shared fileuri.dll)
  set(_fileuri_shared_name fileuri.dll)
  set(_fileuri_soname fileuri.dll)
  set(_fileuri_import_name libfileuri.dll.a)
  if(MSVC)
    set(cargo_static fileuri.lib)
    set(_fileuri_import_name fileuri.dll.lib)
  endif()
elseif(APPLE)
  set(cargo_shared libfileuri.dylib)
  set(_fileuri_shared_name libfileuri.${PROJECT_VERSION}.dylib)
  set(_fileuri_soname @rpath/libfileuri.${PROJECT_VERSION_MAJOR}.dylib)
  set(shared_links libfileuri.${PROJECT_VERSION_MAJOR}.dylib libfileuri.dylib)
  list(APPEND linker_flags -C "link-arg=-Wl,-install_name,${_fileuri_soname},-current_version,${PROJECT_VERSION}")
else()
  set(cargo_shared libfileuri.so)
  set(_fileuri_shared_name libfileuri.so.${PROJECT_VERSION})
  set(_fileuri_soname libfileuri.so.${PROJECT_VERSION_MAJOR})
  set(shared_links ${_fileuri_soname} libfileuri.so)
  list(APPEND linker_flags -C "link-arg=-Wl,-soname,${_fileuri_soname}")
endif()
set(_fileuri_static_name ${cargo_static})
set(_fileuri_include_dir "${PROJECT_SOURCE_DIR}/include")
set(_fileuri_lib_dir "${PROJECT_BINARY_DIR}/lib")
set(_fileuri_shared_dir "${_fileuri_lib_dir}")
file(MAKE_DIRECTORY "${_fileuri_lib_dir}")

# The system libraries that Rust's own needs change with its release.
set(native_libs "${FILEURI_NATIVE_LIBS}")
if(NOT native_libs)
  file(WRITE "${PROJECT_BINARY_DIR}/probe.rs" "")
  execute_process(
    COMMAND "${FILEURI_RUSTC}" probe.rs --crate-type staticlib -o probe.lib --print native-static-libs --color never ${target_flags}
    WORKING_DIRECTORY "${PROJECT_BINARY_DIR}" ERROR_VARIABLE notes)
  file(REMOVE "${PROJECT_BINARY_DIR}/probe.lib")
  if(NOT notes MATCHES "native-static-libs: ([^\r\n]*)")
    message(FATAL_ERROR "rustc cannot build a static library for this target:\n${notes}")
  endif()
  set(native_libs "${CMAKE_MATCH_1}")
endif()
string(REPLACE " " ";" _fileuri_native_libs "${native_libs}")
# The C compiler picks its own runtime, in the form that a static or a dynamic program needs.
list(FILTER _fileuri_native_libs EXCLUDE REGEX "^(-lgcc_s|-lc|/defaultlib:.*)$")

# Cargo knows what is out of date, so it always runs. Without the rlib, it optimises at link time.
set(cargo_output "${FILEURI_CARGO_DIR}/${FILEURI_RUST_TARGET}/release")
set(libraries ${_fileuri_shared_name} ${_fileuri_static_name} ${_fileuri_import_name} ${shared_links})
list(TRANSFORM libraries PREPEND "${_fileuri_lib_dir}/")
add_custom_target(fileuri_build ALL
  COMMAND "${CMAKE_COMMAND}" -E env "RUSTC=${FILEURI_RUSTC}"
    "${FILEURI_CARGO}" rustc --quiet --release --locked --lib --crate-type cdylib,staticlib
    --manifest-path "${PROJECT_SOURCE_DIR}/Cargo.toml" --target-dir "${FILEURI_CARGO_DIR}"
    ${target_flags} ${FILEURI_CARGO_FLAGS} -- -C strip=symbols ${linker_flags}
  COMMAND "${CMAKE_COMMAND}" "-DFROM=${cargo_output}" "-DTO=${_fileuri_lib_dir}" -DCARGO_SHARED=${cargo_shared}
    -DSHARED=${_fileuri_shared_name} "-DLINKS=${shared_links}" -DIMPORT=${_fileuri_import_name}
    -DSTATIC=${_fileuri_static_name} -DSYSTEM=${CMAKE_SYSTEM_NAME} "-DLINKER=${CMAKE_LINKER}"
    "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DAR=${CMAKE_AR}" -P "${CMAKE_CURRENT_LIST_DIR}/Collect.cmake"
  BYPRODUCTS ${libraries}
  COMMENT "Building fileuri with Cargo"
  VERBATIM)
