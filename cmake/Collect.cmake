# A script for build time: makes the static library TO out of those that Cargo built, which are FROM.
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

if(FROM MATCHES ";")
  list(TRANSFORM FROM APPEND .slice OUTPUT_VARIABLE slices)
  foreach(archive slice IN ZIP_LISTS FROM slices)
    copy_without_helpers("${archive}" "${slice}")
  endforeach()
  execute_process(COMMAND "${LIPO}" -create ${slices} -output "${TO}.new" COMMAND_ERROR_IS_FATAL ANY)
elseif(SYSTEM STREQUAL "Darwin")
  copy_without_helpers("${FROM}" "${TO}.new")
else()
  file(COPY_FILE "${FROM}" "${TO}.new")
endif()

# Cargo's archive has one object that is ours, and hundreds with Rust's copies of compiler helpers and of libm, which
# could stand in for a program's own. Where the tools allow, it becomes one object with only fileuri_ names.
if(SYSTEM STREQUAL "Linux" AND OBJCOPY)
  get_filename_component(folder "${TO}" DIRECTORY)
  set(run WORKING_DIRECTORY "${folder}" RESULT_VARIABLE failed ERROR_QUIET)
  execute_process(COMMAND "${LINKER}" -r --force-group-allocation -u fileuri_version "${FROM}" -o fileuri.o ${run})
  if(NOT failed)
    execute_process(COMMAND "${OBJCOPY}" --wildcard --keep-global-symbol=fileuri_* --strip-debug -R .llvmbc -R .llvmcmd
      fileuri.o ${run})
  endif()
  if(NOT failed)
    file(REMOVE "${TO}.new")
    execute_process(COMMAND "${AR}" rcsD "${TO}.new" fileuri.o WORKING_DIRECTORY "${folder}" COMMAND_ERROR_IS_FATAL ANY)
  endif()
  file(REMOVE "${folder}/fileuri.o")
endif()

file(COPY_FILE "${TO}.new" "${TO}" ONLY_IF_DIFFERENT)
file(REMOVE "${TO}.new")
