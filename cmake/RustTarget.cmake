# Sets rust_targets to Rust's name for the machine that CMake builds for: several for a universal Apple build.

# The options that choose a machine and that try_compile would not see: the build type's, and those of a parent's
# add_compile_options.
function(fileuri_machine_options result)
  string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
  separate_arguments(options NATIVE_COMMAND "${CMAKE_C_FLAGS_${build_type}}")
  get_directory_property(inherited COMPILE_OPTIONS)
  list(APPEND options ${inherited})
  list(FILTER options INCLUDE REGEX "^(-m(32|64|x32)|--target=.*)$")
  set(${result} "${options}" PARENT_SCOPE)
endfunction()

# Compiles rust_target.h into a static library, and reads the name out of that file. Nothing has to link or run, so this
# works for any target. An unknown part of the name is "?".
function(fileuri_ask_compiler result apple_architecture)
  set(folder "${PROJECT_BINARY_DIR}/probe")
  file(WRITE "${folder}/probe.c"
    "#include \"${CMAKE_CURRENT_FUNCTION_LIST_DIR}/rust_target.h\"\n"
    "const char fileuri_probe[] = \"rust-target[\" FILEURI_RUST_TARGET \"]\";\n")
  fileuri_machine_options(options)

  # Link-time optimisation would hide the text: that is -flto, or MSVC's /GL.
  if(NOT MSVC AND CMAKE_C_FLAGS MATCHES "-flto")
    list(APPEND options -fno-lto)
  endif()
  string(REGEX REPLACE "[-/]GL( |$)" "" CMAKE_C_FLAGS "${CMAKE_C_FLAGS}")

  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(CMAKE_OSX_ARCHITECTURES "${apple_architecture}")
  try_compile(_fileuri_probed "${folder}" "${folder}/probe.c"
    COMPILE_DEFINITIONS ${options}
    COPY_FILE "${folder}/probe.a")

  set(name "?-?")
  if(_fileuri_probed)
    file(STRINGS "${folder}/probe.a" line REGEX "rust-target\\[" LIMIT_COUNT 1)
    if(line MATCHES "rust-target\\[([^]]*)\\]")
      set(name "${CMAKE_MATCH_1}")
    endif()
  endif()
  set(${result} "${name}" PARENT_SCOPE)
endfunction()

# Rust's own machine, if the C compiler says that it builds for the same processor. Otherwise `result` stays.
function(fileuri_native_target result)
  execute_process(COMMAND "${FILEURI_RUSTC}" --print host-tuple OUTPUT_VARIABLE host OUTPUT_STRIP_TRAILING_WHITESPACE)
  execute_process(COMMAND "${CMAKE_C_COMPILER}" -dumpmachine OUTPUT_VARIABLE machine ERROR_QUIET)
  string(REGEX MATCH "^[^-]+-" processor "${host}")
  if(NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_C_COMPILER_TARGET AND processor AND machine MATCHES "^${processor}")
    set(${result} "${host}" PARENT_SCOPE)
  endif()
endfunction()

# Gives one name to the targets that differ only in the instructions that they may use, such as i586 and i686.
function(fileuri_processor_family result target)
  string(REGEX REPLACE "-.*" "" family "${target}")
  string(REGEX REPLACE "^i.86$" "i686" family "${family}")
  string(REGEX REPLACE "^(x86_64|riscv64|wasm32).*" "\\1" family "${family}")
  string(REGEX REPLACE "^(armv|thumb).*" "arm" family "${family}")
  set(${result} "${family}" PARENT_SCOPE)
endfunction()

# Stops if the user named a target for another processor than the C compiler's.
function(fileuri_check_processors derived_targets given_targets)
  foreach(derived given IN ZIP_LISTS derived_targets given_targets)
    fileuri_processor_family(derived_family "${derived}")
    fileuri_processor_family(given_family "${given}")
    if(NOT derived_family STREQUAL "?" AND NOT derived_family STREQUAL given_family)
      message(FATAL_ERROR "FILEURI_RUST_TARGET is ${given_targets}, but the C compiler builds for ${derived_targets}.")
    endif()
  endforeach()
endfunction()

set(rust_targets "")
if(APPLE AND CMAKE_OSX_ARCHITECTURES)
  foreach(architecture IN LISTS CMAKE_OSX_ARCHITECTURES)
    fileuri_ask_compiler(derived ${architecture})
    list(APPEND rust_targets ${derived})
  endforeach()
else()
  fileuri_ask_compiler(rust_targets "")
endif()

if(FILEURI_RUST_TARGET)
  fileuri_check_processors("${rust_targets}" "${FILEURI_RUST_TARGET}")
  set(rust_targets ${FILEURI_RUST_TARGET})
elseif(rust_targets MATCHES "[?]")
  fileuri_native_target(rust_targets)
endif()
if(rust_targets MATCHES "[?]")
  message(FATAL_ERROR "Rust's name for this target cannot be derived from the C compiler (${rust_targets}). "
    "Set FILEURI_RUST_TARGET to one from `rustc --print target-list`.")
endif()
message(STATUS "fileuri builds for ${rust_targets}")
