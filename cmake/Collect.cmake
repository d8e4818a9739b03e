# A script for build time: makes our static library out of what Cargo built.
#
# Cargo's archive has one object that is ours, and hundreds with Rust's copies of compiler helpers and of libm. Those
# could stand in for a program's own, so they are removed or hidden where the system's tools allow.
#
#   FROM     Cargo's archives: one, or one for each processor of a universal Apple build
#   TO       the library to make
#   SYSTEM   CMake's name of the target system
#   AR, LINKER, LIPO, OBJCOPY   the tools
cmake_minimum_required(VERSION 3.21)

# Apple's toolchain has the compiler's helpers itself, and Rust's copies hold bitcode that an older lipo or nm rejects.
function(copy_without_helpers from to)
  file(COPY_FILE "${from}" "${to}")
  execute_process(COMMAND "${AR}" t "${to}" OUTPUT_VARIABLE members COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "compiler_builtins-[^\n]*" helpers "${members}")
  if(helpers)
    execute_process(COMMAND "${CMAKE_COMMAND}" -E env ZERO_AR_DATE=1 "${AR}" ds "${to}" ${helpers}
      COMMAND_ERROR_IS_FATAL ANY)
  endif()
endfunction()

function(join_processors archives to)
  set(slices "")
  foreach(archive IN LISTS archives)
    copy_without_helpers("${archive}" "${archive}.slice")
    list(APPEND slices "${archive}.slice")
  endforeach()
  execute_process(COMMAND "${LIPO}" -create ${slices} -output "${to}" COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Makes an archive of one object, whose only global names are fileuri_*. If the tools cannot, it copies the archive.
function(copy_as_one_object from to)
  get_filename_component(folder "${to}" DIRECTORY)
  execute_process(COMMAND "${LINKER}" -r --force-group-allocation -u fileuri_version "${from}" -o fileuri.o
    WORKING_DIRECTORY "${folder}" RESULT_VARIABLE failed ERROR_QUIET)
  if(NOT failed)
    execute_process(
      COMMAND "${OBJCOPY}" --wildcard --keep-global-symbol=fileuri_* --strip-debug -R .llvmbc -R .llvmcmd fileuri.o
      WORKING_DIRECTORY "${folder}" RESULT_VARIABLE failed ERROR_QUIET)
  endif()
  if(failed)
    file(COPY_FILE "${from}" "${to}")
  else()
    execute_process(COMMAND "${AR}" rcsD "${to}" fileuri.o WORKING_DIRECTORY "${folder}" COMMAND_ERROR_IS_FATAL ANY)
  endif()
  file(REMOVE "${folder}/fileuri.o")
endfunction()

set(draft "${TO}.new")
file(REMOVE "${draft}")
list(LENGTH FROM archive_count)
if(archive_count GREATER 1)
  join_processors("${FROM}" "${draft}")
elseif(SYSTEM STREQUAL "Darwin")
  copy_without_helpers("${FROM}" "${draft}")
elseif(SYSTEM STREQUAL "Linux" AND OBJCOPY)
  copy_as_one_object("${FROM}" "${draft}")
else()
  file(COPY_FILE "${FROM}" "${draft}")
endif()

# A library that is the same keeps its date, so that nothing is linked again.
file(COPY_FILE "${draft}" "${TO}" ONLY_IF_DIFFERENT)
file(REMOVE "${draft}")
