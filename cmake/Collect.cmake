# A script for build time: makes our static library out of what Cargo built.
#
# Cargo's archive has one object that is ours, and up to hundreds of helpers: Rust's copies of the compiler's support
# routines and of libm. Those could clash with a program's own functions or stand in for them, so they are removed or
# hidden where the system's tools allow.
#
#   FROM          Cargo's archives: one, or one for each processor of a universal Apple build
#   TO            the library to make
#   RUST_TARGET   Rust's name for the target
#   AR, LINKER, LIPO, OBJCOPY   the tools
cmake_minimum_required(VERSION 3.21)

set(scratch "${TO}.parts")

# Runs a tool in the scratch folder, and sets `printed`. Apple's archiver is told to record no dates.
function(run)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E env ZERO_AR_DATE=1 ${ARGN}
    WORKING_DIRECTORY "${scratch}" OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
  set(printed "${printed}" PARENT_SCOPE)
endfunction()

# Picks our objects from a listing of an archive. A helper is of the crate compiler_builtins, or was written in C.
function(our_members result listing)
  string(REGEX MATCHALL "[^\r\n]+\\.rcgu\\.o" members "${listing}")
  list(FILTER members EXCLUDE REGEX "compiler_builtins-")
  set(${result} "${members}" PARENT_SCOPE)
endfunction()

# For Windows and Apple, whose C toolchains have each support routine that we call.
function(copy_without_helpers from to)
  get_filename_component(archiver "${AR}" NAME_WE)
  if(archiver MATCHES "^(lib|LIB)$") # Microsoft's has options of its own.
    run("${AR}" /NOLOGO /LIST "${from}")
    our_members(members "${printed}")
    foreach(member IN LISTS members)
      run("${AR}" /NOLOGO "/EXTRACT:${member}" "/OUT:${member}" "${from}")
    endforeach()
    run("${AR}" /NOLOGO "/OUT:${to}" ${members})
  else()
    run("${AR}" t "${from}")
    our_members(members "${printed}")
    run("${AR}" x "${from}" ${members})
    run("${AR}" rcs "${to}" ${members})
  endif()
endfunction()

function(join_processors archives to)
  set(slices "")
  foreach(archive IN LISTS archives)
    list(LENGTH slices index)
    copy_without_helpers("${archive}" "${index}.a")
    list(APPEND slices "${index}.a")
  endforeach()
  run("${LIPO}" -create ${slices} -output "${to}")
endfunction()

# For ELF: makes an archive of one object, with the helpers that it calls, whose only global names are fileuri_*.
# If the tools cannot, it copies the archive.
function(copy_as_one_object from to)
  execute_process(COMMAND "${LINKER}" -r --force-group-allocation -u fileuri_version "${from}" -o fileuri.o
    WORKING_DIRECTORY "${scratch}" RESULT_VARIABLE failed ERROR_QUIET)
  if(NOT failed)
    execute_process(COMMAND "${OBJCOPY}" --wildcard --keep-global-symbol=fileuri_* -R .llvmbc -R .llvmcmd fileuri.o
      WORKING_DIRECTORY "${scratch}" RESULT_VARIABLE failed ERROR_QUIET)
  endif()
  if(failed)
    message(WARNING "This linker and objcopy cannot hide Rust's helpers, so the static library exports them too.")
    file(COPY_FILE "${from}" "${to}")
  else()
    run("${AR}" rcsD "${to}" fileuri.o)
  endif()
endfunction()

file(REMOVE_RECURSE "${scratch}")
file(MAKE_DIRECTORY "${scratch}")
get_filename_component(name "${TO}" NAME)
set(draft "${scratch}/${name}")

list(LENGTH FROM archive_count)
if(archive_count GREATER 1)
  join_processors("${FROM}" "${draft}")
elseif(RUST_TARGET MATCHES "-(apple|windows)-")
  copy_without_helpers("${FROM}" "${draft}")
elseif(RUST_TARGET MATCHES "^wasm")
  # There may be no C library, and then the helpers are what gives us memcpy.
  file(COPY_FILE "${FROM}" "${draft}")
else()
  copy_as_one_object("${FROM}" "${draft}")
endif()

# A library that is the same keeps its date, so that nothing is linked again.
file(COPY_FILE "${draft}" "${TO}" ONLY_IF_DIFFERENT)
file(REMOVE_RECURSE "${scratch}")
