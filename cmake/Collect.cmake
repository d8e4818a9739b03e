# A script for build time: takes Cargo's libraries FROM one folder TO another, under their final names.
cmake_minimum_required(VERSION 3.21)

file(COPY_FILE "${FROM}/${CARGO_SHARED}" "${TO}/${SHARED}" ONLY_IF_DIFFERENT)
foreach(link IN LISTS LINKS)
  file(CREATE_LINK "${SHARED}" "${TO}/${link}" SYMBOLIC)
endforeach()
if(IMPORT)
  file(COPY_FILE "${FROM}/${IMPORT}" "${TO}/${IMPORT}" ONLY_IF_DIFFERENT)
endif()

set(linker_help "")
if(SYSTEM STREQUAL "Linux" AND OBJCOPY)
  execute_process(COMMAND "${LINKER}" --help OUTPUT_VARIABLE linker_help ERROR_QUIET)
endif()
if(NOT linker_help MATCHES "--force-group-allocation")
  file(COPY_FILE "${FROM}/${STATIC}" "${TO}/${STATIC}" ONLY_IF_DIFFERENT)
elseif("${FROM}/${STATIC}" IS_NEWER_THAN "${TO}/${STATIC}")
  # Two Rust static libraries in one program clash on the standard library's symbols. So this one becomes
  # a single object, in which only the fileuri_ names are global.
  set(run WORKING_DIRECTORY "${TO}" COMMAND_ERROR_IS_FATAL ANY)
  file(REMOVE "${TO}/${STATIC}")
  execute_process(COMMAND "${LINKER}" -r --force-group-allocation -u fileuri_version "${FROM}/${STATIC}" -o fileuri.o ${run})
  execute_process(COMMAND "${OBJCOPY}" --wildcard --keep-global-symbol=fileuri_* --strip-debug -R .llvmbc -R .llvmcmd fileuri.o ${run})
  execute_process(COMMAND "${AR}" rcs "${STATIC}" fileuri.o ${run})
  file(REMOVE "${TO}/fileuri.o")
endif()
